// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ROWS_CANDIDATES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/rows/segment.hpp>
#include <boost_hv/detail/rows/symmetry.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/memory.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace boost_hv::detail {

/// One batch of candidate edges. Each stage is a short loop over the whole batch without branches
/// that depend on the data, so that its cache misses overlap.
class candidates {
public:
  candidates(const row_tables& model, const random_key& key)
      : model_(model), key_(key), targets_(model.pairs.targets->bands()) {}

  bool is_full() const {
    return batch_.size + spanned_ >= batch_size ||
           run_count_ + batch_.span_count >= ranked_edges::most_runs - 1;
  }
  /// How many ranks may be tried or copied, while the batch is not full.
  std::uint64_t room() const { return batch_size - batch_.size - spanned_; }

  /// Throws `count` darts at a segment. They land later.
  BOOST_FORCEINLINE void add_darts(const row_head& head, std::size_t source_band,
                                   const segment& darts, std::size_t count,
                                   random_stream& row_stream) {
    // Copies, which the compiler keeps in registers.
    random_stream stream = row_stream;
    const segment::slot* const slots = darts.slots;
    const std::uint64_t slot_mask = darts.slot_mask;
    const std::size_t first = batch_.size;
    for (std::size_t slot = first; slot < first + count; ++slot) {
      const std::uint64_t dart = stream();
      words_[slot] = dart;
      aliases_[slot] = slots[dart & slot_mask];
    }
    row_stream = stream;
    close_run(head, source_band, &darts, first + count);
  }

  /// Lands the darts in flight on the bands that they chose.
  void land_darts() {
    if (landed_ < batch_.size) land_darts<1>(&targets_[0]);
  }

  /// Lands them all on the segment's part number `repeat`.
  void land_on_part(const segment& darts, std::uint64_t repeat) {
    const band part{darts.part.first + repeat * darts.part.size, darts.part.size, 0, 0};
    land_darts<0>(&part);
  }

  /// Gives each of the ranks, which lie in the band `column`, a uniform of its own.
  void add_tries(const row_head& head, std::size_t source_band, std::size_t column,
                 std::uint64_t first, std::uint64_t last, random_stream& row_stream) {
    land_darts();
    const bounds cell = model_.table(source_band, column);
    const segment::slot only_column = segment::slot::whole(column, 0);
    random_stream stream = row_stream;
    std::size_t slot = batch_.size;
    std::size_t doubt_count = doubt_count_;
    for (std::uint64_t rank = first; rank < last; ++rank) {
      const std::uint64_t word = stream();
      const std::size_t is_candidate = uniform_of(word) < cell.upper ? 1 : 0;
      const std::size_t is_certain = uniform_of(word) < cell.lower ? 1 : 0;
      words_[slot] = word;
      batch_.ranks[slot] = rank;
      aliases_[slot] = only_column;
      doubts_[doubt_count] = static_cast<std::uint16_t>(slot);
      slot += is_candidate;
      doubt_count += is_candidate - is_certain;
    }
    row_stream = stream;
    doubt_count_ = doubt_count;
    close_run(head, source_band, nullptr, slot);
    landed_ = slot;
  }

  /// Makes all the ranks edges.
  void add_span(const row_head& head, std::uint64_t first, std::uint64_t last) {
    spanned_ += static_cast<std::size_t>(last - first);
    if (head.omitted_count == 1 && head.omitted_first - first < last - first) {
      if (first < head.omitted_first) {
        batch_.spans[batch_.span_count++] = {head.source, first, head.omitted_first, batch_.size};
      }
      first = head.omitted_first + 1;
    }
    if (first < last) batch_.spans[batch_.span_count++] = {head.source, first, last, batch_.size};
  }

  /// Writes the candidates that are edges, and returns their number.
  std::size_t resolve(edge* output) {
    land_darts();
    std::memset(batch_.is_kept.data(), 1, batch_.size);
    for (std::size_t first = 0; first < doubt_count_; first += block) {
      settle_doubts(first, (std::min)(first + block, doubt_count_));
    }
    return static_cast<std::size_t>(
        model_.pairs.targets->write_edges(batch_, model_.pairs.target_offset(), output) - output);
  }

private:
  static constexpr std::size_t block = 128;

  struct run {
    const segment* darts;  ///< Null for tries.
    std::size_t source_band;
    double source_value;
  };

  /// A candidate that its cell's bounds do not decide.
  struct doubt {
    std::size_t slot;
    std::size_t column;
  };

  BOOST_FORCEINLINE void close_run(const row_head& head, std::size_t source_band,
                                   const segment* darts, std::size_t end) {
    const std::size_t index = run_count_;
    std::size_t slot = batch_.size;
    batch_.set_head(index, head);
    runs_[index] = {darts, source_band, head.value};
    run_count_ = index + (end > slot ? 1 : 0);
    batch_.size = end;
    // One store of fixed size serves nearly every run.
    do {
      std::memset(&batch_.run_of[slot], static_cast<int>(index), 32);
    } while ((slot += 32) < end);
  }

  // With a Step of 0, all fall on one group.
  template <std::size_t Step>
  BOOST_NOINLINE void land_darts(const band* groups) {
    std::size_t doubt_count = doubt_count_;
    for (std::size_t slot = landed_, end = batch_.size; slot < end; ++slot) {
      const segment::slot& alias = aliases_[slot];
      const std::size_t side = alias.side_for(words_[slot]);
      const band& group = groups[Step * alias.band_index[side]];
      const wide_word place = wide_product(segment::aim_of(words_[slot]), group.size);
      batch_.ranks[slot] = group.first + place.high;
      doubts_[doubt_count] = static_cast<std::uint16_t>(slot);
      doubt_count += static_cast<std::uint8_t>(place.low >> 56) >= alias.certain[side] ? 1U : 0U;
    }
    // A loop of its own keeps the most loads in flight, which counts once the table outgrows the
    // cache.
    if (const std::uint32_t* const vertex_table = model_.pairs.targets->vertex_table()) {
      for (std::size_t slot = landed_, end = batch_.size; slot < end; ++slot)
        prefetch(vertex_table + batch_.ranks[slot]);
    }
    doubt_count_ = doubt_count;
    landed_ = batch_.size;
  }

  void settle_doubts(std::size_t first, std::size_t last) {
    std::array<doubt, block> open;
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> x;
    std::array<double, block> y;
    std::array<double, block> probability;
    std::size_t count = 0;
    for (std::size_t i = first; i < last; ++i) {
      const std::size_t slot = doubts_[i];
      const doubt each{slot, aliases_[slot].band_index[aliases_[slot].side_for(words_[slot])]};
      const std::size_t index = batch_.run_of[each.slot];
      if (runs_[index].darts != nullptr) prefetch(&runs_[index].darts->ticket_hazard(each.column));
      open[count] = each;
      ranks[count] = batch_.ranks[each.slot];
      x[count] = runs_[index].source_value;
      count += batch_.omits(index, ranks[count]) ? 0U : 1U;
    }
    if (count == 0) return;
    model_.pairs.targets->values_at(ranks.data(), count, y.data());
    if (model_.law->is_monotone()) {
      model_.law->probabilities(x.data(), y.data(), count, probability.data());
    } else {
      checked_probabilities(model_.pairs, *model_.law, x.data(), y.data(), count,
                            probability.data());
    }
    if (must_check_symmetry(model_.pairs, *model_.law)) {
      // A share is enough to see a fault, and spares the link most of the calls.
      for (std::size_t i = 0; i < count; i += 16) {
        require_symmetric(model_.pairs, *model_.law, x[i], y[i], probability[i]);
      }
    }
    if (!model_.law->is_proven()) {
      for (std::size_t i = 0; i < count; ++i) {
        const run& from = runs_[batch_.run_of[open[i].slot]];
        const bounds& promised = model_.table(from.source_band, open[i].column);
        if (!promised.admit(probability[i])) {
          reject_probability(model_.pairs, x[i], y[i], probability[i], promised, monotone_promise);
        }
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      const run& from = runs_[batch_.run_of[open[i].slot]];
      batch_.is_kept[open[i].slot] = from.darts == nullptr
                                         ? uniform_of(words_[open[i].slot]) < probability[i]
                                         : is_hit(*from.darts, open[i], probability[i]);
    }
  }

  // Whether the dart fell within the first -ln(1 - probability) of its vertex's tickets.
  bool is_hit(const segment& darts, doubt open, double probability) const {
    const std::uint64_t dart = words_[open.slot];
    const double width = darts.ticket_hazard(open.column);
    const double start =
        width * to_double(segment::ticket_of(
                    dart, darts.part.size > 0 ? darts.part.size : targets_[open.column].size));
    // Two Taylor sums enclose 1 - exp(-hazard), and nearly always decide.
    const bool surely = start + width < probability;
    const bool maybe = start * (1 - start / 2) < probability;
    if (BOOST_LIKELY(surely == maybe)) return surely;
    const std::uint64_t source = batch_.sources[batch_.run_of[open.slot]];
    const double fraction = open_uniform(hash_in(hash_in(key_.low, source), dart));
    return -std::expm1(-start - fraction * width) < probability;
  }

  const row_tables& model_;
  const random_key& key_;
  const band_list& targets_;
  std::size_t run_count_ = 0;
  std::size_t doubt_count_ = 0;
  std::size_t landed_ = 0;
  std::size_t spanned_ = 0;
  ranked_edges batch_;
  std::array<std::uint64_t, batch_capacity> words_;
  std::array<segment::slot, batch_capacity> aliases_;
  std::array<std::uint16_t, batch_capacity> doubts_;
  std::array<run, ranked_edges::most_runs> runs_;
};

}  // namespace boost_hv::detail

#endif
