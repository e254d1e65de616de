// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_MAKE_GRAPH_HPP
#define BOOST_HV_MAKE_GRAPH_HPP

#include <boost_hv/detail/bgl/container_limits.hpp>
#include <boost_hv/detail/bgl/fill_graph.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/detail/bgl/put_fitness.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/progress.hpp>

#include <boost/mp11/utility.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv {

/// About 16 GB as an undirected adjacency_list, and 0.8 GB as a CSR graph with 32-bit vertices.
inline constexpr std::uint64_t default_max_edges = 200'000'000;

/// The sample in a BGL container: adjacency_list, adjacency_matrix, undirected_graph,
/// directed_graph, subgraph or compressed_sparse_row_graph. Vertex i is the i-th of
/// vertices(graph), and a vertex_index or edge_index property is numbered from 0. The result is the
/// same for any number of threads.
///
/// Throws, before the container is allocated, std::length_error for more than `max_edges` edges or
/// more than its index types hold, and std::invalid_argument for a directed sample in an undirected
/// container or the reverse. A symmetric sample suits both. Throws `cancelled` if `progress` asks.
template <class Graph>
Graph make_graph(const graph_sample& sample, unsigned threads = 1,
                 const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_can_be_made<Graph>());
  return detail::graph_of<Graph>(*detail::sample_access::state(sample),
                                 detail::default_properties(), threads, progress, max_edges);
}

/// The same, where property_of(u, v) gives the bundle or property of the edge from index u to index
/// v. It is called on this thread, once for each edge of the container, in the sample's order.
template <class Graph, class PropertyOf,
          std::enable_if_t<detail::is_edge_function<PropertyOf>, int> = 0>
Graph make_graph(const graph_sample& sample, PropertyOf property_of, unsigned threads = 1,
                 const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_can_be_made<Graph>());
  return detail::graph_of<Graph>(*detail::sample_access::state(sample), std::move(property_of),
                                 threads, progress, max_edges);
}

/// The same, with each vertex's fitness put in a property: a pointer to a member of the vertex
/// bundle, or a property tag. Throws std::invalid_argument for a fitness that an integer property
/// cannot hold exactly, or that overflows a float.
template <class Graph, class FitnessProperty,
          class = std::enable_if_t<!std::is_arithmetic_v<FitnessProperty> &&
                                   !detail::is_edge_function<FitnessProperty>>>
Graph make_graph(const graph_sample& sample, FitnessProperty property, unsigned threads = 1,
                 const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  static_assert(!boost::mp11::mp_valid<detail::call_operator, FitnessProperty>::value,
                "The edge function must take the indices of a source and a target.");
  auto graph = make_graph<Graph>(sample, threads, progress, max_edges);
  detail::put_fitness(*detail::sample_access::state(sample), property, graph);
  return graph;
}

/// The same, with both.
template <class Graph, class FitnessProperty, class PropertyOf,
          class = std::enable_if_t<!std::is_arithmetic_v<FitnessProperty>>,
          class = std::enable_if_t<detail::is_edge_function<PropertyOf>>>
Graph make_graph(const graph_sample& sample, FitnessProperty property, PropertyOf property_of,
                 unsigned threads = 1, const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  auto graph = make_graph<Graph>(sample, std::move(property_of), threads, progress, max_edges);
  detail::put_fitness(*detail::sample_access::state(sample), property, graph);
  return graph;
}

}  // namespace boost_hv

#endif
