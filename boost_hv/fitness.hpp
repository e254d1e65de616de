// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FITNESS_HPP
#define BOOST_HV_FITNESS_HPP

#include <boost_hv/fitness/as_class.hpp>
#include <boost_hv/fitness/class_traits.hpp>
#include <boost_hv/fitness/exponential.hpp>
#include <boost_hv/fitness/fisk.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>
#include <boost_hv/fitness/from_cdf.hpp>
#include <boost_hv/fitness/from_transform.hpp>
#include <boost_hv/fitness/gompertz.hpp>
#include <boost_hv/fitness/logistic.hpp>
#include <boost_hv/fitness/lomax.hpp>
#include <boost_hv/fitness/power_law.hpp>
#include <boost_hv/fitness/weibull.hpp>

#endif
