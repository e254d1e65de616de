// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_TABLES_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_TABLES_HPP

#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/cell_planner.hpp>
#include <boost_hv/detail/space/cluster_bounds.hpp>
#include <boost_hv/detail/space/reach_filter.hpp>
#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/task_runner.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// All from which rows in space are drawn. It is immutable, and holds no key.
template <std::size_t Axes>
struct spatial_tables {
  site_forest<Axes> forest;
  handle<spatial_law> law;
  pair_rule rule;
  reach_filter filter;
  buffer<const cell_plan*> plan_of;  ///< By rank.
  double edges_bound = 0;

  spatial_tables(site_forest<Axes>&& sites, handle<spatial_law> link_law, const decay_rate& decay,
                 const pair_rule& pairs, const task_runner& tasks)
      : forest(std::move(sites)),
        law(std::move(link_law)),
        rule(pairs),
        filter(forest, *law, decay, tasks),
        plan_of(forest.size()) {
    // The tops of the trees come first, and leave jobs for the threads.
    const std::uint32_t job_size = (std::max)(forest.size() / 128, 4096U);
    const std::size_t workers = tasks.tasks_for(forest.size(), job_size);
    std::deque<cell_planner<Axes>> planners;
    for (std::size_t worker = 0; worker < workers; ++worker) {
      arena& memory = memory_.emplace_back(std::size_t{2} * forest.size() / workers + 4096);
      planners.emplace_back(forest, bounds(), rule, memory, plan_of.data());
    }
    std::vector<planning_job> jobs;
    for (std::size_t layer = 0; layer < forest.roots.size(); ++layer) {
      planners[0].plan(
          {forest.roots[layer], static_cast<std::uint16_t>(layer), nullptr, {{}, forest.roots}},
          job_size, jobs);
    }
    std::atomic<std::size_t> next_job{0};
    tasks(workers, [&](std::size_t worker) {
      std::vector<planning_job> none;
      for (std::size_t job = 0; (job = next_job++) < jobs.size();)
        planners[worker].plan(jobs[job], 0, none);
    });
    for (const cell_planner<Axes>& planner : planners) edges_bound += planner.edges_bound();
  }

  cluster_bounds<Axes> bounds() const { return {forest.space, *law, filter}; }

private:
  std::deque<arena> memory_;  ///< By worker.
};

}  // namespace boost_hv::detail

#endif
