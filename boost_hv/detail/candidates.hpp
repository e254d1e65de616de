// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CANDIDATES_HPP
#define BOOST_HV_DETAIL_CANDIDATES_HPP

#include <boost_hv/detail/edge_model.hpp>
#include <boost_hv/detail/pair_law.hpp>
#include <boost_hv/detail/population.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

inline constexpr std::size_t batch_size = 1024;

/// A candidate edge that its cell's bounds could not decide.
struct doubt {
  double draw;  ///< A uniform, or the fraction of the target's turn at its first event.
  double vertices_per_time;  ///< 0 for a uniform.
  double source_value;
  std::uint32_t slot;
  std::uint16_t source_band;
  std::uint16_t target_band;

  /// Whether the pair is an edge, given its probability.
  bool is_edge(double probability) const {
    if (vertices_per_time == 0) return draw < probability;
    // The wait for the first event is Exp(1), so 1 - exp(-wait) is the uniform. Its first two
    // Taylor sums enclose it, and nearly always decide.
    const double wait = draw / vertices_per_time;
    const bool surely = wait < probability;
    const bool maybe = wait * (1 - wait / 2) < probability;
    return surely == maybe ? surely : -std::expm1(-wait) < probability;
  }
};

/// A batch on its way: edges whose targets are still ranks, and the doubts about some of them.
struct candidates {
  edge* edges;
  std::size_t size = 0;
  std::size_t doubt_count = 0;
  std::array<doubt, batch_size> doubts;

  explicit candidates(edge* output) : edges(output) {}

  /// Evaluates the link for the doubts, and leaves the true edges. Returns their number.
  std::size_t resolve(const edge_model& model) {
    constexpr std::size_t block = 256;
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> x;
    std::array<double, block> y;
    std::array<double, block> probability;
    for (std::size_t first = 0; first < doubt_count; first += block) {
      const std::size_t count = (std::min)(block, doubt_count - first);
      const doubt* const open = doubts.data() + first;
      for (std::size_t i = 0; i < count; ++i) {
        ranks[i] = edges[open[i].slot].second;
        x[i] = open[i].source_value;
      }
      model.pairs.targets->values_at(ranks.data(), count, y.data());
      checked_probabilities(model.pairs, *model.law, x.data(), y.data(), count, probability.data());
      for (std::size_t i = 0; i < count; ++i) {
        const bounds& promised = model.table(open[i].source_band, open[i].target_band);
        if (!promised.admit(probability[i]))
          reject_probability(model.pairs, x[i], y[i], probability[i], promised, monotone_promise);
        // All ones, which is no_vertex, for a rejection: half are, so a branch would be
        // mispredicted.
        edges[open[i].slot].first |=
            static_cast<std::uint64_t>(open[i].is_edge(probability[i])) - 1;
      }
    }
    return model.pairs.targets->name_targets(edges, size, model.pairs.target_offset());
  }
};

}  // namespace boost_hv::detail

#endif
