// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_RANKED_MEMBERS_HPP
#define BOOST_HV_DETAIL_GROUPS_RANKED_MEMBERS_HPP

#include <boost_hv/detail/groups/group_vertices.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Vertices in groups as one population, for 8 more bytes each.
class ranked_members final : public population {
public:
  static ranking rank(const buffer<double>& values) {
    return {values, resolution_for(values.size()), span_stride};
  }

  ranked_members(handle<group_vertices> vertices, ranking&& ranked)
      : population(std::move(ranked.bands)),
        vertices_(std::move(vertices)),
        vertex_at_(std::move(ranked.vertex_at)),
        rank_of_(std::move(ranked.rank_of)) {}

  void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                double* values) const override {
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t vertex = static_cast<std::size_t>(first) + i;
      ranks[i] = rank_of_[vertex];
      values[i] = vertices_->value_of(vertex, true);
    }
  }

  void values_at(const std::uint64_t* ranks, std::size_t count, double* values) const override {
    for (std::size_t i = 0; i < count; ++i) {
      values[i] = vertices_->value_of(vertex_at_[static_cast<std::size_t>(ranks[i])], true);
    }
  }

  std::uint64_t vertex_at(std::uint64_t rank) const override {
    return vertex_at_[static_cast<std::size_t>(rank)];
  }

  edge* write_edges(const ranked_edges& batch, std::uint64_t offset, edge* output) const override {
    return batch.write<span_stride>(output,
                                    [vertices = vertex_at_.data(), offset](std::uint64_t rank) {
                                      return offset + vertices[rank];
                                    });
  }

  const std::uint32_t* vertex_table() const override { return vertex_at_.data(); }

  buffer<band> fine_bands(const task_runner& tasks) const override {
    return ranking(vertices_->values(true), fine_resolution, 0, tasks).bands;
  }

private:
  handle<group_vertices> vertices_;
  buffer<std::uint32_t> vertex_at_;
  buffer<std::uint32_t> rank_of_;
};

}  // namespace boost_hv::detail

#endif
