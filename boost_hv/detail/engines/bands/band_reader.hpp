// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_BAND_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_BAND_READER_HPP

#include <boost_hv/detail/core/poisson_table.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/candidates.hpp>
#include <boost_hv/detail/engines/bands/row_plan.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// Draws rows from row_tables. Each row has its own random stream.
template <class = void>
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
    // Rows start in blocks. One may be left from the last call, and the last may pass `stop`, so
    // two blocks are kept in reserve.
    const std::uint64_t stop = (std::min)(last_, unstarted_ + most_rows_per_batch - 2 * block);
    while (walk_rows(batch) && unstarted_ < stop) start_rows();
    return batch.resolve(output);
  }

private:
  struct open_row {
    row_head head;
    random_stream stream;
    std::size_t dart_count;  ///< For the coming segment.
  };

  // Starting many rows together, step by step, overlaps the waits for their tables.
  BOOST_NOINLINE void start_rows() {
    const pair_space& pairs = model_->pairs;
    const std::uint64_t first = unstarted_;
    const auto count = static_cast<std::size_t>((std::min<std::uint64_t>)(block, last_ - first));
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> values;
    pairs.sources->describe(first, count, ranks.data(), values.data());

    const band_list& bands = pairs.sources->bands();
    const row_plan* const plans = model_->plans.data();
    const bool is_unordered = pairs.form == pairing::unordered;
    const std::uint64_t own = pairs.bars_loops() ? 1 : 0;
    open_row* end = rows_.data();
    for (std::size_t i = 0; i < count; ++i) {
      const row_plan& plan = plans[bands.index_of(ranks[i])];
      end->head = is_unordered ? row_head{first + i, values[i], 0, ranks[i] + own, &plan}
                               : row_head{first + i, values[i], ranks[i], own, &plan};
      end += plan.shape != row_shape::empty ? 1 : 0;
    }
    if (own == 1 && !pairs.is_one_population()) {
      for (open_row* row = rows_.data(); row != end; ++row) {
        row->head.omitted_first = pairs.targets->rank_of(row->head.source);
      }
    }
    if (model_->has_darts) {
      const random_key key = key_;
      for (open_row* row = rows_.data(); row != end; ++row) {
        random_stream stream(key, row->head.source);
        const std::uint64_t word = stream();
        row->stream = stream;
        if (const poisson_table* const darts = row->head.plan->first_darts) {
          row->dart_count = darts->count_for(word);
        }
      }
    }
    unstarted_ += count;
    current_ = 0;
    started_ = static_cast<std::size_t>(end - rows_.data());
  }

  // Adds the started rows to the batch. Returns false if it fills up before they are all done.
  BOOST_NOINLINE bool walk_rows(candidates& batch) {
    const std::uint64_t targets = model_->pairs.targets->size();
    open_row* row = rows_.data() + current_;
    for (open_row* const end = rows_.data() + started_; row != end && !batch.is_full(); ++row) {
      const row_plan& plan = *row->head.plan;
      if (plan.shape == row_shape::one_throw) {
        batch.add_darts(row->head, *plan.segments, row->dart_count, row->stream);
      } else if (plan.shape == row_shape::one_span) {
        batch.add_span(row->head, plan.copy_from, targets);
      } else if (!walk_zones(*row, batch)) {
        break;
      }
    }
    current_ = static_cast<std::size_t>(row - rows_.data());
    return current_ == started_;
  }

  // Adds a row's darts, tries and copied ranks. Returns false if the batch fills up, and the next
  // call then resumes the row.
  BOOST_NOINLINE bool walk_zones(open_row& row, candidates& batch) {
    const row_plan& plan = *row.head.plan;
    if (!model_->has_darts && next_ == 0) {
      row.stream = random_stream(key_, row.head.source);
      row.stream();  // The first word is always for a count of darts.
    }
    while (segment_ < plan.segment_count) {
      if (batch.is_full()) return false;
      const segment& darts = plan.segments[segment_];
      if (darts.part_size > 0) batch.land_darts();
      row.stream = batch.add_darts(row.head, darts, row.dart_count, row.stream);
      if (darts.part_size > 0) batch.land_on_part(darts, repeat_);
      if (++repeat_ == darts.repeats) {
        repeat_ = 0;
        if (++segment_ == plan.segment_count) break;
      }
      row.dart_count = plan.segments[segment_].darts->count_for(row.stream());
    }
    const std::uint64_t targets = model_->pairs.targets->size();
    next_ = (std::max)((std::max)(next_, plan.try_from),
                       row.head.omitted_first == 0 ? row.head.omitted_count : 0);
    while (next_ < targets) {
      if (batch.is_full()) return false;
      const std::uint64_t first = next_;
      if (first < plan.copy_from) {
        next_ = (std::min)(plan.copy_from, first + batch.room());
        row.stream = batch.add_tries(row.head, first, next_, row.stream);
      } else {
        next_ = (std::min)(targets, first + batch.room());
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
