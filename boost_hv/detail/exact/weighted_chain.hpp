// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_WEIGHTED_CHAIN_HPP
#define BOOST_HV_DETAIL_EXACT_WEIGHTED_CHAIN_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/pair_odds.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// A Metropolis chain that keeps each node's degree, and in which a graph's chance is the product
/// of its edges' odds.
///
/// In space, two random edges can hardly ever be switched. So the graph trades edges with a fresh
/// draw of the model: a node a gives it an edge (a, b) that it lacks, and gets an (a, c). The two
/// graphs together are as likely as before. To restore the degrees, a random edge (c, d) becomes
/// (b, d), and only that has to be weighed.
class weighted_chain {
public:
  weighted_chain(const node_block& block, const pair_odds& odds, partial_graph& graph,
                 block_task& task)
      : block_(block), odds_(odds), graph_(graph), task_(task), mark_(block.size(), 0) {}

  /// Each edge of the draw was kept with the chance `kept`.
  void sweep(buffer<node_pair>& drawn, double kept, std::size_t extra_steps) {
    // Each pair belongs to one of its nodes, so that the nodes' shares of the draw are independent.
    salt_ = task_.below(no_node);
    for (auto& [u, v] : drawn) {
      const node_id owner = owns(u, v) ? u : v;
      v ^= u ^ owner;
      u = owner;
    }
    const pair_rows rows(block_.size(), drawn);
    std::uint64_t ends = 0;
    for (node_id a = 0; a < block_.size(); ++a) {
      trade(a, rows[a], kept);
      // A node that the model gives far too few edges has little to trade.
      for (std::size_t step = 4 * rows[a].size() + 2; step < block_.degree[a]; ++step) rotate(a, 2);
      if ((ends += block_.degree[a]) >= 4096) task_.advance(std::exchange(ends, 0) / 2);
    }
    task_.advance(ends / 2);
    for (std::size_t step = 0; step < block_.edges() / 64 + extra_steps; ++step) {
      const std::size_t length = task_.halving(2, block_.edges());
      rotate(task_.below(block_.size()), length);
    }
  }

private:
  bool owns(node_id u, node_id v) const {
    const std::uint64_t pair = (std::min)(std::uint64_t{u} << 32 | v, std::uint64_t{v} << 32 | u);
    return (scramble(pair + salt_) % 2 == 0) == (u < v);
  }

  /// Lists the edges of a that only the draw has, and those that only the graph has.
  void compare(node_id a, const boost::iterator_range<const node_id*>& drawn) {
    for (const node_id c : drawn) mark_[c] = 1;
    own_.resize(graph_.degree(a));
    std::size_t count = 0;
    for (const node_id b : graph_.neighbours(a)) {
      own_[count] = b;
      count +=
          static_cast<std::size_t>(owns(a, b)) & (std::exchange(mark_[b], std::uint8_t{0}) ^ 1U);
    }
    own_.resize(count);
    offered_.resize(drawn.size());
    count = 0;
    for (const node_id c : drawn) {
      offered_[count] = c;
      count += std::exchange(mark_[c], std::uint8_t{0});
    }
    offered_.resize(count);
  }

  void trade(node_id a, const boost::iterator_range<const node_id*>& drawn, double kept) {
    compare(a, drawn);
    // A trade leaves the lengths of both lists as they are, and so the number of tries.
    const std::size_t tries = 2 * (std::min)(own_.size(), offered_.size());
    for (std::size_t step = 0; step < tries; ++step) {
      node_id& b = own_[task_.below(own_.size())];
      node_id& c = offered_[task_.below(offered_.size())];
      if (graph_.degree(c) == 0) continue;
      const node_id d = graph_.any_neighbour(c, task_);
      if (!block_.may_link(b, d)) continue;
      // The way back picks d among the neighbours of b.
      double ratio = odds_(b, d) / odds_(c, d) * graph_.degree(c) / graph_.degree(b);
      // A thinned draw has other odds than the model.
      if (kept < 1) ratio *= (1 + (1 - kept) * odds_(a, c)) / (1 + (1 - kept) * odds_(a, b));
      if (task_.uniform() < ratio && !graph_.has(b, d)) {
        graph_.remove(a, b);
        graph_.remove(c, d);
        graph_.add(a, c);
        graph_.add(b, d);
        std::swap(b, c);
      }
    }
  }

  /// Each of a few random nodes on the side of the first passes a neighbour to the next. Such moves
  /// of every length lead to every graph, whichever pairs are barred.
  void rotate(node_id first, std::size_t length) {
    task_.spend(length);
    const bool is_source = first < block_.sources;
    const node_id side = is_source ? 0 : block_.sources;
    const node_id side_size = is_source ? block_.sources : block_.size() - side;
    old_.clear();
    new_.clear();
    for (node_id u = first; old_.size() < length;) {
      if (graph_.degree(u) == 0) return;
      const node_id passed = graph_.any_neighbour(u, task_);
      const node_id next = old_.size() + 1 < length ? side + task_.below(side_size) : first;
      if (!block_.may_link(next, passed) || graph_.has(next, passed) ||
          !add_once(old_, u, passed) || !add_once(new_, next, passed)) {
        return;
      }
      u = next;
    }
    double ratio = 1;
    for (std::size_t i = 0; i < length; ++i) {
      ratio *= odds_(new_[i].first, new_[i].second) / odds_(old_[i].first, old_[i].second);
    }
    if (!(task_.uniform() < ratio)) return;
    for (const auto& [u, v] : old_) graph_.remove(u, v);
    for (const auto& [u, v] : new_) graph_.add(u, v);
  }

  static bool add_once(buffer<node_pair>& pairs, node_id u, node_id v) {
    const node_pair pair = std::minmax(u, v);
    if (std::find(pairs.begin(), pairs.end(), pair) != pairs.end()) return false;
    pairs.push_back(pair);
    return true;
  }

  const node_block& block_;
  const pair_odds& odds_;
  partial_graph& graph_;
  block_task& task_;
  std::uint64_t salt_ = 0;
  buffer<std::uint8_t> mark_;
  buffer<node_id> own_;
  buffer<node_id> offered_;
  buffer<node_pair> old_;
  buffer<node_pair> new_;
};

}  // namespace boost_hv::detail

#endif
