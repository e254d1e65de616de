// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_SHARED_LIBRARY_HPP
#define BOOST_HV_TEST_SUPPORT_SHARED_LIBRARY_HPP

#include <boost_hv/graph_sample.hpp>
#include <boost_hv/progress.hpp>

#include <boost/config.hpp>

#include <cstdint>

// All that test/shared_library.cpp lets out.

BOOST_SYMBOL_EXPORT boost_hv::graph_sample soft_sample_from_library(double beta);
BOOST_SYMBOL_EXPORT boost_hv::graph_sample solved_sample_from_library();
BOOST_SYMBOL_EXPORT std::uint64_t count_in_library(const boost_hv::graph_sample& sample,
                                                   const boost_hv::progress_callback& progress);

#endif
