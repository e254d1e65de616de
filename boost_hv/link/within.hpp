// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_WITHIN_HPP
#define BOOST_HV_LINK_WITHIN_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/distance_kernels.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>

namespace boost_hv {

/// A link for vertices in_space, under which a pair is linked just if its distance is at most the
/// radius: the random geometric graph. with_mean_degree solves the radius.
class within {
public:
  /// Throws std::invalid_argument unless the radius is from 0 to infinity.
  explicit within(double radius) : radius_(radius) {
    detail::require(radius >= 0, "within", "the radius", radius, "at least 0");
  }

  double radius() const { return radius_; }

private:
  double radius_;
};

template <>
struct link_traits<within> : link_defaults {
  static constexpr bool is_monotone = true;
  static constexpr bool is_proven = true;
  static constexpr double least_setting = 0;

  static detail::within_kernel kernel(const within& link, const link_context& /*context*/) {
    return {link.radius()};
  }

  static within link_at(const within& /*link*/, const link_context& /*context*/, double setting) {
    return within(setting > 0 ? 1 / setting : detail::infinity);
  }

  static std::array<double, 1> parameters(const within& link) { return {link.radius()}; }
};

}  // namespace boost_hv

#endif
