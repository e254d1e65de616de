// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_WEIGHTED_CHAIN_HPP
#define BOOST_HV_DETAIL_EXACT_WEIGHTED_CHAIN_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/exact/drawn_start.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/pair_odds.hpp>
#include <boost_hv/detail/exact/switch_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_hv::detail {

/// A Metropolis chain in which a graph's chance is the product of its edges' odds.
///
/// Each node has a slot for each of its ends. A move picks slots without looking at the graph, and
/// exchanges what they hold, so the move that undoes it is as likely. In space, two random edges
/// could hardly ever be switched. So most moves pick the slots of two nodes that are near each
/// other, which then trade a neighbour.
template <class Set>
class weighted_chain {
public:
  weighted_chain(const node_block& block, buffer<node_id> ends, const near_nodes& near,
                 const pair_odds& odds, block_task& task)
      : block_(block),
        near_(near),
        task_(task),
        odds_(odds, block),
        graph_(block, std::move(ends)),
        first_slot_(block.size()),
        end_in_(2 * block.edges()) {
    std::partial_sum(block.degree.begin(), block.degree.end(), first_slot_.begin());
    for (std::uint32_t end = 0; end < end_in_.size(); ++end) {
      end_in_[--first_slot_[graph_.at(end)]] = end;
    }
  }

  buffer<node_id> run(const chain_length& length) && {
    const std::size_t far_steps = block_.edges() / 4 + length.extra_steps;
    for (std::size_t sweep = 0; sweep < length.sweeps; ++sweep) {
      trade_with_near_nodes();
      for (std::size_t step = 0; step < far_steps; ++step) {
        const std::uint32_t first = any_slot();
        try_switch(first, any_slot());
        if (step % 16 == 0 || step < length.extra_steps) try_rotation();
        task_.spend(1);
      }
      task_.advance(length.extra_steps);
    }
    return std::move(graph_).take_ends();
  }

private:
  std::uint32_t any_slot() {
    return task_.below(block_.has_two_sides() ? block_.edges() : 2 * block_.edges());
  }

  std::uint32_t any_slot_beside(node_id u) {
    const bool is_target = block_.has_two_sides() && u >= block_.sources;
    return any_slot() + static_cast<std::uint32_t>(is_target ? block_.edges() : 0);
  }

  void trade_with_near_nodes() {
    std::uint32_t slots = 0;
    for (node_id u = 0; u < block_.size(); ++u) {
      for (std::uint32_t index = 0; index < block_.degree[u]; ++index) {
        node_id v = near_.any_of(u, task_);
        // Two steps stay on one side, and lead from a small node past a hub to another small one.
        if (block_.has_two_sides() || task_.below(2) == 0) v = near_.any_of(v, task_);
        try_switch(first_slot_[u] + index,
                   v != u ? first_slot_[v] + task_.below(block_.degree[v]) : any_slot_beside(u));
      }
      if ((slots += block_.degree[u]) >= 4096) task_.advance(std::exchange(slots, 0) / 2);
    }
    task_.advance(slots / 2);
  }

  /// By how much an edge's odds grow if this end of it moves to the node.
  double gain(std::uint32_t end, node_id to) {
    return odds_(graph_.across(end), to) / odds_(graph_.across(end), graph_.at(end));
  }

  void try_switch(std::uint32_t first_slot, std::uint32_t second_slot) {
    std::uint32_t& first = end_in_[first_slot];
    std::uint32_t& second = end_in_[second_slot];
    if (graph_.can_switch(first, second) &&
        task_.uniform() < gain(first, graph_.at(second)) * gain(second, graph_.at(first))) {
      graph_.switch_ends(first, second);
      std::swap(first, second);
    }
  }

  void try_rotation() {
    const std::size_t length = rotation_length(block_, task_);
    slots_.resize(length);
    cycle_.resize(length);
    for (std::size_t i = 0; i < length; ++i) cycle_[i] = end_in_[slots_[i] = any_slot()];
    const auto accept = [&] {
      double ratio = 1;
      for (std::size_t i = 0; i < length; ++i) {
        ratio *= gain(cycle_[i], graph_.at(cycle_[(i + 1) % length]));
      }
      return task_.uniform() < ratio;
    };
    if (!graph_.try_rotation(cycle_, accept)) return;
    for (std::size_t i = 0; i < length; ++i) end_in_[slots_[(i + 1) % length]] = cycle_[i];
  }

  const node_block& block_;
  const near_nodes& near_;
  block_task& task_;
  odds_cache odds_;
  switch_graph<Set> graph_;
  buffer<std::uint32_t> first_slot_;  ///< By node.
  buffer<std::uint32_t> end_in_;      ///< By slot.
  buffer<std::uint32_t> slots_;
  buffer<std::uint32_t> cycle_;
};

}  // namespace boost_hv::detail

#endif
