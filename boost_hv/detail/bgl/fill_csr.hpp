// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_FILL_CSR_HPP
#define BOOST_HV_DETAIL_BGL_FILL_CSR_HPP

#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/page_hints.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <boost/assert.hpp>
#include <boost/graph/graph_selectors.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/pending/property.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

// Only declared: its header hides get() for pointers from BGL algorithms that are included after
// it.
namespace boost {
template <class Directed, class VertexProperty, class EdgeProperty, class GraphProperty,
          class Vertex, class EdgeIndex>
class compressed_sparse_row_graph;
}  // namespace boost

namespace boost_hv::detail {

template <class Graph>
inline constexpr bool is_csr = false;
template <class Directed, class VertexProperty, class EdgeProperty, class GraphProperty,
          class Vertex, class EdgeIndex>
inline constexpr bool is_csr<boost::compressed_sparse_row_graph<
    Directed, VertexProperty, EdgeProperty, GraphProperty, Vertex, EdgeIndex>> = true;

/// The two arrays of a CSR graph, by a stable counting sort, so the same for any number of threads.
template <class Vertex, class EdgeIndex>
class csr_arrays {
public:
  std::vector<EdgeIndex> row_starts;
  std::vector<Vertex> columns;

  csr_arrays(const edge_store& store, std::size_t vertices, bool both_arcs, worker_pool& workers,
             double share)
      : both_arcs_(both_arcs) {
    // Each part counts for itself. The cap keeps the counters about as small as the graph.
    const auto parts = static_cast<std::size_t>(
        (std::min<std::uint64_t>)(workers.threads(), 2 + store.arcs() / (vertices + 1)));
    std::vector<buffer<EdgeIndex>> cursors(parts);
    workers.run({0, 0}, parts, [&](std::uint64_t part, unsigned /*worker*/) {
      cursors[static_cast<std::size_t>(part)] = buffer<EdgeIndex>(vertices, 0);
    });
    store.for_each_piece(workers, share / 4, parts,
                         [&](std::size_t part, const edge_store::piece& piece) {
                           count(cursors[part].data(), piece);
                         });
    row_starts = mapped_zeros<EdgeIndex>(vertices + 1, workers);
    columns = mapped_zeros<Vertex>(static_cast<std::size_t>(store.arcs()), workers);

    EdgeIndex next = 0;
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
      for (buffer<EdgeIndex>& cursor : cursors) {
        next = static_cast<EdgeIndex>(next + std::exchange(cursor[vertex], next));
      }
      row_starts[vertex + 1] = next;
    }
    // So no cursor can pass the end of the columns.
    BOOST_ASSERT(static_cast<std::size_t>(next) == columns.size());
    store.for_each_piece(workers, share * 3 / 4, parts,
                         [&](std::size_t part, const edge_store::piece& piece) {
                           place(cursors[part].data(), piece);
                         });
  }

private:
  void count(EdgeIndex* degrees, const edge_store::piece piece) const {
    piece.for_each_arc(both_arcs_, [degrees](std::uint32_t source, std::uint32_t /*target*/) {
      ++degrees[source];
    });
  }

  void place(EdgeIndex* cursor, const edge_store::piece piece) {
    if (both_arcs_) return place_both_arcs(cursor, piece);
    Vertex* const column = columns.data();
    for (std::size_t i = 0; i < piece.size; ++i) {
      column[cursor[piece.source(i)]++] = static_cast<Vertex>(piece.targets[i]);
    }
  }

  // A reverse arc misses the cache twice: for its cursor, and for its place. Each is fetched some
  // edges before it is used, all in one loop, so that the waits overlap with the work.
  void place_both_arcs(EdgeIndex* cursor, const edge_store::piece piece) {
    constexpr std::size_t lead = 64;
    constexpr std::size_t lag = 128;
    const std::size_t size = piece.size;
    BOOST_ASSERT(size <= batch_capacity);
    Vertex* const column = columns.data();
    std::array<EdgeIndex, batch_capacity> reverse_places;
    const auto write_reverse = [&](std::size_t i) {
      column[reverse_places[i]] = static_cast<Vertex>(piece.source(i));
    };
    for (std::size_t i = 0; i < (std::min)(size, lead); ++i) prefetch(cursor + piece.targets[i]);
    for (std::size_t i = 0; i < size; ++i) {
      if (i + lead < size) prefetch(cursor + piece.targets[i + lead]);
      const std::uint32_t source = piece.source(i);
      const std::uint32_t target = piece.targets[i];
      const EdgeIndex forward = cursor[source]++;
      column[forward] = static_cast<Vertex>(target);
      reverse_places[i] = source == target ? forward : cursor[target]++;
      prefetch(column + reverse_places[i]);
      if (i >= lag) write_reverse(i - lag);
    }
    for (std::size_t i = size - (std::min)(size, lag); i < size; ++i) write_reverse(i);
  }

  bool both_arcs_;
};

template <class Graph>
using arrays_for = csr_arrays<typename Graph::vertex_descriptor, typename Graph::edges_size_type>;

/// No constructor of BGL's takes finished arrays, so this moves them into the graph's own.
template <class Graph>
Graph adopt_arrays(arrays_for<Graph>& arrays) {
  Graph graph;
  graph.resize(arrays.row_starts.size() - 1);
  if constexpr (!std::is_same_v<typename Graph::edge_bundled, boost::no_property>) {
    graph.m_forward.m_edge_properties.resize(arrays.columns.size());
  }
  graph.m_forward.m_rowstart.swap(arrays.row_starts);
  graph.m_forward.m_column.swap(arrays.columns);
  return graph;
}

template <class Graph>
Graph fill_csr(const edge_store& store, std::size_t vertices, bool both_arcs, worker_pool& workers,
               double share) {
  using vertex = typename Graph::vertex_descriptor;
  arrays_for<Graph> arrays(store, vertices, both_arcs, workers, share);
  if constexpr (std::is_convertible_v<typename Graph::traversal_category,
                                      boost::bidirectional_graph_tag>) {
    // Only its own constructors can set up the in-edges.
    using none = boost::no_property;
    using forward = boost::compressed_sparse_row_graph<boost::directedS, none, none, none, vertex,
                                                       typename Graph::edges_size_type>;
    return Graph(adopt_arrays<forward>(arrays), boost::typed_identity_property_map<vertex>(),
                 static_cast<vertex>(vertices),
                 static_cast<typename Graph::edges_size_type>(store.arcs()));
  } else {
    return adopt_arrays<Graph>(arrays);
  }
}

}  // namespace boost_hv::detail

#endif
