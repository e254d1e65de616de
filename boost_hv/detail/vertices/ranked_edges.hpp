// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_RANKED_EDGES_HPP
#define BOOST_HV_DETAIL_VERTICES_RANKED_EDGES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/poisson_table.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

namespace boost_hv::detail {

using edge = std::pair<std::uint64_t, std::uint64_t>;

inline constexpr std::uint64_t no_vertex = ~std::uint64_t{0};

inline constexpr std::size_t batch_size = 1024;
/// The most edges that are written at a time.
inline constexpr std::size_t span_stride = 16;
/// A segment is never cut, so the last may overshoot, and so may a stride.
inline constexpr std::size_t batch_capacity =
    batch_size + poisson_table::largest_count + span_stride;

/// A batch of edges whose targets are still ranks, and may repeat.
struct ranked_edges {
  /// A run is what one row got from one segment, or from its tries. Its number fits in a byte, and
  /// leaves one value for no run.
  static constexpr std::size_t most_runs = 255;
  static constexpr std::size_t run_stride = 32;
  /// Lets a load of eight entries start at any run.
  static constexpr std::size_t run_padding = 7;

  /// Consecutive ranks that are all edges. They come before the candidate at `slot`.
  struct span {
    std::uint64_t source;
    std::uint64_t first;
    std::uint64_t last;
    std::size_t slot;
  };

  std::size_t size = 0;  ///< Of the candidates.
  std::size_t run_count = 0;
  std::size_t span_count = 0;
  std::size_t spanned = 0;  ///< The ranks in all spans.
  std::array<std::uint64_t, batch_capacity> ranks;
  std::array<std::uint8_t, batch_capacity + run_stride> run_of;
  std::array<std::uint8_t, batch_capacity> is_kept;
  std::array<std::uint64_t, most_runs + run_padding> sources;  ///< By run.
  std::array<span, most_runs> spans;

  /// Is shown the candidates in order, and finds those whose rank their run has hit before.
  class repeat_finder {
  public:
    /// Whether finds_among_few may be used.
    const bool has_few_ranks;

    /// All ranks are below `limit`.
    explicit repeat_finder(std::uint64_t limit) : has_few_ranks(limit <= table_size) {
      std::memset(last_runs_.data(), most_runs,
                  has_few_ranks ? static_cast<std::size_t>(limit) : table_size);
    }

    bool finds(const ranked_edges& batch, std::size_t slot, std::uint8_t run, std::uint64_t rank) {
      std::uint8_t& last_run = last_runs_[static_cast<std::size_t>(rank % last_runs_.size())];
      if (BOOST_LIKELY(last_run != run)) {
        last_run = run;
        return false;
      }
      while (slot-- > 0 && batch.run_of[slot] == run) {
        if (batch.ranks[slot] == rank && batch.is_kept[slot] != 0) return true;
      }
      return false;
    }

    /// The same without a branch, for few ranks. Small graphs have many repeats.
    bool finds_among_few(const ranked_edges& batch, std::size_t slot, std::uint64_t rank) {
      BOOST_ASSERT(rank < table_size);
      std::uint8_t& last_run = last_runs_[static_cast<std::size_t>(rank)];
      const std::uint8_t before = last_run;
      const std::uint8_t run = batch.run_of[slot];
      last_run =
          static_cast<std::uint8_t>(before ^ ((before ^ run) & mask_if(batch.is_kept[slot] != 0)));
      return before == run;
    }

  private:
    static constexpr std::size_t table_size = 4096;

    /// By the low bits of a rank, the last run that had them: only then can it be a repeat.
    std::array<std::uint8_t, table_size> last_runs_;
  };

  /// Takes in the candidates up to `end`, as a run if there are any.
  BOOST_FORCEINLINE void close_run(std::uint64_t source, std::size_t end) {
    const std::size_t run = run_count;
    std::size_t slot = size;
    sources[run] = source;
    run_count = run + (end > slot ? 1 : 0);
    size = end;
    // One store of fixed size serves nearly every run. What it writes past the end falls in
    // run_of's padding, or is overwritten by the next run.
    do {
      std::memset(&run_of[slot], static_cast<int>(run), run_stride);
    } while ((slot += run_stride) < end);
  }

  void add_span(std::uint64_t source, std::uint64_t first, std::uint64_t last) {
    if (first == last) return;
    spans[span_count++] = {source, first, last, size};
    spanned += static_cast<std::size_t>(last - first);
  }

  /// Writes each edge once, and returns their end. `output` must hold batch_capacity edges.
  /// vertex_at must take Stride - 1 ranks past the last. All ranks are below `rank_limit`.
  template <std::size_t Stride, class VertexAt>
  edge* write(edge* const output, const VertexAt vertex_at,
              std::uint64_t rank_limit = no_vertex) const {
    repeat_finder repeats(rank_limit);
    return write_parts<Stride>(
        output,
        [&](edge* out, std::size_t first, std::size_t stop) {
          return write_candidates(out, first, stop, repeats, vertex_at);
        },
        [&](edge* out, std::uint64_t source, std::uint64_t first) {
          copy_ranks(out, source, first, vertex_at, std::make_index_sequence<Stride>());
        });
  }

  /// Writes stretches of candidates and spans in their order.
  ///
  /// Spans are copied Stride ranks at a time, as most are short and a loop's exit is mispredicted.
  /// The edges past a span's end are overwritten, or lie past the last and within the capacity.
  template <std::size_t Stride, class WriteStretch, class WriteStride>
  BOOST_FORCEINLINE edge* write_parts(edge* out, const WriteStretch& write_stretch,
                                      const WriteStride& write_stride) const {
    BOOST_ASSERT(size + spanned + Stride <= batch_capacity);
    BOOST_ASSERT(run_count + span_count <= most_runs);
    for (std::size_t next_span = 0, first = 0;; ++next_span) {
      const std::size_t stop = next_span < span_count ? spans[next_span].slot : size;
      out = write_stretch(out, first, stop);
      if (next_span == span_count) return out;
      first = stop;
      const std::uint64_t source = spans[next_span].source;
      const std::uint64_t last = spans[next_span].last;
      std::uint64_t rank = spans[next_span].first;
      edge* to = out;
      out += last - rank;
      do {
        write_stride(to, source, rank);
        to += Stride;
      } while ((rank += Stride) < last);
    }
  }

  /// Writes those of a stretch of candidates that are kept and new, and returns their end.
  template <class VertexAt>
  BOOST_FORCEINLINE edge* write_candidates(edge* out, std::size_t first, std::size_t stop,
                                           repeat_finder& repeats,
                                           const VertexAt& vertex_at) const {
    if (repeats.has_few_ranks) {
      for (std::size_t slot = first; slot < stop; ++slot) {
        const std::uint64_t rank = ranks[slot];
        const bool is_repeat = repeats.finds_among_few(*this, slot, rank);
        const auto count = static_cast<std::size_t>(is_kept[slot] & ~mask_if(is_repeat));
        *out = {sources[run_of[slot]], vertex_at(rank)};
        out += count;
      }
      return out;
    }
    for (std::size_t slot = first; slot < stop; ++slot) {
      const std::uint8_t run = run_of[slot];
      const std::uint64_t rank = ranks[slot];
      if (repeats.finds(*this, slot, run, rank)) continue;
      out->first = sources[run];
      out->second = vertex_at(rank);
      out += is_kept[slot];
    }
    return out;
  }

private:
  template <class VertexAt, std::size_t... Step>
  static void copy_ranks(edge* out, std::uint64_t source, std::uint64_t first,
                         const VertexAt& vertex_at, std::index_sequence<Step...> /*steps*/) {
    ((out[Step].first = source, out[Step].second = vertex_at(first + Step)), ...);
  }
};

}  // namespace boost_hv::detail

#endif
