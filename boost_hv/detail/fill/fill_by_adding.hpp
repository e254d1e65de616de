// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FILL_FILL_BY_ADDING_HPP
#define BOOST_HV_DETAIL_FILL_FILL_BY_ADDING_HPP

#include <boost_hv/detail/fill/edge_store.hpp>
#include <boost_hv/detail/fill/page_hints.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/is_valid.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

// Fills any container that has add_edge.

namespace boost_hv::detail {

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;

template <class Graph>
using out_edge_vector =
    decltype(std::declval<Graph&>().out_edge_list(vertex_of<Graph>()).capacity());

/// Index i names the i-th of vertices(graph).
template <class Graph>
class vertex_lookup {
public:
  explicit vertex_lookup([[maybe_unused]] const Graph& graph) {
    if constexpr (!std::is_integral_v<vertex_of<Graph>>)
      descriptors_.assign(vertices(graph).first, vertices(graph).second);
  }

  vertex_of<Graph> operator[](std::size_t index) const {
    if constexpr (std::is_integral_v<vertex_of<Graph>>) {
      return static_cast<vertex_of<Graph>>(index);
    } else {
      return descriptors_[index];
    }
  }

private:
  std::vector<vertex_of<Graph>> descriptors_;
};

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
  for (std::size_t index = 0; index < as_source.size(); ++index) {
    const std::size_t degree = std::size_t{as_source[index]} + as_target[index];
    heap.expect(16 * (degree + 1));
    graph.out_edge_list(vertex[index]).reserve(both_ends ? degree : as_source[index]);
    if constexpr (std::is_same_v<typename Graph::directed_category, boost::bidirectional_tag>) {
      in_edge_list(graph, vertex[index]).reserve(both_ends ? degree : as_target[index]);
    }
  }
}

template <class Graph>
Graph fill_by_adding(const edge_store& store, std::size_t count, bool both_arcs,
                     worker_pool& workers, double share) {
  Graph graph(static_cast<typename boost::graph_traits<Graph>::vertices_size_type>(count));
  const vertex_lookup<Graph> vertex(graph);
  heap_primer heap;
  if constexpr (is_valid<out_edge_vector, Graph>)
    reserve_edges(graph, vertex, store, both_arcs, workers, heap);
  store.for_each_piece(
      workers, share, 1, [&](std::size_t /*part*/, const edge_store::piece& piece) {
        heap.expect(
            48 *
            std::size_t{piece.size});  // About the size of a node in the graph's list of edges.

        if constexpr (is_valid<out_edge_vector, Graph>) {
          // Sources come in order, but a target's vector, and then its end, may be
          // anywhere.
          for (std::size_t i = 0; i < piece.size; ++i) {
            prefetch(&graph.out_edge_list(vertex[piece.targets[i]]));
          }
          for (std::size_t i = 0; i < piece.size; ++i) {
            const auto& list = graph.out_edge_list(vertex[piece.targets[i]]);
            prefetch(list.data() + list.size());
          }
        }
        for (std::size_t i = 0; i < piece.size; ++i) {
          const vertex_of<Graph> source = vertex[piece.source(i)];
          const vertex_of<Graph> target = vertex[piece.targets[i]];
          add_edge(source, target, graph);
          if (both_arcs && source != target) add_edge(target, source, graph);
        }
      });
  workers.finish();
  return graph;
}

}  // namespace boost_hv::detail

#endif
