// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_STORED_ROWS_HPP
#define BOOST_HV_DETAIL_EXACT_STORED_ROWS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

/// Edges by ascending source, and then target.
struct stored_rows {
  buffer<std::uint32_t> first;  ///< By row, and for the end.
  buffer<std::uint32_t> targets;

  /// Each list has its edges' sources and targets in turn.
  stored_rows(std::size_t rows, const std::vector<buffer<std::uint32_t>>& lists, unsigned threads)
      : first(rows + 1, 0) {
    for (const buffer<std::uint32_t>& ends : lists) {
      for (std::size_t end = 0; end < ends.size(); end += 2) ++first[ends[end]];
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    targets.resize(first.back());
    for (const buffer<std::uint32_t>& ends : lists) {
      for (std::size_t end = 0; end < ends.size(); end += 2) {
        targets[--first[ends[end]]] = ends[end + 1];
      }
    }
    in_stretches(threads, rows, 1 << 12, [this](std::size_t row, std::size_t last) {
      for (; row < last; ++row)
        std::sort(targets.data() + first[row], targets.data() + first[row + 1]);
    });
  }

  std::size_t rows() const { return first.size() - 1; }
};

class stored_reader final : public row_reader {
public:
  stored_reader(const stored_rows& rows, std::uint64_t first, std::uint64_t last)
      : rows_(&rows),
        last_(static_cast<std::size_t>((std::min<std::uint64_t>)(last, rows.rows()))),
        row_(static_cast<std::size_t>((std::min<std::uint64_t>)(first, last_))),
        next_(rows.first[row_]) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<stored_reader>(*this);
  }

  bool done() const override { return row_ == last_; }
  std::uint64_t row() const override { return row_; }

  std::size_t read(edge* output) override {
    std::size_t count = 0;
    for (const std::size_t stop = (std::min)(last_, row_ + most_rows_per_batch); row_ < stop;
         ++row_) {
      for (const std::size_t end = rows_->first[row_ + 1]; next_ < end; ++next_) {
        if (count == batch_size) return count;
        output[count++] = {row_, rows_->targets[next_]};
      }
    }
    return count;
  }

private:
  const stored_rows* rows_;
  std::size_t last_;
  std::size_t row_;
  std::size_t next_;
};

}  // namespace boost_hv::detail

#endif
