// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROW_READER_HPP
#define BOOST_HV_DETAIL_ROW_READER_HPP

#include <boost_hv/detail/candidates.hpp>
#include <boost_hv/detail/edge_model.hpp>
#include <boost_hv/detail/row_walk.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// The edges of a range of rows, a batch at a time. A copy replays them on its own.
class row_reader {
public:
  row_reader(const edge_model& model, std::uint64_t first, std::uint64_t last)
      : model_(&model), row_(first), last_((std::min)(last, model.pairs.sources->size())) {}

  bool done() const { return row_ >= last_; }
  /// The first row that is not finished.
  std::uint64_t row() const { return row_; }

  /// Writes up to batch_size edges, maybe none, after a bounded amount of work, and returns their
  /// number. If the link throws, the reader stays where it was.
  std::size_t read(edge* output) {
    candidates batch(output);
    row_reader ahead = *this;
    ahead.gather(batch);
    const std::size_t count = batch.resolve(*model_);
    *this = ahead;
    return count;
  }

private:
  void gather(candidates& batch) {
    const edge_model& model = *model_;
    if (is_inside_row_) {
      if (!walk_.resume(model, batch)) return;
      is_inside_row_ = false;
      ++row_;
    }
    constexpr std::size_t block = 32;
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> values;
    for (const std::uint64_t stop = (std::min)(last_, row_ + 8 * batch_size); row_ < stop;) {
      const auto count = static_cast<std::size_t>((std::min<std::uint64_t>)(block, stop - row_));
      model.pairs.sources->describe(row_, count, ranks.data(), values.data());
      for (std::size_t i = 0; i < count; ++i, ++row_) {
        row_walk walk(model, row_, ranks[i], values[i]);
        if (walk.resume(model, batch)) continue;
        walk_ = walk;
        is_inside_row_ = true;
        return;
      }
    }
  }

  const edge_model* model_;
  std::uint64_t row_;
  std::uint64_t last_;
  bool is_inside_row_ = false;
  row_walk walk_;
};

}  // namespace boost_hv::detail

#endif
