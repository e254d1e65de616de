// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Rebuilds who lends to whom from the banks' balance sheets and the network's known density.

#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <cstdio>
#include <vector>

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

int main() {
  // Made-up interbank assets and liabilities, in millions.
  const std::vector<double> lent{9200, 6100, 2400, 1500, 830, 610, 340, 220, 140, 90, 55, 30};
  const std::vector<double> borrowed{7400, 8300, 1200, 2100, 400, 950, 510, 160, 260, 120, 70, 45};
  const double density = 0.3;

  boost::mt19937 gen(1);
  const double loans_per_bank = density * static_cast<double>(lent.size() - 1);
  const auto f = hv::with_mean_degree(hv::max_entropy(), loans_per_bank);
  const hv::graph_sample sample = hv::sample_graph(gen, hv::out_in(lent, borrowed), f);
  const auto g = hv::make_graph<Graph>(sample);

  std::printf("S = %.0f; %zu loans, %.1f expected\n", *sample.link<hv::max_entropy>().scale(),
              num_edges(g), sample.expected_edges());
  std::printf("bank  borrowers (expected)  lenders (expected)\n");
  const std::vector<double> out = sample.expected_degrees();
  const std::vector<double> in = sample.expected_in_degrees();
  for (std::size_t bank = 0; bank < lent.size(); ++bank) {
    std::printf("%4zu %10zu %10.1f %8zu %10.1f\n", bank, out_degree(bank, g), out[bank],
                in_degree(bank, g), in[bank]);
  }
}
