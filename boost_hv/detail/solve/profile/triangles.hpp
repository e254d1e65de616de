// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_TRIANGLES_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_TRIANGLES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/profile/simple_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

/// Each edge once, in the row of its end of lower degree. No row is then longer than sqrt(2 m).
inline arc_rows<std::uint32_t> upward_arcs(const simple_graph& graph, unsigned threads) {
  // Small enough for the cache. Few vertices reach the cap, and only their order is blurred.
  buffer<std::uint16_t> degrees(graph.size());
  for (std::size_t v = 0; v < graph.size(); ++v) {
    degrees[v] = static_cast<std::uint16_t>((std::min<std::size_t>)(graph.degree(v), 0xffff));
  }
  const auto rank = [&](std::size_t v) { return std::uint64_t{degrees[v]} << 32 | v; };
  return gather_rows<std::uint32_t>(graph.size(), graph.arcs.size(), threads,
                                    [&](std::size_t first, std::size_t end, const auto& add) {
                                      std::vector<std::uint32_t> kept;
                                      for (std::size_t u = first; u < end; ++u) {
                                        if (kept.size() < graph.degree(u))
                                          kept.resize(graph.degree(u));
                                        std::size_t count = 0;
                                        // A branch would be mispredicted for every other arc.
                                        for (const std::uint32_t v : graph.row(u)) {
                                          kept[count] = v;
                                          count += rank(u) < rank(v);
                                        }
                                        for (std::size_t i = 0; i < count; ++i) add(u, kept[i]);
                                      }
                                    });
}

/// The mean over all vertices of the share of their pairs of neighbours that are linked, where a
/// vertex without such a pair counts 0. Each triangle is found once, from its corner of least
/// degree, in O(m^1.5) time at worst and about O(m) on a sparse graph, hubs or not.
inline double mean_clustering(const simple_graph& graph, unsigned threads) {
  if (graph.arcs.empty()) return 0;
  const std::size_t size = graph.size();
  const arc_rows<std::uint32_t> upward = upward_arcs(graph, threads);
  buffer<double> worth(size);  // What one triangle adds to the vertex's coefficient.
  for (std::size_t v = 0; v < size; ++v) {
    const double degree = to_double(graph.degree(v));
    worth[v] = degree < 2 ? 0 : 2 / (degree * (degree - 1));
  }
  const auto triangles_from = [&](std::size_t u, std::vector<bool>& is_neighbour) {
    double sum = 0;
    for (const std::uint32_t v : upward.row(u)) is_neighbour[v] = true;
    for (const std::uint32_t& v : upward.row(u)) {
      // The rows are visited in the order of the arcs, and a row's start must be loaded before it.
      if (const std::uint32_t* const ahead = &v; &upward.arcs.back() - ahead >= 32) {
        prefetch(&worth[ahead[32]]);
        prefetch(&upward.start[ahead[32]]);
        upward.prefetch_row(ahead[16]);
      }
      std::uint32_t found = 0;
      double third_corners = 0;
      for (const std::uint32_t w : upward.row(v)) {
        if (!is_neighbour[w]) continue;
        ++found;
        third_corners += worth[w];
      }
      if (found > 0) sum += found * (worth[u] + worth[v]) + third_corners;
    }
    for (const std::uint32_t v : upward.row(u)) is_neighbour[v] = false;
    return sum;
  };
  const std::size_t length = rows_per_task(size, graph.arcs.size());
  std::vector<double> sums((size + length - 1) / length);
  std::vector<std::vector<bool>> marks(threads);
  run_on_workers(threads, sums.size(), [&](std::uint64_t task, unsigned worker) {
    marks[worker].resize(size);
    const auto index = static_cast<std::size_t>(task);
    double sum = 0;
    for (std::size_t u = index * length; u < (std::min)(size, (index + 1) * length); ++u) {
      sum += triangles_from(u, marks[worker]);
    }
    sums[index] = sum;
  });
  // Rounding may take a clique just past 1.
  return (std::min)(1.0, std::accumulate(sums.begin(), sums.end(), 0.0) / to_double(size));
}

}  // namespace boost_hv::detail

#endif
