// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_EXPONENTIAL_HPP
#define BOOST_HV_FITNESS_EXPONENTIAL_HPP

#include <boost_hv/detail/fitness/standard_traits.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <boost/random/exponential_distribution.hpp>

#include <random>

namespace boost_hv {

template <class Real>
struct fitness_traits<boost::random::exponential_distribution<Real>>
    : detail::exponential_traits<boost::random::exponential_distribution<Real>> {};

template <class Real>
struct fitness_traits<std::exponential_distribution<Real>>
    : detail::exponential_traits<std::exponential_distribution<Real>> {};

}  // namespace boost_hv

#endif
