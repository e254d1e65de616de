// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_UNIFORM_BLOCK_HPP
#define BOOST_HV_DETAIL_EXACT_UNIFORM_BLOCK_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/exact/complete_graph.hpp>
#include <boost_hv/detail/exact/edge_batches.hpp>
#include <boost_hv/detail/exact/havel_hakimi.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/pair_set.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>
#include <boost_hv/detail/exact/switch_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

// A block in which all graphs with the degrees are equally likely.

namespace boost_hv::detail {

/// Switches each edge in turn with a random one.
template <class Set>
class uniform_chain {
public:
  /// Unless `moves_both_ends`, each edge keeps its first end.
  uniform_chain(const node_block& block, node_id* ends, std::size_t edges, bool moves_both_ends,
                Set& pairs, block_task& task)
      : graph_(block, ends, edges, pairs),
        edges_(edges),
        end_bit_(moves_both_ends ? 0 : 1),
        rotates_(block.kin() != nullptr),
        task_(task) {}

  /// Each step counts so much towards the progress.
  void sweep(std::size_t extra_steps, double worth = 1) {
    for (std::size_t left = edges_ + extra_steps; left > 0;) {
      const std::size_t steps = (std::min)(left, stretch);
      switch_edges(steps);
      task_.advance(to_count(worth * to_double(steps)));
      left -= steps;
    }
    if (!rotates_) return;
    for (std::size_t step = 0; step < edges_ / 64 + extra_steps / 2; ++step) rotate_edges();
  }

private:
  static constexpr std::size_t stretch = 2048;

  std::uint32_t any_end() { return task_.below(2 * edges_) | end_bit_; }

  void switch_edges(std::size_t steps) {
    // The steps are chosen beforehand, so that their memory can be asked for in time.
    constexpr std::size_t ahead = 8;
    for (std::size_t step = 0; step < steps; ++step) {
      in_turn_ = in_turn_ + 2 < 2 * edges_ ? in_turn_ + 2 : 1;
      plan_[step] = {in_turn_, any_end()};
    }
    for (std::size_t step = 0; step < steps; ++step) {
      if (!Set::is_compact && step + 2 * ahead < steps) {
        graph_.expect_end(plan_[step + 2 * ahead].second);
        graph_.expect_switch(plan_[step + ahead].first, plan_[step + ahead].second);
      }
      graph_.try_switch(plan_[step].first, plan_[step].second);
    }
  }

  void rotate_edges() {
    cycle_.resize(task_.halving(3, edges_));
    for (std::uint32_t& end : cycle_) end = any_end();
    graph_.try_rotation(cycle_);
  }

  struct two_ends {
    std::uint32_t first;
    std::uint32_t second;
  };

  switch_graph<Set> graph_;
  std::size_t edges_;
  std::uint32_t end_bit_;
  bool rotates_;
  block_task& task_;
  std::uint32_t in_turn_ = 1;
  std::array<two_ends, stretch> plan_;
  buffer<std::uint32_t> cycle_;
};

template <class Set>
void switch_whole(const node_block& block, buffer<node_id>& ends, const chain_length& length,
                  block_task& task) {
  Set pairs(block);
  uniform_chain<Set> chain(block, ends.data(), block.edges(), !block.has_two_sides(), pairs, task);
  for (std::size_t sweep = 0; sweep < length.sweeps; ++sweep) chain.sweep(length.extra_steps);
}

/// In a large graph, each switch between two of all the edges would miss the cache five times.
inline void switch_in_batches(const node_block& block, buffer<node_id>& ends, std::size_t count,
                              const chain_length& length, block_task& task) {
  edge_batches batches(block, count, task);
  pair_table pairs;
  // A hub's edges meet each other more often in a batch, and a quarter more sweeps make up for it.
  const std::size_t deals = length.sweeps + (length.sweeps + 3) / 4;
  for (std::size_t deal = 0; deal < deals; ++deal) {
    batches.deal(ends, [&](node_id* batch, std::size_t edges) {
      if (edges < 2) return;
      pairs.reset(edges);
      uniform_chain<pair_table>(block, batch, edges, false, pairs, task)
          .sweep(length.extra_steps / count, to_double(length.sweeps) / to_double(deals));
    });
  }
}

/// The ends of each edge in turn.
inline buffer<node_id> draw_sparse_block(const node_block& block, const chain_length& length,
                                         block_task& task) {
  partial_graph start(block.degree);
  const bool is_directed = block.shape == block_shape::directed;
  link_to_most_room(
      block, start, [&](node_id u, node_id v) { return !is_directed || block.may_link(u, v); },
      task);
  // Only between groups can the degrees still be impossible.
  const std::uint64_t most_work =
      is_directed ? (std::numeric_limits<std::uint64_t>::max)() : search_allowance(block);
  require_complete(complete_graph(
                       block, start, [](node_id, node_id) { return true; }, most_work, task),
                   block, "the pairs between groups");
  buffer<node_id> ends = std::move(start).take_ends();
  if (block.edges() < 2) return ends;
  if (pair_bits::suits(block)) {
    switch_whole<pair_bits>(block, ends, length, task);
  } else if (const std::size_t batches = batches_for(block); batches > 1) {
    switch_in_batches(block, ends, batches, length, task);
  } else {
    switch_whole<pair_table>(block, ends, length, task);
  }
  return ends;
}

/// Calls visit(u, v) for each pair that may be linked, with u < v.
template <class Visit>
void for_each_pair(const node_block& block, const Visit& visit) {
  for (node_id u = 0; u < block.size(); ++u) {
    for (node_id v = block.run_end(u); v < block.size(); ++v) {
      if (block.vertex[u] != block.vertex[v]) visit(u, v);
    }
  }
}

/// Few switches are possible in a dense graph, so there the chain draws the pairs that are missing.
inline buffer<node_id> draw_uniform_block(const node_block& block, const chain_length& length,
                                          block_task& task) {
  std::uint64_t pairs = 0;
  for (node_id u = 0; u < block.size(); ++u) pairs += block.size() - block.run_end(u);
  if (block.degree_sum <= pairs) return draw_sparse_block(block, length, task);

  node_block gaps = block;
  for (std::uint32_t& degree : gaps.degree) degree = 0 - degree;
  gaps.degree_sum = 0 - gaps.degree_sum;
  for_each_pair(block, [&](node_id u, node_id v) {
    ++gaps.degree[u];
    ++gaps.degree[v];
    gaps.degree_sum += 2;
  });
  buffer<node_id> ends = draw_sparse_block(gaps, length, task);
  pair_table missing(gaps);
  for (std::size_t end = 0; end < ends.size(); end += 2) {
    missing.insert(pair_table::key(ends[end], ends[end + 1]));
  }
  ends.clear();
  ends.reserve(2 * block.edges());
  for_each_pair(block, [&](node_id u, node_id v) {
    if (!missing.contains(pair_table::key(u, v))) ends.insert(ends.end(), {u, v});
    task.spend(1);
  });
  return ends;
}

}  // namespace boost_hv::detail

#endif
