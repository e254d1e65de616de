// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_VALUE_MAP_HPP
#define BOOST_HV_DETAIL_VERTICES_VALUE_MAP_HPP

#include <functional>

namespace boost_hv::detail {

/// A factor, and then a function if there is one.
struct value_map {
  std::function<double(double)> function;
  double factor = 1;

  double operator()(double value) const {
    return function ? function(factor * value) : factor * value;
  }
};

}  // namespace boost_hv::detail

#endif
