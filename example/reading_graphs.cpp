// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Reads the degrees and values of a graph that has a self-loop, and of a filtered part of it.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <functional>
#include <iostream>
#include <utility>
#include <vector>

namespace hv = boost_hv;

struct Town {
  double people = 0;
};
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Town>;

int main() {
  const std::vector<std::pair<std::size_t, std::size_t>> roads{{0, 1}, {1, 2}, {1, 3}, {3, 4},
                                                               {3, 5}, {4, 5}, {2, 2}};
  Graph g(roads.begin(), roads.end(), 6);
  for (std::size_t v = 0; v < 6; ++v) g[v].people = v % 2 == 0 ? 10 : 500;

  const std::function<bool(std::size_t)> is_large = [&](std::size_t v) {
    return g[v].people > 100;
  };
  const boost::filtered_graph part(g, boost::keep_all(), is_large);

  const std::vector<double> people = hv::values_of(part, &Town::people);
  const std::vector<std::size_t> by_index = hv::degrees_of(part);
  std::vector<std::size_t> degrees;  // These line up with `people`.
  for (auto [v, end] = vertices(part); v != end; ++v) degrees.push_back(by_index[*v]);

  for (std::size_t i = 0; i < people.size(); ++i) {
    std::cout << people[i] << " people, degree " << degrees[i] << '\n';
  }

  boost::mt19937 gen(1);
  const std::function<bool(Graph::edge_descriptor)> is_no_loop = [&](auto edge) {
    return source(edge, g) != target(edge, g);
  };
  const hv::graph_sample null_model = hv::sample_graph(
      gen, hv::degrees_of(boost::filtered_graph(g, is_no_loop)), hv::match_degrees());

  std::cout << null_model.expected_edges() << " edges without the loop\n";
}
