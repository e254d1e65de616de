// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_DRAWN_START_HPP
#define BOOST_HV_DETAIL_EXACT_DRAWN_START_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/exact/complete_graph.hpp>
#include <boost_hv/detail/exact/havel_hakimi.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/pair_odds.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>
#include <boost_hv/detail/exact/trail_search.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <array>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

using node_pair = std::pair<node_id, node_id>;

/// For each node, a few that it was linked to in draws of the model: those that are near it,
/// whatever that means for the model.
class near_nodes {
public:
  explicit near_nodes(node_id nodes) : lists_(nodes, list{}) {}

  void offer(node_id u, node_id v) {
    list& near = lists_[u];
    if (near.size < near.nodes.size()) near.nodes[near.size++] = v;
  }

  boost::iterator_range<const node_id*> of(node_id u) const {
    return {lists_[u].nodes.data(), lists_[u].nodes.data() + lists_[u].size};
  }

  /// The node itself if it has none.
  node_id any_of(node_id u, block_task& task) const {
    return lists_[u].size == 0 ? u : lists_[u].nodes[task.below(lists_[u].size)];
  }

private:
  struct list {
    std::uint32_t size;
    std::array<node_id, 7> nodes;
  };

  buffer<list> lists_;
};

/// Puts a graph with a block's degrees together from several draws of the model, so that it is
/// much like those that the chain leads to.
class drawn_start {
public:
  drawn_start(const node_block& block, const pair_odds& odds)
      : block_(block), odds_(odds), graph_(block.degree), near_(block.size()) {}

  std::uint32_t missing() const { return graph_.missing(); }
  const near_nodes& near() const { return near_; }

  /// Takes the edges of one more draw, none of them certain.
  void take(buffer<node_pair>& edges, block_task& task) {
    task.shuffle(edges);
    const bool is_first = graph_.missing() == block_.degree_sum;
    for (const auto& [u, v] : edges) {
      near_.offer(u, v);
      near_.offer(v, u);
      if (graph_.room(u) > 0 && graph_.room(v) > 0 && (is_first || !graph_.has(u, v))) {
        graph_.add(u, v);
      }
      task.spend(1);
    }
    if (is_first) return;
    for (auto [u, v] : edges) {
      if (graph_.room(u) == 0) std::swap(u, v);
      if (graph_.room(u) > 0 && !graph_.has(u, v)) link_by_evicting(u, v, task);
      task.spend(1);
    }
  }

  /// The ends of each edge in turn. Throws if the model does not allow the degrees.
  buffer<node_id> finish(block_task& task) {
    link_along_near_pairs(task);
    search_result result = link_the_rest(task);
    if (result.outcome == completion::not_found) {
      // Where few graphs have the degrees, Havel and Hakimi's rule gets closer to one by itself.
      graph_ = partial_graph(block_.degree);
      result = link_the_rest(task);
    }
    require_complete(result, block_,
                     "the pairs that the model leaves open: one with probability 0 is never "
                     "linked, and one with probability 1 always");
    return std::move(graph_).take_ends();
  }

private:
  /// The room wanders until it meets other room. An edge is evicted with its chance of being
  /// absent, which keeps the graph typical of the model meanwhile.
  void link_by_evicting(node_id u, node_id v, block_task& task) {
    if (graph_.room(v) == 0) {
      const node_id evicted = graph_.neighbour(v, task.below(graph_.degree(v)));
      if (task.uniform() * (1 + odds_(v, evicted)) >= 1) return;
      graph_.remove(v, evicted);
    }
    graph_.add(u, v);
  }

  /// Linking the last nodes with room to each other would make edges that are far too long.
  void link_along_near_pairs(block_task& task) {
    if (graph_.missing() == 0) return;
    trail_search search(block_, graph_, task);
    const auto no_shortcut = [](node_id /*x*/) { return no_node; };
    const auto offer = [&](node_id x) {
      for (const node_id y : near_.of(x)) {
        if (search.is_new(x, y) && search.try_pair(x, y, no_shortcut)) return true;
      }
      return false;
    };
    const std::uint64_t deadline = task.spent() + 20 * block_.degree_sum;
    for (node_id u = 0; u < block_.size(); ++u) {
      while (graph_.room(u) > 0 && task.spent() < deadline &&
             search.extend(u, offer, no_shortcut) == trail_search::outcome::linked) {
      }
    }
  }

  search_result link_the_rest(block_task& task) {
    const auto allows = [this](node_id u, node_id v) { return odds_.allows(u, v); };
    if (graph_.missing() > 0) {
      link_to_most_room(
          block_, graph_,
          [&](node_id u, node_id v) {
            return block_.may_link(u, v) && !graph_.has(u, v) && allows(u, v);
          },
          task);
    }
    return complete_graph(block_, graph_, allows, search_allowance(block_), task);
  }

  const node_block& block_;
  pair_odds odds_;
  partial_graph graph_;
  near_nodes near_;
};

}  // namespace boost_hv::detail

#endif
