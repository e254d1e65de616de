// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_REACH_HPP
#define BOOST_HV_DETAIL_THEORY_REACH_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/quadrature.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <utility>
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

inline reach_curve hard_curve(double threshold, double least) {
  return curve_about(threshold, least, [](double y) {
    return y > 0 ? reach{1, 0, 0} : decayed({1, 0, 0}, y);
  });
}

/// The reach of any shape, from one adaptive table of its integral.
class shaped_reach {
public:
  /// `shape(t)` is the probability where the sum of scores is t past the start.
  explicit shaped_reach(integrand shape) : shape_(std::move(shape)) {
    adaptive_integral integral = average_over_scores(shape_, 1e-24, 32);
    integral.refine(1e-13);
    for (const panel& each : integral.panels()) edges_.push_back(each.to);
    std::sort(edges_.begin(), edges_.end());
    at_edges_.resize(edges_.size());
    const double last = shape_(edges_.back());
    at_edges_.back() = {last, 1 - last, 0};
    for (std::size_t i = edges_.size() - 1; i > 0; --i) {
      at_edges_[i - 1] = from_edge(edges_[i - 1], i);
    }
    at_start_ = from_edge(0, 0);
  }

  const std::vector<double>& edges() const { return edges_; }

  reach operator()(double t) const {
    if (t <= 0) return decayed(at_start_, t);
    if (t >= edges_.back()) return at_edges_.back();
    reach here =
        from_edge(t, static_cast<std::size_t>(std::upper_bound(edges_.begin(), edges_.end(), t) -
                                              edges_.begin()));
    const double own = shape_(t);
    here.slope = own < 0.5 ? here.chance - own : (1 - own) - here.complement;
    return here;
  }

private:
  reach from_edge(double t, std::size_t index) const {
    const double width = edges_[index] - t;
    const double decay = std::exp(-width);
    reach sum{decay * at_edges_[index].chance, decay * at_edges_[index].complement, 0};
    using rule = boost::math::quadrature::gauss<double, 10>;
    for (std::size_t node = 0; node < rule::abscissa().size(); ++node) {
      for (const double side : {-1.0, 1.0}) {
        const double step = width / 2 * (1 + side * rule::abscissa()[node]);
        const double probability = shape_(t + step);
        const double weight = width / 2 * rule::weights()[node] * std::exp(-step);
        sum.chance += weight * probability;
        sum.complement += weight * (1 - probability);
      }
    }
    return sum;
  }

  integrand shape_;
  std::vector<double> edges_;
  std::vector<reach> at_edges_;
  reach at_start_{};
};

/// A threshold kernel's probability where the scores sum to s, taken as just above the threshold.
template <class Kernel>
double shape_at(const Kernel& kernel, double s) {
  return kernel((std::max)(s, std::nextafter(kernel.threshold, infinity)), 0.0);
}

inline double checked_shape(double value, const class_scale& scale, double s) {
  if (!is_probability(value)) {
    reject<std::domain_error>("threshold", "the shape at z = " + show(scale.pair_value(s)), value,
                              "a probability, in [0, 1]");
  }
  return clamp_probability(value);
}

inline reach_curve curve_of(const soft_kernel& kernel, double least) {
  if (kernel.sharpness == 0) return {least, [](double /*y*/) { return reach{0.5, 0.5, 0}; }, {}};
  if (kernel.sharpness > 1e30 || std::isinf(kernel.threshold)) {
    return hard_curve(kernel.threshold, least);
  }
  return curve_about(kernel.threshold, least,
                     [b = kernel.sharpness](double y) { return soft_reach(b, y); });
}

template <class Shape>
reach_curve curve_of(const threshold_kernel<Shape>& kernel, double least) {
  if (kernel.is_hard || kernel.threshold == infinity) return hard_curve(kernel.threshold, least);
  const double start = (std::max)(kernel.threshold, least);
  const shaped_reach table([kernel, start](double t) {
    return checked_shape(shape_at(kernel, start + t), kernel.scale, start + t);
  });
  reach_curve curve = curve_about(start, least, table);
  curve.kinks.insert(curve.kinks.end(), table.edges().begin(), table.edges().end());
  return curve;
}

}  // namespace boost_hv::detail

#endif
