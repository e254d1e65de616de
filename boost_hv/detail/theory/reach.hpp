// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_REACH_HPP
#define BOOST_HV_DETAIL_THEORY_REACH_HPP

#include <boost_hv/detail/link/soft_kernel.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/numerics/alternating_sum.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

// The reach q(h) is the chance that a vertex of score h is linked to a random other. All that the
// theory says of a threshold link follows from it.

namespace boost_hv::detail {

struct reach {
  double chance;
  double complement;  ///< 1 - chance, with its own precision: a hub misses a few of 10^12 others.
  double slope;       ///< By the score.
};

/// The reach at the score origin + y. Near saturation it changes within 1e-12 of the threshold,
/// which is therefore the origin wherever it can matter.
struct reach_curve {
  double origin;
  std::function<reach(double)> at;
  std::vector<double> kinks;  ///< Values of y where it may not be smooth.
};

/// Below a threshold nothing links, so the reach at the threshold decays over the distance y < 0.
inline reach decayed(const reach& start, double y) {
  const double chance = start.chance * std::exp(y);
  return {chance, start.complement - start.chance * std::expm1(y), chance};
}

/// 2F1(1, 1/b; 1 + 1/b; -exp(-b y)), at the distance y above the threshold, for sharpness b.
inline reach soft_reach(double b, double y) {
  if (y >= 0) {
    const double odds = std::exp(-b * y);
    double power = 1;
    const double missed =
        alternating_sum([&](int k) { return (power *= odds) / (1 + (k + 1) * b); });
    return {1 - missed, missed, odds / (1 + odds) - missed};
  }
  // The partners that lift the sum over the threshold, and then those that leave it below.
  const reach above = decayed(soft_reach(b, 0), y);
  const double below = alternating_sum([&](int k) {
    const double rate = (k + 1) * b;
    const double gap = std::abs(1 - rate);
    return std::exp((std::min)(rate, 1.0) * y) * (gap > 0 ? -std::expm1(gap * y) / gap : -y);
  });
  const double chance = above.chance + below;
  return {chance, above.complement - below, chance - 1 / (1 + std::exp(-b * y))};
}

/// The curve of `by_distance(h - threshold)`, for scores h from `least` on.
template <class Reach>
reach_curve curve_about(double threshold, double least, Reach by_distance) {
  const double origin = std::clamp(threshold, least, least + last_score);
  return {origin,
          [shift = origin - threshold, by_distance](double y) { return by_distance(y + shift); },
          {0}};
}

inline reach hard_reach(double y) { return y > 0 ? reach{1, 0, 0} : decayed({1, 0, 0}, y); }

inline reach_curve hard_curve(double threshold, double least) {
  return curve_about(threshold, least, hard_reach);
}

inline reach_curve curve_of(const soft_kernel& kernel, double least) {
  if (kernel.sharpness == 0) return {least, [](double /*y*/) { return reach{0.5, 0.5, 0}; }, {}};
  if (kernel.sharpness > 1e30 || std::isinf(kernel.threshold)) {
    return hard_curve(kernel.threshold, least);
  }
  return curve_about(kernel.threshold, least,
                     [b = kernel.sharpness](double y) { return soft_reach(b, y); });
}

/// The mean reach of the hard threshold.
inline double hard_mean_reach(double threshold) {
  const double start = std::clamp(threshold, 0.0, 2 * last_score);
  return (1 + start) * std::exp(-start);
}

/// The mean of the soft reach, from its series in the odds on either side of the threshold.
inline double soft_mean_reach(double b, double threshold) {
  if (threshold <= 0) {
    return 1 - alternating_sum([&](int k) {
             const double rate = (k + 1) * b;
             return std::exp(rate * threshold) / ((1 + rate) * (1 + rate));
           });
  }
  const double missed = std::exp(-threshold) * alternating_sum([&](int k) {
                          const double rate = 1 + (k + 1) * b;
                          return (threshold + 1 / rate) / rate;
                        });
  const double gained = alternating_sum([&](int k) {
    // The integral of u exp(-gap u) over [0, 1], or of (1 - u) exp(-gap u) if the odds fall faster.
    const double rate = (k + 1) * b;
    const double gap = std::abs(1 - rate) * threshold;
    const double plain = gap > 0 ? -std::expm1(-gap) / gap : 1;
    const double late = gap < 0.01
                            ? 0.5 - gap * (1.0 / 3 - gap * (1.0 / 8 - gap * (1.0 / 30 - gap / 144)))
                            : (plain - std::exp(-gap)) / gap;
    return std::exp(-(std::min)(rate, 1.0) * threshold) * threshold *
           (threshold * (rate < 1 ? late : plain - late));
  });
  return hard_mean_reach(threshold) - missed + gained;
}

}  // namespace boost_hv::detail

#endif
