// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_MONOTONE_HPP
#define BOOST_HV_LINK_MONOTONE_HPP

#include <boost_hv/link/link_traits.hpp>

#include <type_traits>
#include <utility>

namespace boost_hv {

/// The promise that f(x, y), or a threshold's shape(z), never falls as an argument rises. The graph
/// then takes O(n + m) time. A promise that is seen to be broken throws std::domain_error.
template <class Function>
class monotone {
public:
  explicit monotone(Function function) : function_(std::move(function)) {}

  template <class... Arguments>
  std::invoke_result_t<const Function&, Arguments...> operator()(Arguments... arguments) const {
    return function_(arguments...);
  }

private:
  Function function_;
};

template <class Function>
struct link_traits<monotone<Function>> : link_defaults {
  static constexpr bool is_monotone = true;

  static monotone<Function> kernel(const monotone<Function>& link,
                                   const link_context& /*context*/) {
    return link;
  }
};

}  // namespace boost_hv

#endif
