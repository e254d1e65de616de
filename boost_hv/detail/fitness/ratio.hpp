// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_RATIO_HPP
#define BOOST_HV_DETAIL_FITNESS_RATIO_HPP

#include <cmath>

// Functions of x / scale that stay right where that ratio leaves the range of a double.

namespace boost_hv::detail {

inline double log_of_ratio(double x, double scale) {
  return std::isnormal(x / scale) ? std::log(x / scale) : std::log(x) - std::log(scale);
}

inline double power_of_ratio(double x, double scale, double exponent) {
  return std::isnormal(x / scale) ? std::pow(x / scale, exponent)
                                  : std::exp(exponent * log_of_ratio(x, scale));
}

}  // namespace boost_hv::detail

#endif
