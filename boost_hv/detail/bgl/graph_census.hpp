// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_GRAPH_CENSUS_HPP
#define BOOST_HV_DETAIL_BGL_GRAPH_CENSUS_HPP

#include <boost_hv/detail/bgl/graph_reader.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/detail/solve/degrees/count_matrix.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The degrees of a graph, and its edges between each two groups.
class graph_census {
public:
  std::vector<double> out;
  std::vector<double> in;  ///< Empty if undirected.

  template <class Graph>
  graph_census(const graph_reader<Graph>& reader, const group_labels& grouping, bool with_loops)
      : out(reader.size()), in(has_arcs<Graph> ? reader.size() : 0), labels_(grouping) {
    const std::size_t groups = labels_.groups();
    require_matrix_fits("sample_twin", "the number of groups", groups);
    edges_.resize(groups * groups);
    reader.for_each_edge([&](std::size_t u, std::size_t v) {
      if (u == v && !with_loops) return;
      const std::size_t r = labels_.group_of[u];
      const std::size_t s = labels_.group_of[v];
      ++out[u];
      if (has_arcs<Graph> || u != v) ++(has_arcs<Graph> ? in : out)[v];
      edges_[r * groups + s] += has_arcs<Graph> || u != v ? 1 : 0.5;
      if (!has_arcs<Graph> && r != s) ++edges_[s * groups + r];
    });
  }

  count_matrix counts() const {
    const std::vector<std::size_t>& label = labels_.label_of;
    count_matrix matrix{label.empty() ? 0 : label.back() + 1, {}};
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (edges_[i] == 0) continue;
      matrix.entries.push_back({label[i / label.size()], label[i % label.size()], edges_[i]});
    }
    return matrix;
  }

private:
  const group_labels& labels_;
  std::vector<double> edges_;
};

/// For a graph that has no twin. Names the pair of vertices with the most parallel edges.
template <class Graph>
void require_no_parallel_edges(const graph_reader<Graph>& reader, bool with_loops) {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  reader.for_each_edge([&](std::size_t u, std::size_t v) {
    if (!has_arcs<Graph> && u > v) std::swap(u, v);
    if (u != v || with_loops) pairs.emplace_back(u, v);
  });
  std::sort(pairs.begin(), pairs.end());
  std::size_t most = 0;
  std::size_t worst = 0;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (pairs[i] != pairs[i - most]) continue;  // Its run is no longer than the longest so far.
    worst = i;
    ++most;
  }
  if (most <= 1) return;
  reject("sample_twin",
         "the number of parallel edges from vertex " + show_count(pairs[worst].first) + " to " +
             show_count(pairs[worst].second),
         show_count(most),
         "1: a twin has no parallel edges, and cannot reach this graph's degrees and edge counts "
         "without them, so remove them first");
}

}  // namespace boost_hv::detail

#endif
