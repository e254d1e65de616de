// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_SEGMENT_HPP
#define BOOST_HV_DETAIL_ROWS_SEGMENT_HPP

#include <boost_hv/detail/random/poisson_table.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// No less than the hazard -ln(1 - p), for p up to 0.3141.
inline double hazard_above(double p) { return p * (1.000001 + p * (0.5 + p * 0.45)); }
/// No more than the hazard.
inline double hazard_below(double p) { return p * (0.999999 + p * (0.5 + p * 0.33)); }

/// A stretch of targets on which a row throws a Poisson number of darts.
///
/// One random word is a dart. Its low 20 bits pick a band from an alias table of integer weights.
/// Its high 44 bits pick a vertex there, and one of that vertex's equally likely tickets. So each
/// ticket gets an independent Poisson number of darts, with a mean that is known exactly. A pair is
/// an edge if a dart hits the first tickets whose means add up to -ln(1 - f), which has chance f.
class segment {
public:
  struct rank_range {
    std::uint64_t first;
    std::uint64_t size;
  };

  static constexpr std::size_t most_bands = 512;
  static constexpr double most_hazard = 64;

  /// An entry of the alias table. It has two sides.
  struct slot {
    std::uint16_t cut;
    std::array<std::uint16_t, 2> band_index;
    std::array<std::uint8_t, 2> certain;  ///< The 256ths of the tickets that are surely an edge.

    static slot whole(std::size_t band, std::uint8_t sure) {
      const auto index = static_cast<std::uint16_t>(band);
      return {0, {index, index}, {sure, sure}};
    }

    /// The cut's low 5 bits are 0, so only the dart's bits 9 to 19 count.
    std::size_t side_for(std::uint64_t dart) const {
      return static_cast<std::uint16_t>(dart >> 4) < cut ? 1 : 0;
    }
  };

  std::size_t first_band;
  /// For a band too heavy for one segment, the first of `repeats` parts. Otherwise empty.
  rank_range part;
  std::uint64_t repeats;
  const poisson_table* darts;
  std::uint64_t slot_mask;
  slot* slots;

  /// Covers `count` groups, each a whole band or the one `part`, whose bounds start at `cells`.
  BOOST_NOINLINE segment(std::size_t first, const band* groups, const bounds* cells,
                         std::size_t count, std::uint64_t parts, poisson_ladder& ladder,
                         arena& memory)
      : first_band(first),
        part{groups->first, parts > 0 ? groups->size : 0},
        repeats((std::max)(parts, std::uint64_t{1})),
        ticket_hazards_(memory.take<double>(count)) {
    std::array<double, most_bands> needed;
    double total = 0;
    for (std::size_t i = 0; i < count; ++i) {
      total += needed[i] = hazard_above(cells[i].upper) * 0x1p44 / tickets_of(groups[i]);
    }
    // The margin pays for rounding each weight up.
    darts = &ladder.at_least(total * 1.0005);

    std::size_t slot_count = 1;
    while (slot_count < count) slot_count *= 2;
    slot_mask = slot_count - 1;
    slots = memory.take<slot>(slot_count);
    const double mean_per_weight = darts->mean() / to_double(slot_count * slot_weight);
    std::array<std::uint32_t, most_bands> weights;
    for (std::size_t i = count; i < slot_count; ++i) {
      weights[i] = 0;
      slots[i] = {};
    }
    auto spare = static_cast<std::uint32_t>(slot_count * slot_weight);
    for (std::size_t i = 0; i < count; ++i) {
      spare -= weights[i] = static_cast<std::uint32_t>(needed[i] / mean_per_weight) + 1;
    }
    weights[0] += spare;

    for (std::size_t i = 0; i < count; ++i) {
      ticket_hazards_[i] = mean_per_weight * weights[i] * 0x1p-44;
      const double certain_tickets =
          to_double(to_count(hazard_below(cells[i].lower) / ticket_hazards_[i]));
      const auto certain =
          static_cast<std::uint8_t>(certain_tickets * to_double(groups[i].size) * 0x1p-36);
      slots[i] = slot::whole(first + i, certain);
    }

    share_slots(weights, slot_count);
  }

  /// As a fraction of 2^64: times a group's size, it has the vertex above the point and the ticket
  /// below.
  static std::uint64_t aim_of(std::uint64_t dart) { return dart >> 20 << 20; }

  static std::uint64_t ticket_of(std::uint64_t dart, std::uint64_t group_size) {
    return to_count(to_double(aim_of(dart) * group_size >> 20) / to_double(group_size));
  }

  /// The mean number of darts on one ticket of a vertex in this band.
  const double& ticket_hazard(std::size_t band_index) const {
    return ticket_hazards_[band_index - first_band];
  }

private:
  static constexpr std::uint32_t slot_weight = 2048;

  // Some vertices have one more, which lies past the upper bound and so is never an edge.
  static double tickets_of(const band& group) {
    return to_double(to_count(0x1p44 / to_double(group.size)));
  }

  // Vose's method. The weights are integers, so the table is exact.
  void share_slots(std::array<std::uint32_t, most_bands>& weights, std::size_t slot_count) {
    // Light slots fill the work list from the front, and heavy ones from the back.
    std::array<std::uint16_t, most_bands> work;
    std::size_t light_end = 0;
    std::size_t heavy_begin = slot_count;
    for (std::size_t i = 0; i < slot_count; ++i) {
      work[weights[i] < slot_weight ? light_end++ : --heavy_begin] = static_cast<std::uint16_t>(i);
    }
    for (std::size_t next = 0; next < heavy_begin; ++next) {
      const std::size_t light = work[next];
      const std::size_t heavy = work[heavy_begin];
      slots[light].cut = static_cast<std::uint16_t>(weights[light] << 5);
      slots[light].band_index[0] = slots[heavy].band_index[1];
      slots[light].certain[0] = slots[heavy].certain[1];
      weights[heavy] -= slot_weight - weights[light];
      if (weights[heavy] < slot_weight) ++heavy_begin;
    }
  }

  double* ticket_hazards_;
};

}  // namespace boost_hv::detail

#endif
