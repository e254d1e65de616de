// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Peak resident memory, as Linux counts it.

#include "support/child_process.hpp"
#include "support/common.hpp"

#include <cstdlib>

namespace {

template <class... Model>
double bytes_to_read(std::uint64_t rows, const Model&... model) {
  return peak_bytes([&] {
    const auto range = seeded(1, model...).edges(0, rows);
    if (std::distance(range.begin(), range.end()) == 0) std::abort();
  });
}

}  // namespace

BOOST_AUTO_TEST_CASE(at_most_32_bytes_a_vertex_however_many_edges) {
  const std::uint64_t n = 1'000'000;
  const double sparse = bytes_to_read(n, n, weibull(3), hv::soft_threshold(0.7, 19));
  BOOST_TEST(sparse > 15e6);
  BOOST_TEST(sparse <= 32e6);
  BOOST_TEST(bytes_to_read(100, n, weibull(3), hv::soft_threshold(0.7, 9), directed) <= 32e6);
  BOOST_TEST(bytes_to_read(100, n, weibull(3), hv::threshold(-1)) <= 32e6);
  BOOST_TEST(bytes_to_read(n, heavy_tailed(n), hv::with_mean_degree(hv::chung_lu(), 20)) <= 32e6);
}

BOOST_AUTO_TEST_CASE(unstored_vertices_take_little_at_any_size) {
  for (const std::uint64_t n : {std::uint64_t{1'000'000}, std::uint64_t{1'000'000'000'000}}) {
    BOOST_TEST(bytes_to_read(100'000, n, weibull(3),
                             hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20),
                             unstored(directed)) < 30e6);
  }
}
