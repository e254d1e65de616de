// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ROWS_CANDIDATES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/alias_table.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/rows/segment.hpp>
#include <boost_hv/detail/rows/undecided_candidates.hpp>
#include <boost_hv/detail/support/memory.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// One batch of candidate edges. Each add_ call needs a batch that is not full.
///
/// No branch in the loops depends on a random word. They write each candidate to the next free
/// place of a list, and then lengthen the list or not. A list is never longer than the candidates
/// seen, so that place exists.
class candidates {
public:
  candidates(const row_tables& model, const random_key& key)
      : model_(model), key_(key), targets_(model.pairs.targets->bands()) {}

  /// A call adds at most one run or two spans.
  bool is_full() const {
    return batch_.size + batch_.spanned >= batch_size ||
           batch_.run_count + batch_.span_count + 1 >= ranked_edges::most_runs;
  }
  /// How many ranks may be tried or copied.
  std::uint64_t room() const { return batch_size - batch_.size - batch_.spanned; }

  /// Throws `count` darts at a segment, at most poisson_table::largest_count. They land later.
  BOOST_FORCEINLINE void add_darts(const row_head& head, const segment& darts, std::size_t count,
                                   random_stream& row_stream) {
    // Copies, which the compiler keeps in registers.
    const alias_table aliases = darts.aliases;
    random_stream stream = row_stream;
    const std::size_t end = batch_.size + count;
    for (std::size_t slot = batch_.size; slot < end; ++slot) {
      const std::uint64_t dart = stream();
      undecided_.words[slot] = dart;
      aliases_[slot] = aliases.slot_for(dart);
    }
    row_stream = stream;
    close_run(head, &darts, end);
  }

  /// Lands the darts in flight on the bands that they chose.
  void land_darts() {
    if (landed_ < batch_.size) land_darts<1>(targets_.data());
  }

  /// Lands them all on the segment's part number `repeat`.
  void land_on_part(const segment& darts, std::uint64_t repeat) {
    const band part = darts.part_of(targets_[darts.aliases.first_band()], repeat);
    land_darts<0>(&part);
  }

  /// Gives each of the ranks a uniform of its own.
  void add_tries(const row_head& head, std::uint64_t first, std::uint64_t last,
                 random_stream& row_stream) {
    land_darts();
    random_stream stream = row_stream;
    std::size_t slot = batch_.size;
    std::size_t undecided = undecided_.size;
    std::uint64_t rank = first;
    for (std::size_t column = targets_.index_of(first); rank < last; ++column) {
      const bounds cell = model_.table(head.band, column);
      for (const std::uint64_t end = (std::min)(last, targets_[column].end()); rank < end; ++rank) {
        const std::uint64_t word = stream();
        const std::size_t is_candidate = uniform_of(word) < cell.upper ? 1 : 0;
        const std::size_t is_sure = uniform_of(word) < cell.lower ? 1 : 0;
        batch_.ranks[slot] = rank;
        undecided_.words[slot] = word;
        undecided_.slots[undecided] = static_cast<std::uint16_t>(slot);
        slot += is_candidate;
        undecided += is_candidate - is_sure;
      }
    }
    row_stream = stream;
    undecided_.size = undecided;
    close_run(head, nullptr, slot);
    landed_ = slot;
  }

  /// Makes all the ranks edges. The row may omit one of them, but not a range.
  void add_span(const row_head& head, std::uint64_t first, std::uint64_t last) {
    if (head.omitted_count == 1 && head.omitted_first - first < last - first) {
      batch_.add_span(head.source, first, head.omitted_first);
      first = head.omitted_first + 1;
    }
    batch_.add_span(head.source, first, last);
  }

  /// Writes the candidates that are edges, and returns their number.
  std::size_t resolve(edge* output) {
    const population& targets = *model_.pairs.targets.vertices;
    land_darts();
    undecided_.decide(model_, key_, batch_);
    return static_cast<std::size_t>(
        targets.write_edges(batch_, model_.pairs.target_offset(), output) - output);
  }

private:
  BOOST_FORCEINLINE void close_run(const row_head& head, const segment* darts, std::size_t end) {
    undecided_.origins[batch_.run_count] = {darts, head.band, head.value};
    batch_.close_run(head, end);
  }

  // With a Step of 0, all fall on the one band.
  template <std::size_t Step>
  BOOST_NOINLINE void land_darts(const band* bands) {
    const std::uint32_t* const vertex_table = model_.pairs.targets->vertex_table();
    std::size_t undecided = undecided_.size;
    for (std::size_t slot = landed_, end = batch_.size; slot < end; ++slot) {
      const std::uint64_t dart = undecided_.words[slot];
      const alias_table::slot& alias = aliases_[slot];
      const std::size_t side = alias.side_for(dart);
      const segment::landing landed =
          segment::land(dart, bands[Step * alias.band_index[side]], alias.sure_share[side]);
      batch_.ranks[slot] = landed.rank;
      if (vertex_table != nullptr) prefetch(vertex_table + landed.rank);
      undecided_.slots[undecided] = static_cast<std::uint16_t>(slot);
      undecided += landed.is_undecided ? 1U : 0U;
    }
    undecided_.size = undecided;
    landed_ = batch_.size;
  }

  const row_tables& model_;
  const random_key& key_;
  const band_list& targets_;
  std::size_t landed_ = 0;
  ranked_edges batch_;
  std::array<alias_table::slot, batch_capacity> aliases_;
  undecided_candidates undecided_;
};

}  // namespace boost_hv::detail

#endif
