// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_IS_DISCRETE_HPP
#define BOOST_HV_DETAIL_FITNESS_IS_DISCRETE_HPP

#include <boost/math/distributions/fwd.hpp>
#include <boost/mp11/utility.hpp>

#include <utility>

namespace boost_hv::detail {

/// Matches the instances of a distribution's template, and what derives from them.
template <template <class, class> class Family>
struct family {
  template <class Real, class Policy>
  static void match(const Family<Real, Policy>& distribution);

  template <class Distribution>
  using member = decltype(match(std::declval<const Distribution&>()));
};

template <class Distribution, template <class, class> class... Families>
inline constexpr bool is_one_of =
    (boost::mp11::mp_valid<family<Families>::template member, Distribution>::value || ...);

/// No probing could tell: Boost.Math interpolates F between the integers for most of these.
template <class Distribution>
inline constexpr bool is_discrete =
    is_one_of<Distribution, boost::math::bernoulli_distribution, boost::math::binomial_distribution,
              boost::math::geometric_distribution, boost::math::hypergeometric_distribution,
              boost::math::negative_binomial_distribution, boost::math::poisson_distribution>;

}  // namespace boost_hv::detail

#endif
