// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_WEIBULL_HPP
#define BOOST_HV_FITNESS_WEIBULL_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <boost/random/weibull_distribution.hpp>

#include <cmath>
#include <random>

namespace boost_hv {
/// H(x) = (x / scale)^shape.
template <class Real>
struct fitness_traits<boost::random::weibull_distribution<Real>> {
  using category = additive_tag;
  template <class Rho>
  static double transform(const Rho& rho, double x) {
    return std::pow(x / scale(rho), shape(rho));
  }
  template <class Rho>
  static double inverse_transform(const Rho& rho, double t) {
    return scale(rho) * std::pow(t, 1 / shape(rho));
  }
  template <class Rho>
  static void check(const Rho& rho) {
    detail::require_positive("fitness_traits<weibull_distribution>", "shape a", shape(rho));
    detail::require_positive("fitness_traits<weibull_distribution>", "scale b", scale(rho));
  }

private:
  template <class Rho>
  static double shape(const Rho& rho) {
    return static_cast<double>(rho.a());
  }
  template <class Rho>
  static double scale(const Rho& rho) {
    return static_cast<double>(rho.b());
  }
};

template <class Real>
struct fitness_traits<std::weibull_distribution<Real>>
    : fitness_traits<boost::random::weibull_distribution<Real>> {};

}  // namespace boost_hv

#endif
