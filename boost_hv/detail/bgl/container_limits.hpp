// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_CONTAINER_LIMITS_HPP
#define BOOST_HV_DETAIL_BGL_CONTAINER_LIMITS_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/edge_adder.hpp>
#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/fill_csr.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/detail/core/bits.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

// Which containers can be filled, and with how much.

namespace boost_hv::detail {

template <class Graph>
using add_edge_call =
    decltype(add_edge(std::declval<typename Graph::vertex_descriptor>(),
                      std::declval<typename Graph::vertex_descriptor>(), std::declval<Graph&>()));

template <class Graph>
using distributed_marker = std::enable_if_t<
    std::is_convertible_v<typename Graph::traversal_category, boost::distributed_graph_tag>>;

template <class Graph>
inline constexpr bool takes_edges =
    boost::mp11::mp_valid<add_edge_call, Graph>::value && !std::is_const_v<Graph> &&
    !boost::mp11::mp_valid<distributed_marker, Graph>::value;

/// A labeled_graph can number its vertices only if it keeps its labels in a vector.
template <class Graph>
using label_map_marker =
    std::void_t<typename Graph::label_type, typename Graph::map_type::key_type>;

template <class Graph>
constexpr bool check_can_be_made() {
  constexpr bool is_container =
      is_csr<Graph> ? !boost::mp11::mp_valid<distributed_marker, Graph>::value
                    : takes_edges<Graph> && std::is_constructible_v<Graph, std::size_t>;
  constexpr bool needs_labels = boost::mp11::mp_valid<label_map_marker, Graph>::value;
  static_assert(is_container,
                "The template argument must be a BGL container in one process, such as "
                "adjacency_list or compressed_sparse_row_graph.");
  static_assert(!needs_labels,
                "Only you know the labels of a labeled_graph, so add its vertices and then call "
                "add_edges.");
  return is_container && !needs_labels;
}

template <class Graph>
constexpr bool check_takes_edges() {
  static_assert(takes_edges<Graph>,
                "add_edges needs a graph in one process that add_edge can change, so fill a CSR "
                "graph with make_graph.");
  return takes_edges<Graph>;
}

/// The indices from 0 that fit the type.
template <class Index>
inline constexpr std::uint64_t count_of_indices = largest<Index> + (sizeof(Index) < 8 ? 1 : 0);

template <class Graph>
std::uint64_t most_vertices(std::uint64_t max_edges) {
  std::uint64_t most = (std::min)(countable_vertices<Graph>, edge_store::max_vertices);
  if constexpr (boost::mp11::mp_valid<stored_vertex_index, Graph>::value) {
    most = (std::min)(most, count_of_indices<stored_vertex_index<Graph>>);
  }
  // A matrix has an entry for each pair, whatever the number of edges.
  if constexpr (is_matrix<Graph>) {
    const double entries = (std::max)(static_cast<double>(max_edges), 0x1p32);
    most = (std::min)(most, to_count(std::sqrt(entries)));
  }
  return most;
}

inline edge_limit user_limit(const char* where, std::uint64_t max_edges) {
  return {where, max_edges, "the argument max_edges, which may be raised"};
}

/// For a container in which `used` values of edge_index are taken.
template <class Graph>
edge_limit most_edges(const char* where, std::uint64_t max_edges, std::uint64_t used = 0) {
  edge_limit limit = index_limit<Graph>(where);
  if constexpr (boost::mp11::mp_valid<stored_edge_index, Graph>::value) {
    limit.most = (std::min)(limit.most, count_of_indices<stored_edge_index<Graph>>);
  }
  limit.most -= (std::min)(limit.most, used);
  return max_edges < limit.most ? user_limit(where, max_edges) : limit;
}

}  // namespace boost_hv::detail

#endif
