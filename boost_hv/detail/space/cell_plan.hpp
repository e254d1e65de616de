// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_CELL_PLAN_HPP
#define BOOST_HV_DETAIL_SPACE_CELL_PLAN_HPP

#include <boost_hv/detail/space/site_forest.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Above this bound, a pair is tried and gets no darts.
inline constexpr double most_for_far_pair = 0.1;

/// No less than -ln(1 - p), for p up to most_for_far_pair: the mean number of darts that hits a
/// pair with chance p.
inline double dart_mean_above(double p) { return p * (1 + p * 0.54); }

/// A cluster on which rows throw darts.
struct far_target {
  cluster_id id;
  /// The mean number of darts on this cluster and on those before it in its plan.
  float mean_up_to;
};

/// How the rows of one node pass over their targets. Each target is in exactly one list of the
/// node or of its ancestors, unless its bound is 0. Only the last of those has tries or open nodes.
struct cell_plan {
  static constexpr std::size_t most_listed = 1024;

  const cell_plan* parent;
  const far_target* far_targets;
  const cluster_id*
      listed;         ///< The sites to try, and then the nodes that each row searches itself.
  double chain_mean;  ///< Of the darts of this plan and of all its ancestors.
  std::uint16_t far_count;
  std::uint16_t try_count;
  std::uint16_t open_count;
  float own_mean;
};

}  // namespace boost_hv::detail

#endif
