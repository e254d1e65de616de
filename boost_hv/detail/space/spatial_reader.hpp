// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_READER_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_READER_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/row_reader.hpp>
#include <boost_hv/detail/space/drawn_block.hpp>
#include <boost_hv/detail/space/spatial_row.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// Draws rows from spatial_tables. Each row has its own random stream.
template <std::size_t Axes>
class spatial_reader final : public row_reader {
public:
  /// Draws up to `block_rows` rows ahead, in a drawn_block.
  spatial_reader(const spatial_tables<Axes>& tables, const random_key& key, std::uint64_t first,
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

  const spatial_tables<Axes>* tables_;
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  std::uint32_t block_rows_;
  bool has_read_ = false;
  std::shared_ptr<const drawn_block> block_;
  spatial_row<Axes> row_;
  edge_queue found_;
};

}  // namespace boost_hv::detail

#endif
