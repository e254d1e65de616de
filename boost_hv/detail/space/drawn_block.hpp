// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_DRAWN_BLOCK_HPP
#define BOOST_HV_DETAIL_SPACE_DRAWN_BLOCK_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/space/spatial_row.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// The targets of many rows, drawn ahead of their turn. Given points come in any order, and each
/// row would miss the cache some thirty times. Taken by rank, the rows sweep the tables in order.
class drawn_block {
public:
  /// The share of all rows that makes a sweep worth its while.
  static std::uint32_t rows_for(std::uint32_t vertices) { return vertices / 6 + 1; }

  template <std::size_t Axes>
  drawn_block(const spatial_tables<Axes>& tables, const random_key& key, std::uint32_t first,
              std::uint32_t last)
      : first_(first),
        rows_(last - first, {0, not_drawn}),
        targets_(std::size_t{2} * tables.forest.size()) {
    const buffer<site<Axes>>& sites = tables.forest.sites;
    spatial_row<Axes> row(tables);
    edge_queue found;
    std::uint32_t used = 0;
    constexpr std::uint32_t stride = 256;
    std::array<std::uint32_t, stride> ranks;
    for (std::uint32_t start = 0; start < sites.size(); start += stride) {
      std::size_t count = 0;
      for (std::uint32_t rank = start; rank < (std::min)(start + stride, tables.forest.size());
           ++rank) {
        ranks[count] = rank;
        count += sites[rank].vertex - first < last - first ? 1U : 0U;
      }
      for (std::size_t i = 0; i < count; ++i) {
        found.size = 0;
        row.start(key, ranks[i], found);
        while (row.has_open_nodes() && found.size <= targets_.size() - used) row.search(found);
        // The memory is bounded, so the rest of a dense graph waits for its turn.
        if (found.size > targets_.size() - used) return;
        rows_[sites[ranks[i]].vertex - first] = {used, static_cast<std::uint32_t>(found.size)};
        for (std::size_t k = 0; k < found.size; ++k)
          targets_[used++] = static_cast<std::uint32_t>(found.slots[k].second);
      }
    }
  }

  std::uint64_t end() const { return first_ + rows_.size(); }

  /// Returns false if the row was not drawn.
  bool copy_row(std::uint32_t vertex, edge_queue& found) const {
    const std::size_t index = vertex - first_;
    if (index + 8 < rows_.size()) prefetch(targets_.data() + rows_[index + 8].start);
    const stored_row row = rows_[index];
    if (row.size == not_drawn) return false;
    edge* const out = found.room_for(row.size);
    for (std::uint32_t i = 0; i < row.size; ++i) out[i] = {vertex, targets_[row.start + i]};
    found.size += row.size;
    return true;
  }

private:
  static constexpr std::uint32_t not_drawn = 0xffffffff;

  struct stored_row {
    std::uint32_t start;
    std::uint32_t size;
  };

  std::uint32_t first_;
  buffer<stored_row> rows_;
  buffer<std::uint32_t> targets_;
};

}  // namespace boost_hv::detail

#endif
