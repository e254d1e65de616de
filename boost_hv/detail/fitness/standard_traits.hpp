// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_STANDARD_TRAITS_HPP
#define BOOST_HV_DETAIL_FITNESS_STANDARD_TRAITS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/ratio.hpp>
#include <boost_hv/fwd.hpp>

#include <cmath>

namespace boost_hv::detail {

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

/// H(x) = (x / scale)^shape.
template <class Rho>
struct weibull_traits {
  using category = additive_tag;
  static double transform(const Rho& rho, double x) {
    return power_of_ratio(x, scale(rho), shape(rho));
  }
  static double inverse_transform(const Rho& rho, double t) {
    return scale(rho) * std::pow(t, 1 / shape(rho));
  }
  static void check(const Rho& rho) {
    require_positive("fitness_traits<weibull_distribution>", "shape a", shape(rho));
    require_positive("fitness_traits<weibull_distribution>", "scale b", scale(rho));
  }

private:
  static double shape(const Rho& rho) { return static_cast<double>(rho.a()); }
  static double scale(const Rho& rho) { return static_cast<double>(rho.b()); }
};

}  // namespace boost_hv::detail

#endif
