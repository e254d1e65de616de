// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_TABLES_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_TABLES_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/node_planner.hpp>
#include <boost_hv/detail/engines/space/reach_filter.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// All from which rows in space are drawn. It is immutable, and holds no key.
struct spatial_tables {
  site_forest forest;
  handle<pair_law> law;
  pair_rule rule;
  reach_filter filter;
  buffer<const node_plan*> plan_of;  ///< By rank.
  double edges_bound = 0;

  spatial_tables(site_forest&& sites, handle<pair_law> link_law, const pair_rule& pairs,
                 unsigned threads)
      : forest(std::move(sites)),
        law(std::move(link_law)),
        rule(pairs),
        filter(forest, *law, threads),
        plan_of(forest.size()) {
    // The tops of the trees come first, and leave jobs for the threads.
    const std::uint32_t job_size = (std::max)(forest.size() / 128, 4096U);
    const std::size_t workers = shares_for(threads, forest.size(), job_size);
    std::vector<std::optional<node_planner>> planners(workers);
    memory_ = std::vector<std::optional<arena>>(workers);
    for (std::size_t worker = 0; worker < workers; ++worker) {
      arena& memory = memory_[worker].emplace(std::size_t{2} * forest.size() / workers + 4096);
      planners[worker].emplace(forest, bounds(), rule, memory, plan_of.data());
    }
    std::vector<planning_job> jobs;
    std::uint32_t first = 0;
    for (const std::uint32_t end : forest.family_ends) {
      const open_targets family{{}, {forest.roots.data() + first, forest.roots.data() + end}};
      for (std::uint16_t layer = 0; first < end; ++layer)
        planners[0]->plan({forest.roots[first++], layer, nullptr, family}, job_size, jobs);
    }
    std::atomic<std::size_t> next_job{0};
    run_tasks(threads, workers, [&](std::size_t worker) {
      std::vector<planning_job> none;
      for (std::size_t job = 0; (job = next_job++) < jobs.size();)
        planners[worker]->plan(jobs[job], 0, none);
    });
    for (const auto& planner : planners) edges_bound += planner->edges_bound();
  }

  cluster_bounds bounds() const { return {forest.space, *law, filter}; }

private:
  std::vector<std::optional<arena>> memory_;  ///< By worker.
};

// What the tries and the darts of a row share.

/// Edges that wait to be read, with room to write past their end.
struct edge_queue {
  std::vector<edge> slots;
  std::size_t size = 0;

  edge* room_for(std::size_t count) {
    if (size + count > slots.size()) slots.resize(2 * (size + count));
    return slots.data() + size;
  }
};

struct row_source {
  const spatial_tables* tables = nullptr;
  std::uint32_t rank = 0;
  // The ranks that are not this row's to decide.
  std::uint32_t omitted_first = 0;
  std::uint32_t omitted_count = 0;

  void move_to(std::uint32_t new_rank) {
    rank = new_rank;
    omitted_first = tables->rule.is_directed() ? rank : 0;
    omitted_count = rank - omitted_first + (tables->rule.self_loops ? 0 : 1);
  }

  const site& own_site() const { return tables->forest.sites[rank]; }
  const double* own_place() const { return tables->forest.place(rank); }
  bool omits(std::uint32_t target) const { return target - omitted_first < omitted_count; }

  /// Asks the link. `most` is what the bounds have promised.
  double probability(std::uint32_t target, double most = 1) const {
    return checked_probability(*tables->law, tables->forest.pair_of(rank, target), most);
  }
};

}  // namespace boost_hv::detail

#endif
