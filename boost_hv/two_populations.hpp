// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TWO_POPULATIONS_HPP
#define BOOST_HV_TWO_POPULATIONS_HPP

#include <boost_hv/vertices/two_populations.hpp>

#endif
