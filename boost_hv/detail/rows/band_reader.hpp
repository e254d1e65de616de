// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_BAND_READER_HPP
#define BOOST_HV_DETAIL_ROWS_BAND_READER_HPP

#include <boost_hv/detail/random/poisson_table.hpp>
#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/candidates.hpp>
#include <boost_hv/detail/rows/row_plan.hpp>
#include <boost_hv/detail/rows/row_reader.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// Draws rows from row_tables. Each row has its own random stream.
class band_reader final : public row_reader {
  static constexpr std::size_t block = 64;

public:
  band_reader(const row_tables& model, const random_key& key, std::uint64_t first,
              std::uint64_t last)
      : model_(&model), key_(key), unstarted_(first), last_((std::min)(last, model.rows())) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<band_reader>(*this);
  }

  bool done() const override { return current_ == started_ && unstarted_ >= last_; }

  std::uint64_t row() const override {
    return current_ < started_ ? rows_[current_].head.source : unstarted_;
  }

  std::size_t read(edge* output) override {
    candidates batch(*model_, key_);
    for (const std::uint64_t stop = (std::min)(last_, unstarted_ + most_rows_per_batch - 2 * block);
         walk_rows(batch) && unstarted_ < stop;) {
      start_rows();
    }
    return batch.resolve(output);
  }

private:
  struct open_row {
    row_head head;
    random_stream stream;
    const row_plan* plan;
    std::size_t dart_count;  ///< For the coming segment.
  };

  // Starting many rows together, step by step, overlaps the waits for their tables.
  BOOST_NOINLINE void start_rows() {
    const row_tables& model = *model_;
    const pair_space& pairs = model.pairs;
    const std::uint64_t first = unstarted_;
    const auto count = static_cast<std::size_t>((std::min<std::uint64_t>)(block, last_ - first));
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> values;
    pairs.sources->describe(first, count, ranks.data(), values.data());

    const band_list& bands = pairs.sources->bands();
    const bool is_unordered = pairs.form == pairing::unordered;
    const std::uint64_t own = pairs.omits_self_pairs() ? 1 : 0;
    std::size_t started = 0;
    for (std::size_t i = 0; i < count; ++i) {
      open_row& row = rows_[started];
      const std::size_t index = bands.index_of(ranks[i]);
      row.head = is_unordered ? row_head{first + i, values[i], index, 0, ranks[i] + own}
                              : row_head{first + i, values[i], index, ranks[i], own};
      row.plan = &model.plans[index];
      started += row.plan->first_band < pairs.targets->bands().size() ? 1U : 0U;
    }
    if (own == 1 && !pairs.is_one_population()) {
      for (std::size_t i = 0; i < started; ++i) {
        rows_[i].head.omitted_first = pairs.targets->rank_of(rows_[i].head.source);
      }
    }
    const random_key key = key_;
    std::array<std::uint64_t, block> words;
    for (std::size_t i = 0; i < started; ++i) {
      rows_[i].stream = random_stream(key, rows_[i].head.source);
      words[i] = rows_[i].stream();
    }
    for (std::size_t i = 0; i < started; ++i) {
      if (const poisson_table* const darts = rows_[i].plan->first_darts) {
        rows_[i].dart_count = darts->count_for(words[i]);
      }
    }
    unstarted_ += count;
    current_ = 0;
    started_ = started;
  }

  // Returns false if the batch is full first.
  BOOST_NOINLINE bool walk_rows(candidates& batch) {
    for (; current_ < started_; ++current_) {
      if (batch.is_full()) return false;
      open_row& row = rows_[current_];
      if (row.plan->is_one_throw) {
        const segment& darts = *row.plan->segments;
        batch.add_darts(row.head, darts, row.dart_count, row.stream);
      } else if (!walk_zones(row, batch)) {
        return false;
      }
    }
    return true;
  }

  BOOST_NOINLINE bool walk_zones(open_row& row, candidates& batch) {
    const row_plan& plan = *row.plan;
    const band_list& targets = model_->pairs.targets->bands();
    while (segment_ < plan.segment_count) {
      if (batch.is_full()) return false;
      const segment& darts = plan.segments[segment_];
      if (darts.part_size > 0) batch.land_darts();
      batch.add_darts(row.head, darts, row.dart_count, row.stream);
      if (darts.part_size > 0) batch.land_on_part(darts, repeat_);
      if (++repeat_ == darts.repeats) {
        repeat_ = 0;
        if (++segment_ == plan.segment_count) break;
      }
      row.dart_count = plan.segments[segment_].darts->count_for(row.stream());
    }
    next_ = (std::max)((std::max)(next_, plan.try_from),
                       row.head.omitted_first == 0 ? row.head.omitted_count : 0);
    while (next_ < targets.vertices()) {
      if (batch.is_full()) return false;
      const std::uint64_t first = next_;
      if (first < plan.copy_from) {
        next_ = (std::min)(plan.copy_from, first + batch.room());
        batch.add_tries(row.head, first, next_, row.stream);
      } else {
        next_ = (std::min)(targets.vertices(), first + batch.room());
        batch.add_span(row.head, first, next_);
      }
    }
    segment_ = 0;
    next_ = 0;
    return true;
  }

  const row_tables* model_;
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  std::size_t current_ = 0;
  std::size_t started_ = 0;
  // How far the current row has come.
  std::size_t segment_ = 0;
  std::uint64_t repeat_ = 0;
  std::uint64_t next_ = 0;
  std::array<open_row, block> rows_{};
};

}  // namespace boost_hv::detail

#endif
