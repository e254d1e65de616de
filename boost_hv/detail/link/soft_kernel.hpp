// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_SOFT_KERNEL_HPP
#define BOOST_HV_DETAIL_LINK_SOFT_KERNEL_HPP

#include <boost_hv/detail/support/error.hpp>

#include <boost/config.hpp>

#include <cmath>

namespace boost_hv::detail {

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

}  // namespace boost_hv::detail

#endif
