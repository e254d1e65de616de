// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_TWINS_HPP
#define BOOST_HV_TEST_SUPPORT_TWINS_HPP

#include "common.hpp"
#include "degree_sums.hpp"

#include <boost_hv/sample_twin.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <vector>

// As globals, these would be shadowed by the parameters of any header that is included later.
inline namespace twin_types {
using labels = std::vector<std::size_t>;
using matrix = std::vector<numbers>;
}  // namespace twin_types

using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Directed = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

inline hv::graph_sample twin_of(const labels& label, const arcs& edges,
                                const hv::options& settings) {
  boost::mt19937 gen(42);
  const std::size_t n = label.size();
  return settings.kind == hv::edge_kind::directed
             ? hv::sample_twin(gen, Directed(edges.begin(), edges.end(), n), label.data(), settings)
             : hv::sample_twin(gen, Undirected(edges.begin(), edges.end(), n), label.data(),
                               settings);
}

/// Hubs, and groups from large to tiny.
struct planted {
  labels label;
  arcs edges;

  planted(std::size_t n, std::size_t groups, bool is_directed) : label(n) {
    boost::mt19937 gen(9);
    for (std::size_t& each : label) {
      const std::size_t below = 1 + gen() % groups;
      each = gen() % below;
    }
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = 0; v < (is_directed ? n : u); ++v) {
        const std::size_t odds = (label[u] == label[v] ? 1 : 8) * (u + 1) * (v + 1);
        if (gen() % (odds + 4 * n) < 4 * n && u != v) edges.emplace_back(u, v);
      }
    }
  }
};

#endif
