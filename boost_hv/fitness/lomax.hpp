// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_LOMAX_HPP
#define BOOST_HV_FITNESS_LOMAX_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/detail/fitness/ratio.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

namespace boost_hv {

template <class Real>
struct distribution_parameters<lomax_distribution<Real>>
    : detail::parameter_pair<distribution_parameters<lomax_distribution<Real>>, Real> {
  using distribution_type = lomax_distribution<Real>;

  explicit distribution_parameters(Real shape = 1, Real scale = 1)
      : distribution_parameters::parameter_pair(shape, scale) {
    detail::require_positive("lomax_distribution", "shape", static_cast<double>(shape));
    detail::require_positive("lomax_distribution", "scale", static_cast<double>(scale));
  }
  Real shape() const { return this->first_; }
  Real scale() const { return this->second_; }
};

/// 1 - F(x) = (1 + M)^-shape for x >= 0. Mixed, with M = x / scale and alpha = shape + 1.
template <class Real>
class lomax_distribution : public detail::distribution_base<lomax_distribution<Real>, Real> {
public:
  using param_type = distribution_parameters<lomax_distribution>;

  lomax_distribution() : lomax_distribution(param_type()) {}
  /// Throws std::invalid_argument unless both parameters are positive and finite.
  explicit lomax_distribution(Real shape, Real scale = 1)
      : lomax_distribution(param_type(shape, scale)) {}
  explicit lomax_distribution(const param_type& parameters)
      : lomax_distribution::distribution_base(parameters) {}

  Real shape() const { return this->param().shape(); }
  Real scale() const { return this->param().scale(); }
};

template <class Real>
struct fitness_traits<lomax_distribution<Real>> {
  using distribution = lomax_distribution<Real>;
  using category = mixed_tag;
  static double transform(const distribution& rho, double x) {
    return static_cast<double>(x / rho.scale());
  }
  static double log_transform(const distribution& rho, double x) {
    return detail::log_of_ratio(x, static_cast<double>(rho.scale()));
  }
  static double inverse_transform(const distribution& rho, double t) {
    return static_cast<double>(t * rho.scale());
  }
  static double alpha(const distribution& rho) { return static_cast<double>(rho.shape() + 1.0); }
};

}  // namespace boost_hv

#endif
