// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_FILL_BY_ADDING_HPP
#define BOOST_HV_DETAIL_BGL_FILL_BY_ADDING_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/edge_adder.hpp>
#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/page_hints.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

// Fills any container that has add_edge.

namespace boost_hv::detail {

template <class Graph>
using out_edge_vector =
    decltype(std::declval<Graph&>().out_edge_list(vertex_of<Graph>()).capacity());

/// About what an adjacency_list allocates for an edge: in a vertex's vector, and in its own list.
inline constexpr std::size_t bytes_per_out_edge = 16;
inline constexpr std::size_t bytes_per_list_node = 48;

/// Sizes each vertex's edge vectors, so that none is copied as it grows.
template <class Graph>
void reserve_edges(Graph& graph, const vertex_lookup<Graph>& vertex, const edge_store& store,
                   bool both_arcs, worker_pool& workers, heap_primer& heap) {
  buffer<std::uint32_t> as_source(num_vertices(graph), 0);
  buffer<std::uint32_t> as_target(num_vertices(graph), 0);
  store.for_each_piece(workers, 0, 1, [&](std::size_t /*part*/, const edge_store::piece& piece) {
    for (std::size_t i = 0; i < piece.size; ++i) {
      ++as_source[piece.source(i)];
      ++as_target[piece.targets[i]];
    }
  });
  const bool both_ends = both_arcs || !is_directed_container<Graph>;
  const auto make_room = [](auto& list, std::size_t more) { list.reserve(list.size() + more); };
  for (std::size_t index = 0; index < as_source.size(); ++index) {
    const std::size_t degree = std::size_t{as_source[index]} + as_target[index];
    heap.expect(bytes_per_out_edge * (degree + 1));
    make_room(graph.out_edge_list(vertex[index]), both_ends ? degree : as_source[index]);
    if constexpr (std::is_same_v<typename Graph::directed_category, boost::bidirectional_tag>) {
      make_room(in_edge_list(graph, vertex[index]), both_ends ? degree : as_target[index]);
    }
  }
}

/// Sources come in order, but a target's vector, and then its end, may be anywhere.
template <class Graph>
BOOST_FORCEINLINE void prefetch_targets(Graph& graph, const vertex_lookup<Graph>& vertex,
                                        const edge_store::piece& piece) {
  for (std::size_t i = 0; i < piece.size; ++i) {
    prefetch(&graph.out_edge_list(vertex[piece.targets[i]]));
  }
  for (std::size_t i = 0; i < piece.size; ++i) {
    const auto& list = graph.out_edge_list(vertex[piece.targets[i]]);
    prefetch(list.data() + list.size());
  }
}

template <class Graph, class PropertyOf>
void add_stored_edges(Graph& graph, const edge_store& store, bool both_arcs,
                      PropertyOf& property_of, worker_pool& workers, double share) {
  edge_adder<Graph, PropertyOf> add(graph, property_of);
  heap_primer heap;
  if constexpr (boost::mp11::mp_valid<out_edge_vector, Graph>::value) {
    reserve_edges(graph, add.vertex, store, both_arcs, workers, heap);
  }
  const auto add_piece = [&](std::size_t /*part*/, const edge_store::piece& piece) {
    heap.expect(bytes_per_list_node * piece.size);
    if constexpr (boost::mp11::mp_valid<out_edge_vector, Graph>::value)
      prefetch_targets(graph, add.vertex, piece);
    piece.for_each_arc(both_arcs, add);
  };
  store.for_each_piece(workers, share, 1, add_piece);
}

template <class Graph, class PropertyOf>
Graph fill_by_adding(const edge_store& store, std::size_t count, bool both_arcs,
                     PropertyOf& property_of, worker_pool& workers, double share) {
  Graph graph(static_cast<typename boost::graph_traits<Graph>::vertices_size_type>(count));
  if constexpr (boost::mp11::mp_valid<stored_vertex_index, Graph>::value) {
    const auto index = get(boost::vertex_index, graph);
    std::size_t next = 0;
    for (auto [vertex, end] = vertices(graph); vertex != end; ++vertex) {
      put(index, *vertex, static_cast<stored_vertex_index<Graph>>(next++));
    }
  }
  add_stored_edges(graph, store, both_arcs, property_of, workers, share);
  return graph;
}

}  // namespace boost_hv::detail

#endif
