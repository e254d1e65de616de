// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_DEGREES_OF_HPP
#define BOOST_HV_VERTICES_DEGREES_OF_HPP

#include <boost_hv/detail/bgl/graph_reader.hpp>
#include <boost_hv/vertices/given_values.hpp>
#include <boost_hv/vertices/two_populations.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost_hv {

/// Stands in for the values: the degrees of a BGL graph, or `out_in` of its out- and in-degrees if
/// it is directed. Vertex i is the i-th of vertices(graph), except that the vertices which a filter
/// hides from a graph with indices keep their places, with degree 0. values_of leaves them out.
///
/// A self-loop counts once, as in an expected degree, and not twice as in BGL's degree(). So with
/// match_degrees and allow_self_loops, a sample has these degrees on average. Without that option,
/// the loop becomes one end of an ordinary edge, so filter the loops out first. Each of several
/// parallel edges counts. O(n + m), times log n if the vertices are no indices.
template <class Graph>
std::conditional_t<detail::has_arcs<Graph>, out_in_values<given_values, given_values>,
                   std::vector<std::size_t>>
degrees_of(const Graph& graph) {
  constexpr bool is_directed = detail::has_arcs<Graph>;
  const detail::graph_reader<Graph> reader(graph, "degrees_of");
  std::vector<std::size_t> out(reader.size());
  std::vector<std::size_t> in(is_directed ? reader.size() : 0);
  reader.for_each_edge([&](std::size_t from, std::size_t to) {
    ++out[from];
    if (is_directed || from != to) ++(is_directed ? in : out)[to];
  });
  if constexpr (is_directed) {
    return out_in(out, in);
  } else {
    return out;
  }
}

}  // namespace boost_hv

#endif
