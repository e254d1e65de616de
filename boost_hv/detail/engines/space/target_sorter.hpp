// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_TARGET_SORTER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_TARGET_SORTER_HPP

#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/reach_filter.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/engines/space/site_tree.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// How plans trade tries, darts and memory. Any limits give exact graphs. These were tuned for
/// speed, and are part of the random stream.
struct plan_limits {
  std::uint32_t rows_per_plan;
  std::uint32_t listed_per_row;
  std::uint32_t listed;
  /// A node with more sites than this, which is smaller than the sources, is better searched by
  /// each row.
  std::uint32_t sites_to_list;
  /// A target is settled once all the rows together expect no more darts on it than this.
  double darts_to_settle;
  /// A single site with a higher bound is tried, which is far cheaper than a dart.
  double far_site_bound;

  /// From three dimensions on, a node has so many neighbours that the nodes need all the room.
  static constexpr plan_limits in_dimension(std::size_t dimension) {
    return dimension < 3 ? plan_limits{64, 16, 1024, 256, 40, 0.005}
                         : plan_limits{128, 40, node_plan::most_tries, 4096, 160, 0};
  }

  /// Under within and waxman all vertices have the same reach, and smaller plans are faster.
  static plan_limits of(const decay_rate& decay, std::size_t dimension) {
    if (!decay.reads_distance_alone() || dimension >= 3) return in_dimension(dimension);
    return decay.is_hard ? plan_limits{32, 16, 1024, 256, 40, 0}
                         : plan_limits{64, 16, 1024, 256, 15, 0.02};
  }

  /// The most open targets that so many rows may have.
  std::size_t most_listed(std::uint32_t rows) const {
    return static_cast<std::size_t>(
        std::clamp<std::uint64_t>(std::uint64_t{listed_per_row} * rows, 128, listed));
  }

  static std::size_t most_far(std::uint32_t rows) {
    // The 0.1 keeps the root off whole numbers, where its rounding would matter.
    return (std::min)(node_plan::most_far_targets,
                      static_cast<std::size_t>(24 * std::sqrt(rows + 0.1)));
  }
};

/// The targets that the plans so far have left.
struct open_targets {
  std::vector<cluster_id> sites;
  std::vector<cluster_id> nodes;

  std::size_t size() const { return sites.size() + nodes.size(); }
};

/// Sorts out the targets of one node of sources. A target that takes few darts is far, and so is
/// settled for all its rows. One that is larger than the sources is split, and the rest stays open.
class target_sorter {
public:
  struct far_cluster {
    double bound;
    cluster_id id;
    std::uint32_t size;
  };

  target_sorter(const site_forest& forest, const cluster_bounds& bound, const pair_rule& rule)
      : forest_(forest),
        bound_(bound),
        rule_(rule),
        limits_(plan_limits::of(bound.law.form.decay, forest.space.dimension())) {
    // A node that hands targets down has children.
    BOOST_ASSERT(limits_.rows_per_plan >= most_leaf_sites);
  }

  const plan_limits& limits() const { return limits_; }

  /// Adds the targets, or their parts, to the far ones or puts them in `kept`. For the last plan of
  /// some rows, small nodes are split into sites.
  void sort_out(const cluster& sources, const open_targets& targets, bool is_last,
                open_targets& kept) {
    const std::size_t room = limits_.most_listed(sources.size);
    BOOST_ASSERT(targets.size() <= room);
    most_far_ = plan_limits::most_far(sources.size);
    settled_mean_ = limits_.darts_to_settle * 1.001 / sources.size;
    kept_mean_ = 0;
    sites_.assign({});
    nodes_.assign({});
    new_sites_.assign(targets.sites);
    new_nodes_.assign(targets.nodes);
    large_.assign({});
    while (new_sites_.size + new_nodes_.size > 0) {
      sort_sites(sources);
      sort_nodes(sources, is_last);
      split_large(room);
    }
    for (std::size_t i = 0; i < large_.size; ++i) nodes_.push_back(large_.ids[i]);
    for (std::size_t i = 0; is_last && i < nodes_.size; ++i) {
      kept_mean_ +=
          bound_(sources, forest_.node_cluster(nodes_.ids[i])) * forest_.node(nodes_.ids[i]).size;
    }
    kept.sites.assign(sites_.ids.data(), sites_.ids.data() + sites_.size);
    kept.nodes.assign(nodes_.ids.data(), nodes_.ids.data() + nodes_.size);
  }

  void clear_far() { far_count_ = 0; }
  std::size_t far_count() const { return far_count_; }
  const far_cluster& far_at(std::size_t index) const { return far_[index]; }

  /// After a last plan, no less than a row's expected edges to the kept targets.
  double kept_mean() const { return kept_mean_; }

private:
  /// A target is split if it is this much larger than the sources. A round ratio would tie on a
  /// lattice, and leave the choice to the rounding.
  static constexpr double split_ratio = 1.20031415927;

  // What becomes of a target is hard to predict, so it is written to every list, and only the
  // right one grows.
  void sort_sites(const cluster sources) {
    const cluster_bounds bound = bound_;
    const std::size_t count = std::exchange(new_sites_.size, 0);
    for (std::size_t i = 0; i < count; ++i)
      chances_[i] = bound(sources, forest_.site_cluster(new_sites_.ids[i]));
    const double settled = (std::min)(settled_mean_, limits_.far_site_bound);
    const std::uint32_t least = rule_.is_directed() ? 0 : sources.first;
    std::size_t far_count = far_count_;
    std::size_t site_count = sites_.size;
    double mean = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t is_live = flag(chances_[i] > 0) & flag(new_sites_.ids[i] >= least);
      const std::size_t is_far =
          is_live & flag(chances_[i] <= settled) & flag(far_count < most_far_);
      far_[far_count] = {chances_[i], new_sites_.ids[i], 1};
      sites_.ids[site_count] = new_sites_.ids[i];
      far_count += is_far;
      site_count += is_live - is_far;
      mean += chances_[i];
    }
    far_count_ = far_count;
    sites_.size = site_count;
    kept_mean_ += mean;
  }

  void sort_nodes(const cluster sources, bool is_last) {
    const cluster_bounds bound = bound_;
    const std::size_t count = std::exchange(new_nodes_.size, 0);
    for (std::size_t i = 0; i < count; ++i)
      chances_[i] = bound(sources, forest_.node_cluster(new_nodes_.ids[i]));
    const double large_extent = split_ratio * sources.extent;
    const std::uint32_t listed_size = is_last ? limits_.sites_to_list : 0;
    const std::uint32_t least = rule_.is_directed() ? 0 : sources.first;
    std::size_t far_count = far_count_;
    std::size_t large_count = large_.size;
    std::size_t node_count = nodes_.size;
    for (std::size_t i = 0; i < count; ++i) {
      const cluster_id id = new_nodes_.ids[i];
      const site_node& target = forest_.node(id);
      const std::size_t is_live = flag(chances_[i] > 0) & flag(target.end() > least);
      const std::size_t is_far = is_live & flag(chances_[i] <= most_for_far_pair) &
                                 flag(chances_[i] * target.size <= settled_mean_) &
                                 flag(far_count < most_far_);
      const std::size_t is_large = (is_live - is_far) & (flag(target.extent > large_extent) |
                                                         flag(target.size <= listed_size));
      far_[far_count] = {chances_[i], id, target.size};
      large_.ids[large_count] = nodes_.ids[node_count] = id;
      far_count += is_far;
      large_count += is_large;
      node_count += is_live - is_far - is_large;
    }
    far_count_ = far_count;
    large_.size = large_count;
    nodes_.size = node_count;
  }

  // Those whose parts have no room yet wait, as others' parts may still be dropped.
  void split_large(std::size_t room) {
    const std::size_t count = std::exchange(large_.size, 0);
    std::size_t listed = sites_.size + nodes_.size + count;
    for (std::size_t i = 0; i < count; ++i) {
      const cluster_id id = large_.ids[i];
      const site_node& target = forest_.node(id);
      const std::size_t more = target.second_child > 0 ? 1 : target.size - 1;
      if (listed + more > room) {
        large_.push_back(id);
        continue;
      }
      listed += more;
      if (target.second_child > 0) {
        new_nodes_.push_back(id + 1);
        new_nodes_.push_back(id + target.second_child);
      } else {
        cluster_id* const ranks = new_sites_.ids.data() + new_sites_.size;
        const std::uint32_t first = target.first;
        for (std::uint32_t step = 0; step < most_leaf_sites; ++step) ranks[step] = first + step;
        new_sites_.size += target.size;
      }
    }
  }

  static std::size_t flag(bool holds) { return holds ? 1 : 0; }

  struct id_list {
    std::size_t size = 0;
    /// With room for the writes that are not kept.
    std::array<cluster_id, node_plan::most_tries + most_leaf_sites> ids;

    void assign(const std::vector<cluster_id>& list) {
      size = list.size();
      std::copy(list.begin(), list.end(), ids.begin());
    }

    void push_back(cluster_id id) { ids[size++] = id; }
  };

  const site_forest& forest_;
  cluster_bounds bound_;
  pair_rule rule_;
  plan_limits limits_;
  id_list sites_;
  id_list nodes_;
  id_list new_sites_;
  id_list new_nodes_;
  id_list large_;
  std::array<far_cluster, node_plan::most_far_targets + 1> far_;
  std::array<double, node_plan::most_tries> chances_;
  std::size_t far_count_ = 0;
  std::size_t most_far_ = 0;
  double settled_mean_ = 0;
  double kept_mean_ = 0;
};

}  // namespace boost_hv::detail

#endif
