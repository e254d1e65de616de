// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_MEAN_FITNESS_HPP
#define BOOST_HV_DETAIL_THEORY_MEAN_FITNESS_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/fitness_table.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>

#include <cmath>
#include <limits>
#include <stdexcept>

namespace boost_hv::detail {

/// The mean of a fitness that is never negative. Throws std::domain_error if it is infinite, or
/// cannot be told from the scores at which the fitness can be computed.
inline double mean_fitness(fitness_table& fitness) {
  const auto weighted = [&](double h) { return std::exp(-h) * fitness(h); };
  const auto refuse = [] {
    reject<std::domain_error>("theory", "the mean fitness", "not convergent",
                              "finite for a product link without S");
  };
  scanning_integral integral(weighted);
  double end = 0;
  bool has_faded = false;
  const auto overflows = [&](double h) {
    const double x = fitness(h);
    return x > 1e307 ||
           std::abs(x / static_cast<double>((std::numeric_limits<float>::max)()) - 1) < 1e-9;
  };
  while (!has_faded && end < 700 && !overflows(end + 1)) {
    integral.cover(end, end + 1);
    end += 1;
    has_faded = weighted(end) < 1e-11 * integral.sum().least();
  }
  if (end == 0 || !integral.refine_within(20'000, 1e-8)) refuse();
  const double head = integral.sum().value;
  if (has_faded || head == 0) return head;
  // Under a power law the integrand decays at a constant rate. Two stretches must agree on it.
  const auto rest_by = [&](double from, double to) {
    const double rate = std::log(weighted(from) / weighted(to)) / (to - from);
    return rate > 0 ? weighted(end) / rate : infinity;
  };
  const double rest = rest_by(0.75 * end, end);
  if (!(std::abs(rest - rest_by(0.5 * end, 0.75 * end)) <= 3e-7 * (head + rest)) ||
      rest > 1e9 * head) {
    refuse();
  }
  return head + rest;
}

}  // namespace boost_hv::detail

#endif
