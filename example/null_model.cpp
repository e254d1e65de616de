// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Is a graph more clustered than its degrees explain? Compare it with Chung–Lu graphs that have the
// same degrees on average.

#include <boost_hv/hidden_variable_iterator.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/clustering_coefficient.hpp>
#include <boost/graph/small_world_generator.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

using Graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;
using Gen = boost_hv::hidden_variable_iterator<boost::mt19937, Graph>;

double clustering(const Graph& g) {
  std::vector<double> by_vertex(num_vertices(g));
  return boost::all_clustering_coefficients(g, by_vertex.data());
}

int main() {
  boost::mt19937 gen(1);
  // Put your own graph here.
  using SmallWorld = boost::small_world_iterator<boost::mt19937, Graph>;
  const std::size_t n = 1000;
  const Graph observed(SmallWorld(gen, n, 8, 0.2), SmallWorld(), n);

  std::vector<std::size_t> degrees(n);
  for (std::size_t v = 0; v < n; ++v) degrees[v] = degree(v, observed);

  const int draws = 99;
  const double seen = clustering(observed);
  double sum = 0;
  int as_high = 0;
  for (int draw = 0; draw < draws; ++draw) {
    const double chance = clustering(Graph(Gen(gen, degrees, boost_hv::chung_lu()), Gen(), n));
    sum += chance;
    as_high += chance >= seen ? 1 : 0;
  }
  std::cout << "clustering " << seen << ", null model " << sum / draws
            << ", p = " << (as_high + 1.0) / (draws + 1) << '\n';
}
