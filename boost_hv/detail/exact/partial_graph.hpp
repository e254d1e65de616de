// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_PARTIAL_GRAPH_HPP
#define BOOST_HV_DETAIL_EXACT_PARTIAL_GRAPH_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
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
    for (node_id u = 0; u < degrees.size(); ++u) {
      if (is_hub(u)) hubs_.push_back(u);
    }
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

  bool has(node_id u, node_id v) const {
    if (degree(u) > degree(v)) std::swap(u, v);
    return place_of(u, v) != lists_[u].end;
  }

  BOOST_FORCEINLINE void expect(node_id u) const { prefetch(&lists_[u]); }

  void add(node_id u, node_id v) {
    BOOST_ASSERT(room(u) > 0 && room(v) > 0);
    put(u, v, lists_[u].end++);
    put(v, u, lists_[v].end++);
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
    index_ = buffer<std::uint32_t>();
    return std::move(neighbours_);
  }

private:
  struct list {
    std::uint32_t first;
    std::uint32_t end;
  };

  static constexpr std::uint32_t no_place = ~std::uint32_t{0};

  bool is_hub(node_id u) const { return lists_[u + 1].first - lists_[u].first > 1024; }

  std::size_t home(node_id u, node_id v) const {
    return static_cast<std::size_t>(
        wide_product(scramble(std::uint64_t{u} << 32 | v), index_.size()).high);
  }

  std::size_t after(std::size_t at) const { return at + 1 == index_.size() ? 0 : at + 1; }

  /// The end of the list of u, if v is not in it.
  std::uint32_t place_of(node_id u, node_id v) const {
    if (index_.empty() || !is_hub(u)) {
      const auto all = neighbours(u);
      return static_cast<std::uint32_t>(std::find(all.begin(), all.end(), v) - neighbours_.data());
    }
    for (std::size_t at = home(u, v); index_[at] != no_place; at = after(at)) {
      const std::uint32_t place = index_[at];
      if (place >= lists_[u].first && place < lists_[u].end && neighbours_[place] == v)
        return place;
    }
    return lists_[u].end;
  }

  void put(node_id u, node_id v, std::uint32_t place) {
    neighbours_[place] = v;
    if (!index_.empty() && is_hub(u)) enter(u, place);
  }

  void enter(node_id u, std::uint32_t place) {
    std::size_t at = home(u, neighbours_[place]);
    while (index_[at] != no_place) at = after(at);
    index_[at] = place;
    if (++index_entries_ > index_.size() / 4 * 3) index_.clear();
  }

  void make_index() {
    std::size_t places = 0;
    for (const node_id u : hubs_) places += degree(u) + room(u);
    index_.assign(2 * places, no_place);
    index_entries_ = 0;
    for (const node_id u : hubs_) {
      for (std::uint32_t place = lists_[u].first; place < lists_[u].end; ++place) enter(u, place);
    }
  }

  void drop(node_id u, node_id v) {
    if (is_hub(u) && index_.empty()) make_index();
    const std::uint32_t place = place_of(u, v);
    BOOST_ASSERT(place != lists_[u].end);
    put(u, neighbours_[--lists_[u].end], place);
  }

  buffer<list> lists_;
  buffer<node_id> neighbours_;
  std::uint32_t missing_ = 0;
  buffer<node_id> hubs_;
  /// A hash table of the places of the hubs' neighbours, without which their moves would take
  /// quadratic time. Stale entries stay until it is too full. Then the next removal makes it anew.
  buffer<std::uint32_t> index_;
  std::size_t index_entries_ = 0;
};

}  // namespace boost_hv::detail

#endif
