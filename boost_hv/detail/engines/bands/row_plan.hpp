// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_ROW_PLAN_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_ROW_PLAN_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/poisson_table.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/segment.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Most rows of a sparse graph are simple, and take a shorter way through the reader.
enum class row_shape : std::uint8_t {
  empty,
  one_throw,  ///< One segment of whole bands, and nothing else.
  one_span,   ///< A few ranks to copy, all past the row's first target band, and nothing else.
  mixed
};

/// How the rows of one source band pass over the targets' ranks. As the bounds rise with the rank,
/// there are four zones: no edge; segments of darts; try each pair; and every pair an edge.
struct row_plan {
  const segment* segments;
  std::size_t segment_count;
  const poisson_table* first_darts;  ///< The first segment's, if there is one.
  std::uint64_t try_from;
  std::uint64_t copy_from;
  std::size_t first_band;  ///< The first that may hold an edge.
  std::uint32_t source_band;
  row_shape shape;
};

class row_planner {
public:
  row_planner(const band_list& targets, arena& memory)
      : targets_(targets), memory_(memory), ladder_(memory) {}

  /// `cells` is a source band's row of bounds, of which those from `first` on count.
  row_plan plan(std::size_t source_band, const bounds* cells, const std::size_t first) {
    std::size_t from = first;
    const std::size_t columns = targets_.size();
    while (from < columns && cells[from].upper == 0) ++from;
    std::size_t tried = from;
    while (tried < columns && cells[tried].upper <= most_for_darts) ++tried;
    std::size_t copied = tried;
    while (copied < columns && cells[copied].lower < 1) ++copied;

    segments_.clear();
    for (std::size_t column = from; column < tried;) column = add_segments(cells, column, tried);
    auto* const kept = memory_.take<segment>(segments_.size());
    for (std::size_t i = 0; i < segments_.size(); ++i) kept[i] = segments_[i];
    row_shape shape = row_shape::mixed;
    if (from == columns) {
      shape = row_shape::empty;
    } else if (segments_.size() == 1 && kept->part_size == 0 && tried == columns) {
      shape = row_shape::one_throw;
    } else if (from == copied && from > first &&
               targets_.vertices() - rank_at(from) <= poisson_table::largest_count) {
      shape = row_shape::one_span;  // It overshoots a batch no more than a segment can.
    }
    const poisson_table* const darts = segments_.empty() ? nullptr : kept->darts;
    return {kept,
            segments_.size(),
            darts,
            rank_at(tried),
            rank_at(copied),
            from,
            static_cast<std::uint32_t>(source_band),
            shape};
  }

private:
  std::uint64_t rank_at(std::size_t column) const {
    return column < targets_.size() ? targets_[column].first : targets_.vertices();
  }

  // Covers as many bands as one segment holds, or one heavy band in parts. Returns the next band.
  std::size_t add_segments(const bounds* cells, std::size_t begin, std::size_t last) {
    double darts = 0;
    std::size_t end = begin;
    while (end < last && end - begin < segment::most_bands &&
           (darts += mean_hits_above(cells[end].upper) * to_double(targets_[end].size)) <=
               segment::most_mean_darts) {
      ++end;
    }
    if (end > begin) {
      add(begin, &targets_[begin], cells, end - begin, 0);
      return end;
    }
    // A part's size is rounded to 8 bits, so that it does not depend on the bound's last bits.
    constexpr unsigned dropped = fraction_bits + 1 - 8;
    const double most = segment::most_mean_darts / mean_hits_above(cells[begin].upper);
    const std::uint64_t size = to_count(from_bits(bits_of(most) >> dropped << dropped));
    const band& whole = targets_[begin];
    const band part{whole.first, size, whole.low, whole.high};
    const band rest{whole.end() - whole.size % size, whole.size % size, whole.low, whole.high};
    if (whole.size >= size) add(begin, &part, cells, 1, whole.size / size);
    if (rest.size > 0) {
      add(begin, &rest, cells, 1, 1);
      segments_.back().is_rest = true;
    }
    return begin + 1;
  }

  BOOST_NOINLINE void add(std::size_t first, const band* bands, const bounds* cells,
                          std::size_t count, std::uint64_t parts) {
    segments_.emplace_back(first, bands, cells + first, count, parts, ladder_, memory_);
  }

  const band_list& targets_;
  arena& memory_;
  poisson_ladder ladder_;
  buffer<segment> segments_;
};

}  // namespace boost_hv::detail

#endif
