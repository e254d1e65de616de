// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROW_PLAN_HPP
#define BOOST_HV_DETAIL_ROW_PLAN_HPP

#include <boost_hv/detail/band_list.hpp>
#include <boost_hv/detail/bits.hpp>
#include <boost_hv/detail/bound_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// One target band's stretch of a row's time line, on which each of its vertices takes an equal
/// turn.
struct stretch {
  double start;
  double vertices_per_time;  ///< 1 over the hazard of the upper bound.
  double certain_fraction;   ///< An event this early in a turn is an edge whatever the values are.
  std::uint64_t first_rank;
};

/// How the rows of one source band pass over the targets' ranks. As the bounds rise with the rank,
/// there are four zones: no edge; skip from event to event; try each pair; and every pair an edge.
struct row_plan {
  std::uint64_t try_from = 0;
  std::uint64_t copy_from = 0;
  std::size_t first_skipped_band = 0;
  double duration = 0;
  double own_band_hazard =
      0;  ///< Of the first target band, which an unordered row enters part way.
  double guide_scale = 0;
  std::vector<stretch> stretches;    ///< With one more that marks the end.
  std::vector<std::uint16_t> guide;  ///< By time: a stretch that starts no later.

  row_plan(const bound_table& table, std::size_t row, const band_list& targets,
           std::size_t first_band) {
    const auto first_where = [&](std::size_t column, auto holds) {
      while (column < targets.size() && !holds(table(row, column))) ++column;
      return column;
    };
    const auto rank_at = [&](std::size_t column) {
      return column < targets.size() ? targets[column].first : targets.vertices();
    };
    first_skipped_band = first_where(first_band, [](const bounds& cell) { return cell.upper > 0; });
    const std::size_t first_tried = first_where(
        first_skipped_band, [](const bounds& cell) { return cell.upper > most_skipped; });
    try_from = rank_at(first_tried);
    copy_from =
        rank_at(first_where(first_tried, [](const bounds& cell) { return cell.lower == 1; }));
    if (first_tried == first_skipped_band) return;

    stretches.reserve(first_tried - first_skipped_band + 1);
    for (std::size_t column = first_skipped_band; column < first_tried; ++column) {
      const double hazard = hazard_above(table(row, column).upper);
      const double inverse = 1 / hazard;
      stretches.push_back({duration, inverse, hazard_below(table(row, column).lower) * inverse,
                           targets[column].first});
      duration += unfused_product(to_double(targets[column].size), hazard);
      if (column == first_band) own_band_hazard = hazard;
    }
    stretches.push_back({duration, 0, 0, try_from});
    build_guide();
  }

private:
  // Above this, trying each pair is cheaper than skipping. No link is likely to sit right on it.
  static constexpr double most_skipped = 0.3141;

  // At least -ln(1 - p). Rounded up to 12 bits, it does not feel the last bits of p, in which
  // libraries and classes differ, so neither does the graph.
  static double hazard_above(double p) {
    const double hazard = (std::max)(p * (1.000001 + p * (0.5 + p * 0.45)), 1e-150);
    return from_bits((bits_of(hazard) | ((std::uint64_t{1} << 41) - 1)) + 1);
  }

  static double hazard_below(double p) { return p * (1 + p * (0.5 + p * 0.33)); }

  void build_guide() {
    const std::size_t slots = 4 * stretches.size();
    guide_scale = to_double(slots) / duration;
    // Each slot counts the stretches, after the first, that start in an earlier slot.
    guide.resize(slots + 2);
    for (std::size_t index = 1; index + 1 < stretches.size(); ++index) {
      ++guide[static_cast<std::size_t>(to_count(stretches[index].start * guide_scale)) + 1];
    }
    std::uint16_t sum = 0;
    for (std::uint16_t& slot : guide) slot = sum = static_cast<std::uint16_t>(sum + slot);
  }
};

}  // namespace boost_hv::detail

#endif
