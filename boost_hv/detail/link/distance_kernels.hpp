// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_DISTANCE_KERNELS_HPP
#define BOOST_HV_DETAIL_LINK_DISTANCE_KERNELS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/fwd.hpp>

#include <cmath>
#include <type_traits>

namespace boost_hv::detail {

// The kernels of the links that read a pair's distance, and not its values.

template <class Link>
inline constexpr bool is_distance_link =
    std::is_same_v<Link, within> || std::is_same_v<Link, waxman>;

struct within_kernel {
  double radius;

  double operator()(double /*x*/, double /*y*/, double distance) const {
    return static_cast<double>(distance <= radius);
  }
};

struct waxman_kernel {
  double p;
  double length;

  double operator()(double /*x*/, double /*y*/, double distance) const {
    if (distance == 0 || length == infinity) return p;
    // Libraries disagree on where exp underflows, and a seed's graph depends on where f becomes 0.
    // A product underflows alike everywhere.
    const double root = std::exp(distance / length * -0.5);
    return p * root * root;
  }
};

}  // namespace boost_hv::detail

#endif
