// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Connected components of a graph that is never stored: BGL reads the sample itself.

#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/incremental_components.hpp>
#include <boost/pending/disjoint_sets.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

namespace hv = boost_hv;

int main() {
  const std::uint64_t n = 1'000'000;
  boost::mt19937 gen(1);
  const auto f = hv::with_mean_degree(hv::soft_threshold(0.7, 0), 3);
  const auto sample = hv::sample_graph(gen, n, boost::random::exponential_distribution<>(), f);

  std::vector<std::uint64_t> rank(n);
  std::vector<std::uint64_t> parent(n);
  boost::disjoint_sets<std::uint64_t*, std::uint64_t*> sets(rank.data(), parent.data());
  boost::initialize_incremental_components(sample, sets);
  boost::incremental_components(sample, sets);

  std::vector<std::uint64_t> sizes(n);
  for (std::uint64_t v = 0; v < n; ++v) ++sizes[sets.find_set(v)];
  std::cout << num_edges(sample) << " edges, "
            << std::count_if(sizes.begin(), sizes.end(), [](auto size) { return size > 0; })
            << " components, the largest of " << *std::max_element(sizes.begin(), sizes.end())
            << " vertices\n";
}
