// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_WRITE_BY_TABLE_HPP
#define BOOST_HV_DETAIL_VERTICES_WRITE_BY_TABLE_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/lanes.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// The entries of a padded array by run, for a slot in each lane. No run is empty, so they lie
/// within one load.
template <class Lanes>
BOOST_FORCEINLINE typename Lanes::words load_by_run(Lanes lanes, const std::uint64_t* by_run,
                                                    const std::uint8_t* run_of) {
  const std::uint64_t first = run_of[0];
  return lanes.permute(Lanes::words::load(by_run + first),
                       lanes.widen(run_of) - lanes.spread(first));
}

/// Stands for a candidate that repeats an earlier one. No vertex has it, as there are under 2^32.
inline constexpr std::uint32_t repeated_target = 0xffffffff;

/// The vertex of each candidate, or repeated_target.
BOOST_FORCEINLINE void find_targets(const ranked_edges& batch,
                                    const buffer<std::uint32_t>& vertex_table,
                                    std::array<std::uint32_t, batch_capacity>& targets) {
  const std::uint32_t* const vertex_at = vertex_table.data();
  ranked_edges::repeat_finder repeats(vertex_table.size());
  if (repeats.has_few_ranks) {
    for (std::size_t slot = 0, end = batch.size; slot < end; ++slot) {
      const std::uint64_t rank = batch.ranks[slot];
      targets[slot] = vertex_at[rank] | static_cast<std::uint32_t>(
                                            mask_if(repeats.finds_among_few(batch, slot, rank)));
    }
  } else {
    BOOST_HV_DETAIL_UNROLL(2)
    for (std::size_t slot = 0, end = batch.size; slot < end; ++slot) {
      const std::uint64_t rank = batch.ranks[slot];
      targets[slot] = vertex_at[rank];
      if (repeats.finds(batch, slot, batch.run_of[slot], rank)) targets[slot] = repeated_target;
    }
  }
}

/// As ranked_edges::write_candidates, for `offset` plus the targets found.
template <class Lanes>
BOOST_FORCEINLINE edge* compress_candidates(Lanes lanes, const ranked_edges& batch, edge* out,
                                            std::size_t first, std::uint64_t stop,
                                            const std::uint32_t* targets, std::uint64_t offset) {
  // The last load reaches past the stop, within the capacity, and those lanes are not kept.
  for (std::size_t slot = first; slot < stop; slot += Lanes::words::count) {
    const auto source = load_by_run(lanes, batch.sources.data(), &batch.run_of[slot]);
    const auto target = lanes.widen(targets + slot);
    const auto is_due = lanes.less(lanes.count_from(slot), lanes.spread(stop));
    const auto is_new = lanes.less(target, lanes.spread(std::uint64_t{repeated_target}));
    const auto is_kept =
        lanes.less(lanes.spread(std::uint64_t{0}), lanes.widen(&batch.is_kept[slot]));
    const auto edges = lanes.both(lanes.both(is_due, is_new), is_kept);
    lanes.store_pairs(out, lanes.compress(source, edges),
                      lanes.compress(target, edges) + lanes.spread(offset));
    out += lanes.count(edges);
  }
  return out;
}

/// As ranked_edges::write, for `offset` plus `vertex_table[rank]`.
template <class Lanes>
BOOST_FORCEINLINE edge* write_in(Lanes lanes, const ranked_edges& batch,
                                 const buffer<std::uint32_t>& vertex_table, std::uint64_t offset,
                                 edge* output) {
  constexpr std::size_t count = Lanes::words::count;
  static_assert(span_stride % count == 0 && sizeof(edge) == 16, "A stride is whole stores.");
  const std::uint32_t* const vertex_at = vertex_table.data();
  const auto write_stride = [=](edge* out, std::uint64_t source,
                                std::uint64_t first) BOOST_HV_DETAIL_INLINED {
    BOOST_HV_DETAIL_UNROLL(4)
    for (std::size_t i = 0; i < span_stride; i += count) {
      lanes.store_pairs(out + i, lanes.spread(source),
                        lanes.widen(vertex_at + first + i) + lanes.spread(offset));
    }
  };
  if constexpr (Lanes::can_compress) {
    std::array<std::uint32_t, batch_capacity> targets;
    find_targets(batch, vertex_table, targets);
    const auto write_stretch = [&](edge* out, std::size_t first,
                                   std::size_t stop) BOOST_HV_DETAIL_INLINED {
      return compress_candidates(lanes, batch, out, first, stop, targets.data(), offset);
    };
    return batch.write_parts<span_stride>(output, write_stretch, write_stride);
  } else {
    // Compressing by shuffles is slower than taking the candidates one at a time.
    ranked_edges::repeat_finder repeats(vertex_table.size());
    const auto write_stretch = [&](edge* out, std::size_t first, std::size_t stop) {
      return batch.write_candidates(out, first, stop, repeats,
                                    [=](std::uint64_t rank) { return offset + vertex_at[rank]; });
    };
    return batch.write_parts<span_stride>(output, write_stretch, write_stride);
  }
}

inline edge* write_in(no_lanes /*lanes*/, const ranked_edges& batch,
                      const buffer<std::uint32_t>& vertex_table, std::uint64_t offset, edge* out) {
  return batch.write<span_stride / 2>(
      out,
      [offset, vertex_at = vertex_table.data()](std::uint64_t rank) {
        return offset + vertex_at[rank];
      },
      vertex_table.size());
}

/// Writes a batch's edges. The table gives the vertex at each rank, and has span_stride entries of
/// padding.
inline edge* write_by_table(const ranked_edges& batch, const buffer<std::uint32_t>& vertex_table,
                            std::uint64_t offset, edge* out) {
  return with_widest_lanes(
      [&](auto lanes) { return write_in(lanes, batch, vertex_table, offset, out); });
}

}  // namespace boost_hv::detail

#endif
