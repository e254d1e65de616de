// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROW_PLAN_HPP
#define BOOST_HV_DETAIL_ROW_PLAN_HPP

#include <boost_hv/detail/band_list.hpp>
#include <boost_hv/detail/bits.hpp>
#include <boost_hv/detail/pair_law.hpp>
#include <boost_hv/detail/poisson_table.hpp>
#include <boost_hv/detail/segment.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// How the rows of one source band pass over the targets' ranks. As the bounds rise with the rank,
/// there are four zones: no edge; segments of darts; try each pair; and every pair an edge.
struct row_plan {
  std::vector<segment> segments;
  std::uint64_t try_from;
  std::uint64_t copy_from;
  std::size_t first_band;  ///< The first that may hold an edge.
  bool is_one_throw;       ///< One segment and nothing else, as in most rows of a sparse graph.

  /// `cells` is the source band's row of bounds, of which those from `from` on count.
  row_plan(const bounds* cells, std::size_t from, const band_list& targets,
           poisson_ladder& ladder) {
    const auto first_where = [&](std::size_t column, auto holds) {
      while (column < targets.size() && !holds(cells[column])) ++column;
      return column;
    };
    const auto rank_at = [&](std::size_t column) {
      return column < targets.size() ? targets[column].first : targets.vertices();
    };
    first_band = first_where(from, [](const bounds& cell) { return cell.upper > 0; });
    const std::size_t first_tried =
        first_where(first_band, [](const bounds& cell) { return cell.upper > most_for_darts; });
    try_from = rank_at(first_tried);
    copy_from =
        rank_at(first_where(first_tried, [](const bounds& cell) { return cell.lower == 1; }));

    const auto hazard_of = [&](std::size_t column) {
      return hazard_above(cells[column].upper) * to_double(targets[column].size);
    };
    for (std::size_t begin = first_band, end = begin; begin < first_tried; begin = end) {
      double hazard = hazard_of(end++);
      if (hazard > segment::most_hazard) {
        add_in_parts(begin, targets[begin], cells[begin], ladder);
        continue;
      }
      while (end < first_tried && end - begin < segment::most_bands &&
             (hazard += hazard_of(end)) <= segment::most_hazard)
        ++end;
      segments.emplace_back(begin, &targets[begin], cells + begin, end - begin, 0, ladder);
    }
    is_one_throw = segments.size() == 1 && segments[0].repeats == 1 && first_tried == targets.size();
  }

private:
  // Above this, trying each pair is cheaper. No link is likely to sit right on it.
  static constexpr double most_for_darts = 0.3141;

  void add_in_parts(std::size_t column, const band& whole, const bounds& cell,
                    poisson_ladder& ladder) {
    // The size keeps 8 bits only, so that it does not feel the last bits of the bound.
    const std::uint64_t size =
        to_count(from_bits(bits_of(segment::most_hazard / hazard_above(cell.upper)) >> 45 << 45));
    const band part{whole.first, size, whole.low, whole.high};
    const band rest{whole.end() - whole.size % size, whole.size % size, whole.low, whole.high};
    segments.emplace_back(column, &part, &cell, 1, whole.size / size, ladder);
    if (rest.size > 0) segments.emplace_back(column, &rest, &cell, 1, 1, ladder);
  }
};

}  // namespace boost_hv::detail

#endif
