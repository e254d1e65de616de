// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_SIMPLE_GRAPH_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_SIMPLE_GRAPH_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>

#include <boost/config.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_hv::detail {

/// The arcs of each vertex, one row after another.
template <class Arc>
struct arc_rows {
  buffer<std::size_t> start;  ///< By vertex, and then the number of arcs.
  buffer<Arc> arcs;

  std::size_t size() const { return start.size() - 1; }
  std::size_t degree(std::size_t v) const { return start[v + 1] - start[v]; }
  boost::iterator_range<const Arc*> row(std::size_t v) const {
    return {arcs.data() + start[v], arcs.data() + start[v + 1]};
  }

  BOOST_FORCEINLINE void prefetch_row(std::size_t v) const {
    prefetch(arcs.data() + start[v]);
    prefetch(arcs.data() + start[v + 1]);
  }
};

/// Each row holds the vertex's neighbours in ascending order, without a loop or a repeat.
using simple_graph = arc_rows<std::uint32_t>;

/// How many rows make one task, if all of them take so many steps. It does not depend on the number
/// of threads, so neither does a sum that is taken task by task.
inline std::size_t rows_per_task(std::size_t rows, std::size_t steps) {
  constexpr std::size_t steps_per_task = 1 << 14;
  return rows / ((rows + steps) / steps_per_task + 1) + 1;
}

/// The rows that list(first, end, add) gives by calling add(v, arc), for each v from first to end
/// in turn. Each stretch is listed twice, to count and to fill, so that no memory is wasted.
template <class Arc, class List>
arc_rows<Arc> gather_rows(std::size_t size, std::size_t steps, unsigned threads, const List& list) {
  arc_rows<Arc> made{buffer<std::size_t>(size + 1, 0), {}};
  const std::size_t length = rows_per_task(size, steps);
  in_stretches(threads, size, length, [&](std::size_t first, std::size_t end) {
    list(first, end, [&](std::size_t v, const Arc& /*arc*/) { ++made.start[v + 1]; });
  });
  std::partial_sum(made.start.begin(), made.start.end(), made.start.begin());
  made.arcs.resize(made.start.back());
  in_stretches(threads, size, length, [&](std::size_t first, std::size_t end) {
    Arc* next = made.arcs.data() + made.start[first];
    list(first, end, [&](std::size_t /*v*/, const Arc& each) { *next++ = each; });
  });
  return made;
}

using vertex_pair = std::pair<std::uint32_t, std::uint32_t>;
using vertex_pairs = buffer<vertex_pair>;

inline constexpr std::size_t pairs_per_block = 256;

/// Calls visit(block, count) with the arcs of `pairs`, both ways, that leave the vertices from
/// first to end. They come in blocks, so that the cache misses of many can overlap.
template <class Visit>
void for_each_block(const vertex_pairs& pairs, std::size_t first, std::size_t end,
                    const Visit& visit) {
  std::array<vertex_pair, pairs_per_block> block;
  vertex_pair* next = block.data();
  for (const auto& [u, v] : pairs) {
    *next = {u, v};
    next += u - first < end - first;
    *next = {v, u};
    next += v - first < end - first;
    if (next < &block.back()) continue;
    visit(block.data(), static_cast<std::size_t>(next - block.data()));
    next = block.data();
  }
  visit(block.data(), static_cast<std::size_t>(next - block.data()));
}

/// Both arcs of each pair, in rows that are not yet sorted.
inline arc_rows<std::uint32_t> both_arcs(std::size_t size, const vertex_pairs& pairs,
                                         unsigned threads) {
  arc_rows<std::uint32_t> made{buffer<std::size_t>(size + 1, 0),
                               buffer<std::uint32_t>(2 * pairs.size())};
  // Each thread reads all pairs and writes only its own rows, so more than a few gain nothing.
  const std::size_t shares = shares_for((std::min)(threads, 8U), pairs.size(), 1 << 14);
  const auto in_shares = [&](const auto& visit) {
    run_tasks(threads, shares, [&](std::size_t share) {
      for_each_block(pairs, share_start(size, share, shares), share_start(size, share + 1, shares),
                     [&](const vertex_pair* block, std::size_t count) {
                       for (std::size_t i = 0; i < count; ++i)
                         prefetch(&made.start[block[i].first]);
                       visit(block, count);
                     });
    });
  };
  in_shares([&](const vertex_pair* block, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) ++made.start[block[i].first];
  });
  std::partial_sum(made.start.begin(), made.start.end(), made.start.begin());
  in_shares([&](const vertex_pair* block, std::size_t count) {
    std::array<std::uint32_t*, pairs_per_block> places;
    for (std::size_t i = 0; i < count; ++i) {
      places[i] = &made.arcs[--made.start[block[i].first]];
      prefetch(places[i]);
    }
    for (std::size_t i = 0; i < count; ++i) *places[i] = block[i].second;
  });
  return made;
}

/// The graph of the edges that `reader` visits, without their directions, loops and repeats.
template <class Reader>
simple_graph read_simple_graph(const Reader& reader, unsigned threads) {
  const std::size_t size = reader.size();
  vertex_pairs pairs;
  reader.for_each_edge([&](std::size_t u, std::size_t v) {
    if (u != v) pairs.emplace_back(static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v));
  });
  arc_rows<std::uint32_t> all = both_arcs(size, pairs, threads);
  pairs = vertex_pairs();
  in_stretches(threads, size, rows_per_task(size, all.arcs.size()),
               [&](std::size_t first, std::size_t end) {
                 for (std::size_t v = first; v < end; ++v) {
                   std::sort(all.arcs.data() + all.start[v], all.arcs.data() + all.start[v + 1]);
                 }
               });
  return gather_rows<std::uint32_t>(size, all.arcs.size(), threads,
                                    [&](std::size_t first, std::size_t end, const auto& add) {
                                      for (std::size_t v = first; v < end; ++v) {
                                        std::size_t last = v;
                                        for (const std::uint32_t to : all.row(v)) {
                                          if (std::exchange(last, to) != to) add(v, to);
                                        }
                                      }
                                    });
}

}  // namespace boost_hv::detail

#endif
