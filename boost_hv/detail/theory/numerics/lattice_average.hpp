// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_LATTICE_AVERAGE_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_LATTICE_AVERAGE_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>

#include <array>
#include <cmath>

namespace boost_hv::detail {

/// Moves a point of the unit square by the inverse powers of the plastic number, whose multiples
/// fill it most evenly.
inline void step_on_lattice(double& u, double& v) {
  u += 0.7548776662466927;
  v += 0.5698402909980532;
  u -= u >= 1 ? 1 : 0;
  v -= v >= 1 ? 1 : 0;
}

/// The integral of exp(-h - t) probability(h, t) over the scores that sum to less than `depth`, by
/// quasi-Monte Carlo, whose cost does not grow with the number of jumps. The error is five standard
/// errors, from copies of one point set that are shifted at random.
template <class Probability>
estimate lattice_average(Probability probability, double depth) {
  constexpr int points = 600'000;
  std::array<double, 16> copies{};
  constexpr double count = copies.size();
  random_stream stream({}, 1);
  estimate mean;
  for (double& copy : copies) {
    double u = stream.uniform();
    double v = stream.uniform();
    for (int i = 0; i < points; ++i) {
      step_on_lattice(u, v);
      // The square is folded onto the triangle.
      const double h = depth * std::abs(u + v > 1 ? 1 - u : u);
      const double t = depth * std::abs(u + v > 1 ? 1 - v : v);
      copy += std::exp(-h - t) * probability(h, t);
    }
    copy *= depth * depth / 2 / points;
    mean.value += copy / count;
  }
  double squares = 0;
  for (const double copy : copies) squares += (copy - mean.value) * (copy - mean.value);
  mean.error = 5 * std::sqrt(squares / (count * (count - 1)));
  return mean;
}

}  // namespace boost_hv::detail

#endif
