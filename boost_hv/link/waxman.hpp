// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_WAXMAN_HPP
#define BOOST_HV_LINK_WAXMAN_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/distance_kernels.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>
#include <cmath>

namespace boost_hv {

/// A link for vertices in_space, with f = p exp(-d / length) at the distance d: Waxman's graph. At
/// d = 0, f is p for any length. with_mean_degree solves the length.
class waxman {
public:
  /// Throws std::invalid_argument unless p is in [0, 1], and the length from 0 to infinity.
  waxman(double p, double length) : p_(detail::clamp_probability(p)), length_(std::abs(length)) {
    detail::require(detail::is_probability(p), "waxman", "p", p, "in [0, 1]");
    detail::require(length >= 0, "waxman", "the length", length, "at least 0");
  }

  double p() const { return p_; }
  double length() const { return length_; }

private:
  double p_;
  double length_;  ///< Never -0, by which a distance would be divided.
};

template <>
struct link_traits<waxman> : link_defaults {
  static constexpr bool is_monotone = true;
  static constexpr bool is_proven = true;
  static constexpr double least_setting = 0;

  static detail::waxman_kernel kernel(const waxman& link, const link_context& /*context*/) {
    return {link.p(), link.length()};
  }

  static waxman link_at(const waxman& link, const link_context& /*context*/, double setting) {
    return {link.p(), setting > 0 ? 1 / setting : detail::infinity};
  }

  static std::array<double, 2> parameters(const waxman& link) { return {link.p(), link.length()}; }
};

}  // namespace boost_hv

#endif
