// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_NODE_PLAN_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_NODE_PLAN_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Above this bound, a pair is tried and gets no darts.
inline constexpr double most_for_far_pair = 0.1;

/// No less than -ln(1 - p), for p up to most_for_far_pair: the mean number of darts that hits a
/// pair with chance p.
inline double dart_mean_above(double p) { return p * (1 + p * 0.54); }

/// A cluster on which rows throw darts. A plan's far targets lie end to end on a line, each as long
/// as its mean number of darts.
struct far_target {
  std::uint32_t end_mark;
  cluster_id id;

  /// The upper half of a double, which keeps its order and is quicker to compare.
  static std::uint32_t mark_of(double place) {
    return static_cast<std::uint32_t>(bits_of(place) >> 32);
  }

  double end() const { return from_bits(std::uint64_t{end_mark} << 32); }
};

/// Some of `length` adjacent ranks.
struct site_run {
  static constexpr std::uint32_t length = 32;

  std::uint32_t first;
  std::uint32_t members;  ///< A bit for each.
};

/// How the rows of one node pass over their targets. Each target is in exactly one list of the
/// node or of its ancestors, unless its bound is 0. Only the last of those has tries or open nodes.
struct node_plan {
  static constexpr std::size_t most_tries = 4096;
  static constexpr std::size_t most_far_targets = 256;

  const node_plan* parent;
  const far_target* far_targets;  ///< Behind one that ends at 0.
  const site_run* tries;
  const cluster_id* open_nodes;  ///< Each row searches these itself.
  double chain_mean;             ///< Of the darts of this plan and of all its ancestors.
  double own_mean;
  cluster_id sources;
  std::uint16_t layer;
  std::uint16_t far_count;
  std::uint16_t run_count;
  std::uint16_t try_count;
  std::uint16_t open_count;
};

}  // namespace boost_hv::detail

#endif
