// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LARGEST_COMPONENT_HPP
#define BOOST_HV_LARGEST_COMPONENT_HPP

#include <boost_hv/detail/bgl/components.hpp>
#include <boost_hv/detail/bgl/container_limits.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/progress.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv {

/// A connected part of a sample. The vectors have an entry for each of vertices(graph), in order.
template <class Graph>
struct sample_component {
  Graph graph;
  std::vector<std::uint64_t> original_index;  ///< In the sample. Ascending.
  std::vector<double> fitness;
};

/// The component with the most vertices, numbered from 0 in their old order, in any container that
/// make_graph fills. Of a directed sample, it is the largest weakly connected one. A tie goes to
/// the component with the lowest vertex.
///
/// Throws as make_graph does. The container has to hold only the component, but `max_edges` counts
/// the whole sample.
template <class Graph>
sample_component<Graph> largest_component(const graph_sample& sample, unsigned threads = 1,
                                          const progress_callback& progress = {},
                                          std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_can_be_made<Graph>());
  return detail::component_of<sample_component<Graph>>(*detail::sample_access::state(sample),
                                                       detail::default_properties(), threads,
                                                       progress, max_edges);
}

/// The same, where property_of(u, v) gives each edge's bundle or property, as for make_graph. It
/// gets the sample's indices.
template <class Graph, class PropertyOf,
          class = std::enable_if_t<!std::is_arithmetic_v<PropertyOf>>>
sample_component<Graph> largest_component(const graph_sample& sample, PropertyOf property_of,
                                          unsigned threads = 1,
                                          const progress_callback& progress = {},
                                          std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::check_can_be_made<Graph>());
  static_assert(detail::is_edge_function<PropertyOf>,
                "The edge function must take the indices of a source and a target.");
  return detail::component_of<sample_component<Graph>>(
      *detail::sample_access::state(sample), std::move(property_of), threads, progress, max_edges);
}

}  // namespace boost_hv

#endif
