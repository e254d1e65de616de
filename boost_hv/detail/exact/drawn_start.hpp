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

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Brings a graph to a block's degrees with the edges of several draws of the model, so that it is
/// much like those that the chain leads to. An edge is dropped, where one must be, in proportion to
/// its chance of being absent.
class drawn_start {
public:
  drawn_start(const node_block& block, const pair_odds& odds, partial_graph& graph,
              block_task& task)
      : block_(block), odds_(odds), graph_(graph), task_(task) {}

  /// Takes as many edges as fit into the empty graph.
  void take_first(const buffer<node_pair>& drawn) {
    buffer<std::uint32_t> count(block_.size(), 0);
    for (const auto& [u, v] : drawn) ++count[u], ++count[v];
    buffer<node_pair> later;
    for (const auto& [u, v] : drawn) {
      const bool may_not_fit = count[u] > block_.degree[u] || count[v] > block_.degree[v];
      if (may_not_fit && (!both_have_room(u, v) || is_dropped(u, v))) {
        later.emplace_back(u, v);
      } else {
        graph_.add(u, v);
      }
      task_.spend(1);
    }
    task_.shuffle(later);
    for (const auto& [u, v] : later) {
      if (both_have_room(u, v)) graph_.add(u, v);
    }
  }

  /// Where only one end has room, the other drops an edge. So room wanders until it meets more.
  void take_more(const buffer<node_pair>& drawn) {
    buffer<node_pair> useful;
    for (const auto& [u, v] : drawn) {
      if (graph_.room(u) > 0 || graph_.room(v) > 0) useful.emplace_back(u, v);
    }
    task_.shuffle(useful);
    for (const auto& [u, v] : useful) {
      if (both_have_room(u, v) && !graph_.has(u, v)) graph_.add(u, v);
      task_.spend(1);
    }
    for (auto [u, v] : drawn) {
      task_.spend(1);
      if (graph_.room(u) == 0) std::swap(u, v);
      if (graph_.room(u) == 0 || graph_.has(u, v)) continue;
      if (graph_.room(v) == 0) {
        const node_id dropped = graph_.any_neighbour(v, task_);
        if (!is_dropped(v, dropped)) continue;
        graph_.remove(v, dropped);
      }
      graph_.add(u, v);
    }
  }

  /// Throws if the model does not allow the degrees.
  void finish(const buffer<node_pair>& drawn) {
    link_along(drawn);
    search_result result = link_the_rest();
    if (result.outcome == completion::not_found) {
      // Where few graphs have the degrees, Havel and Hakimi's rule gets closer to one by itself.
      graph_ = partial_graph(block_.degree);
      result = link_the_rest();
    }
    require_complete(result, block_,
                     "the pairs that the model leaves open: one with probability 0 is never "
                     "linked, and one with probability 1 always");
  }

private:
  bool both_have_room(node_id u, node_id v) const {
    return graph_.room(u) > 0 && graph_.room(v) > 0;
  }
  bool is_dropped(node_id u, node_id v) { return task_.uniform() * (1 + odds_(u, v)) < 1; }

  /// Linking the last nodes with room to each other would make edges that are far too long.
  void link_along(buffer<node_pair> drawn) {
    drawn.reserve(2 * drawn.size());
    for (std::size_t i = drawn.size(); i-- > 0;)
      drawn.emplace_back(drawn[i].second, drawn[i].first);
    const pair_rows partners(block_.size(), drawn);
    trail_search search(block_, graph_, task_);
    const auto no_shortcut = [](node_id /*x*/) { return no_node; };
    const auto offer = [&](node_id x) {
      return std::any_of(partners[x].begin(), partners[x].end(), [&](node_id y) {
        return search.is_new(x, y) && search.try_pair(x, y, no_shortcut);
      });
    };
    const std::uint64_t deadline = task_.spent() + 20 * block_.degree_sum;
    for (node_id u = 0; u < block_.size(); ++u) {
      while (graph_.room(u) > 0 && task_.spent() < deadline &&
             search.extend(u, offer, no_shortcut) == trail_search::outcome::linked) {
      }
    }
  }

  search_result link_the_rest() {
    const auto allows = [this](node_id u, node_id v) { return odds_.allows(u, v); };
    const auto is_free = [&](node_id u, node_id v) {
      return block_.may_link(u, v) && !graph_.has(u, v) && allows(u, v);
    };
    if (graph_.missing() > 0) link_to_most_room(block_, graph_, is_free, task_);
    return complete_graph(block_, graph_, allows, search_allowance(block_), task_);
  }

  const node_block& block_;
  const pair_odds& odds_;
  partial_graph& graph_;
  block_task& task_;
};

}  // namespace boost_hv::detail

#endif
