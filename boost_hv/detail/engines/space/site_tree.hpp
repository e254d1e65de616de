// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SITE_TREE_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SITE_TREE_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/vertices/metric.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// All that is read of a vertex, in one place.
template <std::size_t Axes>
struct site {
  point<Axes> place;
  double value;
  float reach;  ///< See reach_filter.
  std::uint32_t vertex;
};

/// Sites of adjacent rank, and what bounds their pairs.
template <std::size_t Axes>
struct site_node {
  box<Axes> bounds;
  double top_value;
  std::uint32_t first;
  std::uint32_t size;
  /// The first child is the next node, and the second is this far on. 0 in a leaf.
  std::uint32_t second_child;
  float top_reach = 0;

  std::uint32_t end() const { return first + size; }
};

inline constexpr std::uint32_t most_leaf_sites = 16;

/// Orders sites into a k-d tree. A region is halved where that splits its sites about evenly, and
/// else cut at their median. So the depth is O(log n) for any points, and empty space costs
/// nothing.
template <std::size_t Axes>
class tree_builder {
public:
  tree_builder(site<Axes>* sites, buffer<site_node<Axes>>& nodes) : sites_(sites), nodes_(nodes) {}

  box<Axes> box_of(std::uint32_t first, std::uint32_t last) const {
    box<Axes> bounds{sites_[first].place, sites_[first].place};
    for (std::uint32_t rank = first + 1; rank < last; ++rank)
      bounds.cover({sites_[rank].place, sites_[rank].place});
    return bounds;
  }

  /// Appends the tree of these sites, which lie in the region.
  void add_tree(std::uint32_t first, std::uint32_t last, box<Axes> region) {
    if (last - first <= most_leaf_sites) {
      double top_value = sites_[first].value;
      for (std::uint32_t rank = first; rank < last; ++rank)
        top_value = (std::max)(top_value, sites_[rank].value);
      nodes_.push_back({box_of(first, last), top_value, first, last - first, 0});
      return;
    }
    std::size_t axis = region.longest_axis();
    double cut = region.low[axis] / 2 + region.high[axis] / 2;
    std::uint32_t middle =
        partition(first, last, [=](const site<Axes>& each) { return each.place[axis] < cut; });
    if ((std::min)(middle - first, last - middle) < (last - first) / 4) {
      region = box_of(first, last);
      axis = region.longest_axis();
      const sort_key median = median_of(first, last, axis);
      cut = median.first;
      middle = partition(first, last, [=](const site<Axes>& each) {
        return sort_key(each.place[axis], each.vertex) < median;
      });
    }
    box<Axes> upper = region;
    region.high[axis] = upper.low[axis] = cut;

    const std::size_t index = nodes_.size();
    nodes_.push_back({});
    add_tree(first, middle, region);
    const std::size_t second = nodes_.size();
    add_tree(middle, last, upper);
    site_node<Axes> both = nodes_[index + 1];
    both.bounds.cover(nodes_[second].bounds);
    nodes_[index] = {both.bounds, (std::max)(both.top_value, nodes_[second].top_value), first,
                     last - first, static_cast<std::uint32_t>(second - index)};
  }

private:
  /// A coordinate, and the vertex to break ties.
  using sort_key = std::pair<double, std::uint32_t>;

  sort_key median_of(std::uint32_t first, std::uint32_t last, std::size_t axis) {
    keys_.clear();
    for (std::uint32_t rank = first; rank < last; ++rank)
      keys_.emplace_back(sites_[rank].place[axis], sites_[rank].vertex);
    const auto median = keys_.begin() + static_cast<std::ptrdiff_t>(keys_.size() / 2);
    std::nth_element(keys_.begin(), median, keys_.end());
    return *median;
  }

  // The order that std::partition leaves differs between libraries, and it is part of the stream.
  template <class IsLow>
  std::uint32_t partition(std::uint32_t first, std::uint32_t last, const IsLow is_low) {
    site<Axes>* const sites = sites_;
    // Drawn points come nearly in order.
    while (first < last && is_low(sites[first])) ++first;
    while (first < last && !is_low(sites[last - 1])) --last;
    // Swapping every site is faster than a branch that cannot be predicted.
    for (std::uint32_t next = first; next < last; ++next) {
      const site<Axes> each = sites[next];
      sites[next] = sites[first];
      sites[first] = each;
      first += is_low(each) ? 1U : 0U;
    }
    return first;
  }

  site<Axes>* sites_;
  buffer<site_node<Axes>>& nodes_;
  std::vector<sort_key> keys_;
};

}  // namespace boost_hv::detail

#endif
