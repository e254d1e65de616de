// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_UNSTORED_POPULATION_HPP
#define BOOST_HV_DETAIL_VERTICES_UNSTORED_POPULATION_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/permutation.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_hv::detail {

inline constexpr std::uint64_t most_unstored_vertices = std::uint64_t{1} << 40;

/// Independent Exp(1) scores, put through a rising map, of which only the bands' edges are held.
///
/// A score is -ln of a uniform "tail". The k-th smallest of n uniforms is a ratio of gamma
/// variates, which gives the tail of each band's lowest vertex. The band's others are uniform
/// between its edges, and are recomputed from their rank. A keyed permutation then hides the order.
class unstored_population final : public population {
public:
  unstored_population(const random_key& key, std::uint64_t size, const value_map& from_score)
      : unstored_population(key, size, from_score, draw_edges(key, size, from_score)) {}

  void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                double* values) const override {
    for (std::size_t i = 0; i < count; ++i) ranks[i] = labels_.backward(first + i);
    values_at(ranks, count, values);
  }

  void values_at(const std::uint64_t* ranks, std::size_t count, double* values) const override {
    for (std::size_t i = 0; i < count; ++i) values[i] = value_at(ranks[i]);
  }

  std::uint64_t vertex_at(std::uint64_t rank) const override { return labels_.forward(rank); }

  edge* write_edges(const ranked_edges& batch, std::uint64_t offset, edge* output) const override {
    return batch.write<1>(
        output, [this, offset](std::uint64_t rank) { return offset + labels_.forward(rank); });
  }

  // Large bands are cut evenly: there the true quantiles stray by under 0.1% of the rank.
  buffer<band> fine_bands(unsigned /*threads*/) const override {
    buffer<band> fine;
    for (std::size_t index = 0; index < bands().size(); ++index) {
      const band& whole = bands()[index];
      const bool is_small = whole.size <= 4096;
      const std::uint64_t pieces = is_small ? whole.size : 128;
      std::vector<double> values;
      for (std::uint64_t piece = 0; piece < pieces; ++piece) {
        values.push_back(is_small
                             ? value_at(whole.first + piece)
                             : value_inside(index, (to_double(piece) + 0.5) / to_double(pieces)));
      }
      std::sort(values.begin(), values.end());
      std::uint64_t first = whole.first;
      for (std::size_t piece = 0; piece < pieces; ++piece) {
        const std::uint64_t end = whole.first + whole.size * (piece + 1) / pieces;
        fine.push_back({first, end - first, values[piece], values[piece]});
        first = end;
      }
    }
    return fine;
  }

private:
  struct layout {
    buffer<band> bands;
    std::vector<double> tails;  ///< Of each band's lowest vertex, and a final 0.
  };

  unstored_population(const random_key& key, std::uint64_t size, value_map from_score, layout drawn)
      : population(std::move(drawn.bands)),
        key_(key),
        labels_(key.part(purpose::labels), size),
        from_score_(std::move(from_score)),
        tails_(std::move(drawn.tails)) {}

  static double score_of(double tail) { return (std::max)(-std::log(tail), 0x1p-53); }

  static layout draw_edges(const random_key& key, std::uint64_t size, const value_map& from_score) {
    random_stream stream(key.part(purpose::band_edges), 0);
    layout drawn{{}, {0.0}};
    for (std::uint64_t end = size; end > 0; end = drawn.bands.back().first) {
      const std::uint64_t count = (std::min)(end, band_capacity(size - end, resolution_for(size)));
      drawn.bands.push_back({end - count, count, 0, 0});
      drawn.tails.push_back(drawn.tails.back() + draw_gamma(stream, to_double(count)));
    }
    const double total = drawn.tails.back() + draw_gamma(stream, 1);
    for (double& tail : drawn.tails) tail /= total;
    std::reverse(drawn.bands.begin(), drawn.bands.end());
    std::reverse(drawn.tails.begin(), drawn.tails.end());
    for (std::size_t index = 0; index < drawn.bands.size(); ++index) {
      band& each = drawn.bands[index];
      each.low = from_score(score_of(drawn.tails[index]));
      each.high = each.size == 1 ? each.low : from_score(score_of(drawn.tails[index + 1]));
    }
    return drawn;
  }

  double value_at(std::uint64_t rank) const {
    const std::size_t index = bands().index_of(rank);
    if (rank == bands()[index].first) return bands()[index].low;
    return value_inside(index, random_stream(key_, rank).uniform());
  }

  double value_inside(std::size_t index, double fraction) const {
    const double value =
        from_score_(score_of(tails_[index] + fraction * (tails_[index + 1] - tails_[index])));
    return (std::max)(bands()[index].low, (std::min)(value, bands()[index].high));
  }

  random_key key_;
  permutation labels_;
  value_map from_score_;
  std::vector<double> tails_;
};

}  // namespace boost_hv::detail

#endif
