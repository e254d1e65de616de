// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_KERNELS_HPP
#define BOOST_HV_DETAIL_LINK_KERNELS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/fwd.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_hv::detail {

struct constant_kernel {
  double p;

  double operator()(double /*x*/, double /*y*/) const { return p; }

  double with_affinity(double /*x*/, double /*y*/, double log_affinity) const {
    return p > 0 ? (std::min)(1.0, p * std::exp(log_affinity)) : 0;
  }
};

template <class Kernel>
struct decaying_kernel {
  Kernel base;
  double power;
  double least_distance = 0;  ///< Pairs that are nearer count as this far apart.

  double operator()(double x, double y, double distance) const {
    return base.with_affinity(x, y, -power * std::log((std::max)(distance, least_distance)));
  }
};

struct soft_kernel {
  double sharpness;       ///< Per unit of score.
  double threshold;       ///< As a sum of two scores.
  double score_unit = 1;  ///< What a factor e of affinity adds to that sum.

  double operator()(double x, double y) const { return raised_by(x, y, 0); }

  double with_affinity(double x, double y, double log_affinity) const {
    if (log_affinity == -infinity) return 0;
    return raised_by(x, y, score_unit * log_affinity);
  }

private:
  double raised_by(double x, double y, double shift) const {
    const double shortfall = threshold - (x + y + shift);
    if (BOOST_LIKELY(std::isfinite(shortfall) && sharpness < infinity)) {
      return 1 / (1 + std::exp(sharpness * shortfall));
    }
    // The limits, where the formula would multiply 0 by infinity.
    if (sharpness == 0) return 0.5;
    if (std::isinf(threshold)) return threshold < 0 ? 1 : 0;
    if (shift == infinity) return 1;
    if (sharpness == infinity) return shortfall < 0 ? 1 : 0;
    // The sum overflowed, and a quarter of it cannot.
    return 1 / (1 + std::exp(4 * (sharpness * (threshold / 4 - (x / 4 + y / 4 + shift / 4)))));
  }
};

template <class Shape>
struct threshold_kernel {
  static constexpr bool is_hard = std::is_same_v<Shape, hard_shape>;

  double threshold;  ///< As a sum of two scores.
  Shape shape;
  class_scale scale;
  double score_unit = 1 / scale.sharpness(1);  ///< What a factor e of affinity adds to that sum.

  double operator()(double x, double y) const { return at_sum(x + y); }

  double with_affinity(double x, double y, double log_affinity) const {
    if (std::isinf(log_affinity)) return log_affinity < 0 ? 0 : at_sum(infinity);
    return at_sum(x + y + score_unit * log_affinity);
  }

private:
  double at_sum(double sum) const {
    // The first test keeps a sum that overflowed to -infinity above a delta of -infinity.
    const bool is_above = threshold == -infinity || sum > threshold;
    if constexpr (is_hard) {
      return static_cast<double>(is_above);
    } else {
      if (!is_above) return 0;
      const double z = scale.pair_value(sum);
      return z < infinity ? static_cast<double>(shape(z)) : shape_past_overflow();
    }
  }

  // With alpha near 1, z can pass the largest double. Only a shape that has levelled off is known
  // there.
  double shape_past_overflow() const {
    const auto early = static_cast<double>(shape(1e150));
    const auto late = static_cast<double>(shape(1e300));
    if (!(std::abs(late - early) <= probability_tolerance)) {
      reject<std::domain_error>("threshold", "z", infinity,
                                "finite for a shape that still changes past 1e150: use a larger "
                                "alpha, or as_class<additive_tag>(rho)");
    }
    return late;
  }
};

/// f = Link::probability(q), with q = x y / S.
template <class Link>
struct product_kernel {
  double inverse_root_scale;

  double operator()(double x, double y) const { return Link::probability(scaled_product(x, y)); }

  double with_affinity(double x, double y, double log_affinity) const {
    const double q = scaled_product(x, y);
    if (BOOST_LIKELY(std::isnormal(q) && std::abs(log_affinity) < 700)) {
      return Link::probability(q * std::exp(log_affinity));
    }
    if (x == 0 || y == 0 || inverse_root_scale == 0) return 0;
    return Link::probability(
        std::exp(std::log(x) + std::log(y) + 2 * std::log(inverse_root_scale) + log_affinity));
  }

private:
  double scaled_product(double x, double y) const {
    // Scaling each factor first keeps x y from overflowing.
    const double left = x * inverse_root_scale;
    const double right = y * inverse_root_scale;
    const double q = left * right;
    if (BOOST_LIKELY((std::min)(left, right) >= (std::numeric_limits<double>::min)() &&
                     q < infinity)) {
      return q;
    }
    return x > 0 && y > 0 ? product_by_parts(x, y) : 0;
  }

  // For a factor that leaves the range of a double when it is scaled.
  BOOST_NOINLINE double product_by_parts(double x, double y) const {
    // The solver starts from these two.
    if (inverse_root_scale == 0 || inverse_root_scale == infinity) return inverse_root_scale;
    int x_exponent = 0;
    int y_exponent = 0;
    int scale_exponent = 0;
    const double scale = std::frexp(inverse_root_scale, &scale_exponent);
    const double digits =
        (std::frexp(x, &x_exponent) * scale) * (std::frexp(y, &y_exponent) * scale);
    return std::ldexp(digits, x_exponent + y_exponent + 2 * scale_exponent);
  }
};

/// The delta whose pair score is `threshold`. Throws if no double can hold it.
inline double delta_of(const char* where, const class_scale& scale, double threshold) {
  const double delta = scale.pair_value(threshold);
  if (!scale.additive() && std::isfinite(threshold) && !std::isnormal(delta)) {
    reject(where, "the delta needed", "exp(" + show(threshold * scale.sharpness(1)) + ")",
           "within the range of a double: use a larger alpha, or as_class<additive_tag>(rho)");
  }
  return delta;
}

}  // namespace boost_hv::detail

#endif
