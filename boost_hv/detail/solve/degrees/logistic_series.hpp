// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_LOGISTIC_SERIES_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_LOGISTIC_SERIES_HPP

#include <array>
#include <cstddef>

// For z <= 0 and q = exp(z), logistic(z) = q / (1 + q) is close to a short polynomial in q. Each
// power of q = exp(t) exp(t') factors, which turns a sum over pairs into sums over vertices.

namespace boost_hv::detail {

/// Element k multiplies q^(k + 1).
template <std::size_t Terms>
using power_series = std::array<double, Terms>;

/// q (1 - R(q)) / (1 + q), where R is q (1 - q) times a Chebyshev polynomial on [0, 1], scaled so
/// that R(-1) = 1 and the division leaves no remainder. So the relative error is R: 0 at both ends,
/// and below 5.8^(2 - Terms) / 4 between them.
template <std::size_t Terms>
constexpr power_series<Terms> logistic_series() {
  using polynomial = std::array<double, Terms + 1>;
  polynomial before{1};
  polynomial chebyshev{-1, 2};
  for (std::size_t degree = 2; degree + 2 <= Terms; ++degree) {
    polynomial next{};
    for (std::size_t k = 0; k <= degree; ++k) {
      next[k] = (k > 0 ? 4 * chebyshev[k - 1] : 0) - 2 * chebyshev[k] - before[k];
    }
    before = chebyshev;
    chebyshev = next;
  }
  double at_minus_one = 0;
  for (std::size_t k = Terms + 1; k-- > 0;) at_minus_one = chebyshev[k] - at_minus_one;

  power_series<Terms> series{1};
  for (std::size_t k = 1; k < Terms; ++k) {
    const double of_r = (chebyshev[k - 1] - (k > 1 ? chebyshev[k - 2] : 0)) / (-2 * at_minus_one);
    series[k] = -of_r - series[k - 1];
  }
  return series;
}

/// The series of the derivative by z.
template <std::size_t Terms>
constexpr power_series<Terms> differentiated(power_series<Terms> series) {
  for (std::size_t k = 0; k < Terms; ++k) series[k] *= static_cast<double>(k + 1);
  return series;
}

/// logistic(z), to 5e-12 relative. For z > 0 it is limit + mirror * (its value at -z).
struct logistic_value {
  static constexpr std::size_t terms = 16;
  static constexpr power_series<terms> series = logistic_series<terms>();
  static constexpr double limit = 1;
  static constexpr double mirror = -1;
};

/// Its slope, to 2e-4 relative, which is enough to steer Newton's method.
struct logistic_slope {
  static constexpr std::size_t terms = 8;
  static constexpr power_series<terms> series = differentiated(logistic_series<terms>());
  static constexpr double limit = 0;
  static constexpr double mirror = 1;
};

/// The sum of coefficients[k] q^(k + 1), in two chains that the processor can overlap.
template <std::size_t Terms>
double sum_series(const power_series<Terms>& coefficients, double q) {
  static_assert(Terms % 2 == 0);
  const double square = q * q;
  double odd = 0;
  double even = 0;
  for (std::size_t k = Terms; k > 0; k -= 2) {
    odd = odd * square + coefficients[k - 2];
    even = even * square + coefficients[k - 1];
  }
  return odd * q + even * square;
}

/// Adds weight q^(k + 1) to each moments[k].
template <std::size_t Terms>
void add_powers(power_series<Terms>& moments, double weight, double q) {
  const double square = q * q;
  double odd = weight * q;
  double even = weight * square;
  for (std::size_t k = 0; k < Terms; k += 2) {
    moments[k] += odd;
    moments[k + 1] += even;
    odd *= square;
    even *= square;
  }
}

/// Multiplies each moments[k] by q^(k + 1).
template <std::size_t Terms>
void scale_powers(power_series<Terms>& moments, double q) {
  double power = 1;
  for (double& moment : moments) moment *= power *= q;
}

/// The function at z, given exp(-|z|).
template <class Function>
double function_at(bool is_z_positive, double q) {
  const double near_zero = sum_series(Function::series, q);
  return is_z_positive ? Function::limit + Function::mirror * near_zero : near_zero;
}

}  // namespace boost_hv::detail

#endif
