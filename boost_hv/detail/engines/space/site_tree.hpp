// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SITE_TREE_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SITE_TREE_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/record_array.hpp>
#include <boost_hv/detail/vertices/metric.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// All that is read of a vertex. Its point follows it.
struct site {
  double value;
  float reach;  ///< See reach_filter.
  std::uint32_t vertex;
};

/// Sites of adjacent rank, and what bounds their pairs. The two corners of their box follow it.
struct site_node {
  double top_value;
  double extent;  ///< The longest side of the box.
  std::uint32_t first;
  std::uint32_t size;
  /// The first child is the next node, and the second is this far on. 0 in a leaf.
  std::uint32_t second_child;
  float top_reach;

  std::uint32_t end() const { return first + size; }
};

inline constexpr std::uint32_t most_leaf_sites = 16;

/// Orders sites into a k-d tree. A region is halved where that splits its sites about evenly, and
/// else cut at their median. So the depth is O(log n) for any points, and empty space costs
/// nothing.
class tree_builder {
public:
  struct region {
    point_array low;
    point_array high;
  };

  tree_builder(std::size_t axes, record_array<site>& sites, record_array<site_node>& nodes)
      : axes_(axes), sites_(sites), nodes_(nodes) {}

  region region_of(std::uint32_t first, std::uint32_t last) const {
    region found{};
    find_corners(first, last, found.low.data(), found.high.data());
    return found;
  }

  /// Appends the tree of these sites, which lie in the region.
  void add_tree(std::uint32_t first, std::uint32_t last, region lower) {
    const std::size_t index = nodes_.grow();
    if (last - first <= most_leaf_sites) return fill_leaf(index, first, last);
    std::size_t axis = longest_axis(lower.low.data(), lower.high.data());
    sort_key cut{lower.low[axis] / 2 + lower.high[axis] / 2, 0};
    std::uint32_t middle = partition(first, last, axis, cut);
    if ((std::min)(middle - first, last - middle) < (last - first) / 4) {
      lower = region_of(first, last);
      axis = longest_axis(lower.low.data(), lower.high.data());
      cut = median_of(first, last, axis);
      middle = partition(first, last, axis, cut);
    }
    region upper = lower;
    lower.high[axis] = upper.low[axis] = cut.first;
    add_tree(first, middle, lower);
    const std::size_t second = nodes_.size();
    add_tree(middle, last, upper);
    fill_branch(index, second);
  }

private:
  /// A coordinate, and the vertex to break ties.
  using sort_key = std::pair<double, std::uint32_t>;

  std::size_t longest_axis(const double* low, const double* high) const {
    std::size_t longest = 0;
    for (std::size_t axis = 1; axis < axes_; ++axis) {
      if (high[axis] - low[axis] > high[longest] - low[longest]) longest = axis;
    }
    return longest;
  }

  double extent_of(const double* corners) const {
    double longest = 0;
    for (std::size_t axis = 0; axis < axes_; ++axis)
      longest = (std::max)(longest, corners[axes_ + axis] - corners[axis]);
    return longest;
  }

  void find_corners(std::uint32_t first, std::uint32_t last, double* low, double* high) const {
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      double least = infinity;
      double most = -infinity;
      for (std::uint32_t rank = first; rank < last; ++rank) {
        least = (std::min)(least, sites_.coordinates(rank)[axis]);
        most = (std::max)(most, sites_.coordinates(rank)[axis]);
      }
      low[axis] = least;
      high[axis] = most;
    }
  }

  void fill_leaf(std::size_t index, std::uint32_t first, std::uint32_t last) {
    double top_value = -infinity;
    for (std::uint32_t rank = first; rank < last; ++rank)
      top_value = (std::max)(top_value, sites_[rank].value);
    double* const corners = nodes_.coordinates(index);
    find_corners(first, last, corners, corners + axes_);
    nodes_[index] = {top_value, extent_of(corners), first, last - first, 0, 0};
  }

  void fill_branch(std::size_t index, std::size_t second) {
    double* const corners = nodes_.coordinates(index);
    const double* const a = nodes_.coordinates(index + 1);
    const double* const b = nodes_.coordinates(second);
    for (std::size_t low = 0, high = axes_; low < axes_; ++low, ++high) {
      corners[low] = (std::min)(a[low], b[low]);
      corners[high] = (std::max)(a[high], b[high]);
    }
    const site_node& left = nodes_[index + 1];
    const site_node& right = nodes_[second];
    nodes_[index] = {(std::max)(left.top_value, right.top_value),
                     extent_of(corners),
                     left.first,
                     left.size + right.size,
                     static_cast<std::uint32_t>(second - index),
                     0};
  }

  sort_key median_of(std::uint32_t first, std::uint32_t last, std::size_t axis) {
    keys_.resize(last - first);
    for (std::uint32_t rank = first; rank < last; ++rank)
      keys_[rank - first] = {sites_.coordinates(rank)[axis], sites_[rank].vertex};
    sort_key* const median = keys_.data() + keys_.size() / 2;
    std::nth_element(keys_.data(), median, keys_.data() + keys_.size());
    return *median;
  }

  // The order that std::partition leaves differs between libraries, and it is part of the stream.
  BOOST_NOINLINE std::uint32_t partition(std::uint32_t first, std::uint32_t last, std::size_t axis,
                                         const sort_key cut) {
    const auto is_low = [&](std::uint32_t rank) {
      const double coordinate = sites_.coordinates(rank)[axis];
      return BOOST_UNLIKELY(coordinate == cut.first) ? sites_[rank].vertex < cut.second
                                                     : coordinate < cut.first;
    };
    // Drawn points come nearly in order.
    while (first < last && is_low(first)) ++first;
    while (first < last && !is_low(last - 1)) --last;
    // Swapping every site is faster than a branch that cannot be predicted.
    for (std::uint32_t next = first; next < last; ++next) {
      const bool was_low = is_low(next);
      std::swap(sites_[first], sites_[next]);
      double* const a = sites_.coordinates(first);
      double* const b = sites_.coordinates(next);
      for_each_axis(axes_, [=](std::size_t each) { std::swap(a[each], b[each]); });
      first += was_low ? 1U : 0U;
    }
    return first;
  }

  std::size_t axes_;
  record_array<site>& sites_;
  record_array<site_node>& nodes_;
  buffer<sort_key> keys_;
};

}  // namespace boost_hv::detail

#endif
