// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_READER_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_READER_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/row_reader.hpp>
#include <boost_hv/detail/space/spatial_row.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// Draws rows from spatial_tables. Each row has its own random stream.
template <std::size_t Axes>
class spatial_reader final : public row_reader {
public:
  spatial_reader(const spatial_tables<Axes>& tables, const random_key& key, std::uint64_t first,
                 std::uint64_t last)
      : tables_(&tables),
        key_(key),
        unstarted_(first),
        last_((std::min<std::uint64_t>)(last, tables.forest.size())),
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
        prefetch_ahead();
        row_.start(key_, static_cast<std::uint32_t>(unstarted_++), found_);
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
    return count;
  }

private:
  bool is_inside_row() const { return row_.has_open_nodes() || found_.size > 0; }

  // Given points come in any order, so a row's plan, its lists and their sites are each a cache
  // miss that waits for the one before. They are asked for in turn, some rows ahead.
  void prefetch_ahead() const {
    if (unstarted_ + 8 >= last_) return;
    const auto vertex = static_cast<std::size_t>(unstarted_);
    const site<Axes>* const sites = tables_->forest.sites.data();
    prefetch(tables_->plan_of[vertex + 8]);
    prefetch(sites + tables_->forest.rank_of[vertex + 8]);
    const cell_plan& later = *tables_->plan_of[vertex + 4];
    prefetch(later.parent);
    for (std::size_t i = 0; i < later.try_count; i += 16) prefetch(later.listed + i);
    for (std::size_t i = 0; i < later.far_count; i += 8) prefetch(later.far_targets + i);
    const cell_plan& next = *tables_->plan_of[vertex + 1];
    for (std::size_t i = 0; i < next.try_count; i += 2) prefetch(sites + next.listed[i]);
  }

  const spatial_tables<Axes>* tables_;
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  spatial_row<Axes> row_;
  edge_queue found_;
};

}  // namespace boost_hv::detail

#endif
