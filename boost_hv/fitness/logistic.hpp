// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_LOGISTIC_HPP
#define BOOST_HV_FITNESS_LOGISTIC_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <cmath>

namespace boost_hv {

template <class Real>
struct distribution_parameters<logistic_distribution<Real>>
    : detail::parameter_pair<distribution_parameters<logistic_distribution<Real>>, Real> {
  using distribution_type = logistic_distribution<Real>;

  explicit distribution_parameters(Real location = 0, Real scale = 1)
      : distribution_parameters::parameter_pair(location, scale) {
    detail::require_finite("logistic_distribution", "location", static_cast<double>(location));
    detail::require_positive("logistic_distribution", "scale", static_cast<double>(scale));
  }
  Real location() const { return this->first_; }
  Real scale() const { return this->second_; }
};

/// 1 - F(x) = 1 / (1 + M) for all real x. Mixed, with M = exp((x - location) / scale) and alpha
/// = 2.
template <class Real>
class logistic_distribution : public detail::distribution_base<logistic_distribution<Real>, Real> {
public:
  using param_type = distribution_parameters<logistic_distribution>;

  logistic_distribution() : logistic_distribution(param_type()) {}
  /// Throws std::invalid_argument unless scale > 0 and both parameters are finite.
  explicit logistic_distribution(Real location, Real scale = 1)
      : logistic_distribution(param_type(location, scale)) {}
  explicit logistic_distribution(const param_type& parameters)
      : logistic_distribution::distribution_base(parameters) {}

  Real location() const { return this->param().location(); }
  Real scale() const { return this->param().scale(); }
};

template <class Real>
struct fitness_traits<logistic_distribution<Real>> {
  using distribution = logistic_distribution<Real>;
  using category = mixed_tag;
  static double transform(const distribution& rho, double x) {
    return std::exp(log_transform(rho, x));
  }
  static double log_transform(const distribution& rho, double x) {
    const auto offset = x - rho.location();
    // Half of it cannot overflow.
    return static_cast<double>(std::isinf(offset) ? (x / 2 - rho.location() / 2) / rho.scale() * 2
                                                  : offset / rho.scale());
  }
  static double inverse_transform(const distribution& rho, double t) {
    return static_cast<double>(rho.location() + rho.scale() * std::log(t));
  }
  static double alpha(const distribution& /*rho*/) { return 2; }
};

}  // namespace boost_hv

#endif
