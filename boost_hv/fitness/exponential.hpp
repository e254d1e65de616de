// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_EXPONENTIAL_HPP
#define BOOST_HV_FITNESS_EXPONENTIAL_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <boost/random/exponential_distribution.hpp>

#include <cmath>
#include <random>

namespace boost_hv {
namespace detail {

/// H(x) = lambda x.
template <class Rho>
struct exponential_traits {
  using category = additive_tag;
  static double transform(const Rho& rho, double x) { return lambda(rho) * x; }
  static double inverse_transform(const Rho& rho, double t) { return t / lambda(rho); }
  static void check(const Rho& rho) {
    require_positive("fitness_traits<exponential_distribution>", "lambda", lambda(rho));
  }

private:
  static double lambda(const Rho& rho) { return static_cast<double>(rho.lambda()); }
};

}  // namespace detail

template <class Real>
struct fitness_traits<boost::random::exponential_distribution<Real>>
    : detail::exponential_traits<boost::random::exponential_distribution<Real>> {};

template <class Real>
struct fitness_traits<std::exponential_distribution<Real>>
    : detail::exponential_traits<std::exponential_distribution<Real>> {};

}  // namespace boost_hv

#endif
