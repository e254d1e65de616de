// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SOLVE_THRESHOLD_HPP
#define BOOST_HV_DETAIL_THEORY_SOLVE_THRESHOLD_HPP

#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/numerics/root_between.hpp>
#include <boost_hv/detail/theory/reach.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_hv::detail {

/// The threshold at which a random pair has this chance. Seeded graphs depend on its every bit.
inline double soft_threshold_for(double sharpness, double edge_chance) {
  const auto excess = [&](double threshold) {
    const double chance = mean_reach(curve_of(soft_kernel{sharpness, threshold}, 0));
    return std::log((std::max)(chance, std::numeric_limits<double>::denorm_min()) / edge_chance);
  };
  // The link at a sum of 0 is a lower bound, which puts the root above this.
  const double low = (std::log1p(-edge_chance) - std::log(edge_chance)) / sharpness;
  if (excess(low) <= 0) return low;
  double width = 4;
  while (excess(low + width) > 0) width *= 2;
  return root_between(excess, low, low + width);
}

}  // namespace boost_hv::detail

#endif
