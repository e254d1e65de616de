// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_RANKED_MEMBERS_HPP
#define BOOST_HV_DETAIL_GROUPS_RANKED_MEMBERS_HPP

#include <boost_hv/detail/groups/group_vertices.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>
#include <boost_hv/detail/vertices/write_by_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Vertices in groups as one population, for 4 more bytes each.
class ranked_members final : public population {
public:
  /// The members hold their ranks in these bands.
  ranked_members(handle<group_vertices> vertices, buffer<band>&& bands)
      : population(std::move(bands)),
        vertices_(std::move(vertices)),
        vertex_at_(vertices_->size() + span_stride) {
    for (std::size_t index = 0; index < vertices_->size(); ++index) {
      vertex_at_[vertices_->members[index].rank] = vertices_->members[index].vertex;
    }
    std::fill_n(vertex_at_.data() + vertices_->size(), span_stride, 0);
  }

  void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                double* values) const override {
    for (std::size_t i = 0; i < count; ++i) {
      const member& own =
          vertices_->members[vertices_->member_of[static_cast<std::size_t>(first) + i]];
      ranks[i] = own.rank;
      values[i] = own.value;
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
    return write_by_table(batch, vertex_at_, offset, output);
  }

  const std::uint32_t* vertex_table() const override { return vertex_at_.data(); }

  buffer<band> fine_bands(const task_runner& tasks) const override {
    return ranking(vertices_->values(true), fine_resolution, 0, tasks).bands;
  }

private:
  handle<group_vertices> vertices_;
  buffer<std::uint32_t> vertex_at_;
};

}  // namespace boost_hv::detail

#endif
