// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_CLASS_TRAITS_HPP
#define BOOST_HV_FITNESS_CLASS_TRAITS_HPP

#include <boost_hv/detail/core/error.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_hv {

/// z = H(x) + H(y), with H rising from 0.
struct additive_tag {};
/// z = G(x) G(y), with G rising from 1.
struct multiplicative_tag {};
/// z = (1 + M(x)) (1 + M(y)), with M rising from 0.
struct mixed_tag {};

/// How a class relates its transforms t to the score h = -ln(1 - F(x)), which is Exp(1).
///
/// - `combine(t, u)`: the z of a pair.
/// - `to_score(t, alpha)`, `from_score(h, alpha)`: between one transform and its score.
/// - `pair_score(z, alpha)`, `pair_value(s, alpha)`: between z and the sum s of the two scores.
/// - `sharpness(beta, alpha)`: a soft threshold's beta, per unit of s.
template <class Tag>
struct class_traits;

template <>
struct class_traits<additive_tag> {
  static double combine(double t, double u) { return t + u; }
  static double to_score(double t, double /*alpha*/ = 2) { return t; }
  static double from_score(double h, double /*alpha*/ = 2) { return h; }
  static double pair_score(double z, double /*alpha*/ = 2) { return z; }
  static double pair_value(double s, double /*alpha*/ = 2) { return s; }
  static double sharpness(double beta, double /*alpha*/ = 2) { return beta; }
};

template <>
struct class_traits<multiplicative_tag> {
  static double combine(double t, double u) { return t * u; }
  static double to_score(double t, double alpha) { return (alpha - 1) * std::log(t); }
  static double from_score(double h, double alpha) { return std::exp(h / (alpha - 1)); }
  static double pair_score(double z, double alpha) {
    return z > 0 ? to_score(z, alpha) : -detail::infinity;
  }
  static double pair_value(double s, double alpha) { return from_score(s, alpha); }
  static double sharpness(double beta, double alpha) {
    // A sharpness of 0 means another link, which ignores even an infinite affinity.
    return beta > 0 ? (std::max)(beta / (alpha - 1), std::numeric_limits<double>::denorm_min())
                    : beta;
  }
};

/// The multiplicative class with G = 1 + M, so z has the same meaning in both.
template <>
struct class_traits<mixed_tag> : class_traits<multiplicative_tag> {
  static double combine(double t, double u) { return (1 + t) * (1 + u); }
  static double to_score(double t, double alpha) { return (alpha - 1) * std::log1p(t); }
  static double from_score(double h, double alpha) { return std::expm1(h / (alpha - 1)); }
};

}  // namespace boost_hv

#endif
