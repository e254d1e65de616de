// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_GOMPERTZ_HPP
#define BOOST_HV_FITNESS_GOMPERTZ_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <cmath>

namespace boost_hv {

template <class Real>
struct distribution_parameters<gompertz_distribution<Real>>
    : detail::parameter_pair<distribution_parameters<gompertz_distribution<Real>>, Real> {
  using distribution_type = gompertz_distribution<Real>;

  explicit distribution_parameters(Real shape = 1, Real rate = 1)
      : distribution_parameters::parameter_pair(shape, rate) {
    detail::require_positive("gompertz_distribution", "shape", static_cast<double>(shape));
    detail::require_positive("gompertz_distribution", "rate", static_cast<double>(rate));
  }
  Real shape() const { return this->first_; }
  Real rate() const { return this->second_; }
};

/// 1 - F(x) = exp(-shape (exp(rate x) - 1)) for x >= 0. Additive, with H = shape (exp(rate x) - 1).
template <class Real>
class gompertz_distribution : public detail::distribution_base<gompertz_distribution<Real>, Real> {
public:
  using param_type = distribution_parameters<gompertz_distribution>;

  gompertz_distribution() : gompertz_distribution(param_type()) {}
  /// Throws std::invalid_argument unless both parameters are positive and finite.
  explicit gompertz_distribution(Real shape, Real rate = 1)
      : gompertz_distribution(param_type(shape, rate)) {}
  explicit gompertz_distribution(const param_type& parameters)
      : gompertz_distribution::distribution_base(parameters) {}

  Real shape() const { return this->param().shape(); }
  Real rate() const { return this->param().rate(); }
};

template <class Real>
struct fitness_traits<gompertz_distribution<Real>> {
  using distribution = gompertz_distribution<Real>;
  using category = additive_tag;
  static double transform(const distribution& rho, double x) {
    return static_cast<double>(rho.shape() * std::expm1(rho.rate() * x));
  }
  static double inverse_transform(const distribution& rho, double t) {
    return static_cast<double>(std::log1p(t / rho.shape()) / rho.rate());
  }
};

}  // namespace boost_hv

#endif
