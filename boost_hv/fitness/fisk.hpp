// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_FISK_HPP
#define BOOST_HV_FITNESS_FISK_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/detail/fitness/ratio.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <cmath>

namespace boost_hv {

template <class Real>
struct distribution_parameters<fisk_distribution<Real>>
    : detail::parameter_pair<distribution_parameters<fisk_distribution<Real>>, Real> {
  using distribution_type = fisk_distribution<Real>;

  explicit distribution_parameters(Real shape = 1, Real scale = 1)
      : distribution_parameters::parameter_pair(shape, scale) {
    detail::require_positive("fisk_distribution", "shape", static_cast<double>(shape));
    detail::require_positive("fisk_distribution", "scale", static_cast<double>(scale));
  }
  Real shape() const { return this->first_; }
  Real scale() const { return this->second_; }
};

/// 1 - F(x) = 1 / (1 + M) for x >= 0. Mixed, with M = (x / scale)^shape and alpha = 2.
template <class Real>
class fisk_distribution : public detail::distribution_base<fisk_distribution<Real>, Real> {
public:
  using param_type = distribution_parameters<fisk_distribution>;

  fisk_distribution() : fisk_distribution(param_type()) {}
  /// Throws std::invalid_argument unless both parameters are positive and finite.
  explicit fisk_distribution(Real shape, Real scale = 1)
      : fisk_distribution(param_type(shape, scale)) {}
  explicit fisk_distribution(const param_type& parameters)
      : fisk_distribution::distribution_base(parameters) {}

  Real shape() const { return this->param().shape(); }
  Real scale() const { return this->param().scale(); }
};

template <class Real>
struct fitness_traits<fisk_distribution<Real>> {
  using distribution = fisk_distribution<Real>;
  using category = mixed_tag;
  static double transform(const distribution& rho, double x) {
    return detail::power_of_ratio(x, static_cast<double>(rho.scale()),
                                  static_cast<double>(rho.shape()));
  }
  static double log_transform(const distribution& rho, double x) {
    return static_cast<double>(rho.shape()) *
           detail::log_of_ratio(x, static_cast<double>(rho.scale()));
  }
  static double inverse_transform(const distribution& rho, double t) {
    return static_cast<double>(rho.scale() * std::pow(t, 1.0 / rho.shape()));
  }
  static double alpha(const distribution& /*rho*/) { return 2; }
};

}  // namespace boost_hv

#endif
