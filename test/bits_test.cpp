// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include <boost_hv/detail/core/bits.hpp>

#include <boost/random/mersenne_twister.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdint>

namespace hv = boost_hv;

BOOST_AUTO_TEST_CASE(the_portable_product_is_the_wide_one) {
  BOOST_TEST(hv::detail::portable_high_product(~0ULL, ~0ULL) == ~0ULL - 1);
  boost::mt19937_64 gen(3);
  for (int i = 0; i < 1000; ++i) {
    const std::uint64_t a = gen();
    const std::uint64_t b = gen() >> i % 64;
    BOOST_TEST(hv::detail::portable_high_product(a, b) == hv::detail::wide_product(a, b).high);
  }
}
