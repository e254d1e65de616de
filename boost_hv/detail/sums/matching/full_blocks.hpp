// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_FULL_BLOCKS_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_FULL_BLOCKS_HPP

#include <boost_hv/detail/sums/matching/wanted_counts.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/large_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_hv::detail {

/// Takes out the blocks in which every pair must be linked, and their share of the degrees. A
/// vertex of degree 0 is no part of any. Throws for a count or a degree that the pairs cannot hold.
inline large_vector<block_count> take_full_blocks(wanted_counts& wanted) {
  large_vector<double> members(wanted.sides());
  large_vector<double> both_ways(wanted.groups);  // Those with a loop to spare.
  wanted.for_each_end(
      [&](std::size_t side, std::size_t, double degree) { members[side] += degree > 0 ? 1 : 0; });
  const wanted_degrees degrees = wanted.degrees;
  const auto is_both = [&](std::size_t v) {
    return degrees.bars_loops() && degrees.of(false)[v] > 0 && degrees.of(true)[v] > 0;
  };
  for (std::size_t v = 0; v < degrees.out.size(); ++v) {
    both_ways[wanted.group_of[v]] += is_both(v) ? 1 : 0;
  }

  large_vector<block_count> full;
  large_vector<block_count> open;
  large_vector<double> least(wanted.sides());  // For a vertex, with its own loop.
  large_vector<double> most(wanted.sides());
  large_vector<char> is_full_inside(wanted.groups);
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
