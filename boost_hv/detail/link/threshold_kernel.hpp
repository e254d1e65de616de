// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_THRESHOLD_KERNEL_HPP
#define BOOST_HV_DETAIL_LINK_THRESHOLD_KERNEL_HPP

#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fwd.hpp>

#include <cmath>
#include <stdexcept>
#include <type_traits>

namespace boost_hv::detail {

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

}  // namespace boost_hv::detail

#endif
