// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Linked with stream_test.cpp. It also shows that the library's headers leave other code alone.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <random>

boost_hv::graph_sample sample_from_second_unit() {
  std::mt19937 gen(42);
  return boost_hv::sample_graph(gen, 1000, std::exponential_distribution<>(),
                                boost_hv::soft_threshold(0.7, 9));
}

// This does not compile if BGL's CSR header came before Dijkstra's.
using weighted =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;
void find_distances(const weighted& graph, double* distances) {
  boost::dijkstra_shortest_paths(graph, 0, boost::distance_map(distances));
}
