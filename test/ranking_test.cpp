// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/awkward_inputs.hpp"
#include "support/common.hpp"

BOOST_AUTO_TEST_CASE(bands_are_few_and_narrow) {
  for (const awkward_input& input : awkward_inputs(100'000)) {
    hv::detail::buffer<double> values;
    for (const double value : input.values) values.push_back(value);
    const hv::detail::ranking ranked(values, 16);
    BOOST_TEST(ranked.bands.size() < 400U);
    double below = -inf;
    for (const hv::detail::band& band : ranked.bands) {
      const auto first = ranked.vertex_at.begin() + static_cast<std::ptrdiff_t>(band.first);
      const auto [low, high] =
          std::minmax_element(first, first + static_cast<std::ptrdiff_t>(band.size),
                              [&](auto u, auto v) { return input.values[u] < input.values[v]; });
      BOOST_TEST(
          (input.values[*low] == band.low && input.values[*high] == band.high && band.low > below));
      BOOST_TEST((band.low == band.high || band.size <= (100'000 - band.end()) / 16));
      below = band.high;
    }
  }
}
