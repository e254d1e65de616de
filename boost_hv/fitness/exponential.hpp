// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_EXPONENTIAL_HPP
#define BOOST_HV_FITNESS_EXPONENTIAL_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <boost/random/exponential_distribution.hpp>

#include <cmath>
#include <random>

namespace boost_hv {
/// H(x) = lambda x.
template <class Real>
struct fitness_traits<boost::random::exponential_distribution<Real>> {
  using category = additive_tag;
  template <class Rho>
  static double transform(const Rho& rho, double x) {
    return lambda(rho) * x;
  }
  template <class Rho>
  static double inverse_transform(const Rho& rho, double t) {
    return t / lambda(rho);
  }
  template <class Rho>
  static void check(const Rho& rho) {
    detail::require_positive("fitness_traits<exponential_distribution>", "lambda", lambda(rho));
  }

private:
  template <class Rho>
  static double lambda(const Rho& rho) {
    return static_cast<double>(rho.lambda());
  }
};

template <class Real>
struct fitness_traits<std::exponential_distribution<Real>>
    : fitness_traits<boost::random::exponential_distribution<Real>> {};

}  // namespace boost_hv

#endif
