// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_READER_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/engines/space/spatial_row.hpp>
#include <boost_hv/detail/engines/space/spatial_tables.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// The targets of many rows, drawn ahead of their turn. Given points come in any order, and each
/// row would miss the cache some thirty times. Taken by rank, the rows sweep the tables in order.
class drawn_block {
public:
  /// The share of all rows that makes a sweep worth its while.
  static std::uint32_t rows_for(std::uint32_t vertices) { return vertices / 6 + 1; }

  drawn_block(const spatial_tables& tables, const random_key& key, std::uint32_t first,
              std::uint32_t last)
      : first_(first),
        rows_(last - first, {0, not_drawn}),
        targets_(std::size_t{2} * tables.forest.size()) {
    const record_array<site>& sites = tables.forest.sites;
    spatial_row row(tables);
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

/// Draws rows from spatial_tables. Each row has its own random stream.
template <class = void>
class spatial_reader final : public row_reader {
public:
  /// Draws up to `block_rows` rows ahead, in a drawn_block.
  spatial_reader(const spatial_tables& tables, const random_key& key, std::uint64_t first,
                 std::uint64_t last, std::uint32_t block_rows)
      : tables_(&tables),
        key_(key),
        unstarted_(first),
        last_((std::min<std::uint64_t>)(last, tables.forest.size())),
        block_rows_(block_rows),
        row_(tables) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<spatial_reader>(*this);
  }

  bool done() const override { return !is_inside_row() && unstarted_ >= last_; }

  std::uint64_t row() const override { return unstarted_ - (is_inside_row() ? 1 : 0); }

  std::size_t read(edge* output) override {
    for (std::size_t steps = 0; steps < batch_size && found_.size < batch_size; ++steps) {
      if (row_.has_open_nodes()) {
        row_.search(found_);
      } else if (unstarted_ < last_) {
        start_row();
      } else {
        break;
      }
    }
    // What is left over is from the last step, and so of the last row.
    const std::size_t count = (std::min)(found_.size, batch_capacity);
    edge* const first = found_.slots.data();
    std::copy_n(first, count, output);
    if (count < found_.size) std::copy(first + count, first + found_.size, first);
    found_.size -= count;
    has_read_ = true;
    return count;
  }

private:
  bool is_inside_row() const { return row_.has_open_nodes() || found_.size > 0; }

  // The first batch does not wait for a block, and a short range is not worth one.
  void start_row() {
    const auto vertex = static_cast<std::uint32_t>(unstarted_);
    if (block_ && vertex >= block_->end()) block_.reset();
    if (!block_ && has_read_ && block_rows_ > 0 && last_ - vertex > block_rows_ / 8) {
      const std::uint64_t blocks = (last_ - vertex + block_rows_ - 1) / block_rows_;
      block_ = std::make_shared<const drawn_block>(
          *tables_, key_, vertex, static_cast<std::uint32_t>(vertex + (last_ - vertex) / blocks));
    }
    ++unstarted_;
    if (!block_ || !block_->copy_row(vertex, found_))
      row_.start(key_, tables_->forest.rank_of[vertex], found_);
  }

  const spatial_tables* tables_;
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  std::uint32_t block_rows_;
  bool has_read_ = false;
  std::shared_ptr<const drawn_block> block_;
  spatial_row row_;
  edge_queue found_;
};

}  // namespace boost_hv::detail

#endif
