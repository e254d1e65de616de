// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/version.hpp>

#include <random>

#if defined(EXPECTED_BOOST)
static_assert(BOOST_VERSION == EXPECTED_BOOST, "The build took another Boost.");
#endif

int main() {
  std::mt19937 gen(1);
  const auto sample = boost_hv::sample_graph(gen, {1, 2, 3, 4}, boost_hv::threshold(5));
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
  return num_edges(boost_hv::make_graph<Graph>(sample, 2)) == 2 ? 0 : 1;
}
