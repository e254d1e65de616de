// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_MEAN_OF_DRAWS_HPP
#define BOOST_HV_TEST_SUPPORT_MEAN_OF_DRAWS_HPP

#include <cmath>

struct mean_of_draws {
  double count = 0;
  double sum = 0;
  double squares = 0;

  void add(double value) {
    ++count;
    sum += value;
    squares += value * value;
  }

  double deviation() const { return std::sqrt((squares - sum * sum / count) / (count - 1)); }

  /// Six standard errors have a chance below 1e-5, from 20 normal draws on.
  bool is_near(double target, double allowance) const {
    return std::abs(sum / count - target) < allowance + 6 * deviation() / std::sqrt(count);
  }
};

#endif
