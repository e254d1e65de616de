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

/// What lfr_profile takes.
struct lfr_settings {
  std::size_t n = 1000;
  double mean_degree = 20;
  std::size_t max_degree = 50;
  double degree_exponent = 2;  ///< The degree k has a chance in proportion to k^-degree_exponent.
  std::size_t min_group = 20, max_group = 100;
  double group_exponent = 1;  ///< The same for the size of a group.
  double mixing = 0.2;        ///< The share of each vertex's edges that leave its group.
  double clustering = 0;      ///< Goes into the profile as it is.
};

}  // namespace boost_hv

#endif
