// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_CLUSTERED_LINK_HPP
#define BOOST_HV_THEORY_CLUSTERED_LINK_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/space/clustered_family.hpp>
#include <boost_hv/detail/theory/space/spatial_arguments.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/soft_threshold.hpp>

#include <cmath>
#include <cstdint>

namespace boost_hv {

/// The link whose graphs on in_space(n, rho, space) have the degree exponent gamma, from 2 to 100,
/// and on average this mean degree, to 1e-6 relative, and this clustering, within 0.02. The
/// clustering is the mean of the local coefficient, in which a vertex of degree 0 or 1 counts as 0,
/// as in BGL.
///
/// As gamma nears 2 a few hubs decide much, and single graphs lie far from that average, most of
/// them below it. Of 100,000 vertices, nine graphs in ten are within 0.02 at gamma = 2.5, and three
/// in ten at 2.2.
///
/// Throws std::invalid_argument for a bad parameter, for a delta that overflows a double, and for a
/// target that no such link can meet, and then names the range that one can.
template <class Rho, class Space>
decaying<soft_threshold> clustered_link(const Rho& rho, std::uint64_t n, const Space& space,
                                        double gamma, double mean_degree, double clustering) {
  static_assert(detail::is_known_space<Space>());
  constexpr const char* name = "clustered_link";
  const detail::class_scale scale = detail::checked_scale(rho);
  const double size = detail::checked_size(name, n);
  detail::require(gamma >= 2 && gamma <= 100, name, "gamma", gamma,
                  "in the reachable range [2, 100]");
  const detail::clustered_family family(
      space, size, gamma, detail::checked_edge_chance(name, size, gamma, mean_degree));
  const detail::spatial_threshold link = family.with_clustering(name, clustering);
  // Rounded, so that the last bits of a platform's exp and log do not show in the link.
  const double threshold =
      0x1p-22 * std::round(0x1p22 * (link.farthest - link.weight * family.law().log_diameter()));
  return {{link.sharpness / scale.sharpness(1), detail::delta_of(name, scale, threshold)},
          link.weight * scale.sharpness(1)};
}

}  // namespace boost_hv

#endif
