// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_LINK_CHANCE_HPP
#define BOOST_HV_DETAIL_THEORY_LINK_CHANCE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

namespace boost_hv::detail {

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

// The link chance q(h) is the chance that a vertex of score h is linked to a random other. All that
// the theory says of a threshold link follows from it.

struct link_chance {
  double chance;
  double complement;  ///< 1 - chance, with its own precision: a hub misses a few of 10^12 others.
  double slope;       ///< By the score.
};

/// The link chance at the score origin + y. Near saturation it changes within 1e-12 of the
/// threshold, which is therefore the origin wherever it can matter.
struct link_chance_curve {
  double origin;
  std::function<link_chance(double)> at;
  std::vector<double> kinks;  ///< Values of y where it may not be smooth.
};

/// Below a threshold nothing links, so the link chance at the threshold decays over the distance y
/// < 0.
inline link_chance decayed(const link_chance& start, double y) {
  const double chance = start.chance * std::exp(y);
  return {chance, start.complement - start.chance * std::expm1(y), chance};
}

/// 2F1(1, 1/b; 1 + 1/b; -exp(-b y)), at the distance y above the threshold, for sharpness b.
inline link_chance soft_link_chance(double b, double y) {
  if (y >= 0) {
    const double odds = std::exp(-b * y);
    double power = 1;
    const double missed =
        alternating_sum([&](int k) { return (power *= odds) / (1 + (k + 1) * b); });
    return {1 - missed, missed, odds / (1 + odds) - missed};
  }
  // The partners that lift the sum over the threshold, and then those that leave it below.
  const link_chance above = decayed(soft_link_chance(b, 0), y);
  const double below = alternating_sum([&](int k) {
    const double rate = (k + 1) * b;
    const double gap = std::abs(1 - rate);
    return std::exp((std::min)(rate, 1.0) * y) * (gap > 0 ? -std::expm1(gap * y) / gap : -y);
  });
  const double chance = above.chance + below;
  return {chance, above.complement - below, chance - 1 / (1 + std::exp(-b * y))};
}

/// The curve of `by_distance(h - threshold)`, for scores h from `least` on.
template <class LinkChance>
link_chance_curve curve_about(double threshold, double least, LinkChance by_distance) {
  const double origin = std::clamp(threshold, least, least + last_score);
  return {origin,
          [shift = origin - threshold, by_distance](double y) { return by_distance(y + shift); },
          {0}};
}

inline link_chance hard_link_chance(double y) {
  return y > 0 ? link_chance{1, 0, 0} : decayed({1, 0, 0}, y);
}

inline link_chance_curve hard_curve(double threshold, double least) {
  return curve_about(threshold, least, hard_link_chance);
}

inline link_chance_curve curve_of(const soft_kernel& kernel, double least) {
  if (kernel.sharpness == 0)
    return {least, [](double /*y*/) { return link_chance{0.5, 0.5, 0}; }, {}};
  if (kernel.sharpness > 1e30 || std::isinf(kernel.threshold)) {
    return hard_curve(kernel.threshold, least);
  }
  return curve_about(kernel.threshold, least,
                     [b = kernel.sharpness](double y) { return soft_link_chance(b, y); });
}

/// The mean link chance of the hard threshold.
inline double hard_mean_link_chance(double threshold) {
  const double start = std::clamp(threshold, 0.0, 2 * last_score);
  return (1 + start) * std::exp(-start);
}

/// The mean of the soft link chance, from its series in the odds on either side of the threshold.
inline double soft_mean_link_chance(double b, double threshold) {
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
  return hard_mean_link_chance(threshold) - missed + gained;
}

}  // namespace boost_hv::detail

#endif
