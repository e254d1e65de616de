// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_WEIBULL_HPP
#define BOOST_HV_FITNESS_WEIBULL_HPP

#include <boost_hv/detail/fitness/standard_traits.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <boost/random/weibull_distribution.hpp>

#include <random>

namespace boost_hv {

template <class Real>
struct fitness_traits<boost::random::weibull_distribution<Real>>
    : detail::weibull_traits<boost::random::weibull_distribution<Real>> {};

template <class Real>
struct fitness_traits<std::weibull_distribution<Real>>
    : detail::weibull_traits<std::weibull_distribution<Real>> {};

}  // namespace boost_hv

#endif
