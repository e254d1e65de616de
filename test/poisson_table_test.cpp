// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The table is checked exactly, far past what counting edges could see.

#include <boost_hv/detail/core/poisson_table.hpp>

#include <boost/math/distributions/poisson.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdint>

namespace hv = boost_hv;

BOOST_AUTO_TEST_CASE(the_poisson_table_inverts_the_cdf) {
  for (const double mean : {0x1p-12, 0.3, 9.75, 66.0}) {
    const hv::detail::poisson_table table(mean);
    for (std::uint32_t count = 0;; ++count) {
      const double above = cdf(complement(boost::math::poisson(mean), count));
      if (above < 1e-12) break;
      if (above > 1 - 1e-4) continue;
      BOOST_TEST(table.count_for(static_cast<std::uint64_t>(above * (1 + 1e-6) * 0x1p64)) == count);
      BOOST_TEST(table.count_for(static_cast<std::uint64_t>(above * (1 - 1e-6) * 0x1p64)) ==
                 count + 1);
    }
    BOOST_TEST(table.count_for(0) < hv::detail::poisson_table::largest_count);
  }
}

// Those words lie so near a step that they tie with it. These mostly do not.
BOOST_AUTO_TEST_CASE(the_short_table_gives_the_same_counts) {
  for (const double mean : {0x1p-12, 0.3, 9.75, 40.5, 66.0}) {
    const hv::detail::poisson_table table(mean);
    const auto above = [&](double count) {
      return count < 0 ? 1 : cdf(complement(boost::math::poisson(mean), count));
    };
    int wrong = 0;
    for (std::uint64_t step = 0; step < 1 << 16; ++step) {
      const std::uint64_t word = (2 * step + 1) << 47;
      const double count = table.count_for(word);
      const double level = static_cast<double>(word) * 0x1p-64;
      wrong += above(count) <= level && level < above(count - 1) ? 0 : 1;
    }
    BOOST_TEST(wrong == 0);
  }
}
