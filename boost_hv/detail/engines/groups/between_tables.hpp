// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_BETWEEN_TABLES_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_BETWEEN_TABLES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/engines/bands/expected_edges.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/group_vertices.hpp>
#include <boost_hv/detail/engines/groups/row_sums.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/fine_bands.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>
#include <boost_hv/detail/vertices/write_by_table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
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

  buffer<band> fine_bands(unsigned threads) const override {
    return fine_bands_of(vertices_->values(true), bands(), threads);
  }

private:
  handle<group_vertices> vertices_;
  buffer<std::uint32_t> vertex_at_;
};

// With one affinity between groups, the banded engine draws those edges several times as fast as
// the walk. It also draws pairs of one group, which are then dropped, so it serves only where those
// are few.

/// Tables for all pairs at the law's shared affinity, which is that between groups, or null unless
/// the time stays O(n + m).
inline std::unique_ptr<const row_tables> between_tables(const group_pairs& pairs,
                                                        const handle<pair_law>& law,
                                                        buffer<band>&& bands,
                                                        const options& settings) {
  const affinity between = law->shared;
  if (between.is_zero()) return nullptr;
  const pair_side side{new ranked_members(pairs.vertices, std::move(bands)), {}};
  auto tables = std::make_unique<const row_tables>(pair_space{{pairs.form, false}, side, side}, law,
                                                   settings.threads);
  // The dropped pairs of a group cost no more than its own edges, if its affinity with itself is at
  // least that between groups.
  const auto is_paid_for = [&](const group_pairs::source_group& group) {
    return group.inside.plain >= between.plain;
  };
  if (std::all_of(pairs.sources.begin(), pairs.sources.end(), is_paid_for)) return tables;
  // For the other groups, the expected number of dropped pairs must be O(n + m). The limit uses
  // expected_edges_bound, which is at most 1.6 times the true count.
  const auto unpaid = [&](std::size_t r, std::size_t s) {
    return r == s && !is_paid_for(pairs.sources[r]) ? between : affinity::from_plain(0);
  };
  const group_pairs dropped(pairs.vertices, {unpaid, true}, pairs);
  constexpr double per_vertex = 1.0123;  // Not round, so that no count is likely to tie.
  constexpr double per_edge = 0.3;
  const double most =
      per_vertex * to_double(pairs.vertices->size()) + per_edge * expected_edges_bound(*tables);
  if (row_sums(dropped).total(*law, pair_part::inside, settings.threads, most) > most) {
    return nullptr;
  }
  return tables;
}

}  // namespace boost_hv::detail

#endif
