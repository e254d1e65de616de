// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/random/variates.hpp>
#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/far_darts.hpp>
#include <boost_hv/detail/space/row_source.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/space/try_list.hpp>
#include <boost_hv/detail/space/try_sites.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Draws the edges of one source: first those of its plan, and then those of its open nodes.
template <std::size_t Axes>
class spatial_row {
public:
  explicit spatial_row(const spatial_tables<Axes>& tables) : tables_(&tables), darts_(tables) {}

  void start(const random_key& key, std::uint32_t rank, edge_queue& found) {
    const cell_plan& plan = *tables_->plan_of[rank];
    darts_.start(key, rank);
    if (lists_.size() <= plan.layer) lists_.resize(plan.layer + std::size_t{1});
    try_list<Axes>& list = lists_[plan.layer];
    if (list.plan != &plan) {
      const site_forest<Axes>& forest = tables_->forest;
      list.assign(forest, tables_->filter, forest.sites[rank].place,
                  forest.node(plan.sources).bounds.extent(), plan.tries, plan.run_count,
                  plan.try_count);
      list.plan = &plan;
      darts_.prefetch_lines(plan);
    }
    if (plan.chain_mean > 0) darts_.throw_as_planned(plan, found);
    try_all(list, found);
    if (darts_.has_hits()) darts_.settle(found);
    if (plan.open_count > 0) {
      open_.assign(plan.open_nodes, plan.open_nodes + plan.open_count);
      clock_ = draw_exponential(darts_.stream);
    }
  }

  bool has_open_nodes() const { return !open_.empty(); }

  /// Takes a few open nodes, with bounds from the row's own place and value.
  void search(edge_queue& found) {
    const site_forest<Axes>& forest = tables_->forest;
    const site_node<Axes> source = forest.site_as_leaf(darts_.row.rank);
    const cluster_bounds<Axes> bound = tables_->bounds();
    std::array<site_run, most_leaves> tried;
    std::size_t run_count = 0;
    std::size_t try_count = 0;
    for (std::size_t steps = 0; steps < most_steps && !open_.empty() && run_count < tried.size();
         ++steps) {
      const cluster_id id = open_.back();
      open_.pop_back();
      const site_node<Axes>& node = forest.node(id);
      const double chance = bound(source, node);
      if (chance == 0 || !tables_->rule.may_reach(source.first, node.end())) continue;
      if (chance <= most_for_far_pair && chance * node.size <= most_darts_on_node) {
        const double length = dart_mean_above(chance) * node.size;
        for (; clock_ < length; clock_ += draw_exponential(darts_.stream))
          darts_.land(node.first, node.size, length, clock_, found);
        clock_ -= length;
      } else if (node.second_child > 0) {
        open_.push_back(id + node.second_child);
        open_.push_back(id + 1);
      } else {
        tried[run_count++] = {node.first, (1U << node.size) - 1};
        try_count += node.size;
      }
    }
    darts_.settle(found);
    found_by_search_.assign(forest, tables_->filter, source.bounds.low, 0, tried.data(), run_count,
                            try_count);
    try_all(found_by_search_, found);
  }

private:
  // For one search.
  static constexpr std::size_t most_steps = 256;
  static constexpr std::size_t most_leaves = 64;
  static_assert(most_leaves * most_leaf_sites <= cell_plan::most_tries, "They make one list.");
  /// A node that expects more darts is split, for tighter bounds.
  static constexpr double most_darts_on_node = 1.3;

  void try_all(const try_list<Axes>& list, edge_queue& found) {
    const random_key key{darts_.stream(), darts_.stream()};
    try_sites(darts_.row, list, key, found);
  }

  const spatial_tables<Axes>* tables_;
  far_darts<Axes> darts_;
  std::vector<try_list<Axes>> lists_;  ///< By layer, that of its latest plan.
  try_list<Axes> found_by_search_;
  std::vector<cluster_id> open_;
  double clock_ = 0;  ///< How far the next dart is from the start of the next open node.
};

}  // namespace boost_hv::detail

#endif
