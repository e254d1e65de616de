// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_WANTED_COUNTS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_WANTED_COUNTS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace boost_hv::detail {

/// The expected number of edges from one group to another, or inside one.
struct block_count {
  std::size_t from;
  std::size_t to;
  double edges;
};

inline constexpr matrix_name counts_name{matching_degrees, "edge_counts"};

/// Degrees, groups and edge counts. A *side* is the sources of a group or, if the graph is
/// directed, its targets.
struct wanted_counts {
  wanted_degrees degrees;
  const std::uint32_t* group_of;  ///< By vertex.
  const std::size_t* label_of;    ///< By group, for messages.
  std::size_t groups;
  /// The blocks with a count above 0. In an undirected graph from <= to, and a self-loop counts as
  /// half an edge.
  buffer<block_count> blocks;

  std::size_t ends() const { return degrees.is_undirected() ? 1 : 2; }
  std::size_t sides() const { return ends() * groups; }
  std::size_t side(bool targets, std::size_t group) const {
    return targets && !degrees.is_undirected() ? groups + group : group;
  }

  /// Calls visit(side, vertex, degree) for each end of each vertex.
  template <class Visit>
  void for_each_end(Visit visit) {
    for (std::size_t end = 0; end < ends(); ++end) {
      buffer<double>& list = end == 1 ? degrees.in : degrees.out;
      for (std::size_t v = 0; v < list.size(); ++v) visit(side(end == 1, group_of[v]), v, list[v]);
    }
  }

  std::string name(const block_count& block) const {
    return counts_name.entry(label_of[block.from], label_of[block.to]);
  }
};

/// For each side, how many ends of edges the counts put there.
inline buffer<double> ends_by_side(const wanted_counts& wanted) {
  buffer<double> ends(wanted.sides(), 0);
  for (const block_count& block : wanted.blocks) {
    ends[wanted.side(false, block.from)] += block.edges;
    ends[wanted.side(true, block.to)] += block.edges;
  }
  return ends;
}

inline buffer<double> degrees_by_side(wanted_counts& wanted) {
  buffer<split_sum> sums(wanted.sides(), split_sum());
  wanted.for_each_end(
      [&](std::size_t side, std::size_t, double degree) { sums[side].add(degree); });
  buffer<double> values;
  for (const split_sum& sum : sums) values.push_back(sum.value());
  return values;
}

[[noreturn]] inline void reject_group_sum(const wanted_counts& wanted, std::size_t side, double sum,
                                          double ends) {
  std::string rule = show(ends) + ", to agree with its " +
                     (side >= wanted.groups ? "column" : "row") + " of edge_counts";
  if (wanted.degrees.is_undirected()) {
    rule += ", in which an edge inside the group counts once and has two ends";
    if (wanted.degrees.self_loops) rule += ", and a self-loop counts as a half";
  }
  reject(matching_degrees,
         "the sum of the " + wanted.degrees.name(side >= wanted.groups) + "s in group " +
             show_count(wanted.label_of[side % wanted.groups]),
         sum, rule);
}

/// Throws unless each group's degrees add up to the ends of its edges, but for rounding.
inline void check_group_sums(wanted_counts& wanted) {
  const buffer<double> ends = ends_by_side(wanted);
  const buffer<double> sums = degrees_by_side(wanted);
  for (std::size_t side = 0; side < ends.size(); ++side) {
    if (std::abs(sums[side] - ends[side]) > sum_allowance(sums[side])) {
      reject_group_sum(wanted, side, sums[side], ends[side]);
    }
  }
}

/// A block is full if its count asks for every pair, not counting vertices of degree 0. That would
/// need an infinite w, so this removes the full blocks from `wanted`, subtracts their edges from
/// the degrees, and returns them. Throws if a count exceeds its block's pairs, or if the counts
/// rule out a degree.
inline buffer<block_count> take_full_blocks(wanted_counts& wanted) {
  buffer<double> members(wanted.sides(), 0);
  // By group, the vertices that are both source and target but may not link to themselves.
  buffer<double> both_ways(wanted.groups, 0);
  wanted.for_each_end(
      [&](std::size_t side, std::size_t, double degree) { members[side] += degree > 0 ? 1 : 0; });
  const wanted_degrees degrees = wanted.degrees;
  const auto is_both = [&](std::size_t v) {
    return degrees.bars_loops() && degrees.of(false)[v] > 0 && degrees.of(true)[v] > 0;
  };
  for (std::size_t v = 0; v < degrees.out.size(); ++v) {
    both_ways[wanted.group_of[v]] += is_both(v) ? 1 : 0;
  }

  buffer<block_count> full;
  buffer<block_count> open;
  // By side, the least and the greatest degree that the counts allow a vertex. Both still include
  // its pair with itself.
  buffer<double> least(wanted.sides(), 0);
  buffer<double> most(wanted.sides(), 0);
  buffer<char> is_full_inside(wanted.groups, 0);
  for (const block_count& block : wanted.blocks) {
    const std::size_t from = wanted.side(false, block.from);
    const std::size_t to = wanted.side(true, block.to);
    const double ends = from == to ? 2 : 1;
    const double pairs =
        (members[from] * members[to] - (block.from == block.to ? both_ways[block.from] : 0)) / ends;
    if (block.edges > pairs * (1 + 1e-12)) {
      reject(matching_degrees, wanted.name(block), block.edges,
             "at most " + show(pairs) + ", the number of its pairs with two degrees above 0");
    }
    const bool is_full = block.edges >= pairs * (1 - 1e-14);
    (is_full ? full : open).push_back(block);
    if (is_full && block.from == block.to) is_full_inside[block.from] = 1;
    const auto offer = [&](std::size_t side, double partners) {
      least[side] += is_full ? partners : 0;
      most[side] += (std::min)(partners, ends * block.edges + (is_full ? 1 : 0));
    };
    offer(from, members[to]);
    if (from != to) offer(to, members[from]);
  }
  wanted.blocks = std::move(open);

  wanted.for_each_end([&](std::size_t side, std::size_t v, double& degree) {
    if (degree == 0) return;
    const double loop = is_full_inside[wanted.group_of[v]] != 0 && is_both(v) ? 1 : 0;
    const double certain = least[side] - loop;
    const double possible = most[side] - loop;
    if (degree < certain * (1 - 1e-9) || degree > possible * (1 + 1e-7)) {
      reject(matching_degrees, degrees.name(side >= wanted.groups, v), degree,
             "from " + show(certain) + " to " + show(possible) +
                 ", as the edge_counts of its group allow nothing else");
    }
    degree = degree - certain <= 1e-13 * degree ? 0 : degree - certain;
  });
  return full;
}

}  // namespace boost_hv::detail

#endif
