// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// First: after BGL's CSR header, it no longer takes pointers as property maps.
#include <boost/graph/incremental_components.hpp>

#include "support/containers.hpp"

#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_as_graph.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <boost/graph/subgraph.hpp>

#include <set>
#include <stdexcept>
#include <tuple>

namespace {

using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::undirectedS;
using boost::vecS;

using indexed = boost::adjacency_list<vecS, vecS, undirectedS, boost::no_property,
                                      boost::property<boost::edge_index_t, std::size_t>>;
using containers = std::tuple<plain_graph, boost::adjacency_list<vecS, vecS, directedS>,
                              boost::adjacency_list<vecS, listS, bidirectionalS, bundle, bundle>,
                              boost::adjacency_list<boost::setS, listS, undirectedS>,
                              boost::adjacency_matrix<undirectedS>, boost::undirected_graph<>,
                              boost::directed_graph<>, boost::subgraph<indexed>, csr<std::uint32_t>,
                              csr<std::uint16_t, std::size_t, directedS, bundle>,
                              csr<std::size_t, std::size_t, bidirectionalS, bundle>>;

hv::graph_sample some_graph(const hv::options& settings, std::uint64_t n = 600) {
  return seeded(1, n, exponential(), hv::soft_threshold(0.7, 7), settings);
}

}  // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(fills_a_container, Graph, containers) {
  for (const std::uint64_t n : {1U, 600U}) {
    const hv::graph_sample both = some_graph(with_loops(symmetric), n);
    const auto graph = hv::make_graph<Graph>(both, 3);
    const hv::graph_sample own =
        some_graph(with_loops(boost::is_directed(graph) ? directed : undirected), n);
    BOOST_TEST(holds(graph, boost::is_directed(graph) ? both : own));
    BOOST_TEST(holds(hv::make_graph<Graph>(own), own));
    CHECK_THROWS(
        std::invalid_argument,
        hv::make_graph<Graph>(some_graph(boost::is_directed(graph) ? undirected : directed)),
        "kind");
  }
  BOOST_TEST(num_vertices(hv::make_graph<Graph>(some_graph(symmetric, 0))) == 0U);
}

BOOST_AUTO_TEST_CASE(csr_has_its_properties_and_in_edges) {
  const hv::graph_sample sample = some_graph(directed);
  auto forward = hv::make_graph<csr<std::uint32_t, std::uint32_t, directedS, bundle>>(sample);
  for (auto [e, end] = edges(forward); e != end; ++e) forward[*e].value = 1;
  BOOST_TEST(forward.m_forward.m_edge_properties.size() == num_edges(forward));
  auto both = hv::make_graph<csr<std::size_t, std::size_t, bidirectionalS, bundle>>(sample);
  arcs incoming;
  for (std::size_t v = 0; v < num_vertices(both); ++v) {
    for (auto [e, end] = in_edges(v, both); e != end; ++e) {
      incoming.emplace_back(source(*e, both), v);
    }
  }
  BOOST_CHECK(sorted(incoming) == sorted(list_of(sample)));
  BOOST_TEST(both.m_forward.m_edge_properties.size() == num_edges(both));
}

BOOST_AUTO_TEST_CASE(puts_the_fitness_in_a_property) {
  const hv::graph_sample sample = some_graph(symmetric);
  const auto listed = hv::make_graph<boost::adjacency_list<vecS, listS, undirectedS, bundle>>(
      sample, &bundle::value);
  const auto compressed = hv::make_graph<csr<std::uint32_t, std::uint32_t, directedS, bundle>>(
      sample, &bundle::value, 2);
  const auto tagged =
      hv::make_graph<boost::adjacency_list<vecS, vecS, directedS,
                                           boost::property<boost::vertex_potential_t, float>>>(
          sample, boost::vertex_potential);
  BOOST_TEST(listed[vertex(599, listed)].value == sample.fitness(599));
  using nested =
      boost::subgraph<boost::adjacency_list<vecS, vecS, undirectedS, bundle,
                                            boost::property<boost::edge_index_t, std::size_t>>>;
  BOOST_TEST(hv::make_graph<nested>(sample, &bundle::value)[std::size_t{599}].value ==
             sample.fitness(599));
  BOOST_TEST(compressed[599].value == sample.fitness(599));
  BOOST_TEST(get(boost::vertex_potential, tagged, 599) == static_cast<float>(sample.fitness(599)));
}

BOOST_AUTO_TEST_CASE(refuses_what_does_not_fit) {
  using big = std::length_error;
  const auto complete = [](std::uint64_t n, const hv::options& settings) {
    return seeded(1, n, exponential(), hv::constant(1), settings);
  };
  const auto empty = [](std::uint64_t n) {
    return seeded(1, n, exponential(), hv::constant(0), unstored(directed));
  };
  CHECK_THROWS(big, hv::make_graph<plain_graph>(complete(1'000'000, undirected)), "max_edges",
               "200000000");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint32_t>>(complete(70'000, symmetric), 1, {}, ~0ULL),
               "4294967295", "index type");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint16_t>>(complete(256, with_loops(symmetric))),
               "65535");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint16_t>>(empty(65'536)), "vertices", "65536");
  CHECK_THROWS(big, hv::make_graph<csr<std::size_t>>(empty(1'000'000'000'000)), "vertices");
  CHECK_THROWS(big, hv::make_graph<boost::adjacency_matrix<>>(empty(1'000'000)), "vertices");
  BOOST_TEST(num_vertices(hv::make_graph<csr<std::uint16_t>>(empty(65'535))) == 65'535U);
  BOOST_TEST(num_edges(hv::make_graph<csr<std::uint16_t>>(complete(256, symmetric))) == 65'280U);

  const hv::graph_sample sample = some_graph(undirected);
  const std::uint64_t count = num_edges(sample);
  BOOST_TEST(num_edges(hv::make_graph<plain_graph>(sample, 1, {}, count)) == count);
  CHECK_THROWS(big, hv::make_graph<plain_graph>(sample, 2, {}, count - 1), "max_edges");
}

BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<hv::graph_sample>));
BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<hv::graph_sample>));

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
