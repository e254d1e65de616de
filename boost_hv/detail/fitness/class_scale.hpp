// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_CLASS_SCALE_HPP
#define BOOST_HV_DETAIL_FITNESS_CLASS_SCALE_HPP

#include <boost_hv/fwd.hpp>

#include <type_traits>

namespace boost_hv::detail {

/// A class with its alpha, as a value: all that a link needs to know of rho.
class class_scale {
public:
  /// The scale of given values: z = x + y.
  class_scale() = default;

  template <class Tag>
  class_scale(Tag /*tag*/, double alpha)
      : alpha_(alpha),
        additive_(std::is_same_v<Tag, additive_tag>),
        pair_score_(class_traits<Tag>::pair_score),
        pair_value_(class_traits<Tag>::pair_value),
        sharpness_(class_traits<Tag>::sharpness) {}

  bool additive() const { return additive_; }
  double pair_score(double z) const { return pair_score_(z, alpha_); }
  double pair_value(double s) const { return pair_value_(s, alpha_); }
  double sharpness(double beta) const { return sharpness_(beta, alpha_); }

private:
  using conversion = double (*)(double, double);

  static double unchanged(double value, double /*alpha*/) { return value; }

  double alpha_ = 2;
  bool additive_ = true;
  conversion pair_score_ = unchanged;
  conversion pair_value_ = unchanged;
  conversion sharpness_ = unchanged;
};

}  // namespace boost_hv::detail

#endif
