// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A million-vertex scale-free adjacency_list, and two BGL algorithms on it.

#include <boost_hv/hidden_variable_iterator.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/weibull_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iostream>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = boost_hv::hidden_variable_iterator<boost::mt19937, Graph>;

int main() {
  const std::size_t n = 1'000'000;
  boost::mt19937 gen(42);
  const boost::random::weibull_distribution<> rho(3.0);
  const Graph g(Gen(gen, n, rho, boost_hv::soft_threshold(0.7, std::log(n) / 0.7)), Gen(), n);

  std::size_t hub = 0;
  for (std::size_t v = 0; v < n; ++v) {
    if (degree(v, g) > degree(hub, g)) hub = v;
  }

  std::vector<std::size_t> component(n);
  std::vector<std::size_t> sizes(boost::connected_components(g, component.data()));
  for (const std::size_t c : component) ++sizes[c];

  std::vector<std::size_t> depth(n);
  const auto record = boost::record_distances(depth.data(), boost::on_tree_edge());
  boost::breadth_first_search(g, hub, boost::visitor(boost::make_bfs_visitor(record)));

  std::cout << "vertices         " << n << '\n'
            << "edges            " << num_edges(g) << '\n'
            << "mean degree      " << 2.0 * static_cast<double>(num_edges(g)) / n << '\n'
            << "top degree       " << degree(hub, g) << '\n'
            << "giant component  " << *std::max_element(sizes.begin(), sizes.end()) << '\n'
            << "BFS depth        " << *std::max_element(depth.begin(), depth.end())
            << " from the top vertex\n";
}
