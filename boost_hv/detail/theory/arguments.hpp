// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_ARGUMENTS_HPP
#define BOOST_HV_DETAIL_THEORY_ARGUMENTS_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/link.hpp>

#include <cstdint>
#include <type_traits>

// The checks that all of the theory makes of its arguments.

namespace boost_hv::detail {

template <class Link>
inline constexpr bool is_threshold_link = std::is_same_v<Link, soft_threshold>;
template <class Shape>
inline constexpr bool is_threshold_link<threshold<Shape>> = true;

template <class Rho>
class_scale checked_scale(const Rho& rho) {
  static_assert(has_fitness_traits<Rho>,
                "A prediction needs a distribution with fitness_traits, so specialise them or use "
                "from_cdf or additive_fitness.");
  check_fitness(rho);
  return scale_of(rho);
}

/// n as a double, which holds it exactly.
inline double checked_size(const char* where, std::uint64_t n) {
  if (n < 1 || n > std::uint64_t{1} << 53) reject(where, "n", show_count(n), "from 1 to 2^53");
  return static_cast<double>(n);
}

inline double checked_degree(const char* where, std::uint64_t k) {
  if (k >> 63 != 0) reject(where, "k", show_count(k), "at least 0");
  return static_cast<double>(k);
}

template <class Rho, class Link>
kernel_of<Link> threshold_kernel_of(const Rho& rho, const Link& link) {
  return link_traits<Link>::kernel(link, {checked_scale(rho), {}});
}

}  // namespace boost_hv::detail

#endif
