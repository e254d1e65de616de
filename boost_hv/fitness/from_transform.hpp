// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_FROM_TRANSFORM_HPP
#define BOOST_HV_FITNESS_FROM_TRANSFORM_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/distribution_base.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <cmath>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_hv {
/// The distribution of class Tag that belongs to a transform: what the functions below return.
template <class Tag, class Transform, class Inverse>
class transform_fitness {
  static_assert(std::is_invocable_r_v<double, const Transform&, double> &&
                    std::is_invocable_r_v<double, const Inverse&, double>,
                "A transform and its inverse must each take one double and return a number.");

public:
  using result_type = double;

  /// `where` names the caller in messages.
  transform_fitness(const char* where, Transform forward, Inverse inverse, double alpha)
      : transform_(std::move(forward)), inverse_(std::move(inverse)), alpha_(alpha) {
    detail::require_alpha(where, alpha);
    check_inverse(where);
  }

  double transform(double x) const { return static_cast<double>(transform_(x)); }
  double inverse_transform(double t) const { return static_cast<double>(inverse_(t)); }
  double alpha() const { return alpha_; }

  template <class Engine>
  double operator()(Engine& engine) const {
    return detail::draw_fitness(*this, engine);
  }

private:
  // The graph is drawn from scores, so a wrong inverse would show only in the fitness values.
  void check_inverse(const char* where) const {
    double previous = -detail::infinity;
    for (const double score : {0.25, 0.75, 2.0}) {
      const double t = class_traits<Tag>::from_score(score, alpha_);
      const double x = std::isinf(t) ? t : inverse_transform(t);
      if (x == detail::infinity) return;
      const std::string inverse = "inverse(" + detail::show(t) + ")";
      if (!(x > previous)) {
        detail::reject(where, inverse, x,
                       "above " + detail::show(previous) + ": a transform rises");
      }
      const double back = transform(x);
      if (!(std::abs(class_traits<Tag>::to_score(back, alpha_) - score) < 1e-3)) {
        detail::reject(where, "transform(" + inverse + ")", back,
                       detail::show(t) + ": the transform is continuous and the inverse undoes it");
      }
      previous = x;
    }
  }

  Transform transform_;
  Inverse inverse_;
  double alpha_;
};

template <class Tag, class Transform, class Inverse>
struct fitness_traits<transform_fitness<Tag, Transform, Inverse>> {
  using distribution = transform_fitness<Tag, Transform, Inverse>;
  using category = Tag;
  static double transform(const distribution& rho, double x) { return rho.transform(x); }
  static double inverse_transform(const distribution& rho, double t) {
    return rho.inverse_transform(t);
  }
  static double alpha(const distribution& rho) { return rho.alpha(); }
};

/// The density H' exp(-H), for an H that rises from 0. Like the two below, it throws
/// std::invalid_argument if the inverse is seen not to undo the transform.
template <class Transform, class Inverse>
transform_fitness<additive_tag, Transform, Inverse> additive_fitness(Transform transform,
                                                                     Inverse inverse) {
  return {"additive_fitness", std::move(transform), std::move(inverse), 2};
}

/// The density (alpha - 1) G' G^-alpha, for a G that rises from 1, and alpha > 1.
template <class Transform, class Inverse>
transform_fitness<multiplicative_tag, Transform, Inverse> multiplicative_fitness(
    Transform transform, Inverse inverse, double alpha) {
  return {"multiplicative_fitness", std::move(transform), std::move(inverse), alpha};
}

/// The density (alpha - 1) M' (1 + M)^-alpha, for an M that rises from 0, and alpha > 1.
template <class Transform, class Inverse>
transform_fitness<mixed_tag, Transform, Inverse> mixed_fitness(Transform transform, Inverse inverse,
                                                               double alpha) {
  return {"mixed_fitness", std::move(transform), std::move(inverse), alpha};
}

}  // namespace boost_hv

#endif
