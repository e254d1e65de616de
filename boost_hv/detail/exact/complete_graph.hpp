// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_COMPLETE_GRAPH_HPP
#define BOOST_HV_DETAIL_EXACT_COMPLETE_GRAPH_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>
#include <boost_hv/detail/exact/trail_search.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

namespace boost_hv::detail {

enum class completion { done, impossible, not_found };

/// Uses up a graph's room by trails over all the pairs for which `allows` holds.
template <class Allows>
class graph_completer {
public:
  graph_completer(const node_block& block, partial_graph& graph, const Allows& allows,
                  block_task& task)
      : block_(block), graph_(graph), allows_(allows), task_(task), search_(block, graph, task) {
    for (node_id u = 0; u < block.size(); ++u) {
      if (graph.room(u) > 0) short_.push_back(u);
    }
  }

  /// Gives up after about so much work.
  completion run(std::uint64_t most_work) {
    const std::uint64_t spent_before = task_.spent();
    for (std::size_t cut_trails = 0; graph_.missing() > 0;) {
      if (cut_trails > 1000 + block_.edges()) return completion::not_found;
      for (node_id& goal : goals_) goal = any_with_room();
      bool is_late = false;
      const auto outcome = search_.extend(
          any_with_room(),
          [&](node_id x) {
            is_late = task_.spent() - spent_before > most_work;
            return !is_late && (offer(x, cursor_, block_.size()) || offer(x, 0, cursor_));
          },
          [this](node_id x) { return goal_for(x); });
      if (outcome == trail_search::outcome::no_trail) {
        return is_late ? completion::not_found : completion::impossible;
      }
      if (outcome == trail_search::outcome::moved) {
        ++cut_trails;
        short_.push_back(search_.last_node());
        shake();
      }
    }
    return completion::done;
  }

  /// Where a search that failed had started.
  node_id stuck() const { return drawn_; }

private:
  /// In units of reading one neighbour.
  static constexpr std::uint64_t pair_cost = 16;

  node_id any_with_room() {
    for (;;) {
      node_id& entry = short_[task_.below(short_.size())];
      if (graph_.room(entry) > 0) return drawn_ = entry;
      entry = short_.back();
      short_.pop_back();
    }
  }

  bool is_free(node_id u, node_id v) {
    task_.spend(pair_cost);
    return block_.may_link(u, v) && !graph_.has(u, v) && allows_(u, v);
  }

  /// Most trails have three pairs, and trying a few ends finds those without a pass over all nodes.
  node_id goal_for(node_id x) {
    for (const node_id goal : goals_) {
      if (search_.can_end_at(goal) && is_free(x, goal)) return goal;
    }
    return no_node;
  }

  bool offer(node_id x, node_id first, node_id end) {
    const node_id own_run = block_.run_end(x);
    for (node_id y = first; (y = search_.unseen_from(y)) < end; ++y) {
      if (block_.run_end(y) == own_run) {
        y = own_run - 1;
      } else if (search_.is_new(x, y) && block_.may_link(x, y)) {
        task_.spend(pair_cost);
        if (allows_(x, y) && search_.try_pair(x, y, [this](node_id z) { return goal_for(z); })) {
          // The nodes before y were of no use, and most likely will not be next time.
          cursor_ = y;
          return true;
        }
      }
    }
    return false;
  }

  /// The shortest trail can use a pair twice where a longer one does not. Moving some room at
  /// random keeps the search from finding the same trail again.
  void shake() {
    cursor_ = task_.below(block_.size());
    for (int step = 0; step < 8; ++step) {
      const node_id u = any_with_room();
      const node_id v = task_.below(block_.size());
      if (graph_.degree(v) == 0 || !is_free(u, v)) continue;
      const node_id evicted = graph_.any_neighbour(v, task_);
      graph_.remove(v, evicted);
      graph_.add(u, v);
      short_.push_back(evicted);
    }
  }

  const node_block& block_;
  partial_graph& graph_;
  const Allows& allows_;
  block_task& task_;
  trail_search search_;
  buffer<node_id> short_;  ///< Has each node with room, and maybe others.
  std::array<node_id, 4> goals_{};
  node_id cursor_ = 0;
  node_id drawn_ = no_node;
};

/// How a search ended, and for a failure a node that it could not serve.
struct search_result {
  completion outcome;
  node_id stuck;
};

template <class Allows>
search_result complete_graph(const node_block& block, partial_graph& graph, const Allows& allows,
                             std::uint64_t most_work, block_task& task) {
  if (graph.missing() == 0) return {completion::done, no_node};
  graph_completer<Allows> completer(block, graph, allows, task);
  const completion outcome = completer.run(most_work);
  return {outcome, completer.stuck()};
}

/// A few seconds, and more for a large graph.
inline std::uint64_t search_allowance(const node_block& block) {
  return 1'000'000'000 + 200 * block.degree_sum;
}

/// `pairs` names the pairs that may be linked.
inline void require_complete(const search_result& result, const node_block& block,
                             const std::string& pairs) {
  if (result.outcome == completion::done) return;
  reject(exact_call, "the degree of vertex " + show_count(block.vertex[result.stuck]),
         result.outcome == completion::impossible ? "out of reach" : "unmet after a long search",
         "possible together with the other degrees, on " + pairs);
}

}  // namespace boost_hv::detail

#endif
