// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_CLUSTERING_HPP
#define BOOST_HV_TEST_SUPPORT_CLUSTERING_HPP

#include "common.hpp"

#include <cstddef>
#include <utility>
#include <vector>

/// The mean local clustering of an undirected sample. BGL's takes the square of a hub's degree.
inline double mean_local_clustering(const boost_hv::graph_sample& sample) {
  const auto n = static_cast<std::size_t>(sample.num_vertices());
  const arcs edges = list_of(sample);
  std::vector<double> degrees(n);
  for (const auto& [u, v] : edges) {
    ++degrees[static_cast<std::size_t>(u)];
    ++degrees[static_cast<std::size_t>(v)];
  }
  // Each edge points to its end of higher degree, so each triangle is found once.
  std::vector<std::vector<std::size_t>> higher(n);
  for (const auto& edge : edges) {
    auto u = static_cast<std::size_t>(edge.first);
    auto v = static_cast<std::size_t>(edge.second);
    if (std::pair(degrees[u], u) > std::pair(degrees[v], v)) std::swap(u, v);
    higher[u].push_back(v);
  }
  const auto share = [&](std::size_t v) { return 2 / (degrees[v] * (degrees[v] - 1)); };
  std::vector<std::size_t> marked_by(n, n);
  double sum = 0;
  for (std::size_t u = 0; u < n; ++u) {
    for (const std::size_t v : higher[u]) marked_by[v] = u;
    for (const std::size_t v : higher[u]) {
      for (const std::size_t w : higher[v])
        sum += marked_by[w] == u ? share(u) + share(v) + share(w) : 0;
    }
  }
  return sum / static_cast<double>(n);
}

#endif
