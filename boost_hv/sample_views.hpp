// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_VIEWS_HPP
#define BOOST_HV_SAMPLE_VIEWS_HPP

#include <boost_hv/detail/bgl/drawn_row.hpp>
#include <boost_hv/detail/bgl/index_iterator.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/sample_as_graph.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

// Graphs for BGL's algorithms that store no edge. Like a sample, a view is immutable, cheap to copy
// and safe to share between threads. It converts to its sample, whose vertices, edges,
// num_vertices, num_edges, source, target and vertex_index it thereby has.

namespace boost_hv {

/// An undirected VertexListGraph and EdgeListGraph, from as_undirected.
class undirected_view : public boost::graph_traits<graph_sample> {
public:
  using directed_category = boost::undirected_tag;

  explicit undirected_view(const graph_sample& sample) : sample_(sample) {
    if (sample.kind() == edge_kind::directed) {
      detail::reject("as_undirected", "the sample's kind", "directed", "undirected or symmetric");
    }
    if (sample.kind() == edge_kind::symmetric) {
      sample_ = detail::sample_access::make(
          detail::without_reverse_arcs(*detail::sample_access::state(sample)));
    }
  }

  operator const graph_sample&() const { return sample_; }  // NOLINT(google-explicit-constructor)

private:
  graph_sample sample_;
};

/// A directed VertexListGraph, EdgeListGraph, IncidenceGraph and AdjacencyGraph, from as_directed.
class directed_view : public boost::graph_traits<graph_sample> {
public:
  using out_edge_iterator = detail::index_iterator<detail::edge_in_row>;
  using adjacency_iterator = detail::index_iterator<detail::target_in_row>;
  struct traversal_category : virtual boost::vertex_list_graph_tag,
                              virtual boost::edge_list_graph_tag,
                              virtual boost::incidence_graph_tag,
                              virtual boost::adjacency_graph_tag {};

  explicit directed_view(const graph_sample& sample) : sample_(sample) {
    if (sample.kind() != edge_kind::directed) {
      detail::reject("as_directed", "the sample's kind",
                     sample.kind() == edge_kind::symmetric ? "symmetric" : "undirected",
                     "directed, as only then does a vertex's own row hold all its edges");
    }
  }

  operator const graph_sample&() const { return sample_; }  // NOLINT(google-explicit-constructor)

private:
  graph_sample sample_;
};

// The views are returned as const, so that they also bind to the Graph& of algorithms such as
// bellman_ford_shortest_paths.

/// Has each edge once. Throws std::invalid_argument for a directed sample.
inline const undirected_view as_undirected(const graph_sample& sample) {
  return undirected_view(sample);
}

/// Throws std::invalid_argument unless the sample is directed.
inline const directed_view as_directed(const graph_sample& sample) { return directed_view(sample); }

/// Each call of these three draws the vertex's row, and throws std::out_of_range if it has none.
/// The iterators share a copy of the row, and may outlive the view.
inline std::pair<directed_view::out_edge_iterator, directed_view::out_edge_iterator> out_edges(
    std::uint64_t vertex, const directed_view& view) {
  const detail::sample_state& state = *detail::sample_access::state<graph_sample>(view);
  return detail::row_range<detail::edge_in_row>(state, state.checked("out_edges", vertex));
}

inline std::pair<directed_view::adjacency_iterator, directed_view::adjacency_iterator>
adjacent_vertices(std::uint64_t vertex, const directed_view& view) {
  const detail::sample_state& state = *detail::sample_access::state<graph_sample>(view);
  return detail::row_range<detail::target_in_row>(state,
                                                  state.checked("adjacent_vertices", vertex));
}

inline std::uint64_t out_degree(std::uint64_t vertex, const directed_view& view) {
  const detail::sample_state& state = *detail::sample_access::state<graph_sample>(view);
  std::uint64_t degree = 0;
  detail::read_row(state, state.checked("out_degree", vertex),
                   [&](const detail::edge* /*edges*/, std::size_t count) { degree += count; });
  return degree;
}

}  // namespace boost_hv

namespace boost {

template <>
struct property_map<boost_hv::undirected_view, vertex_index_t>
    : property_map<boost_hv::graph_sample, vertex_index_t> {};
template <>
struct property_map<const boost_hv::undirected_view, vertex_index_t>
    : property_map<boost_hv::graph_sample, vertex_index_t> {};
template <>
struct property_map<boost_hv::directed_view, vertex_index_t>
    : property_map<boost_hv::graph_sample, vertex_index_t> {};
template <>
struct property_map<const boost_hv::directed_view, vertex_index_t>
    : property_map<boost_hv::graph_sample, vertex_index_t> {};

// For callers who qualify these names.
using boost_hv::adjacent_vertices;
using boost_hv::out_degree;
using boost_hv::out_edges;

}  // namespace boost

#endif
