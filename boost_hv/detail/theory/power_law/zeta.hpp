// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_POWER_LAW_ZETA_HPP
#define BOOST_HV_DETAIL_THEORY_POWER_LAW_ZETA_HPP

#include <cmath>

namespace boost_hv::detail {

/// The sum of (k / start)^-exponent over k >= start: Hurwitz's zeta function, scaled not to
/// underflow.
inline double scaled_zeta(double exponent, double start) {
  double sum = 0;
  for (int step = 0;; ++step) {
    const double k = start + step;
    const double term = step == 0 ? 1 : std::exp(-exponent * std::log1p(step / start));
    if (term < 1e-17) return sum;
    if (k >= 10 + 4 * exponent) {
      // The rest by the Euler-Maclaurin formula.
      const auto factor = [&](double order) {
        return (exponent + order) * (exponent + order + 1) / (k * k);
      };
      return sum + term * (k / (exponent - 1) + 0.5 +
                           exponent / (12 * k) * (1 - factor(1) / 60 * (1 - factor(3) / 42)));
    }
    sum += term;
  }
}

}  // namespace boost_hv::detail

#endif
