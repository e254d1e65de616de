// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Boost.Test, compiled once from its headers, so that the tests run with any compiler and Boost.

#define BOOST_TEST_MODULE boost_hv
#include <boost/test/included/unit_test.hpp>
