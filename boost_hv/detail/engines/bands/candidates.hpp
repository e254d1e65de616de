// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_CANDIDATES_HPP

#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/alias_table.hpp>
#include <boost_hv/detail/engines/bands/landing.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/bands/segment.hpp>
#include <boost_hv/detail/engines/bands/undecided_candidates.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace boost_hv::detail {

/// A source, and the range of target ranks that its row omits: the source itself if loops are
/// barred, and in an undirected graph the pairs that other rows draw.
struct row_head {
  std::uint64_t source;
  double value;
  std::uint64_t omitted_first;
  std::uint64_t omitted_count;
  const row_plan* plan;
};

/// One batch of candidate edges. Rows add to it while it is not full. The later stages are short
/// loops over the whole batch, so that their cache misses overlap.
class candidates {
public:
  candidates(const row_tables& model, const random_key& key)
      : model_(model),
        key_(key),
        targets_(model.pairs.targets->bands()),
        vertex_table_(model.pairs.targets->vertex_table()) {}

  /// It leaves room for the one run or two spans that a call may add.
  bool is_full() const {
    return batch_.size + batch_.spanned >= batch_size ||
           batch_.run_count + batch_.span_count >= ranked_edges::most_runs - 1;
  }
  /// How many ranks may be tried or copied.
  std::uint64_t room() const { return batch_size - batch_.size - batch_.spanned; }

  /// Throws `count` darts at a segment, at most poisson_table::largest_count. They land later.
  /// Returns the stream as it is after them.
  BOOST_FORCEINLINE random_stream add_darts(const row_head& head, const segment& darts,
                                            std::size_t count, random_stream stream) {
    const alias_table aliases = darts.aliases;  // A copy stays in registers.
    const std::size_t end = batch_.size + count;
    for (std::size_t slot = batch_.size; slot < end; ++slot) {
      const std::uint64_t dart = stream();
      batch_.words[slot] = dart;
      // A large model's alias tables miss the cache. So the slot is prefetched now, and its address
      // waits in the batch until read_aliases replaces it with the slot.
      const alias_address address = &aliases.slot_for(dart);
      prefetch(address);
      std::memcpy(&batch_.aliases[slot], &address, sizeof address);
    }
    batch_.omitted_firsts[batch_.run_count] = head.omitted_first;
    batch_.omitted_counts[batch_.run_count] = head.omitted_count;
    close_run(head, &darts, end);
    return stream;
  }

  /// Lands the darts in flight on the bands that they chose.
  void land_darts() {
    read_aliases();
    if (landed_ < batch_.size) land_on_bands(batch_, landed_, targets_, vertex_table_);
    landed_ = batch_.size;
  }

  /// Lands the darts in flight on the segment's part number `repeat`.
  void land_on_part(const segment& darts, std::uint64_t repeat) {
    const band part = darts.part_of(targets_[darts.aliases.first_band()], repeat);
    read_aliases();
    land_singly<0>(batch_, landed_, &part.first, &part.size, vertex_table_);
    landed_ = batch_.size;
  }

  /// Gives each of the ranks a uniform of its own. Returns the stream as it is after them.
  random_stream add_tries(const row_head& head, std::uint64_t first, std::uint64_t last,
                          random_stream stream) {
    land_darts();
    // Tries start past an omitted range, so at most one rank is omitted here.
    const std::uint64_t omitted = head.omitted_count == 1 ? head.omitted_first : no_vertex;
    const std::size_t row = head.plan->source_band;
    std::size_t slot = batch_.size;
    std::size_t undecided = batch_.undecided_count;
    const auto try_rank = [&](std::uint64_t rank, const bounds& cell) {
      const std::uint64_t word = stream();
      const double uniform = rank == omitted ? 1 : uniform_of(word);
      const std::size_t is_candidate = uniform < cell.upper ? 1 : 0;
      const std::size_t is_sure = uniform < cell.lower ? 1 : 0;
      batch_.ranks[slot] = rank;
      batch_.is_kept[slot] = 1;
      batch_.words[slot] = word;
      batch_.undecided[undecided] = static_cast<std::uint16_t>(slot);
      slot += is_candidate;
      undecided += is_candidate - is_sure;
    };
    const std::uint8_t* const column_of = targets_.index_by_rank();
    const std::size_t first_column =
        column_of != nullptr ? column_of[first] : targets_.index_of(first);
    const bounds* const cells = model_.table.cells_from(row, first_column);
    if (column_of != nullptr && cells != nullptr) {
      // A small graph's bands are too short for a loop each.
      for (std::uint64_t rank = first; rank < last; ++rank)
        try_rank(rank, cells[column_of[rank] - first_column]);
    } else {
      std::uint64_t rank = first;
      for (std::size_t column = first_column; rank < last; ++column) {
        const bounds cell = model_.table(row, column);
        for (const std::uint64_t end = (std::min)(last, targets_.firsts()[column + 1]); rank < end;
             ++rank)
          try_rank(rank, cell);
      }
    }
    batch_.undecided_count = undecided;
    close_run(head, nullptr, slot);
    landed_ = slot;
    return stream;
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
    land_darts();
    decide_candidates(model_, key_, batch_);
    return static_cast<std::size_t>(
        model_.pairs.targets->write_edges(batch_, model_.pairs.target_offset(), output) - output);
  }

private:
  using alias_address = const void*;
  static_assert(sizeof(alias_address) <= sizeof(alias_table::slot), "It waits in a slot's place.");

  BOOST_FORCEINLINE void read_aliases() {
    for (std::size_t slot = landed_, end = batch_.size; slot < end; ++slot) {
      alias_address address = nullptr;
      std::memcpy(&address, &batch_.aliases[slot], sizeof address);
      batch_.aliases[slot] = *static_cast<const alias_table::slot*>(address);
    }
  }

  BOOST_FORCEINLINE void close_run(const row_head& head, const segment* darts, std::size_t end) {
    batch_.origins[batch_.run_count] = {darts, head.plan, head.value};
    batch_.close_run(head.source, end);
  }

  const row_tables& model_;
  const random_key& key_;
  const band_list& targets_;
  const std::uint32_t* vertex_table_;
  std::size_t landed_ = 0;
  candidate_lists batch_;
};

}  // namespace boost_hv::detail

#endif
