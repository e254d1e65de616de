// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_GRAPH_PROFILE_HPP
#define BOOST_HV_GRAPH_PROFILE_HPP

#include <cstddef>
#include <vector>

namespace boost_hv {

/// What a simple undirected graph is like, without any of its edges. Each vector has an entry for
/// each vertex.
struct graph_profile {
  std::vector<std::size_t> group;      ///< Counted from 0.
  std::vector<double> inside_degree;   ///< Neighbours in the vertex's own group.
  std::vector<double> outside_degree;  ///< The other neighbours.
  double clustering = 0;               ///< The mean local coefficient.
  std::size_t copies = 1;              ///< How many times a drawn graph repeats the vertices.
};

}  // namespace boost_hv

#endif
