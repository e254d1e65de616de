// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_EXACT_REQUEST_HPP
#define BOOST_HV_DETAIL_EXACT_EXACT_REQUEST_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/exact/check_block.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/pair_odds.hpp>
#include <boost_hv/detail/sample/matched_part.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Whole degrees, by vertex. With two sides, a left vertex has an out-degree and a right one an
/// in-degree. Otherwise `in` is empty.
struct vertex_degrees {
  buffer<std::uint32_t> out;
  buffer<std::uint32_t> in;

  std::uint64_t sum() const {
    std::uint64_t total = 0;
    for (const auto* side : {&out, &in}) total = std::accumulate(side->begin(), side->end(), total);
    return total;
  }
};

/// Some of the pairs, and the degrees that they shall give.
struct exact_part {
  handle<graph_model> model;
  pair_scope scope;
  bool is_uniform;
  extremes meaning;
  vertex_degrees degrees;
};

/// All that a graph with exact degrees is drawn from, but for the key.
struct exact_request {
  handle<graph_model> model;
  handle<group_labels> labels;
  block_shape shape;
  bool is_directed;
  unsigned threads;
  std::size_t sweeps;
  std::vector<exact_part> parts;

  std::size_t vertices() const { return static_cast<std::size_t>(model->num_vertices()); }

  std::uint64_t edges() const {
    std::uint64_t ends = 0;
    for (const exact_part& part : parts) ends += part.degrees.sum();
    return ends / 2;
  }

  degree_names names(pair_scope scope) const {
    if (shape == block_shape::directed) return {"out-degree", "in-degree"};
    if (shape == block_shape::bipartite) return {"left degree", "right degree"};
    if (scope == pair_scope::all) return {};
    const char* const name =
        scope == pair_scope::inside_groups ? "inside degree" : "outside degree";
    return {name, name};
  }
};

/// Nodes and ends are numbered in 32 bits.
inline constexpr std::uint64_t most_exact_items = 0x7fffffff;

inline void require_exact_size(const char* name, std::uint64_t count) {
  if (count <= most_exact_items) return;
  reject<std::length_error>(exact_call, name, show_count(count),
                            "at most " + show_count(most_exact_items));
}

/// A request without parts.
inline exact_request blank_request(const sample_state& sample, std::size_t sweeps) {
  if (sweeps > 1'000'000'000) reject(exact_call, "sweeps", show_count(sweeps), "from 0 to 10^9");
  const graph_model& model = *sample.model;
  require_exact_size("the number of vertices", model.num_vertices());
  const bool is_directed = sample.settings.kind == edge_kind::directed;
  const block_shape shape = model.rows() < model.num_vertices() ? block_shape::bipartite
                            : is_directed                       ? block_shape::directed
                                                                : block_shape::undirected;
  return {sample.model, sample.labels, shape, is_directed, sample.settings.threads, sweeps, {}};
}

/// Vertex v, from `first` to `end`, gets degrees[(v - first) % degrees.size()]. The others get 0.
inline buffer<std::uint32_t> whole_degrees(const buffer<double>& degrees, std::size_t first,
                                           std::size_t end, std::size_t vertices,
                                           const std::string& name) {
  buffer<std::uint32_t> whole(vertices, 0);
  if (degrees.empty()) return whole;
  for (std::size_t v = first, at = 0; v < end; ++v, at = at + 1 < degrees.size() ? at + 1 : 0) {
    const double degree = degrees[at];
    if (!(degree >= 0 && degree < to_double(vertices) && degree == std::floor(degree))) {
      reject(exact_call, "the " + name + " of vertex " + show_count(v), degree,
             "a whole number from 0 to " + show_count(vertices - 1));
    }
    whole[v] = static_cast<std::uint32_t>(degree);
  }
  return whole;
}

/// For a bipartite graph, `in` has the right vertices alone.
inline vertex_degrees whole_degrees(const exact_request& request, pair_scope scope,
                                    const buffer<double>& out, const buffer<double>& in) {
  const std::size_t n = request.vertices();
  const auto rows = static_cast<std::size_t>(request.model->rows());
  const degree_names names = request.names(scope);
  vertex_degrees degrees{whole_degrees(out, 0, rows, n, names.out), {}};
  if (request.shape != block_shape::undirected) {
    degrees.in = whole_degrees(in, rows < n ? rows : 0, n, n, names.in);
  }
  return degrees;
}

inline exact_request matched_request(const sample_state& sample, std::size_t sweeps) {
  if (sample.matched.empty()) {
    reject(exact_call, "the sample", "not matched to degrees",
           "drawn with match_degrees or from a profile, unless the degrees are given");
  }
  exact_request request = blank_request(sample, sweeps);
  std::uint64_t ends = 0;
  for (const matched_part& part : sample.matched) {
    // Copies multiply the edges, so they are counted before any memory is taken.
    const double sum = std::accumulate(part.out->begin(), part.out->end(), 0.0);
    if (!part.out->empty()) ends += to_count(sum) * (request.model->rows() / part.out->size());
  }
  require_exact_size("the number of edges",
                     request.shape == block_shape::undirected ? ends / 2 : ends);
  for (const matched_part& part : sample.matched) {
    const bool is_spatial = part.scope == pair_scope::inside_groups || part.model->dimension() > 0;
    request.parts.push_back(
        {part.model, part.scope, part.is_uniform,
         is_spatial ? extremes::rounding : extremes::zero_binds,
         whole_degrees(request, part.scope, *part.out, part.in ? *part.in : *part.out)});
  }
  return request;
}

}  // namespace boost_hv::detail

#endif
