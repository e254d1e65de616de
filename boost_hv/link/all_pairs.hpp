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

namespace detail {

template <class Function>
struct link_traits<all_pairs<Function>> : link_defaults<link_traits<Function>::input> {
  static constexpr bool is_link = link_traits<Function>::is_link;

  static bool needs_sum(const all_pairs<Function>& link) {
    return link_traits<Function>::needs_sum(link.function());
  }

  static callable_kernel<kernel_of<Function>, enveloped_kernel> kernel(
      const all_pairs<Function>& link, const link_context& context) {
    return {{}, link_traits<Function>::kernel(link.function(), context)};
  }
};

}  // namespace detail
}  // namespace boost_hv

#endif
