// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_SWITCH_GRAPH_HPP
#define BOOST_HV_DETAIL_EXACT_SWITCH_GRAPH_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// A simple graph, and the moves that keep its degrees. Edge e has the ends 2 e and 2 e + 1, of
/// which the first is the source if there are two sides. Each move is undone by one that is as
/// likely, so taking all that are possible makes all graphs equally likely.
template <class Set>
class switch_graph {
public:
  /// Changes the ends in place. The set must be empty.
  switch_graph(const node_block& block, node_id* ends, std::size_t edges, Set& pairs)
      : ends_(ends), kin_(block.kin()), pairs_(pairs) {
    constexpr std::size_t ahead = 32;
    for (std::size_t end = 0; end < 2 * edges; end += 2) {
      if (end + ahead < 2 * edges) pairs_.expect(key_at(end + ahead));
      pairs_.insert(key_at(end));
    }
  }

  /// Lets two ends trade their nodes, if the graph stays simple.
  BOOST_FORCEINLINE void try_switch(std::size_t first, std::size_t second) {
    const node_id a = across(first);
    const node_id b = at(first);
    const node_id c = across(second);
    const node_id d = at(second);
    const std::uint64_t first_key = pairs_.key(a, d);
    const std::uint64_t second_key = pairs_.key(c, b);
    if (are_kin(a, d) || are_kin(c, b) || pairs_.contains(first_key) ||
        pairs_.contains(second_key)) {
      return;
    }
    ends_[first] = d;
    ends_[second] = b;
    pairs_.erase(pairs_.key(a, b));
    pairs_.erase(pairs_.key(c, d));
    pairs_.insert(first_key);
    pairs_.insert(second_key);
  }

  /// Gives each of the ends the node of the next, and the last that of the first, if the graph
  /// stays simple. Where some pairs are barred, switches alone do not lead to every graph: they
  /// cannot turn a directed triangle round. Rotations of every length do.
  void try_rotation(const buffer<std::uint32_t>& cycle) {
    const auto next = [&](std::size_t i) { return at(cycle[i + 1 < cycle.size() ? i + 1 : 0]); };
    std::size_t added = 0;
    for (; added < cycle.size() && is_free(across(cycle[added]), next(added)); ++added) {
      const auto is_same_edge = [&](std::uint32_t end) { return end / 2 == cycle[added] / 2; };
      if (std::any_of(cycle.data(), cycle.data() + added, is_same_edge)) break;
      pairs_.insert(pairs_.key(across(cycle[added]), next(added)));
    }
    if (added < cycle.size()) {
      while (added-- > 0) pairs_.erase(pairs_.key(across(cycle[added]), next(added)));
      return;
    }
    for (const std::uint32_t end : cycle) pairs_.erase(key_at(end));
    for (std::size_t i = 1; i < cycle.size(); ++i) std::swap(ends_[cycle[i - 1]], ends_[cycle[i]]);
  }

  BOOST_FORCEINLINE void expect_end(std::size_t end) const { prefetch(&ends_[end]); }

  /// Starts to load what a switch of these ends will read.
  BOOST_FORCEINLINE void expect_switch(std::size_t first, std::size_t second) const {
    pairs_.expect(key_at(first));
    pairs_.expect(key_at(second));
    pairs_.expect(pairs_.key(across(first), at(second)));
    pairs_.expect(pairs_.key(across(second), at(first)));
    if (kin_ == nullptr) return;
    for (const node_id u : {at(first), across(first), at(second), across(second)})
      prefetch(kin_ + u);
  }

private:
  node_id at(std::size_t end) const { return ends_[end]; }
  node_id across(std::size_t end) const { return ends_[end ^ 1]; }

  /// For nodes on opposite sides, if there are two.
  bool are_kin(node_id u, node_id v) const { return kin_ != nullptr ? kin_[u] == kin_[v] : u == v; }

  bool is_free(node_id u, node_id v) const {
    return !are_kin(u, v) && !pairs_.contains(pairs_.key(u, v));
  }

  std::uint64_t key_at(std::size_t end) const { return pairs_.key(at(end), across(end)); }

  node_id* ends_;
  const std::uint32_t* kin_;
  Set& pairs_;
};

}  // namespace boost_hv::detail

#endif
