// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_POWER_LAW_HPP
#define BOOST_HV_FITNESS_POWER_LAW_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/detail/fitness/ratio.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

namespace boost_hv {

template <class Real>
struct distribution_parameters<power_law_distribution<Real>>
    : detail::parameter_pair<distribution_parameters<power_law_distribution<Real>>, Real> {
  using distribution_type = power_law_distribution<Real>;

  explicit distribution_parameters(Real alpha = 2, Real x_min = 1)
      : distribution_parameters::parameter_pair(alpha, x_min) {
    detail::require_alpha("power_law_distribution", static_cast<double>(alpha));
    detail::require_positive("power_law_distribution", "x_min", static_cast<double>(x_min));
  }
  Real alpha() const { return this->first_; }
  Real x_min() const { return this->second_; }
};

/// 1 - F(x) = (x / x_min)^(1 - alpha) for x >= x_min. Multiplicative, with G = x / x_min.
template <class Real>
class power_law_distribution
    : public detail::distribution_base<power_law_distribution<Real>, Real> {
public:
  using param_type = distribution_parameters<power_law_distribution>;

  power_law_distribution() : power_law_distribution(param_type()) {}
  /// Throws std::invalid_argument unless alpha > 1 and x_min > 0, both finite.
  explicit power_law_distribution(Real alpha, Real x_min = 1)
      : power_law_distribution(param_type(alpha, x_min)) {}
  explicit power_law_distribution(const param_type& parameters)
      : power_law_distribution::distribution_base(parameters) {}

  Real alpha() const { return this->param().alpha(); }
  Real x_min() const { return this->param().x_min(); }
};

template <class Real>
struct fitness_traits<power_law_distribution<Real>> {
  using distribution = power_law_distribution<Real>;
  using category = multiplicative_tag;
  static double transform(const distribution& rho, double x) {
    return static_cast<double>(x / rho.x_min());
  }
  static double log_transform(const distribution& rho, double x) {
    return detail::log_of_ratio(x, static_cast<double>(rho.x_min()));
  }
  static double inverse_transform(const distribution& rho, double t) {
    return static_cast<double>(t * rho.x_min());
  }
  static double alpha(const distribution& rho) { return static_cast<double>(rho.alpha()); }
};

}  // namespace boost_hv

#endif
