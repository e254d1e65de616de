// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_SPATIAL_LINK_CHANCE_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_SPATIAL_LINK_CHANCE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/space/distance_law.hpp>
#include <boost_hv/link/threshold.hpp>

#include <algorithm>
#include <cmath>

// A pair at the distance d meets the plain threshold link, with a threshold that is higher by
// weight ln d. So the link chance in space is the plain one, averaged over the distance.

namespace boost_hv::detail {

/// A decaying hard or soft threshold, in scores.
struct spatial_threshold {
  double sharpness;
  double farthest;  ///< The threshold at the largest distance.
  double weight;

  bool is_hard() const { return sharpness > 1e30; }
  /// Whether the distance makes no difference.
  bool is_constant() const { return sharpness == 0 || std::isinf(farthest); }
  /// How fast the link can change with ln d.
  double rate() const { return is_hard() ? weight : weight * (std::max)(sharpness, 1.0); }
};

inline spatial_threshold in_scores(const decaying_kernel<soft_kernel>& kernel,
                                   const distance_law& law) {
  const double weight = kernel.power * kernel.base.score_unit;
  require(weight < 1e300, "theory", "the power", kernel.power, "below 1e300 in units of score");
  return {kernel.base.sharpness, kernel.base.threshold + weight * law.log_diameter(), weight};
}

inline spatial_threshold in_scores(const decaying_kernel<threshold_kernel<hard_shape>>& kernel,
                                   const distance_law& law) {
  const soft_kernel same{infinity, kernel.base.threshold, kernel.base.score_unit};
  return in_scores(decaying_kernel<soft_kernel>{same, kernel.power}, law);
}

template <class Kernel>
link_chance_curve spatial_curve(const Kernel& kernel, const distance_law& law, double least) {
  const spatial_threshold link = in_scores(kernel, law);
  if (link.is_constant()) return curve_of(soft_kernel{link.sharpness, link.farthest}, least);
  link_chance_curve curve = curve_about(link.farthest, least, [link, law](double y) {
    link_chance sum{0, 0, 0};
    law.for_each_node(y / link.weight, link.rate(), [&](double share, double log_ratio) {
      const double above = y - link.weight * log_ratio;
      const link_chance q =
          link.is_hard() ? hard_link_chance(above) : soft_link_chance(link.sharpness, above);
      sum = {sum.chance + share * q.chance, sum.complement + share * q.complement,
             sum.slope + share * q.slope};
    });
    // The two must add up to 1 to the last bits, or 10^12 trials would show it.
    const double whole = sum.chance + sum.complement;
    return link_chance{sum.chance / whole, sum.complement / whole, sum.slope / whole};
  });
  for (int x = 0; x < law.last(); ++x) {
    curve.kinks.push_back(link.farthest - curve.origin + link.weight * law.log_ratio(x));
  }
  return curve;
}

inline double spatial_mean_link_chance(const spatial_threshold& link, const distance_law& law) {
  if (link.is_constant()) return link.sharpness == 0 ? 0.5 : hard_mean_link_chance(link.farthest);
  double sum = 0;
  law.for_each_node(-link.farthest / link.weight, link.rate(), [&](double share, double log_ratio) {
    const double threshold = link.farthest + link.weight * log_ratio;
    sum += share * (link.is_hard() ? hard_mean_link_chance(threshold)
                                   : soft_mean_link_chance(link.sharpness, threshold));
  });
  return clamp_probability(sum);
}

}  // namespace boost_hv::detail

#endif
