// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_GRAPH_READER_HPP
#define BOOST_HV_DETAIL_BGL_GRAPH_READER_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/options.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

template <class Graph>
using vertices_call = decltype(vertices(std::declval<const Graph&>()).first);
template <class Graph>
using edges_call = decltype(*edges(std::declval<const Graph&>()).first);

/// False for what is no graph, so that the reader's assertion is the first error.
template <class Graph, class = void>
inline constexpr bool has_arcs = false;
template <class Graph>
inline constexpr bool has_arcs<Graph, std::void_t<vertices_call<Graph>>> =
    std::is_convertible_v<typename boost::graph_traits<Graph>::directed_category,
                          boost::directed_tag>;

/// Numbers the vertices of a user's graph, and reads its edges by those numbers. A descriptor that
/// is an index is its own number, also where a filter hides some. Others are numbered in the order
/// of vertices(graph).
template <class Graph>
class graph_reader {
  static_assert(boost::mp11::mp_valid<vertices_call, Graph>::value,
                "The graph must be a BGL graph that lists its vertices, and its edges or each "
                "vertex's out-edges.");
  using traits = boost::graph_traits<Graph>;
  using vertex = typename traits::vertex_descriptor;

public:
  static constexpr bool is_directed = has_arcs<Graph>;

  graph_reader(const Graph& graph, const char* where) : graph_(graph), where_(where) {
    if constexpr (std::is_same_v<Graph, graph_sample>) {
      if (graph.kind() == edge_kind::undirected) {
        reject(where, "the graph", "an undirected sample, which BGL sees as directed",
               "passed as as_undirected(sample)");
      }
    }
    require_storable(static_cast<std::uint64_t>(num_vertices(graph)));
    size_ = static_cast<std::size_t>(num_vertices(graph));
    if (has_indices()) return;
    for (auto [each, end] = vertices(graph); each != end; ++each) {
      numbers_.emplace_back(*each, numbers_.size());
    }
    std::sort(numbers_.begin(), numbers_.end(), precedes);
    size_ = numbers_.size();
  }

  std::size_t size() const { return size_; }
  /// The function that the user called, for messages.
  const char* where() const { return where_; }

  std::size_t number(const vertex& v) const {
    if constexpr (std::is_integral_v<vertex>) {
      if (numbers_.empty()) return static_cast<std::size_t>(v);
    }
    return std::lower_bound(numbers_.begin(), numbers_.end(), numbered(v, 0), precedes)->second;
  }

  /// Calls visit(source, target) once for each edge.
  template <class Visit>
  void for_each_edge(Visit visit) const {
    // GCC warns of uninitialised memory in the edge iterator of a directed adjacency_list.
    if constexpr (boost::mp11::mp_valid<edges_call, Graph>::value &&
                  !(is_directed && lists_out_edges)) {
      for (auto [each, end] = edges(graph_); each != end; ++each) {
        visit(number(source(*each, graph_)), number(target(*each, graph_)));
      }
    } else {
      for (auto [v, last] = vertices(graph_); v != last; ++v) visit_out_edges(*v, visit);
    }
  }

private:
  static constexpr bool lists_out_edges =
      std::is_convertible_v<typename traits::traversal_category, boost::incidence_graph_tag>;
  using numbered = std::pair<vertex, std::size_t>;

  static bool precedes(const numbered& a, const numbered& b) {
    return std::less<>()(a.first, b.first);
  }

  bool has_indices() const {
    if constexpr (std::is_integral_v<vertex>) {
      for (auto [each, end] = vertices(graph_); each != end; ++each) {
        if (static_cast<std::uint64_t>(*each) >= size_) return false;
      }
    }
    return std::is_integral_v<vertex>;
  }

  // An undirected edge is an out-edge of both its ends, so a loop is listed twice.
  template <class Visit>
  void visit_out_edges(const vertex& v, Visit& visit) const {
    const std::size_t from = number(v);
    std::size_t loops = 0;
    for (auto [each, end] = out_edges(v, graph_); each != end; ++each) {
      const std::size_t to = number(target(*each, graph_));
      if (is_directed || from < to || (from == to && loops++ % 2 == 0)) visit(from, to);
    }
  }

  const Graph& graph_;
  const char* where_;
  std::size_t size_ = 0;
  std::vector<numbered> numbers_;  // By descriptor; empty if those are indices.
};

}  // namespace boost_hv::detail

#endif
