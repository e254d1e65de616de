// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_AGREE_HPP
#define BOOST_HV_TEST_SUPPORT_AGREE_HPP

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <functional>

// BOOST_CHECK_CLOSE takes per cent, so this is 1e-6.
#define CHECK_AGREE(actual, expected) BOOST_CHECK_CLOSE(actual, expected, 1e-4)

inline constexpr std::uint64_t trillion = 1'000'000'000'000;

// One type for all of a test's callables keeps it quick to compile.
using shape_function = std::function<double(double)>;
using pair_function = std::function<double(double, double)>;

/// The chance that two scores sum to more than z.
inline double mean_above(double z) { return (1 + z) * std::exp(-z); }

#endif
