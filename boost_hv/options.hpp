// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_OPTIONS_HPP
#define BOOST_HV_OPTIONS_HPP

namespace boost_hv {

enum class edge_kind {
  undirected,  ///< Each unordered pair is tried once, and an edge comes once.
  directed,    ///< Each ordered pair is tried, with f(source, target).
  symmetric    ///< The undirected graph, with both arcs of each edge. A self-loop comes once.
};

struct options {
  edge_kind kind = edge_kind::undirected;
  bool allow_self_loops = false;
  /// False keeps nothing of size n, for up to 2^40 vertices. It needs a rho with fitness_traits,
  /// and gives another graph of the same model.
  bool store_vertices = true;

  /// How many threads the set-up may use, from 1 to 4096. The graph is the same for any number.
  unsigned threads = 1;
};

}  // namespace boost_hv

#endif
