// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_CUMULATIVE_HAZARD_HPP
#define BOOST_HV_DETAIL_FITNESS_CUMULATIVE_HAZARD_HPP

#include <boost/math/distributions/complement.hpp>

#include <cmath>
#include <utility>

namespace boost_hv::detail {

template <class Distribution>
using quantile_call = decltype(quantile(std::declval<const Distribution&>(), 0.5));

// Both directions work from the nearer tail, where Boost.Math keeps its relative accuracy.
template <class Distribution>
struct cumulative_hazard {
  Distribution distribution;

  double operator()(double x) const {
    const auto point = static_cast<typename Distribution::value_type>(x);
    const auto below = static_cast<double>(cdf(distribution, point));
    if (below < 0.5) return -std::log1p(-below);
    return -std::log(static_cast<double>(cdf(boost::math::complement(distribution, point))));
  }
};

template <class Distribution>
struct inverse_cumulative_hazard {
  Distribution distribution;

  double operator()(double h) const {
    using real = typename Distribution::value_type;
    const auto above = static_cast<real>(std::exp(-h));
    const auto below = static_cast<real>(-std::expm1(-h));
    // Boost.Math throws for the quantile at an infinite end of the support.
    if (below <= 0) return static_cast<double>(support(distribution).first);
    if (above <= 0) return static_cast<double>(support(distribution).second);
    return static_cast<double>(below < above
                                   ? quantile(distribution, below)
                                   : quantile(boost::math::complement(distribution, above)));
  }
};

}  // namespace boost_hv::detail

#endif
