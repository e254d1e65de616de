// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_CHECK_BLOCK_HPP
#define BOOST_HV_DETAIL_EXACT_CHECK_BLOCK_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>

namespace boost_hv::detail {

/// What the messages call a block's degrees.
struct degree_names {
  std::string out = "degree";
  std::string in = "degree";
  std::string place{};  ///< Such as " in group 3".
};

/// Each source's degree, and that of the target which it may not link to, from the largest down.
inline buffer<std::pair<std::uint32_t, std::uint32_t>> sorted_sources(const node_block& block) {
  const node_id sources = block.has_two_sides() ? block.sources : block.size();
  buffer<std::pair<std::uint32_t, std::uint32_t>> sorted(sources);
  // Both sides are in the order of their vertices.
  for (node_id u = 0, own = block.sources; u < sources; ++u) {
    std::uint32_t barred = block.degree[u];
    if (block.has_two_sides()) {
      while (own < block.size() && block.vertex[own] < block.vertex[u]) ++own;
      barred = own < block.size() && block.vertex[own] == block.vertex[u] ? block.degree[own] : 0;
    }
    sorted[u] = {block.degree[u], barred};
  }
  std::sort(sorted.begin(), sorted.end(), std::greater<>());
  return sorted;
}

/// The k largest sources can send a target no more than its degree, nor more than one edge each.
/// But for the sums and the groups, these inequalities are all that a graph needs.
inline void check_largest_degrees(const node_block& block, const degree_names& names) {
  const auto sources = sorted_sources(block);
  // By k, the targets that can take no edge from source k or any after it.
  buffer<std::int64_t> filled(sources.size() + 2, 0);
  for (node_id v = block.sources; v < block.size(); ++v) {
    ++filled[(std::min<std::size_t>)(block.degree[v], sources.size())];
  }
  std::int64_t open = block.size() - block.sources;
  std::int64_t sent = 0;
  std::int64_t room = 0;
  for (std::size_t k = 0; k < sources.size(); ++k) {
    const auto [degree, barred] = sources[k];
    open -= filled[k];
    room += open;
    sent += degree;
    // A barred target skips its own source, and so stays open for one source more.
    if (barred > k) {
      --room;
      const std::size_t end = (std::min<std::size_t>)(barred, sources.size());
      --filled[end];
      ++filled[end + 1];
    }
    if (sent <= room) continue;
    const char* const rule = block.shape == block_shape::directed    ? "Fulkerson"
                             : block.shape == block_shape::bipartite ? "Gale-Ryser"
                                                                     : "Erdos-Gallai";
    reject(exact_call,
           (k == 0 ? "the largest " + names.out
                   : "the sum of the " + show_count(k + 1) + " largest " + names.out + "s") +
               names.place,
           std::to_string(sent),
           "at most " + std::to_string(room) + ", as the " + names.in +
               "s leave room for no more: no simple graph has these degrees (the " + rule +
               " inequality)");
  }
}

inline void check_group_sums(const node_block& block, const degree_names& names) {
  for (node_id first = 0; first < block.size(); first = block.run_end(first)) {
    const node_id end = block.run_end(first);
    const node_id others = block.size() - (end - first);
    std::uint64_t sum = 0;
    for (node_id u = first; u < end; ++u) {
      sum += block.degree[u];
      if (block.degree[u] <= others) continue;
      reject(exact_call, "the " + names.out + " of vertex " + show_count(block.vertex[u]),
             block.degree[u],
             "at most " + show_count(others) +
                 ", the number of vertices in other groups that have an " + names.out);
    }
    if (2 * sum > block.degree_sum) {
      reject(exact_call,
             "the sum of the " + names.out + "s in the group of vertex " +
                 show_count(block.vertex[first]),
             show_count(sum),
             "at most that of the other groups, " + show_count(block.degree_sum - sum));
    }
  }
}

/// Throws std::invalid_argument if no simple graph has the block's degrees. Between groups no such
/// simple test is complete, and some degrees that pass are refused by the search for a graph.
inline void check_block(const node_block& block, const degree_names& names) {
  if (block.has_two_sides()) {
    std::uint64_t out = 0;
    for (node_id u = 0; u < block.sources; ++u) out += block.degree[u];
    if (2 * out != block.degree_sum) {
      reject(exact_call, "the sum of the " + names.in + "s", show_count(block.degree_sum - out),
             "equal to that of the " + names.out + "s, " + show_count(out));
    }
  } else if (block.degree_sum % 2 != 0) {
    reject(exact_call, "the sum of the " + names.out + "s" + names.place,
           show_count(block.degree_sum), "even, as each edge has two ends");
  }
  if (block.shape == block_shape::between_groups) check_group_sums(block, names);
  check_largest_degrees(block, names);
}

}  // namespace boost_hv::detail

#endif
