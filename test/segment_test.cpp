// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The tables are checked exactly, far past what counting edges could see.

#include "support/common.hpp"

BOOST_AUTO_TEST_CASE(a_segment_gives_each_band_its_stated_mean) {
  using hv::detail::segment;
  boost::mt19937 gen(2);
  for (const std::size_t count : {1U, 2U, 3U, 37U, 256U, 512U}) {
    std::vector<hv::detail::band> groups;
    std::vector<hv::detail::bounds> cells;
    for (std::size_t i = 0; i < count; ++i) {
      groups.push_back({0, static_cast<std::uint64_t>(std::exp2(uniform(gen, 0, 36))), 0, 0});
      const double upper =
          std::min(0.3141, std::exp2(uniform(gen, -30, 5)) / real(count * groups[i].size));
      cells.push_back({upper * uniform(gen), upper});
    }
    hv::detail::arena memory(1000);
    hv::detail::poisson_ladder ladder(memory);
    const segment darts(0, groups.data(), cells.data(), count, 0, ladder, memory);
    std::vector<double> share(count);
    std::vector<double> sure(count);
    for (std::uint64_t low_bits = 0; low_bits < 1 << 20; ++low_bits) {
      const auto& alias = darts.aliases.slot_for(low_bits);
      const std::size_t side = alias.side_for(low_bits);
      share.at(alias.band_index[side]) += 0x1p-20;
      sure[alias.band_index[side]] = real(alias.sure_share[side]) / 256;
    }
    for (std::size_t i = 0; i < count; ++i) {
      const double tickets = 0x1p44 / real(groups[i].size);
      BOOST_CHECK_CLOSE(share[i] * darts.darts->mean() * 0x1p-44, darts.ticket_mean(i), 1e-10);
      BOOST_TEST(std::floor(tickets) * darts.ticket_mean(i) >= -std::log1p(-cells[i].upper));
      BOOST_TEST(std::ceil(sure[i] * tickets) * darts.ticket_mean(i) <=
                 -std::log1p(-cells[i].lower));
    }
  }
}
