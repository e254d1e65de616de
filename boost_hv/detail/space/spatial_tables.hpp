// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_TABLES_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_TABLES_HPP

#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/cell_planner.hpp>
#include <boost_hv/detail/space/reach_filter.hpp>
#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/run_tasks.hpp>

#include <algorithm>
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
                 const pair_rule& pairs, unsigned threads)
      : forest(std::move(sites)),
        law(std::move(link_law)),
        rule(pairs),
        filter(forest, *law, decay, threads),
        plan_of(forest.size()) {
    // The tops of the trees come first, and leave jobs for the threads.
    const std::uint32_t job_size = (std::max)(forest.size() / 128, 4096U);
    const auto workers = (std::min)(threads, 1 + forest.size() / job_size);
    std::deque<cell_planner<Axes>> planners;
    for (unsigned worker = 0; worker < workers; ++worker) {
      arena& memory = memory_.emplace_back(std::size_t{2} * forest.size() / workers + 4096);
      planners.emplace_back(forest, bounds(), rule, memory, plan_of.data());
    }
    std::vector<planning_job> jobs;
    for (std::size_t layer = 0; layer < forest.roots.size(); ++layer) {
      planners[0].plan(
          {forest.roots[layer], static_cast<std::uint16_t>(layer), nullptr, {{}, forest.roots}},
          job_size, jobs);
    }
    run_tasks(workers, jobs.size(), [&](std::uint64_t job, unsigned worker) {
      std::vector<planning_job> none;
      planners[worker].plan(jobs[static_cast<std::size_t>(job)], 0, none);
    });
    for (const cell_planner<Axes>& planner : planners) edges_bound += planner.edges_bound();
  }

  cluster_bounds<Axes> bounds() const { return {forest.space, *law, filter}; }

private:
  std::deque<arena> memory_;  ///< By worker.
};

}  // namespace boost_hv::detail

#endif
