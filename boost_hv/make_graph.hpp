// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_MAKE_GRAPH_HPP
#define BOOST_HV_MAKE_GRAPH_HPP

#include <boost_hv/detail/fill/capacity.hpp>
#include <boost_hv/detail/fill/edge_store.hpp>
#include <boost_hv/detail/fill/fill_by_adding.hpp>
#include <boost_hv/detail/fill/fill_csr.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/progress.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_hv {

/// About 16 GB as an undirected adjacency_list, and 0.8 GB as a CSR graph with 32-bit vertices.
inline constexpr std::uint64_t default_max_edges = 200'000'000;

namespace detail {

template <class Graph>
using traversal_of = typename Graph::traversal_category;

template <class Graph>
std::uint64_t most_vertices(std::uint64_t max_edges) {
  std::uint64_t most = (std::min)(largest<typename boost::graph_traits<Graph>::vertices_size_type>,
                                  edge_store::max_vertices);
  // A matrix has a cell for each pair, whatever the number of edges.
  if constexpr (std::is_convertible_v<traversal_of<Graph>, boost::adjacency_matrix_tag>) {
    most =
        (std::min)(most, to_count(std::sqrt((std::max)(static_cast<double>(max_edges), 0x1p32))));
  }
  return most;
}

}  // namespace detail

/// The sample in a BGL container: adjacency_list, adjacency_matrix, undirected_graph,
/// directed_graph, subgraph or compressed_sparse_row_graph. Vertex i is the i-th of
/// vertices(graph). The result is the same for any number of threads.
///
/// Throws, before the container is allocated, std::length_error for more than `max_edges` edges or
/// more than its index types hold, and std::invalid_argument for a directed sample in an undirected
/// container or the reverse. A symmetric sample suits both. Throws `cancelled` if `progress` asks.
template <class Graph>
Graph make_graph(const graph_sample& sample, unsigned threads = 1,
                 const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  static_assert(detail::is_valid<detail::traversal_of, Graph>,
                "The template argument of make_graph must be a BGL container, such as "
                "adjacency_list or compressed_sparse_row_graph.");
  constexpr const char* name = "make_graph";
  detail::worker_pool workers(name, threads, progress);
  detail::require_kind(name, sample.kind(), detail::is_directed_container<Graph>);
  detail::require_vertices_fit(name, sample.num_vertices(),
                               detail::most_vertices<Graph>(max_edges));
  detail::edge_limit limit = detail::index_limit<Graph>(name);
  if (max_edges < limit.most) {
    limit = {name, max_edges, "the argument max_edges, which may be raised"};
  }
  const detail::sample_state& state = *detail::sample_access::state(sample);
  const bool both_arcs =
      detail::is_directed_container<Graph> && sample.kind() == edge_kind::symmetric;
  // A graph that is close to the limit is left for the store to count.
  limit.surely_holds(*state.model, both_arcs ? 2 : 1);

  const double drawing_share = detail::is_csr<Graph> ? 0.5 : 0.05;
  const detail::edge_store store(state, both_arcs, limit, workers, drawing_share);
  const auto vertices = static_cast<std::size_t>(sample.num_vertices());
  if constexpr (detail::is_csr<Graph>) {
    return detail::fill_csr<Graph>(store, vertices, both_arcs, workers, 1 - drawing_share);
  } else {
    return detail::fill_by_adding<Graph>(store, vertices, both_arcs, workers, 1 - drawing_share);
  }
}

/// The same, with each vertex's fitness put in a property: a pointer to a member of the vertex
/// bundle, or a property tag.
template <class Graph, class FitnessProperty,
          class = std::enable_if_t<!std::is_arithmetic_v<FitnessProperty>>>
Graph make_graph(const graph_sample& sample, FitnessProperty property, unsigned threads = 1,
                 const progress_callback& progress = {},
                 std::uint64_t max_edges = default_max_edges) {
  auto graph = make_graph<Graph>(sample, threads, progress, max_edges);
  auto map = get(property, graph);
  using value = typename boost::property_traits<decltype(map)>::value_type;
  std::uint64_t index = 0;
  for (auto [vertex, end] = vertices(graph); vertex != end; ++vertex) {
    put(map, *vertex, static_cast<value>(sample.fitness(index++)));
  }
  return graph;
}

}  // namespace boost_hv

#endif
