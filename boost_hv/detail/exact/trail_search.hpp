// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_TRAIL_SEARCH_HPP
#define BOOST_HV_DETAIL_EXACT_TRAIL_SEARCH_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>

namespace boost_hv::detail {

/// Gives a node that has room one more neighbour, along a shortest trail that adds and removes
/// edges in turn, and ends at a node with room. If any graph has the degrees, there is such a
/// trail.
class trail_search {
public:
  enum class outcome {
    linked,
    moved,  ///< The trail used a pair twice and was cut there, so the room is now at last_node().
    no_trail
  };

  trail_search(const node_block& block, partial_graph& graph, block_task& task)
      : graph_(graph),
        task_(task),
        added_from_(block.size()),
        removed_from_(block.size(), no_node),
        beside_(block.size(), no_node),
        next_unseen_(std::size_t{block.size()} + 1) {
    std::iota(next_unseen_.begin(), next_unseen_.end(), node_id{0});
  }

  /// offer(x) calls try_pair(x, y) for the partners y of x, until that returns true, and returns
  /// whether it did. shortcut(x) is a node for which can_end_at holds and that x can be linked to,
  /// or no_node.
  template <class Offer, class Shortcut>
  outcome extend(node_id start, const Offer& offer, const Shortcut& shortcut) {
    start_ = removed_from_[start] = start;
    queue_.assign(1, start);
    bool is_found = try_shortcut(start, shortcut);
    for (std::size_t next = 0; !is_found && next < queue_.size(); ++next) {
      const node_id x = queue_[next];
      for (const node_id y : graph_.neighbours(x)) beside_[y] = x;
      is_found = offer(x);
      for (const node_id y : graph_.neighbours(x)) beside_[y] = no_node;
      task_.spend(graph_.degree(x) + 1);
    }
    const outcome result = is_found ? follow_trail() : outcome::no_trail;
    for (const node_id x : queue_) removed_from_[x] = no_node;
    for (const node_id y : seen_) next_unseen_[y] = y;
    seen_.clear();
    return result;
  }

  /// The first node from y on to which this search has not tried to add an edge.
  node_id unseen_from(node_id y) {
    while (next_unseen_[y] != y) y = next_unseen_[y] = next_unseen_[next_unseen_[y]];
    return y;
  }

  bool is_new(node_id x, node_id y) const { return next_unseen_[y] == y && beside_[y] != x; }
  bool can_end_at(node_id y) const { return graph_.room(y) > (y == start_ ? 1U : 0U); }

  /// For a pair that is new and may be linked.
  template <class Shortcut>
  bool try_pair(node_id x, node_id y, const Shortcut& shortcut) {
    if (can_end_at(y)) return end_with(x, y);
    added_from_[y] = x;
    next_unseen_[y] = y + 1;
    seen_.push_back(y);
    task_.spend(graph_.degree(y));
    for (const node_id z : graph_.neighbours(y)) {
      if (removed_from_[z] != no_node) continue;
      removed_from_[z] = y;
      queue_.push_back(z);
      if (try_shortcut(z, shortcut)) return true;
    }
    return false;
  }

  node_id last_node() const { return last_; }

private:
  template <class Shortcut>
  bool try_shortcut(node_id x, const Shortcut& shortcut) {
    const node_id y = shortcut(x);
    return y != no_node && end_with(x, y);
  }

  /// Lists the trail from its end.
  bool end_with(node_id x, node_id y) {
    trail_ = {y, x};
    while (x != start_) {
      y = removed_from_[x];
      x = added_from_[y];
      trail_.insert(trail_.end(), {y, x});
    }
    return true;
  }

  outcome follow_trail() {
    for (std::size_t at = trail_.size() - 1;; at -= 2) {
      const node_id x = last_ = trail_[at];
      const node_id y = trail_[at - 1];
      if (graph_.has(x, y)) return outcome::moved;
      if (at > 1) {
        if (!graph_.has(y, trail_[at - 2])) return outcome::moved;
        graph_.remove(y, trail_[at - 2]);
      }
      graph_.add(x, y);
      if (at == 1) return outcome::linked;
    }
  }

  partial_graph& graph_;
  block_task& task_;
  buffer<node_id> added_from_;
  buffer<node_id> removed_from_;
  buffer<node_id> beside_;       ///< The node in hand, for each of its neighbours.
  buffer<node_id> next_unseen_;  ///< Leads past the seen nodes, as in a disjoint-set forest.
  buffer<node_id> queue_;
  buffer<node_id> seen_;
  buffer<node_id> trail_;
  node_id start_ = no_node;
  node_id last_ = no_node;
};

}  // namespace boost_hv::detail

#endif
