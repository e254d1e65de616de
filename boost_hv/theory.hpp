// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_HPP
#define BOOST_HV_THEORY_HPP

#include <boost_hv/theory/choose_link.hpp>
#include <boost_hv/theory/clustered_link.hpp>
#include <boost_hv/theory/fit_power_law.hpp>
#include <boost_hv/theory/predictions.hpp>
#include <boost_hv/theory/space_predictions.hpp>

#endif
