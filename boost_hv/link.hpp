// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_HPP
#define BOOST_HV_LINK_HPP

#include <boost_hv/link/all_pairs.hpp>
#include <boost_hv/link/bounded.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/monotone.hpp>
#include <boost_hv/link/product.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>
#include <boost_hv/link/waxman.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/link/with_mixing.hpp>
#include <boost_hv/link/within.hpp>

#endif
