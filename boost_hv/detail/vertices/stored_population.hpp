// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_STORED_POPULATION_HPP
#define BOOST_HV_DETAIL_VERTICES_STORED_POPULATION_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/fine_bands.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>
#include <boost_hv/detail/vertices/write_by_table.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// A population held in arrays, at 16 bytes a vertex.
class stored_population final : public population {
public:
  static constexpr std::uint64_t max_size = 0xffffffff;

  explicit stored_population(buffer<double>&& values, unsigned threads = 1)
      : stored_population(values,
                          ranking(values, resolution_for(values.size()), span_stride, threads)) {}

  BOOST_NOINLINE void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                               double* values) const override {
    for (std::size_t i = 0; i < count; ++i) {
      ranks[i] = rank_of_[static_cast<std::size_t>(first) + i];
      values[i] = values_[static_cast<std::size_t>(first) + i];
    }
    // Rows are read in order, but too seldom for the processor to see it.
    if (first + 2 * count > size()) return;
    for (std::size_t ahead = count; ahead + 8 <= 2 * count; ahead += 8) {
      prefetch(rank_of_.data() + first + ahead);
      prefetch(values_.data() + first + ahead);
    }
  }

  BOOST_NOINLINE void values_at(const std::uint64_t* ranks, std::size_t count,
                                double* values) const override {
    for (std::size_t i = 0; i < count; ++i) {
      values[i] = values_[vertex_at_[static_cast<std::size_t>(ranks[i])]];
    }
  }

  void prefetch_values(const std::uint64_t* ranks, std::size_t count) const override {
    for (std::size_t i = 0; i < count; ++i) {
      prefetch(values_.data() + vertex_at_[static_cast<std::size_t>(ranks[i])]);
    }
  }

  std::uint64_t vertex_at(std::uint64_t rank) const override {
    return vertex_at_[static_cast<std::size_t>(rank)];
  }

  edge* write_edges(const ranked_edges& batch, std::uint64_t offset, edge* output) const override {
    return write_by_table(batch, vertex_at_, offset, output);
  }

  const std::uint32_t* vertex_table() const override { return vertex_at_.data(); }

  buffer<band> fine_bands(unsigned threads) const override {
    return fine_bands_of(values_, bands(), threads);
  }

private:
  stored_population(buffer<double>& values, ranking&& ranked)
      : population(std::move(ranked.bands)),
        values_(std::move(values)),
        vertex_at_(std::move(ranked.vertex_at)),
        rank_of_(std::move(ranked.rank_of)) {}

  buffer<double> values_;
  buffer<std::uint32_t> vertex_at_;
  buffer<std::uint32_t> rank_of_;
};

}  // namespace boost_hv::detail

#endif
