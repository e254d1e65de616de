// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_HAVEL_HAKIMI_HPP
#define BOOST_HV_DETAIL_EXACT_HAVEL_HAKIMI_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_hv::detail {

/// The nodes that have room, from the most room down, with ties in a random order.
class nodes_by_room {
public:
  nodes_by_room(const node_block& block, const partial_graph& graph, block_task& task)
      : entries_(block.size(), entry{0, 0}) {
    buffer<node_id> shuffled;
    for (node_id u = 0; u < block.size(); ++u) {
      const std::uint32_t room = entries_[u].room = graph.room(u);
      if (room == 0) continue;
      shuffled.push_back(u);
      if (room >= end_of_.size()) end_of_.resize(std::size_t{room} + 1, 0);
      ++end_of_[room];
    }
    task.shuffle(shuffled);
    std::partial_sum(end_of_.rbegin(), end_of_.rend(), end_of_.rbegin());
    buffer<std::uint32_t> next = end_of_;
    order_.resize(shuffled.size());
    for (const node_id u : shuffled) order_[entries_[u].place = --next[entries_[u].room]] = u;
  }

  std::uint32_t size() const { return end_of_[1]; }
  node_id operator[](std::uint32_t place) const { return order_[place]; }

  BOOST_FORCEINLINE void expect(node_id u) const { prefetch(&entries_[u]); }

  void take_one(node_id u) {
    const std::uint32_t last = --end_of_[entries_[u].room--];
    const node_id other = order_[last];
    std::swap(order_[entries_[u].place], order_[last]);
    std::swap(entries_[u].place, entries_[other].place);
  }

  void take_all(node_id u) {
    while (entries_[u].room > 0) take_one(u);
  }

private:
  struct entry {
    std::uint32_t room;
    std::uint32_t place;
  };

  buffer<entry> entries_;
  buffer<node_id> order_;
  buffer<std::uint32_t> end_of_{0, 0};  ///< By room: the number of nodes with at least so much.
};

/// The first node of each run. The group with most room is the hardest to serve, and so goes first.
inline buffer<node_id> runs_in_turn(const node_block& block, const partial_graph& graph,
                                    block_task& task) {
  buffer<node_id> runs;
  for (node_id u = 0; u < block.size(); u = block.run_end(u)) runs.push_back(u);
  task.shuffle(runs);
  if (block.shape != block_shape::between_groups) return runs;
  buffer<std::uint32_t> room(std::size_t{block.size()} + 1, 0);
  for (node_id u = 0; u < block.size(); ++u) room[block.run_end(u)] += graph.room(u);
  std::stable_sort(runs.begin(), runs.end(), [&](node_id u, node_id v) {
    return room[block.run_end(u)] > room[block.run_end(v)];
  });
  return runs;
}

/// Links each node to those with most room, as Havel and Hakimi do, in linear time. On an empty
/// undirected or bipartite graph in which all pairs are free, this meets any possible degrees.
/// Otherwise it may leave some room.
template <class IsFree>
void link_to_most_room(const node_block& block, partial_graph& graph, const IsFree& is_free,
                       block_task& task) {
  nodes_by_room pool(block, graph, task);
  buffer<node_id> run;
  buffer<node_id> chosen;
  for (const node_id first : runs_in_turn(block, graph, task)) {
    run.resize(block.run_end(first) - first);
    std::iota(run.begin(), run.end(), first);
    task.shuffle(run);
    for (const node_id u : run) pool.take_all(u);
    for (const node_id u : run) {
      const std::uint32_t wanted = graph.room(u);
      const auto most_tries =
          (std::min<std::uint64_t>)(pool.size(), 4 * std::uint64_t{wanted} + 16);
      chosen.clear();
      for (std::uint32_t place = 0; place < most_tries && chosen.size() < wanted; ++place) {
        if (!is_free(u, pool[place])) continue;
        chosen.push_back(pool[place]);
        pool.expect(chosen.back());
        graph.expect(chosen.back());
      }
      for (const node_id v : chosen) graph.add(u, v);
      for (const node_id v : chosen) pool.take_one(v);
      task.spend(wanted);
    }
  }
}

}  // namespace boost_hv::detail

#endif
