// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_FROM_CDF_HPP
#define BOOST_HV_FITNESS_FROM_CDF_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/cumulative_hazard.hpp>
#include <boost_hv/detail/fitness/is_discrete.hpp>
#include <boost_hv/fitness/from_transform.hpp>

#include <boost/mp11/utility.hpp>

namespace boost_hv {

/// A continuous Boost.Math distribution as an additive rho, with H = -ln(1 - F).
/// Throws std::invalid_argument for a discrete one, or if F is seen to jump.
template <class Distribution>
transform_fitness<additive_tag, detail::cumulative_hazard<Distribution>,
                  detail::inverse_cumulative_hazard<Distribution>>
from_cdf(const Distribution& distribution) {
  static_assert(boost::mp11::mp_valid<detail::quantile_call, Distribution>::value,
                "from_cdf takes a distribution from Boost.Math, not one from Boost.Random or the "
                "standard library.");
  if constexpr (detail::is_discrete<Distribution>) {
    detail::reject("from_cdf", "the distribution", "discrete",
                   "continuous: draw its values yourself, and pass those");
  }
  return {"from_cdf", {distribution}, {distribution}, 2};
}

}  // namespace boost_hv

#endif
