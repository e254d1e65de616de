// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_REPEATED_POPULATION_HPP
#define BOOST_HV_DETAIL_VERTICES_REPEATED_POPULATION_HPP

#include <boost_hv/detail/vertices/fine_bands.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Any number of copies of some stored vertices, in the memory of one. Copy c of vertex v is vertex
/// v + c n, and the copies of one vertex have adjacent ranks.
class repeated_population final : public population {
public:
  repeated_population(buffer<double>&& values, std::uint64_t copies, unsigned threads)
      : repeated_population(values, copies,
                            ranking(values, resolution_for(values.size() * copies), 0, threads)) {}

  void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                double* values) const override {
    if (count == 0) return;
    std::uint64_t copy = first / values_.size();
    auto vertex = static_cast<std::size_t>(first % values_.size());
    for (std::size_t i = 0; i < count; ++i) {
      ranks[i] = rank_of_[vertex] * copies_ + copy;
      values[i] = values_[vertex];
      if (++vertex < values_.size()) continue;
      vertex = 0;
      ++copy;
    }
  }

  void values_at(const std::uint64_t* ranks, std::size_t count, double* values) const override {
    for (std::size_t i = 0; i < count; ++i)
      values[i] = values_[vertex_at_[static_cast<std::size_t>(ranks[i] / copies_)]];
  }

  std::uint64_t vertex_at(std::uint64_t rank) const override {
    return vertex_at_[static_cast<std::size_t>(rank / copies_)] + rank % copies_ * values_.size();
  }

  edge* write_edges(const ranked_edges& batch, std::uint64_t offset, edge* output) const override {
    return batch.write<1>(output,
                          [this, offset](std::uint64_t rank) { return offset + vertex_at(rank); });
  }

  buffer<band> fine_bands(unsigned threads) const override {
    return repeat(fine_bands_of(values_, bands(), threads), copies_);
  }

private:
  repeated_population(buffer<double>& values, std::uint64_t copies, ranking&& ranked)
      : population(repeat(std::move(ranked.bands), copies)),
        copies_(copies),
        values_(std::move(values)),
        vertex_at_(std::move(ranked.vertex_at)),
        rank_of_(std::move(ranked.rank_of)) {}

  static buffer<band> repeat(buffer<band> bands, std::uint64_t copies) {
    for (band& each : bands) each = {each.first * copies, each.size * copies, each.low, each.high};
    return bands;
  }

  std::uint64_t copies_;
  buffer<double> values_;
  buffer<std::uint32_t> vertex_at_;
  buffer<std::uint32_t> rank_of_;
};

}  // namespace boost_hv::detail

#endif
