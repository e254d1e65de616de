// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_WANTED_COUNTS_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_WANTED_COUNTS_HPP

#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/detail/sums/matching/split_sum.hpp>
#include <boost_hv/detail/sums/matching/wanted_degrees.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/large_vector.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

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
  /// Those above 0. In an undirected graph from <= to, and a self-loop counts as half an edge.
  large_vector<block_count> blocks;

  std::size_t ends() const { return degrees.is_undirected() ? 1 : 2; }
  std::size_t sides() const { return ends() * groups; }
  std::size_t side(bool targets, std::size_t group) const {
    return targets && !degrees.is_undirected() ? groups + group : group;
  }

  /// Calls visit(side, vertex, degree) for each end of each vertex.
  template <class Visit>
  void for_each_end(Visit visit) {
    for (std::size_t end = 0; end < ends(); ++end) {
      large_vector<double>& list = end == 1 ? degrees.in : degrees.out;
      for (std::size_t v = 0; v < list.size(); ++v) visit(side(end == 1, group_of[v]), v, list[v]);
    }
  }

  std::string name(const block_count& block) const {
    return counts_name.entry(label_of[block.from], label_of[block.to]);
  }
};

/// How many ends the blocks have on each side.
inline large_vector<double> ends_by_side(const wanted_counts& wanted) {
  large_vector<double> ends(wanted.sides());
  for (const block_count& block : wanted.blocks) {
    ends[wanted.side(false, block.from)] += block.edges;
    ends[wanted.side(true, block.to)] += block.edges;
  }
  return ends;
}

inline large_vector<double> degrees_by_side(wanted_counts& wanted) {
  large_vector<split_sum> sums(wanted.sides());
  wanted.for_each_end(
      [&](std::size_t side, std::size_t, double degree) { sums[side].add(degree); });
  large_vector<double> values;
  for (const split_sum& sum : sums) values.push_back(sum.value());
  return values;
}

[[noreturn]] inline void reject_group_sum(const wanted_counts& wanted, std::size_t side, double sum,
                                          double ends) {
  std::string rule = show(ends) + ", to agree with its " +
                     (side >= wanted.groups ? "column" : "row") + " of edge_counts";
  if (wanted.degrees.is_undirected()) {
    rule += ", in which an edge inside the group counts once and has two ends";
    if (wanted.degrees.allows_loops) rule += ", and a self-loop counts as a half";
  }
  reject(matching_degrees,
         "the sum of the " + wanted.degrees.name(side >= wanted.groups) + "s in group " +
             show_count(wanted.label_of[side % wanted.groups]),
         sum, rule);
}

/// Throws unless each group's degrees add up to the ends of its edges, but for rounding.
inline void check_group_sums(wanted_counts& wanted) {
  const large_vector<double> ends = ends_by_side(wanted);
  const large_vector<double> sums = degrees_by_side(wanted);
  for (std::size_t side = 0; side < ends.size(); ++side) {
    if (std::abs(sums[side] - ends[side]) > sum_allowance(sums[side])) {
      reject_group_sum(wanted, side, sums[side], ends[side]);
    }
  }
}

}  // namespace boost_hv::detail

#endif
