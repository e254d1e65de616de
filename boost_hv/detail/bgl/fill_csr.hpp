// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_FILL_CSR_HPP
#define BOOST_HV_DETAIL_BGL_FILL_CSR_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/index_iterator.hpp>
#include <boost_hv/detail/bgl/page_hints.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <boost/assert.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/mp11/utility.hpp>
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
    const auto arcs = static_cast<std::size_t>(store.arcs());
    row_starts = mapped_room<EdgeIndex>(vertices + 1, workers);
    columns = mapped_room<Vertex>(arcs, workers);
    // Neither job can be shared, but they can run side by side.
    workers.run({0, 0}, 2, [&](std::uint64_t job, unsigned /*worker*/) {
      job == 0 ? columns.resize(arcs) : start_rows(cursors, vertices);
    });
    // So no cursor can pass the end of the columns.
    BOOST_ASSERT(static_cast<std::size_t>(row_starts.back()) == arcs);
    store.for_each_piece(workers, share * 3 / 4, parts,
                         [&](std::size_t part, const edge_store::piece& piece) {
                           place(cursors[part].data(), piece);
                         });
  }

private:
  // Turns each part's counts into the places of its first arcs.
  void start_rows(std::vector<buffer<EdgeIndex>>& cursors, std::size_t vertices) {
    row_starts.resize(vertices + 1);
    EdgeIndex next = 0;
    for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
      for (buffer<EdgeIndex>& cursor : cursors) {
        next = static_cast<EdgeIndex>(next + std::exchange(cursor[vertex], next));
      }
      row_starts[vertex + 1] = next;
    }
  }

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

/// The arrays as a BGL graph, which a public constructor of any CSR graph can copy.
template <class Vertex, class EdgeIndex>
struct csr_arrays_view {
  using vertex_descriptor = Vertex;
  using edge_descriptor = std::pair<Vertex, Vertex>;

  struct arc_from {
    Vertex source;
    const Vertex* columns;

    edge_descriptor operator()(std::uint64_t place) const { return {source, columns[place]}; }
  };

  using directed_category = boost::directed_tag;
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag {};
  using vertex_iterator = boost::counting_iterator<Vertex>;
  using out_edge_iterator = index_iterator<arc_from>;
  using vertices_size_type = Vertex;
  using degree_size_type = EdgeIndex;

  const csr_arrays<Vertex, EdgeIndex>& arrays;

  friend Vertex num_vertices(csr_arrays_view view) {
    return static_cast<Vertex>(view.arrays.row_starts.size() - 1);
  }
  friend std::pair<vertex_iterator, vertex_iterator> vertices(csr_arrays_view view) {
    return {vertex_iterator(0), vertex_iterator(num_vertices(view))};
  }
  friend Vertex get(boost::vertex_index_t /*tag*/, csr_arrays_view /*view*/, Vertex vertex) {
    return vertex;
  }
  friend Vertex source(edge_descriptor ends, csr_arrays_view /*view*/) { return ends.first; }
  friend Vertex target(edge_descriptor ends, csr_arrays_view /*view*/) { return ends.second; }
  friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(Vertex vertex,
                                                                   csr_arrays_view view) {
    const EdgeIndex* const start = view.arrays.row_starts.data() + vertex;
    const arc_from row{vertex, view.arrays.columns.data()};
    return {out_edge_iterator(start[0], row), out_edge_iterator(start[1], row)};
  }
};

template <class Member, class Element>
using if_vector_of = std::enable_if_t<std::is_same_v<Member, std::vector<Element>>>;

/// Valid if the graph has the members that adopt_arrays writes. BGL does not document them.
template <class Graph, class Forward = decltype(Graph::m_forward)>
using known_arrays =
    std::void_t<if_vector_of<decltype(Forward::m_rowstart), typename Graph::edges_size_type>,
                if_vector_of<decltype(Forward::m_column), typename Graph::vertex_descriptor>,
                decltype(std::declval<Graph&>().resize(std::size_t()))>;
template <class Graph, class Forward = decltype(Graph::m_forward)>
using known_properties =
    if_vector_of<decltype(Forward::m_edge_properties), typename Graph::edge_bundled>;

template <class Graph>
inline constexpr bool has_edge_properties =
    !std::is_same_v<typename Graph::edge_bundled, boost::no_property>;

/// Only a bidirectional graph's own constructors can set up its in-edges.
template <class Graph>
inline constexpr bool can_adopt_arrays =
    !std::is_convertible_v<typename Graph::traversal_category, boost::bidirectional_graph_tag> &&
    boost::mp11::mp_valid<known_arrays, Graph>::value &&
    (!has_edge_properties<Graph> || boost::mp11::mp_valid<known_properties, Graph>::value);

/// No constructor of BGL's takes finished arrays, so this moves them into the graph's own.
template <class Graph, class Arrays>
Graph adopt_arrays(Arrays& arrays) {
  Graph graph;
  graph.resize(arrays.row_starts.size() - 1);
  if constexpr (has_edge_properties<Graph>) {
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
  using edge_index = typename Graph::edges_size_type;
  if constexpr (!can_adopt_arrays<Graph>) {
    // BGL's constructors count to one past the number of vertices, and must be able to get there.
    require_vertices_fit("compressed_sparse_row_graph", vertices, countable_vertices<Graph> - 1);
  }
  csr_arrays<vertex, edge_index> arrays(store, vertices, both_arcs, workers, share);
  if constexpr (can_adopt_arrays<Graph>) {
    return adopt_arrays<Graph>(arrays);
  } else {
    return Graph(csr_arrays_view<vertex, edge_index>{arrays},
                 boost::typed_identity_property_map<vertex>(), static_cast<vertex>(vertices),
                 static_cast<edge_index>(store.arcs()));
  }
}

}  // namespace boost_hv::detail

#endif
