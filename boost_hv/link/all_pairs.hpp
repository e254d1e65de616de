// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_ALL_PAIRS_HPP
#define BOOST_HV_LINK_ALL_PAIRS_HPP

#include <boost_hv/link/link_traits.hpp>

#include <utility>

namespace boost_hv {

/// Evaluates f for every pair, in O(n^2) time, however large n is.
template <class Function>
class all_pairs {
public:
  explicit all_pairs(Function f) : function_(std::move(f)) {}
  const Function& function() const { return function_; }

private:
  Function function_;
};

template <class Function>
struct link_traits<all_pairs<Function>> : link_defaults {
  static constexpr link_input input = link_traits<Function>::input;

  static bool needs_sum(const all_pairs<Function>& link) {
    return link_traits<Function>::needs_sum(link.function());
  }

  static detail::kernel_of<Function> kernel(const all_pairs<Function>& link,
                                            const link_context& context) {
    return link_traits<Function>::kernel(link.function(), context);
  }
};

}  // namespace boost_hv

#endif
