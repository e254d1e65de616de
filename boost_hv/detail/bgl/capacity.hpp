// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_CAPACITY_HPP
#define BOOST_HV_DETAIL_BGL_CAPACITY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/options.hpp>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

// Whether a sample suits a BGL container.

namespace boost_hv::detail {

/// graph_traits, after a check for swapped template arguments that would otherwise fail inside BGL.
template <class Graph, class = void>
struct container_traits : boost::graph_traits<Graph> {};

template <class Graph>
struct container_traits<Graph, std::enable_if_t<is_engine<Graph> || !std::is_class_v<Graph>>> {
  static_assert(
      sizeof(Graph) == 0,
      "The Graph template argument must be a BGL graph type, and comes after the random engine.");
  using vertices_size_type = std::uint64_t;
};

template <class Graph>
inline constexpr bool is_directed_container =
    std::is_convertible_v<typename boost::graph_traits<Graph>::directed_category,
                          boost::directed_tag>;

template <class Index>
inline constexpr auto largest = static_cast<std::uint64_t>((std::numeric_limits<Index>::max)());

template <class Graph>
inline constexpr bool is_matrix =
    std::is_convertible_v<typename boost::graph_traits<Graph>::traversal_category,
                          boost::adjacency_matrix_tag>;

/// A matrix counts its entries in the type in which it counts its vertices.
template <class Graph, class Count = typename boost::graph_traits<Graph>::vertices_size_type>
inline constexpr std::uint64_t countable_vertices =
    largest<Count> >> (is_matrix<Graph> ? (std::numeric_limits<Count>::digits + 1) / 2 : 0);

/// Throws unless the container can hold the sample's kind of edge without losing any.
inline void require_kind(const char* where, edge_kind kind, bool container_is_directed) {
  if (container_is_directed && kind == edge_kind::undirected) {
    reject(where, "the sample's kind", "undirected",
           "symmetric or directed for a directed container");
  }
  if (!container_is_directed && kind == edge_kind::directed) {
    reject(where, "the sample's kind", "directed", "undirected for an undirected container");
  }
}

inline void require_vertices_fit(const char* where, std::uint64_t vertices, std::uint64_t most) {
  if (vertices > most) {
    reject<std::length_error>(
        where, "the number of vertices", show_count(vertices),
        "from 0 to " + show(static_cast<double>(most)) + " for this container");
  }
}

/// A limit on the number of edges, or of arcs.
struct edge_limit {
  const char* where;
  std::uint64_t most;
  const char* reason;

  [[noreturn]] void reject_count(const std::string& count) const {
    reject<std::length_error>(where, "the number of edges", count,
                              "at most " + show_count(most) + ", " + reason);
  }

  /// Decides without drawing an edge, where a wrong answer has a chance below 10^-18: throws if the
  /// graph is too large, and returns true if it fits. False means that the edges must be counted.
  bool surely_holds(const graph_model& model, double arcs_per_edge) const {
    const auto limit = static_cast<double>(most);
    const double bound = model.expected_edges_bound();
    if (arcs_per_edge * (bound + 10 * std::sqrt(bound) + 50) <= limit) return true;
    const auto [expected, margin] = model.forecast_edges(arcs_per_edge);
    if (expected - margin > limit) reject_count("about " + show(std::round(expected)));
    return expected + margin <= limit;
  }
};

/// Throws unless the sample's edges are within the limit. Counts them if it is close.
inline void require_edges_fit(const sample_state& state, bool both_arcs, const edge_limit& limit) {
  if (limit.surely_holds(*state.model, both_arcs ? 2 : 1)) return;
  const std::uint64_t count = count_edges(state, both_arcs);
  if (count > limit.most) limit.reject_count(show_count(count));
}

template <class Graph>
edge_limit index_limit(const char* where) {
  return {where, largest<typename boost::graph_traits<Graph>::edges_size_type>,
          "which the container's edge index type can count"};
}

}  // namespace boost_hv::detail

#endif
