// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A scale-free adjacency_list with a chosen exponent and mean degree.

#include <boost_hv/boost_hv.hpp>

#include <iostream>

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

int main() {
  const std::size_t n = 100'000;
  boost::mt19937 gen(42);
  const boost::random::exponential_distribution<> rho;
  const auto f = hv::scale_free_link(rho, n, 2.5, 10);  // Exponent 2.5, mean degree 10.
  const Graph g(Gen(gen, n, rho, f), Gen(), n);
  std::cout << num_edges(g) << " edges\n";
}
