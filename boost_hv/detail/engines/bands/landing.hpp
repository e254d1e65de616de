// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_LANDING_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_LANDING_HPP

#include <boost_hv/detail/core/lanes.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/engines/bands/alias_table.hpp>
#include <boost_hv/detail/engines/bands/row_plan.hpp>
#include <boost_hv/detail/engines/bands/segment.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>
#include <boost_hv/detail/vertices/write_by_table.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// A batch's ranked edges, and what else the stages that make them pass to each other.
///
/// To avoid a branch on a random word, the loops write each candidate to the next free place of a
/// list, and then add 0 or 1 to its length. A list is never longer than the number of candidates so
/// far, so that place exists.
struct candidate_lists : ranked_edges {
  struct origin {
    const segment* darts;  ///< Null for tries.
    const row_plan* plan;
    double source_value;
  };

  // By slot.
  std::array<std::uint64_t, batch_capacity> words;  ///< The dart, or the try's uniform.
  std::array<alias_table::slot, batch_capacity> aliases;

  // By run.
  std::array<origin, most_runs> origins;
  std::array<std::uint64_t, most_runs + run_padding> omitted_firsts;
  std::array<std::uint64_t, most_runs + run_padding> omitted_counts;

  /// The slots of the candidates that fell between their cell's bounds, so that f must decide. None
  /// is a pair that its row omits, for which the link need not be a probability.
  std::array<std::uint16_t, batch_capacity> undecided;
  std::size_t undecided_count = 0;
};

// Landing gives each dart its rank, drops it if its row omits that rank, and lists it if it is
// undecided. It also starts to load the rank's entry in `vertex_table`.

/// Lands the darts from slot `first` on, on bands with these first ranks and sizes. With a Step of
/// 0, all fall on one. `vertex_table` may be null.
template <std::size_t Step>
BOOST_NOINLINE void land_singly(candidate_lists& batch, std::size_t first,
                                const std::uint64_t* firsts, const std::uint64_t* sizes,
                                const std::uint32_t* vertex_table) {
  BOOST_ASSERT(batch.undecided_count <= first && batch.size <= batch_capacity);
  std::size_t undecided = batch.undecided_count;
  for (std::size_t slot = first, end = batch.size; slot < end; ++slot) {
    const std::uint64_t dart = batch.words[slot];
    const alias_table::slot& alias = batch.aliases[slot];
    const std::size_t side = alias.side_for(dart);
    const std::size_t index = Step * alias.band_index[side];
    const segment::landing landed =
        segment::land(dart, firsts[index], sizes[index], alias.sure_share[side]);
    const std::size_t run = batch.run_of[slot];
    const bool is_kept = landed.rank - batch.omitted_firsts[run] >= batch.omitted_counts[run];
    batch.ranks[slot] = landed.rank;
    batch.is_kept[slot] = is_kept;
    batch.undecided[undecided] = static_cast<std::uint16_t>(slot);
    undecided += static_cast<std::size_t>(landed.is_undecided & is_kept);
    if (vertex_table != nullptr) prefetch(vertex_table + landed.rank);
  }
  batch.undecided_count = undecided;
}

/// Prefetches follow this many darts behind, so that they need not wait for their ranks.
inline constexpr std::size_t prefetch_lag = 64;

/// The same in lanes, for prefetch_lag darts or more and fewer than 2^32 targets. Returns the slot
/// of the first dart that is left over.
template <class Lanes>
BOOST_FORCEINLINE std::size_t land_in(Lanes lanes, candidate_lists& batch, std::size_t first,
                                      const band_list& targets, const std::uint32_t* vertex_table) {
  using words = typename Lanes::words;
  BOOST_ASSERT(targets.vertices() <= 0xffffffff && vertex_table != nullptr);
  BOOST_ASSERT(first + prefetch_lag <= batch.size && batch.size <= batch_capacity);
  const std::size_t end = batch.size - (batch.size - first) % words::count;

  // A slot read as one word has the cut, the two bands and the two sure shares, from the bottom up.
  static_assert(sizeof(alias_table::slot) == 8, "A slot must fill a lane.");
  std::array<std::uint16_t, batch_capacity> indices;
  std::array<std::uint8_t, batch_capacity> sure_shares;
  for (std::size_t slot = first; slot < end; slot += words::count) {
    const words alias = words::load(&batch.aliases[slot]);
    const words dart = words::load(&batch.words[slot]);
    const auto side = lanes.less(dart >> alias_table::cut_shift & 0xffff, alias & 0xffff);
    lanes.narrow(&indices[slot], lanes.select(side, alias >> 32, alias >> 16));
    lanes.narrow(&sure_shares[slot], lanes.select(side, alias >> 56, alias >> 48));
  }

  // Plain loads are faster than a gather. Until the next loop, `ranks` holds each dart's band,
  // packed as its first rank and its size.
  const std::uint64_t* const ranges = targets.packed_ranges();
  for (std::size_t slot = first; slot < end; slot += words::count) {
    BOOST_HV_DETAIL_UNROLL(8)
    for (std::size_t i = 0; i < words::count; ++i)
      batch.ranks[slot + i] = ranges[indices[slot + i]];
  }

  std::size_t undecided = batch.undecided_count;
  for (std::size_t slot = first; slot < end; slot += words::count) {
    // As in segment::land, but by halves: `place` has the product's bits from 32 to 95. The low
    // half of a range is the band's size.
    const words aim = words::load(&batch.words[slot]) & ~std::uint64_t{0} << alias_table::bits;
    const words range = words::load(&batch.ranks[slot]);
    const words place = lanes.low_product(aim >> 32, range) + (lanes.low_product(aim, range) >> 32);
    const words rank = (range >> 32) + (place >> 32);
    const words share = (place & 0xffffffff) >> (32 - segment::share_bits);
    const std::uint8_t* const run_of = &batch.run_of[slot];
    const words omitted_first = load_by_run(lanes, batch.omitted_firsts.data(), run_of);
    const words omitted_count = load_by_run(lanes, batch.omitted_counts.data(), run_of);
    const auto is_kept = lanes.at_least(rank - omitted_first, omitted_count);
    rank.store(&batch.ranks[slot]);
    lanes.store_flags(&batch.is_kept[slot], is_kept);
    const auto is_sure = lanes.less(share, lanes.widen(&sure_shares[slot]));
    // All lanes are stored, and undecided <= slot leaves room for them.
    undecided += lanes.list(&batch.undecided[undecided], slot, lanes.unless(is_kept, is_sure));
    if (slot < first + prefetch_lag) continue;
    BOOST_HV_DETAIL_UNROLL(8)
    for (std::size_t i = 0; i < words::count; ++i)
      prefetch(vertex_table + batch.ranks[slot - prefetch_lag + i]);
  }
  for (std::size_t slot = end - prefetch_lag; slot < end; ++slot)
    prefetch(vertex_table + batch.ranks[slot]);
  batch.undecided_count = undecided;
  return end;
}

inline std::size_t land_in(no_lanes /*lanes*/, candidate_lists& /*batch*/, std::size_t first,
                           const band_list& /*targets*/, const std::uint32_t* /*vertex_table*/) {
  return first;
}

/// Lands the darts from slot `first` on, on the bands that they chose.
inline void land_on_bands(candidate_lists& batch, std::size_t first, const band_list& targets,
                          const std::uint32_t* vertex_table) {
  if (batch.size - first >= prefetch_lag && vertex_table != nullptr) {
    first = with_widest_lanes(
        [&](auto lanes) { return land_in(lanes, batch, first, targets, vertex_table); });
  }
  land_singly<1>(batch, first, targets.firsts(), targets.sizes(), vertex_table);
}

}  // namespace boost_hv::detail

#endif
