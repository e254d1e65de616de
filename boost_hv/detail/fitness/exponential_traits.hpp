// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_EXPONENTIAL_TRAITS_HPP
#define BOOST_HV_DETAIL_FITNESS_EXPONENTIAL_TRAITS_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fwd.hpp>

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

}  // namespace boost_hv::detail

#endif
