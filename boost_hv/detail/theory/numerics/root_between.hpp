// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_ROOT_BETWEEN_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_ROOT_BETWEEN_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <boost/math/tools/toms748_solve.hpp>

#include <cmath>
#include <stdexcept>

namespace boost_hv::detail {

/// The root of a function that changes sign between low and high.
inline double root_between(const integrand& function, double low, double high,
                           double tolerance = 1e-12) {
  boost::uintmax_t iterations = 200;
  const auto is_narrow = [tolerance](double a, double b) {
    return std::abs(a - b) <= tolerance * (1 + std::abs(a));
  };
  const auto [left, right] =
      boost::math::tools::toms748_solve(function, low, high, is_narrow, iterations);
  if (iterations >= 200) {
    reject<std::domain_error>("theory", "the width of a root's bracket", right - left,
                              "nearly 0 after 200 steps");
  }
  return left + (right - left) / 2;
}

}  // namespace boost_hv::detail

#endif
