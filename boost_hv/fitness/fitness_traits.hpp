// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_FITNESS_TRAITS_HPP
#define BOOST_HV_FITNESS_FITNESS_TRAITS_HPP

#include <boost_hv/detail/fitness/score_map.hpp>
#include <boost_hv/fitness/class_traits.hpp>
#include <boost_hv/fwd.hpp>

namespace boost_hv {

/// Places a distribution in one of the three classes. Specialise it for your own type with:
///
/// - `category`: additive_tag, multiplicative_tag or mixed_tag;
/// - `static double transform(const Rho&, double x)`: H, G or M;
/// - `static double inverse_transform(const Rho&, double t)`;
/// - `static double alpha(const Rho&)`, unless the class is additive;
/// - optionally `static double log_transform(const Rho&, double x)`: ln G or ln M, which is read
///   where the transform overflows;
/// - optionally `static void check(const Rho&)`, which throws for bad parameters.
template <class Rho, class Enable>
struct fitness_traits {};

}  // namespace boost_hv

#endif
