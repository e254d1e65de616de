// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A sample as a BGL graph, by itself and through its views.

#include "support/common.hpp"

#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_views.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/incremental_components.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/page_rank.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <iterator>
#include <set>
#include <stdexcept>

namespace {

template <class Directed>
using stored = boost::adjacency_list<boost::vecS, boost::vecS, Directed>;
using plain_graph = stored<boost::undirectedS>;

hv::graph_sample some_graph(const hv::options& settings) {
  return seeded(1, 1000U, exponential(), hv::soft_threshold(0.7, 10), settings);
}

/// Whole numbers, so that sums do not depend on their order.
template <class Graph>
auto lengths(const Graph& graph) {
  using edge = typename boost::graph_traits<Graph>::edge_descriptor;
  return boost::make_function_property_map<edge>(
      [&graph](const edge& e) { return real(1 + (source(e, graph) + target(e, graph)) % 7); });
}

template <class Graph>
std::vector<double> by_dijkstra(const Graph& graph) {
  std::vector<double> distances(1000);
  boost::dijkstra_shortest_paths(graph, 0,
                                 boost::weight_map(lengths(graph)).distance_map(distances.data()));
  return distances;
}

template <class Graph>
std::vector<int> hops(const Graph& graph) {
  std::vector<int> distances(1000);
  boost::breadth_first_search(graph, 0,
                              boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                  distances.data(), boost::on_tree_edge()))));
  return distances;
}

template <class Graph>
std::vector<double> page_ranks(const Graph& graph) {
  std::vector<double> ranks(1000);
  boost::graph::page_rank(graph, ranks.data(), boost::graph::n_iterations(5));
  return ranks;
}

std::ptrdiff_t reached(const std::vector<double>& distances) {
  return std::count_if(distances.begin(), distances.end(), [](double d) { return d < 1e9; });
}

}  // namespace

BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<hv::graph_sample>));
BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<hv::graph_sample>));
BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<hv::undirected_view>));
BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<hv::directed_view>));
BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<hv::directed_view>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<hv::directed_view>));
#if defined(__cpp_lib_ranges)
static_assert(std::random_access_iterator<boost::graph_traits<hv::graph_sample>::vertex_iterator>);
#endif

BOOST_AUTO_TEST_CASE(components_of_a_graph_that_is_never_stored) {
  const std::size_t n = 20'000;
  const auto sample = seeded(2, n, exponential(), hv::soft_threshold(0.7, 17), unstored());
  std::vector<std::uint64_t> rank(n);
  std::vector<std::uint64_t> parent(n);
  boost::disjoint_sets<std::uint64_t*, std::uint64_t*> sets(rank.data(), parent.data());
  boost::initialize_incremental_components(sample, sets);
  boost::incremental_components(sample, sets);

  std::vector<std::size_t> component(n);
  const std::size_t count = boost::connected_components(
      hv::make_graph<plain_graph>(sample),
      boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, sample)));
  std::set<arc> matches;
  std::set<std::uint64_t> roots;
  for (std::size_t v = 0; v < n; ++v) {
    matches.emplace(component[v], *roots.insert(sets.find_set(v)).first);
  }
  BOOST_TEST(count > 100U);
  BOOST_TEST(matches.size() == count);
  BOOST_TEST(roots.size() == count);
  BOOST_TEST(boost::num_edges(sample) == list_of(sample).size());
}

BOOST_AUTO_TEST_CASE(vertices_and_out_edges_can_be_reversed) {
  const hv::graph_sample sample = some_graph(directed);
  const auto [first, last] = vertices(sample);
  const std::vector<std::uint64_t> backwards(std::make_reverse_iterator(last),
                                             std::make_reverse_iterator(first));
  BOOST_TEST(backwards.size() == 1000U);
  BOOST_TEST(backwards.front() == 999U);
  BOOST_TEST(backwards.back() == 0U);
  BOOST_TEST(std::make_reverse_iterator(last)[2] == 997U);
  BOOST_TEST(*std::prev(last) == 999U);

  const auto row = out_edges(0, hv::as_directed(sample));
  const arcs expected = list_of(sample.edges(0, 1));
  BOOST_TEST(expected.size() > 1U);
  BOOST_CHECK(arcs(std::make_reverse_iterator(row.second), std::make_reverse_iterator(row.first)) ==
              arcs(expected.rbegin(), expected.rend()));
}

BOOST_AUTO_TEST_CASE(bellman_ford_follows_undirected_edges_both_ways) {
  const auto expected = by_dijkstra(hv::make_graph<plain_graph>(some_graph(undirected)));
  BOOST_TEST(reached(expected) > 900);
  for (const hv::options& settings : {undirected, symmetric}) {
    const hv::graph_sample sample = some_graph(settings);
    const auto view = hv::as_undirected(sample);
    BOOST_CHECK(arcs(edges(view).first, edges(view).second) == list_of(some_graph(undirected)));
    BOOST_TEST(boost::num_edges(view) == num_edges(some_graph(undirected)));
    std::vector<double> distances(1000);
    BOOST_TEST(boost::bellman_ford_shortest_paths(
        hv::as_undirected(sample),
        boost::weight_map(lengths(view)).distance_map(distances.data()).root_vertex(0U)));
    BOOST_TEST(distances == expected);
  }
}

BOOST_AUTO_TEST_CASE(kruskal_spans_an_undirected_view) {
  const auto tree_length = [](const auto& graph) {
    std::vector<typename std::decay_t<decltype(graph)>::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(graph, std::back_inserter(tree),
                                         boost::weight_map(lengths(graph)));
    double sum = 0;
    for (const auto& e : tree) sum += get(lengths(graph), e);
    return sum;
  };
  const hv::graph_sample sample = some_graph(undirected);
  BOOST_TEST(tree_length(hv::as_undirected(sample)) ==
             tree_length(hv::make_graph<plain_graph>(sample)));
}

BOOST_AUTO_TEST_CASE(algorithms_agree_on_a_directed_view_and_a_container) {
  for (const hv::options& settings : {with_loops(directed), unstored(directed)}) {
    const auto view = hv::as_directed(some_graph(settings));
    const auto graph = hv::make_graph<stored<boost::directedS>>(some_graph(settings));
    BOOST_TEST(reached(by_dijkstra(view)) > 900);
    BOOST_TEST(by_dijkstra(view) == by_dijkstra(graph));
    BOOST_TEST(hops(view) == hops(graph));
    BOOST_TEST(page_ranks(view) == page_ranks(graph), boost::test_tools::tolerance(1e-12)
                                                          << boost::test_tools::per_element());
    std::vector<int> component(1000);
    BOOST_TEST(boost::strong_components(view, component.data()) ==
               boost::strong_components(graph, component.data()));
  }
}

BOOST_AUTO_TEST_CASE(out_edges_are_the_rows_of_the_sample) {
  for (const hv::graph_sample& sample :
       {seeded(1, hv::bipartite(3, exponential(), 20'000, exponential()), hv::constant(0.9),
               directed),
        seeded(1, 1U, exponential(), hv::constant(1), with_loops(directed)),
        some_graph(directed)}) {
    const hv::directed_view view = hv::as_directed(sample);
    arcs all;
    for (auto [v, end] = boost::vertices(view); v != end; ++v) {
      const std::size_t before = all.size();
      // The two ends of a range need not come from one call.
      all.insert(all.end(), boost::out_edges(*v, view).first, out_edges(*v, view).second);
      BOOST_TEST(boost::out_degree(*v, view) == all.size() - before);
    }
    BOOST_CHECK(all == list_of(sample));
    CHECK_THROWS(std::out_of_range, out_edges(num_vertices(view), view), "out_edges", "vertex");
    CHECK_THROWS(std::out_of_range, out_degree(num_vertices(view), view), "out_degree");
    CHECK_THROWS(std::out_of_range, adjacent_vertices(num_vertices(view), view),
                 "adjacent_vertices");
  }
}

BOOST_AUTO_TEST_CASE(a_sample_of_the_wrong_kind_is_refused) {
  CHECK_THROWS(std::invalid_argument, hv::as_undirected(some_graph(directed)), "kind is directed");
  CHECK_THROWS(std::invalid_argument, hv::as_directed(some_graph(undirected)),
               "kind is undirected");
  CHECK_THROWS(std::invalid_argument, hv::as_directed(some_graph(symmetric)), "kind is symmetric");
}
