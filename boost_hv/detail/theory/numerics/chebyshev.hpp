// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_CHEBYSHEV_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_CHEBYSHEV_HPP

#include <boost/math/constants/constants.hpp>

#include <array>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// The polynomial through a function's values at the Chebyshev points of [0, 1], ends included.
/// Boost.Math's chebyshev_transform would need FFTW.
template <std::size_t Degree>
class chebyshev {
public:
  chebyshev() = default;

  template <class Function>
  explicit chebyshev(const Function& function) {
    static const std::array<double, 2 * Degree> cosines = [] {
      std::array<double, 2 * Degree> table{};
      for (std::size_t i = 0; i < table.size(); ++i) {
        table[i] = std::cos(boost::math::double_constants::pi * static_cast<double>(i) / Degree);
      }
      return table;
    }();
    const auto share = [](std::size_t i) { return i == 0 || i == Degree ? 0.5 : 1.0; };
    for (std::size_t node = 0; node <= Degree; ++node) {
      const double value = function((1 + cosines[node]) / 2) * share(node) * (2.0 / Degree);
      for (std::size_t k = 0; k <= Degree; ++k) {
        terms_[k] += value * share(k) * cosines[node * k % cosines.size()];
      }
    }
  }

  double operator()(double place) const {
    const double x = 2 * place - 1;
    double next = 0;
    double after = 0;
    for (std::size_t k = Degree; k > 0; --k) {
      const double here = 2 * x * next + (terms_[k] - after);
      after = next;
      next = here;
    }
    return x * next + (terms_[0] - after);
  }

  /// The size of its last two terms.
  double error() const { return std::abs(terms_[Degree - 1]) + std::abs(terms_[Degree]); }

private:
  std::array<double, Degree + 1> terms_{};
};

}  // namespace boost_hv::detail

#endif
