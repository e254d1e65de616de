// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_CONCAVITY_HPP
#define BOOST_HV_DETAIL_LINK_CONCAVITY_HPP

#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/fwd.hpp>

#include <type_traits>

namespace boost_hv::detail {

/// In what a kernel is known to be concave, for either argument x with the other held fixed.
struct concavity {
  enum { unknown, in_value, in_exponential } kind = unknown;
  double rate = 0;  ///< The exponential is exp(rate x).
};

template <class Kernel>
concavity concavity_of(const Kernel& /*kernel*/) {
  return {};
}

inline concavity concavity_of(const soft_kernel& kernel) {
  return {concavity::in_exponential, kernel.sharpness};
}

template <class Link>
concavity concavity_of(const product_kernel<Link>& /*kernel*/) {
  constexpr bool is_ours = std::is_same_v<Link, chung_lu> || std::is_same_v<Link, norros_reittu> ||
                           std::is_same_v<Link, max_entropy>;
  return {is_ours ? concavity::in_value : concavity::unknown};
}

}  // namespace boost_hv::detail

#endif
