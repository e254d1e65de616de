// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/containers.hpp"

#include <boost_hv/add_edges.hpp>
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/vertices/values_of.hpp>

#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/subgraph.hpp>

#include <set>
#include <stdexcept>
#include <string>
#include <tuple>

namespace {

using boost::undirectedS;
using boost::vecS;

using weight = boost::property<boost::edge_weight_t, float>;
using index_then_weight = boost::property<boost::edge_index_t, std::size_t, weight>;
using weight_then_index =
    boost::property<boost::edge_weight_t, float, boost::property<boost::edge_index_t, unsigned>>;
template <class Edge>
using list = boost::adjacency_list<vecS, vecS, undirectedS, boost::no_property, Edge>;

using weighted = std::tuple<list<weight_then_index>, boost::subgraph<list<index_then_weight>>,
                            boost::adjacency_list<vecS, boost::listS, boost::bidirectionalS,
                                                  boost::no_property, index_then_weight>,
                            boost::undirected_graph<boost::no_property, weight>>;

hv::graph_sample some_graph(unsigned seed, const hv::options& settings = {}) {
  return seeded(seed, 200U, exponential(), hv::soft_threshold(0.7, 7), settings);
}

template <class Graph>
std::set<std::size_t> edge_indices(const Graph& graph) {
  std::set<std::size_t> all;
  for (auto [e, end] = edges(graph); e != end; ++e) all.insert(get(boost::edge_index, graph, *e));
  return all;
}

}  // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(lays_two_samples_on_a_larger_graph, Graph, weighted) {
  Graph graph(203);
  const auto weight_of = [](std::uint64_t u, std::uint64_t v) { return 1000 * u + v; };
  arcs expected;
  for (const unsigned seed : {1U, 2U}) {
    hv::add_edges(some_graph(seed, with_loops(symmetric)), graph, weight_of, seed);
    const arcs more =
        list_of(some_graph(seed, with_loops(boost::is_directed(graph) ? symmetric : undirected)));
    expected.insert(expected.end(), more.begin(), more.end());
  }
  BOOST_CHECK(edges_in(graph) == expected);
  BOOST_TEST(num_vertices(graph) == 203U);
  auto ends = expected.begin();
  for (auto [e, end] = edges(graph); e != end; ++e, ++ends) {
    BOOST_TEST(get(boost::edge_weight, graph, *e) ==
               static_cast<float>(weight_of(ends->first, ends->second)));
  }
  BOOST_TEST(edge_indices(graph).size() == expected.size());
  BOOST_TEST(*edge_indices(graph).rbegin() == expected.size() - 1);
}

BOOST_AUTO_TEST_CASE(edge_indices_stay_distinct) {
  using indexed = boost::adjacency_list<boost::setS, vecS, undirectedS, boost::no_property,
                                        boost::property<boost::edge_index_t, std::uint16_t>>;
  indexed graph(200);
  add_edge(0, 1, 5000, graph);
  hv::add_edges(some_graph(1), graph);
  const std::size_t count = num_edges(graph);
  hv::add_edges(some_graph(1), graph);
  BOOST_TEST(num_edges(graph) == count);
  BOOST_TEST(edge_indices(graph).size() == count);
  BOOST_TEST(*edge_indices(graph).rbegin() == 5000 + count - 1);
  put(boost::edge_index, graph, *edges(graph).first, 65'530);
  CHECK_THROWS(std::length_error, hv::add_edges(some_graph(2), graph), "at most 5,", "index type");

  graph = indexed(200);
  hv::add_edges(some_graph(1), graph, [](auto /*u*/, auto /*v*/) { return 7; });
  BOOST_CHECK(edge_indices(graph) == std::set<std::size_t>{7});
}

BOOST_AUTO_TEST_CASE(a_refusal_leaves_the_graph_as_it_was) {
  plain_graph graph(199);
  add_edge(3, 4, graph);
  CHECK_THROWS(std::invalid_argument, hv::add_edges(some_graph(1), graph), "add_edges", "199",
               "200");
  add_vertex(graph);
  CHECK_THROWS(std::invalid_argument, hv::add_edges(some_graph(1, directed), graph), "kind");
  CHECK_THROWS(std::invalid_argument, hv::add_edges(some_graph(1), graph, 0), "threads");
  CHECK_THROWS(std::length_error,
               hv::add_edges(some_graph(1), graph, 1, {}, num_edges(some_graph(1)) - 1),
               "max_edges");
  std::vector<double> values(200);
  values[198] = values[199] = 1;
  const auto broken = [](double x, double y) { return x + y == 2 ? 1.5 : 0.5; };
  CHECK_THROWS(std::domain_error, hv::add_edges(seeded(1, values, broken), graph), "1.5");
  BOOST_CHECK(edges_in(graph) == (arcs{{3, 4}}));
}

BOOST_AUTO_TEST_CASE(links_labeled_vertices_by_their_own_values) {
  using people = boost::adjacency_list<vecS, boost::listS, undirectedS, bundle>;
  boost::labeled_graph<people, std::string> graph;
  for (const auto& [name, value] : {std::pair("d", 4.0), {"a", 1.0}, {"c", 3.0}, {"b", 2.5}}) {
    graph.add_vertex(name, bundle{value});
  }
  const std::vector<double> values = hv::values_of(graph.graph(), &bundle::value);
  BOOST_TEST(values == (std::vector<double>{4, 1, 3, 2.5}));
  hv::add_edges(seeded(1, values, hv::threshold(6)), graph);
  BOOST_TEST(num_edges(graph) == 2U);
  BOOST_TEST(boost::edge_by_label("d", "c", graph).second);
  BOOST_TEST(boost::edge_by_label("d", "b", graph).second);
}

BOOST_AUTO_TEST_CASE(values_come_from_a_tag_or_any_map) {
  boost::adjacency_list<vecS, vecS, undirectedS, boost::property<boost::vertex_potential_t, int>>
      graph(3);
  put(boost::vertex_potential, graph, 1, 9);
  const std::vector<double> expected{0, 9, 0};
  BOOST_TEST(hv::values_of(graph, boost::vertex_potential) == expected);
  BOOST_TEST(hv::values_of(graph, get(boost::vertex_potential, graph)) == expected);
  BOOST_TEST(hv::values_of(graph, expected.data()) == expected);
  const hv::graph_sample sample = seeded(1, expected, hv::threshold(1));
  BOOST_TEST(hv::values_of(sample, sample.fitness_map()) == expected);
}
