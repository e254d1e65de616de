// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_REACH_HPP
#define BOOST_HV_DETAIL_THEORY_REACH_HPP

#include <boost_hv/detail/link/soft_kernel.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/quadrature.hpp>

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

/// term(0) - term(1) + ... to full precision, where the terms are the moments of a positive measure
/// on [0, 1]: the acceleration of Cohen, Rodriguez Villegas and Zagier.
template <class Term>
double alternating_sum(Term term) {
  constexpr int terms = 21;
  constexpr double scale = 5964153172084899.0;  // The Chebyshev polynomial T_21 at 3.
  double coefficient = 1;
  double remainder = scale;
  double sum = 0;
  for (int k = 0; k < terms; ++k) {
    remainder -= coefficient;
    sum += (k % 2 == 0 ? remainder : -remainder) * term(k);
    coefficient *= (terms + k) * (terms - k) / ((k + 0.5) * (k + 1));
  }
  return sum / scale;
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

}  // namespace boost_hv::detail

#endif
