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

#if defined(BOOST_HV_DETAIL_LANES)

/// The entries of a padded array by run, for eight slots. No run is empty, so they lie within eight
/// entries.
BOOST_HV_DETAIL_LANES inline lanes load_by_run(const std::uint64_t* by_run,
                                               const std::uint8_t* run_of) {
  const std::uint64_t first = run_of[0];
  return look_up(load_lanes(by_run + first), load_bytes(run_of) - first);
}

/// As ranked_edges::write with a Stride of span_stride, for `offset` plus `vertex_table[rank]`.
BOOST_HV_DETAIL_LANES BOOST_NOINLINE inline edge* write_in_lanes(
    const ranked_edges& batch, const buffer<std::uint32_t>& vertex_table, std::uint64_t offset,
    edge* out) {
  static_assert(span_stride == 2 * lane_count && sizeof(edge) == 16, "A stride is two stores.");
  BOOST_ASSERT(batch.size + batch.spanned + span_stride <= batch_capacity);
  BOOST_ASSERT(batch.run_count + batch.span_count <= batch.most_runs);

  const std::uint32_t* const vertex_at = vertex_table.data();
  // No vertex has this index, as there are fewer than 2^32.
  constexpr std::uint32_t repeated = 0xffffffff;
  std::array<std::uint32_t, batch_capacity> targets;
  ranked_edges::repeat_finder repeats;
  if (vertex_table.size() <= repeats.table_size) {
    for (std::size_t slot = 0, end = batch.size; slot < end; ++slot) {
      const std::uint64_t rank = batch.ranks[slot];
      targets[slot] = vertex_at[rank] | static_cast<std::uint32_t>(
                                            mask_if(repeats.finds_among_few(batch, slot, rank)));
    }
  } else {
#pragma GCC unroll 2
    for (std::size_t slot = 0, end = batch.size; slot < end; ++slot) {
      const std::uint64_t rank = batch.ranks[slot];
      targets[slot] = vertex_at[rank];
      if (repeats.finds(batch, slot, batch.run_of[slot], rank)) targets[slot] = repeated;
    }
  }

  for (std::size_t next_span = 0, first = 0;; ++next_span) {
    const std::size_t stop =
        next_span < batch.span_count ? batch.spans[next_span].slot : batch.size;
    // The last load reaches past the stop, within the capacity, and those lanes are not kept.
    for (std::size_t slot = first; slot < stop; slot += lane_count) {
      lanes target = load_halves(&targets[slot]);
      const lanes kept = lane_numbers + slot < stop && target != repeated
                             ? load_bytes(&batch.is_kept[slot])
                             : lanes{};
      lanes source = load_by_run(batch.sources.data(), &batch.run_of[slot]);
      keep_lanes(source, kept);
      const std::size_t count = keep_lanes(target, kept);
      store_pairs(out, source, target + offset);
      out += count;
    }
    if (next_span == batch.span_count) return out;
    first = stop;
    const ranked_edges::span all = batch.spans[next_span];
    const lanes source = lanes{} + all.source;
    edge* to = out;
    std::uint64_t rank = all.first;
    do {
      store_pairs(to, source, load_halves(vertex_at + rank) + offset);
      store_pairs(to + lane_count, source, load_halves(vertex_at + rank + lane_count) + offset);
      to += span_stride;
    } while ((rank += span_stride) < all.last);
    out += all.last - all.first;
  }
}

#endif

/// Writes a batch's edges. The table gives the vertex at each rank, and has span_stride entries of
/// padding.
inline edge* write_by_table(const ranked_edges& batch, const buffer<std::uint32_t>& vertex_table,
                            std::uint64_t offset, edge* out) {
#if defined(BOOST_HV_DETAIL_LANES)
  if (has_lanes()) return write_in_lanes(batch, vertex_table, offset, out);
#endif
  return batch.write<span_stride / 2>(
      out, [offset, vertex_at = vertex_table.data()](std::uint64_t rank) {
        return offset + vertex_at[rank];
      });
}

}  // namespace boost_hv::detail

#endif
