// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_AS_GRAPH_HPP
#define BOOST_HV_SAMPLE_AS_GRAPH_HPP

#include <boost_hv/detail/bgl/index_iterator.hpp>
#include <boost_hv/graph_sample.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstdint>
#include <utility>

// A graph_sample is a BGL VertexListGraph and EdgeListGraph with a vertex index. The kind of edge
// is chosen at run time, so to BGL it is the directed graph of edges(): where an algorithm must
// follow an edge both ways, give it as_undirected(sample) from sample_views.hpp.

namespace boost {

template <>
struct graph_traits<boost_hv::graph_sample> {
  using vertex_descriptor = std::uint64_t;
  using edge_descriptor = std::pair<std::uint64_t, std::uint64_t>;
  using vertex_iterator = boost_hv::detail::vertex_iterator;
  using edge_iterator = boost_hv::graph_sample::edge_iterator;
  using vertices_size_type = std::uint64_t;
  using edges_size_type = std::uint64_t;
  using directed_category = directed_tag;
  using edge_parallel_category = disallow_parallel_edge_tag;
  struct traversal_category : virtual vertex_list_graph_tag, virtual edge_list_graph_tag {};

  using adjacency_iterator = void;
  using out_edge_iterator = void;
  using in_edge_iterator = void;
  using degree_size_type = std::uint64_t;

  static vertex_descriptor null_vertex() { return boost_hv::detail::no_vertex; }
};

template <>
struct graph_traits<const boost_hv::graph_sample> : graph_traits<boost_hv::graph_sample> {};

template <>
struct property_map<boost_hv::graph_sample, vertex_index_t> {
  using type = typed_identity_property_map<std::uint64_t>;
  using const_type = type;
};

template <>
struct property_map<const boost_hv::graph_sample, vertex_index_t>
    : property_map<boost_hv::graph_sample, vertex_index_t> {};

}  // namespace boost

namespace boost_hv {

inline std::pair<boost::graph_traits<graph_sample>::vertex_iterator,
                 boost::graph_traits<graph_sample>::vertex_iterator>
vertices(const graph_sample& sample) {
  using iterator = boost::graph_traits<graph_sample>::vertex_iterator;
  return {iterator(0), iterator(sample.num_vertices())};
}

inline std::uint64_t num_vertices(const graph_sample& sample) { return sample.num_vertices(); }

inline std::pair<graph_sample::edge_iterator, graph_sample::edge_iterator> edges(
    const graph_sample& sample) {
  return {sample.edges().begin(), {}};
}

/// The first call on a sample passes over all its edges.
inline std::uint64_t num_edges(const graph_sample& sample) {
  return detail::count_edges(*detail::sample_access::state(sample));
}

inline std::uint64_t source(const std::pair<std::uint64_t, std::uint64_t>& edge,
                            const graph_sample& /*sample*/) {
  return edge.first;
}
inline std::uint64_t target(const std::pair<std::uint64_t, std::uint64_t>& edge,
                            const graph_sample& /*sample*/) {
  return edge.second;
}

inline boost::typed_identity_property_map<std::uint64_t> get(boost::vertex_index_t /*tag*/,
                                                             const graph_sample& /*sample*/) {
  return {};
}
inline std::uint64_t get(boost::vertex_index_t /*tag*/, const graph_sample& /*sample*/,
                         std::uint64_t vertex) {
  return vertex;
}

}  // namespace boost_hv

// For callers who qualify these names.
namespace boost {
using boost_hv::edges;
using boost_hv::get;
using boost_hv::num_edges;
using boost_hv::num_vertices;
using boost_hv::vertices;
}  // namespace boost

#endif
