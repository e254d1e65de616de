// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/containers.hpp"

#include <boost_hv/largest_component.hpp>

#include <boost/graph/connected_components.hpp>

#include <stdexcept>
#include <tuple>

namespace {

using containers =
    std::tuple<boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS, bundle, bundle>,
               csr<std::uint32_t, std::uint32_t, boost::directedS, bundle>>;

/// By BGL's search, which numbers components by their lowest vertex.
std::vector<std::uint64_t> expected_members(const hv::graph_sample& sample) {
  const arcs all = list_of(sample);
  const auto n = static_cast<std::size_t>(sample.num_vertices());
  const plain_graph graph(all.begin(), all.end(), n);
  std::vector<std::size_t> component(n);
  std::vector<std::size_t> sizes(boost::connected_components(
      graph,
      boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph))));
  for (const std::size_t each : component) ++sizes[each];
  const auto best =
      static_cast<std::size_t>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
  std::vector<std::uint64_t> members;
  for (std::size_t v = 0; v < n; ++v) {
    if (component[v] == best) members.push_back(v);
  }
  return members;
}

}  // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(equals_the_component_that_bgl_finds, Graph, containers) {
  constexpr bool is_directed = boost::is_directed_graph<Graph>::value;
  boost::mt19937 gen(5);
  for (unsigned trial = 0; trial < 120; ++trial) {
    const std::uint64_t n = trial < 8 ? trial / 2 : trial < 116 ? gen() % 300 : 20'000;
    hv::options settings = trial % 2 == 0 ? symmetric : is_directed ? directed : undirected;
    settings.allow_self_loops = trial % 3 == 0;
    // From a few equal components to a giant one.
    const hv::soft_threshold f(0.7, std::log(real(n + 1)) / 0.7 + uniform(gen, 0, 7));
    const hv::graph_sample sample = seeded(trial, n, exponential(), f, settings);
    const auto ends = [](std::uint64_t u, std::uint64_t v) {
      return bundle{real(u * 100'000 + v)};
    };
    const auto [graph, original, fitness] =
        hv::largest_component<Graph>(sample, ends, 1 + trial % 3);
    BOOST_TEST_REQUIRE(original == expected_members(sample));
    BOOST_TEST(num_vertices(graph) == original.size());
    std::vector<double> expected_fitness;
    expected_fitness.reserve(original.size());
    for (const std::uint64_t v : original) expected_fitness.push_back(sample.fitness(v));
    BOOST_TEST(fitness == expected_fitness);

    if (!is_directed) settings.kind = hv::edge_kind::undirected;
    arcs expected;
    for (const arc& each : seeded(trial, n, exponential(), f, settings).edges()) {
      if (std::binary_search(original.begin(), original.end(), each.first))
        expected.push_back(each);
    }
    arcs found = edges_in(graph);
    auto e = edges(graph).first;
    for (auto& [u, v] : found) {
      u = original[static_cast<std::size_t>(u)];
      v = original[static_cast<std::size_t>(v)];
      BOOST_TEST(graph[*e++].value == ends(u, v).value);
    }
    BOOST_CHECK(sorted(found) == sorted(expected));
  }
}

BOOST_AUTO_TEST_CASE(only_the_component_has_to_fit) {
  const auto with_clique = [](std::size_t size) {
    std::vector<double> values(70'000);
    std::fill_n(values.rbegin(), size, 1);
    return seeded(1, values, hv::threshold(1.5), symmetric);
  };
  using small = csr<std::uint16_t>;
  const auto component = hv::largest_component<small>(with_clique(256));
  BOOST_TEST(num_edges(component.graph) == 256U * 255);
  BOOST_TEST(component.original_index.front() == 70'000U - 256);
  CHECK_THROWS(std::length_error, hv::largest_component<small>(with_clique(257)), "65792", "65535");
  CHECK_THROWS(std::length_error, hv::largest_component<small>(with_clique(10), 1, {}, 89),
               "max_edges");
  CHECK_THROWS(std::length_error,
               hv::largest_component<small>(
                   seeded(1, 70'000U, exponential(), hv::constant(1e-4), symmetric)),
               "vertices");
  CHECK_THROWS(std::invalid_argument,
               hv::largest_component<small>(seeded(1, 5U, exponential(), hv::constant(1))),
               "largest_component", "kind");
  CHECK_THROWS(
      hv::cancelled,
      hv::largest_component<small>(with_clique(9), 1, [](double /*done*/) { return false; }),
      "cancelled");
}
