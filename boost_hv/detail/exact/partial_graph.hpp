// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_PARTIAL_GRAPH_HPP
#define BOOST_HV_DETAIL_EXACT_PARTIAL_GRAPH_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_hv::detail {

using node_pair = std::pair<node_id, node_id>;

/// Pairs, sorted by their first node.
class pair_rows {
public:
  pair_rows(node_id nodes, const buffer<node_pair>& pairs)
      : first_(std::size_t{nodes} + 1, 0), seconds_(pairs.size()) {
    for (const node_pair& pair : pairs) ++first_[pair.first];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (const node_pair& pair : pairs) seconds_[--first_[pair.first]] = pair.second;
  }

  boost::iterator_range<const node_id*> operator[](node_id u) const {
    return {seconds_.data() + first_[u], seconds_.data() + first_[u + 1]};
  }

private:
  buffer<std::size_t> first_;
  buffer<node_id> seconds_;
};

/// A simple graph on its way to given degrees, which it never passes.
class partial_graph {
public:
  explicit partial_graph(const buffer<std::uint32_t>& degrees) : lists_(degrees.size() + 1) {
    for (std::size_t u = 0; u < degrees.size(); ++u) {
      lists_[u] = {missing_, missing_};
      missing_ += degrees[u];
    }
    lists_.back() = {missing_, missing_};
    neighbours_.resize(missing_);
  }

  /// The neighbours that a node still lacks, and that all do.
  std::uint32_t room(node_id u) const { return lists_[u + 1].first - lists_[u].end; }
  std::uint32_t missing() const { return missing_; }

  std::uint32_t degree(node_id u) const { return lists_[u].end - lists_[u].first; }
  node_id any_neighbour(node_id u, block_task& task) const {
    BOOST_ASSERT(degree(u) > 0);
    return neighbours_[lists_[u].first + task.below(degree(u))];
  }
  boost::iterator_range<const node_id*> neighbours(node_id u) const {
    return {neighbours_.data() + lists_[u].first, neighbours_.data() + lists_[u].end};
  }

  /// Takes time in proportion to the smaller degree.
  bool has(node_id u, node_id v) const {
    if (degree(u) > degree(v)) std::swap(u, v);
    return place_of(u, v) != lists_[u].end;
  }

  BOOST_FORCEINLINE void expect(node_id u) const { prefetch(&lists_[u]); }

  void add(node_id u, node_id v) {
    BOOST_ASSERT(room(u) > 0 && room(v) > 0);
    neighbours_[lists_[u].end++] = v;
    neighbours_[lists_[v].end++] = u;
    missing_ -= 2;
  }

  void remove(node_id u, node_id v) {
    drop(u, v);
    drop(v, u);
    missing_ += 2;
  }

  /// The two ends of each edge in turn, the lower node first. They take the neighbours' place.
  buffer<node_id> take_ends() && {
    BOOST_ASSERT(missing_ == 0);
    buffer<node_id> row;
    std::size_t written = 0;
    for (node_id u = 0; u + 1 < lists_.size(); ++u) {
      row.assign(neighbours(u).begin(), neighbours(u).end());
      for (const node_id v : row) {
        if (v > u) continue;
        neighbours_[written++] = v;
        neighbours_[written++] = u;
      }
    }
    lists_ = buffer<list>();
    return std::move(neighbours_);
  }

private:
  struct list {
    std::uint32_t first;
    std::uint32_t end;
  };

  std::size_t place_of(node_id u, node_id v) const {
    const auto all = neighbours(u);
    return static_cast<std::size_t>(std::find(all.begin(), all.end(), v) - neighbours_.data());
  }

  void drop(node_id u, node_id v) {
    const std::size_t place = place_of(u, v);
    BOOST_ASSERT(place != lists_[u].end);
    neighbours_[place] = neighbours_[--lists_[u].end];
  }

  buffer<list> lists_;
  buffer<node_id> neighbours_;
  std::uint32_t missing_ = 0;
};

}  // namespace boost_hv::detail

#endif
