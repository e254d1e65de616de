// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_CELL_PLANNER_HPP
#define BOOST_HV_DETAIL_SPACE_CELL_PLANNER_HPP

#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/bits.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace boost_hv::detail {

/// A node of sources, and the targets that its ancestors' plans have left.
struct planning_job {
  cluster_id sources;
  const cell_plan* parent;
  std::vector<cluster_id> targets;
};

/// Plans a tree from the top down. A target that takes few darts is settled for all rows below,
/// one that is larger than the sources is split, and the rest is handed down. The lists are capped
/// in proportion to their rows, so the plans take O(n) memory however many edges there are.
template <std::size_t Axes>
class cell_planner {
public:
  /// `plan_of` is by vertex.
  cell_planner(const site_forest<Axes>& forest, const spatial_law& law, const pair_rule& rule,
               arena& memory, const cell_plan** plan_of)
      : forest_(forest), law_(law), rule_(rule), memory_(memory), plan_of_(plan_of) {}

  /// No less than the expected edges of all that was planned.
  double edges_bound() const { return edges_bound_; }

  /// Nodes of up to `job_size` sources are left in `later`, if there is one.
  void plan(const planning_job& job, std::uint32_t job_size = 0,
            std::vector<planning_job>* later = nullptr) {
    const site_node<Axes>& sources = forest_.node(job.sources);
    if (later != nullptr && sources.size <= job_size) {
      later->push_back(job);
      return;
    }
    bool is_last = sources.size <= most_rows_per_plan;
    far_.clear();
    sort_out(sources, job.targets, is_last);
    if (!is_last) {
      const std::uint32_t first_size = forest_.node(job.sources + 1).size;
      is_last = kept_.size() > most_listed((std::min)(first_size, sources.size - first_size));
      if (is_last) sort_out(sources, std::vector<cluster_id>(kept_), true);
    }
    const cell_plan* const made = store(sources, job.parent, is_last);
    if (is_last) {
      for (std::uint32_t rank = sources.first; rank < sources.end(); ++rank)
        plan_of_[forest_.sites[rank].vertex] = made;
      return;
    }
    planning_job child{job.sources + 1, made, kept_};
    plan(child, job_size, later);
    child.sources = job.sources + sources.second_child;
    plan(child, job_size, later);
  }

private:
  static constexpr std::uint32_t most_rows_per_plan = 40;
  /// A target is settled once all the rows together expect no more darts on it than this.
  static constexpr double most_darts_to_settle = 12;
  /// A node with more sites than this, which is smaller than the sources, is better searched by
  /// each row.
  static constexpr std::uint32_t most_sites_to_list = 64;
  static_assert(most_rows_per_plan >= most_leaf_sites,
                "A node that hands targets down has children.");

  static std::size_t most_listed(std::uint32_t rows) {
    return static_cast<std::size_t>(
        std::clamp<std::uint64_t>(std::uint64_t{8} * rows, 64, cell_plan::most_listed));
  }

  // Moves the targets, and their parts, into far_ and kept_.
  void sort_out(const site_node<Axes>& sources, const std::vector<cluster_id>& targets,
                bool is_last) {
    const std::size_t room = most_listed(sources.size);
    const double rows = sources.size;
    const auto most_far = static_cast<std::size_t>((std::min)(8 * std::sqrt(rows) + 0.5, 1000.0));
    // Not 1, which the boxes of a lattice would tie on.
    const double large_extent = 1.2 * sources.bounds.extent();
    kept_.clear();
    kept_mean_ = 0;
    queue_ = targets;
    std::array<pair_in_space, block> corners;
    std::array<double, block> bounds;
    for (std::size_t next = 0; next < queue_.size();) {
      const std::size_t count = (std::min)(block, queue_.size() - next);
      for (std::size_t i = 0; i < count; ++i) {
        const site_node<Axes> target = forest_.cluster(queue_[next + i]);
        corners[i] = {sources.top_value, target.top_value,
                      forest_.space.gap(sources.bounds, target.bounds)};
      }
      law_.bound(corners.data(), count, bounds.data());
      for (std::size_t i = 0; i < count; ++i) {
        const cluster_id id = queue_[next++];
        if (bounds[i] == 0) continue;
        const site_node<Axes> target = forest_.cluster(id);
        if (!rule_.may_reach(sources.first, target.end())) continue;
        const double mean = bounds[i] * target.size;
        const double most = forest_.is_site(id) ? 0.03 : most_for_far_pair;
        if (bounds[i] <= most && mean * rows <= most_darts_to_settle && far_.size() < most_far) {
          add_far(id, dart_mean_above(bounds[i]) * target.size);
          continue;
        }
        const std::size_t parts = target.second_child > 0 ? 2 : target.size;
        if (!forest_.is_site(id) && kept_.size() + (queue_.size() - next) + parts <= room &&
            (target.bounds.extent() > large_extent ||
             (is_last && target.size <= most_sites_to_list))) {
          forest_.for_each_part(id, [&](cluster_id part) { queue_.push_back(part); });
        } else {
          kept_.push_back(id);
          kept_mean_ += mean;
        }
      }
    }
  }

  // The running sum is rounded up, so each target's share of it is known exactly, and enough.
  void add_far(cluster_id id, double mean) {
    const double before = far_.empty() ? 0 : far_.back().mean_up_to;
    far_.push_back({id, static_cast<float>((before + mean) * (1 + 0x1p-22) + 0x1p-100)});
  }

  const cell_plan* store(const site_node<Axes>& sources, const cell_plan* parent, bool is_last) {
    const float own_mean = far_.empty() ? 0 : far_.back().mean_up_to;
    edges_bound_ += sources.size * (own_mean + (is_last ? kept_mean_ : 0));
    if (far_.empty() && !is_last) return parent;
    const std::size_t listed_count = is_last ? kept_.size() : 0;
    BOOST_ASSERT(listed_count <= cell_plan::most_listed);
    void* const place = memory_.take<cell_plan>(1);
    auto* const listed = memory_.take<cluster_id>(listed_count);
    auto* const far_targets = memory_.take<far_target>(far_.size());
    std::copy(far_.begin(), far_.end(), far_targets);
    std::size_t tries = 0;
    for (std::size_t i = 0, open = listed_count; i < listed_count; ++i) {
      listed[forest_.is_site(kept_[i]) ? tries++ : --open] = kept_[i];
    }
    return new (place) cell_plan{parent,
                                 far_targets,
                                 listed,
                                 own_mean + (parent != nullptr ? parent->chain_mean : 0),
                                 static_cast<std::uint16_t>(far_.size()),
                                 static_cast<std::uint16_t>(tries),
                                 static_cast<std::uint16_t>(listed_count - tries),
                                 own_mean};
  }

  static constexpr std::size_t block = 64;

  const site_forest<Axes>& forest_;
  const spatial_law& law_;
  pair_rule rule_;
  arena& memory_;
  const cell_plan** plan_of_;
  std::vector<cluster_id> queue_;
  std::vector<cluster_id> kept_;
  std::vector<far_target> far_;
  double kept_mean_ = 0;
  double edges_bound_ = 0;
};

}  // namespace boost_hv::detail

#endif
