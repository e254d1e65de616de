// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_FITNESS_TABLE_HPP
#define BOOST_HV_DETAIL_THEORY_FITNESS_TABLE_HPP

#include <boost_hv/detail/theory/numerics/monotone_table.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

namespace boost_hv::detail {

/// The fitness at a score, kept finite. An integral reads millions of them, and a quantile can be
/// slow, or too noisy to integrate.
class fitness_table {
public:
  explicit fitness_table(const integrand& fitness)
      : fitness_([fitness](double score) {
          constexpr double largest = (std::numeric_limits<double>::max)();
          return std::clamp(fitness(score), -largest, largest);
        }),
        near_([f = fitness_](double key) { return f(key < 0 ? std::exp(key) : key + 1); }, -70,
              far_start),
        far_([f = fitness_](double key) { return std::asinh(f(far_start + far_unit * key)); }, 0,
             11) {}

  double operator()(double score) {
    // Most quantiles are singular at 0, and smooth in the logarithm of the score.
    if (score < 1) return near_(std::log((std::max)(score, 1e-30)));
    if (score < far_start) return near_(score - 1);
    if (!top_) top_ = fitness_(far_end);
    return (std::min)(std::sinh(far_(((std::min)(score, far_end) - far_start) / far_unit)), *top_);
  }

private:
  // Far out, where quantiles are slowest, even a power law is nearly straight under asinh.
  static constexpr double far_start = 48;
  static constexpr double far_end = 703;  ///< exp(-score) loses its precision soon after.
  static constexpr double far_unit = 64;

  integrand fitness_;
  monotone_table near_;
  monotone_table far_;
  std::optional<double> top_;
};

}  // namespace boost_hv::detail

#endif
