// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_ADD_EDGES_HPP
#define BOOST_HV_ADD_EDGES_HPP

#include <boost_hv/detail/bgl/container_limits.hpp>
#include <boost_hv/detail/bgl/fill_graph.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/progress.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv {

/// Adds the sample's edges to a graph that has its vertices, and may have more vertices and edges
/// of its own. Vertex i is the i-th of vertices(graph). An edge_index property is numbered on from
/// the highest in use. A container that allows no parallel edges keeps the edge that it has.
///
/// Throws std::invalid_argument for too few vertices, and otherwise as make_graph does. All edges
/// are drawn before the first is added, so only cancelling or a lack of memory leaves some behind.
template <class Graph>
void add_edges(const graph_sample& sample, Graph& graph, unsigned threads = 1,
               const progress_callback& progress = {},
               std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_takes_edges<Graph>());
  detail::add_sample(*detail::sample_access::state(sample), graph, detail::default_properties(),
                     threads, progress, max_edges);
}

/// The same, where property_of(u, v) gives each edge's bundle or property, as for make_graph. If it
/// throws, the edges before that one stay in the graph.
template <class Graph, class PropertyOf,
          class = std::enable_if_t<!std::is_arithmetic_v<PropertyOf>>>
void add_edges(const graph_sample& sample, Graph& graph, PropertyOf property_of,
               unsigned threads = 1, const progress_callback& progress = {},
               std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_takes_edges<Graph>());
  static_assert(detail::is_edge_function<PropertyOf>,
                "The edge function must take the indices of a source and a target.");
  detail::add_sample(*detail::sample_access::state(sample), graph, std::move(property_of), threads,
                     progress, max_edges);
}

}  // namespace boost_hv

#endif
