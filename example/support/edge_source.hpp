// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_EDGE_SOURCE_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_EDGE_SOURCE_HPP

// Two views of a graph, for the writers and the measures: its edges, and its neighbours by vertex.

#include "progress_meter.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/graph_sample.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

using edge_visitor = std::function<void(std::uint64_t, std::uint64_t)>;
using edge_vector = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

// A simple graph whose edges can be gone through again and again, stored or not.
struct edge_source {
  std::uint64_t n;
  bool is_directed;
  std::function<void(const char* stage, const edge_visitor&)> each_edge;
};

inline edge_source source_of(const boost_hv::graph_sample& sample, progress_meter& meter) {
  return {sample.num_vertices(), sample.kind() == boost_hv::edge_kind::directed,
          [sample, &meter](const char* stage, const edge_visitor& visit) {
            boost_hv::for_each_edge(sample, visit, 1, meter.callback(stage));
          }};
}

// The edges must outlive the result.
inline edge_source source_of(std::uint64_t n, const edge_vector& edges, progress_meter& meter) {
  return {n, false, [&edges, &meter](const char* stage, const edge_visitor& visit) {
            for (std::size_t i = 0; i < edges.size(); ++i) {
              if (i % 4096 == 0) {
                meter.show(stage, static_cast<double>(i) / static_cast<double>(edges.size()));
              }
              visit(edges[i].first, edges[i].second);
            }
          }};
}

inline std::uint64_t count_edges(const edge_source& g) {
  std::uint64_t count = 0;
  g.each_edge("counting edges", [&](std::uint64_t /*u*/, std::uint64_t /*v*/) { ++count; });
  return count;
}

// This and neighbour_lists are for undirected graphs of fewer than 2^32 vertices.
inline std::vector<std::uint32_t> count_degrees(const edge_source& g) {
  std::vector<std::uint32_t> degree(static_cast<std::size_t>(g.n));
  g.each_edge("counting degrees", [&](std::uint64_t u, std::uint64_t v) {
    ++degree[static_cast<std::size_t>(u)];
    ++degree[static_cast<std::size_t>(v)];
  });
  return degree;
}

// For each vertex v in [first, last), the neighbours w for which keeps(v, w), in ascending order.
class neighbour_lists {
public:
  neighbour_lists(const edge_source& g, std::uint64_t first, std::uint64_t last)
      : neighbour_lists(g, first, last,
                        [](std::uint64_t /*v*/, std::uint64_t /*w*/) { return true; }) {}

  template <class Keeps>
  neighbour_lists(const edge_source& g, std::uint64_t first, std::uint64_t last, Keeps keeps)
      : first_(first), start_(static_cast<std::size_t>(last - first) + 1) {
    const auto each_arc = [&](auto visit) {
      g.each_edge("listing neighbours", [&](std::uint64_t u, std::uint64_t v) {
        if (u >= first && u < last && keeps(u, v)) visit(row(u), static_cast<std::uint32_t>(v));
        if (v >= first && v < last && keeps(v, u)) visit(row(v), static_cast<std::uint32_t>(u));
      });
    };
    each_arc([&](std::size_t i, std::uint32_t /*v*/) { ++start_[i]; });
    std::partial_sum(start_.begin(), start_.end(), start_.begin());
    neighbours_.resize(start_.back());
    each_arc([&](std::size_t i, std::uint32_t v) { neighbours_[--start_[i]] = v; });
    for (std::size_t i = 0; i + 1 < start_.size(); ++i) {
      std::sort(neighbours_.data() + start_[i], neighbours_.data() + start_[i + 1]);
    }
  }

  boost::iterator_range<const std::uint32_t*> of(std::uint64_t v) const {
    return {neighbours_.data() + start_[row(v)], neighbours_.data() + start_[row(v) + 1]};
  }

private:
  std::size_t row(std::uint64_t v) const { return static_cast<std::size_t>(v - first_); }

  std::uint64_t first_;
  std::vector<std::size_t> start_;
  std::vector<std::uint32_t> neighbours_;
};

#endif
