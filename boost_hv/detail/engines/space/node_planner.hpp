// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_NODE_PLANNER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_NODE_PLANNER_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/reach_filter.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/engines/space/target_sorter.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace boost_hv::detail {

struct planning_job {
  cluster_id sources;
  std::uint16_t layer;
  const node_plan* parent;
  open_targets targets;
};

/// Plans a tree from the top down: each node settles its far targets, and hands the rest down. The
/// lists are capped in proportion to their rows, so the plans take O(n) memory however many edges
/// there are.
class node_planner {
public:
  /// `plan_of` is by rank.
  node_planner(const site_forest& forest, const cluster_bounds& bound, const pair_rule& rule,
               arena& memory, const node_plan** plan_of)
      : forest_(forest), sorter_(forest, bound, rule), memory_(memory), plan_of_(plan_of) {}

  /// Nodes of up to `job_size` sources are left in `later`.
  void plan(const planning_job& job, std::uint32_t job_size, std::vector<planning_job>& later,
            std::size_t depth = 0) {
    const cluster sources = forest_.node_cluster(job.sources);
    if (sources.size <= job_size) {
      later.push_back(job);
      return;
    }
    BOOST_ASSERT(depth < children_.size());
    planning_job& child = children_[depth];
    bool is_last = sources.size <= sorter_.limits().rows_per_plan;
    sorter_.clear_far();
    sorter_.sort_out(sources, job.targets, is_last, child.targets);
    if (!is_last) {
      const std::uint32_t first_size = forest_.node(job.sources + 1).size;
      is_last = child.targets.size() >
                sorter_.limits().most_listed((std::min)(first_size, sources.size - first_size));
      if (is_last) sorter_.sort_out(sources, open_targets(child.targets), true, child.targets);
    }
    if (is_last) {
      const node_plan* const last = store(job, child.targets);
      std::fill(plan_of_ + sources.first, plan_of_ + sources.end(), last);
      edges_bound_ += sources.size * (last->chain_mean + sorter_.kept_mean());
      return;
    }
    child.layer = job.layer;
    child.parent = sorter_.far_count() > 0 ? store(job, {}) : job.parent;
    for (const std::uint32_t step : {1U, sources.second_child}) {
      child.sources = job.sources + step;
      plan(child, job_size, later, depth + 1);
    }
  }

  /// No less than the expected edges of all rows that were planned.
  double edges_bound() const { return edges_bound_; }

private:
  /// A child has at most 3/4 of its parent's sites.
  static constexpr std::size_t most_depth = 80;

  const node_plan* store(const planning_job& job, const open_targets& targets) {
    const node_plan* const parent = job.parent;
    runs_.clear();
    for (const cluster_id rank : targets.sites) {
      if (runs_.empty() || rank - runs_.back().first >= site_run::length)
        runs_.push_back({rank, 0});
      runs_.back().members |= 1U << (rank - runs_.back().first);
    }
    void* const place = memory_.take<node_plan>(1);
    auto* const line = memory_.take<far_target>(sorter_.far_count() + 1);
    line[0] = {0, 0};
    for (std::size_t i = 0; i < sorter_.far_count(); ++i) {
      // Rounded up, so that each target's length is known exactly, and is enough.
      const double end =
          line[i].end() + dart_mean_above(sorter_.far_at(i).bound) * sorter_.far_at(i).size;
      line[i + 1] = {far_target::mark_of(end) + 1, sorter_.far_at(i).id};
    }
    const double own_mean = line[sorter_.far_count()].end();
    const auto count = [](std::size_t size) { return static_cast<std::uint16_t>(size); };
    return new (place) node_plan{parent,
                                 line + 1,
                                 copy_of(runs_),
                                 copy_of(targets.nodes),
                                 own_mean + (parent != nullptr ? parent->chain_mean : 0),
                                 own_mean,
                                 job.sources,
                                 job.layer,
                                 count(sorter_.far_count()),
                                 count(runs_.size()),
                                 count(targets.sites.size()),
                                 count(targets.nodes.size())};
  }

  template <class T>
  const T* copy_of(const std::vector<T>& list) {
    T* const copy = memory_.take<T>(list.size());
    std::copy(list.begin(), list.end(), copy);
    return copy;
  }

  const site_forest& forest_;
  target_sorter sorter_;
  arena& memory_;
  const node_plan** plan_of_;
  std::array<planning_job, most_depth> children_{};  ///< By depth, so that their lists are reused.
  std::vector<site_run> runs_;
  double edges_bound_ = 0;
};

}  // namespace boost_hv::detail

#endif
