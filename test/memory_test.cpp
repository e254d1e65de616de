// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Resident memory, as Linux counts it.

#include "support/child_process.hpp"
#include "support/common.hpp"

#include <boost_hv/theory/choose_link.hpp>

#include <cstdlib>
#include <fstream>

namespace {

template <class... Model>
double bytes_to_read(std::uint64_t rows, const Model&... model) {
  return peak_bytes([&] {
    const auto range = seeded(1, model...).edges(0, rows);
    if (std::distance(range.begin(), range.end()) == 0) std::abort();
  });
}

double resident_bytes() {
  double pages = 0;
  std::ifstream("/proc/self/statm") >> pages >> pages;
  return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
}

// Of each of many samples that are kept alive, after a first has warmed the heap and the stack.
template <class... Model>
double kept_bytes(std::size_t n, const Model&... model) {
  const std::size_t count = std::max<std::size_t>(4, 1'500'000 / n);
  return in_child([&] {
    std::vector<hv::graph_sample> kept{seeded(0, model...)};
    const double before = resident_bytes();
    for (unsigned seed = 1; seed <= count; ++seed) kept.push_back(seeded(seed, model...));
    return (resident_bytes() - before) / real(count * n);
  });
}

}  // namespace

// The sizes lie just past those at which the bands get finer, or an array needs another huge page.
BOOST_AUTO_TEST_CASE(kept_samples_take_at_most_32_bytes_a_vertex) {
  for (const std::size_t n :
       {65'000U, 65'536U, 70'000U, 131'073U, 210'000U, 270'000U, 420'000U, 500'000U, 530'000U}) {
    const auto soft = [n](double degree) {
      return hv::scale_free_link(weibull(3), n, 2.5, degree);
    };
    const std::vector<double> weights = heavy_tailed(n);
    for (const hv::options& kind : {undirected, directed}) {
      for (const double bytes : {kept_bytes(n, n, weibull(3), soft(20), kind),
                                 kept_bytes(n, n, weibull(3), soft(50), kind),
                                 kept_bytes(n, weights, hv::chung_lu(), kind)}) {
        BOOST_TEST((bytes > 15 && bytes <= 32), bytes << " bytes at n = " << n);
      }
    }
  }
}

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
