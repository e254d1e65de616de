// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_VALUE_MAP_HPP
#define BOOST_HV_DETAIL_VERTICES_VALUE_MAP_HPP

#include <boost_hv/detail/support/ref_counted.hpp>

#include <utility>

namespace boost_hv::detail {

/// Shared, because each copy of a std::function is slow to compile.
class value_function : public ref_counted {
public:
  virtual double operator()(double value) const = 0;
};

template <class Function>
class held_function final : public value_function {
public:
  explicit held_function(Function function) : function_(std::move(function)) {}
  double operator()(double value) const override { return function_(value); }

private:
  Function function_;
};

/// A factor, and then a function if there is one.
struct value_map {
  handle<value_function> function;
  double factor = 1;

  template <class Function>
  static value_map of(Function function) {
    return {new held_function<Function>(std::move(function))};
  }

  double operator()(double value) const {
    return function ? (*function)(factor * value) : factor * value;
  }
};

}  // namespace boost_hv::detail

#endif
