// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_AS_CLASS_HPP
#define BOOST_HV_FITNESS_AS_CLASS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/fitness/exponential.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>
#include <boost_hv/fitness/weibull.hpp>

#include <utility>

namespace boost_hv {
/// What as_class returns.
template <class Tag, class Rho>
struct reclassed_fitness {
  using result_type = double;
  Rho base;
  double alpha;

  template <class Engine>
  double operator()(Engine& engine) const {
    return detail::draw_fitness(base, engine);
  }
};

template <class Tag, class Rho>
struct fitness_traits<reclassed_fitness<Tag, Rho>> {
  using distribution = reclassed_fitness<Tag, Rho>;
  using category = Tag;
  static double transform(const distribution& rho, double x) {
    return class_traits<Tag>::from_score(detail::score_map<Rho>::score(rho.base, x), rho.alpha);
  }
  static double inverse_transform(const distribution& rho, double t) {
    return detail::score_map<Rho>::fitness(rho.base, class_traits<Tag>::to_score(t, rho.alpha));
  }
  static double alpha(const distribution& rho) { return rho.alpha; }
};

/// The same distribution, seen in the class Tag. Throws std::invalid_argument unless alpha > 1.
template <class Tag, class Rho>
reclassed_fitness<Tag, Rho> as_class(Rho rho, double alpha = 2) {
  static_assert(detail::is_class_tag<Tag>,
                "The class in as_class must be additive_tag, multiplicative_tag or mixed_tag.");
  static_assert(
      detail::has_fitness_traits<Rho>,
      "as_class needs a distribution with fitness_traits, so specialise them or use from_cdf.");
  detail::check_fitness(rho);
  detail::require_alpha("as_class", alpha);
  return {std::move(rho), alpha};
}

}  // namespace boost_hv

#endif
