// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SITE_FOREST_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SITE_FOREST_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/space/site_tree.hpp>
#include <boost_hv/detail/vertices/metric.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Names one site, by its rank, or a node, by its index plus the number of sites.
using cluster_id = std::uint32_t;

/// There are fewer nodes than sites, so all have a cluster_id.
inline constexpr std::uint64_t most_sites = 0x7fffffff;

/// Vertices in layers. Pairs exist only within a family of adjacent layers.
struct site_layers {
  buffer<band> bands;
  buffer<std::uint32_t> rank_of;
  std::vector<std::uint32_t> family_ends;

  /// One family.
  static site_layers of(const buffer<double>& values, unsigned threads) {
    ranking ranked(values, 1, 0, threads);
    const auto count = static_cast<std::uint32_t>(ranked.bands.size());
    return {std::move(ranked.bands), std::move(ranked.rank_of), {count}};
  }
};

/// The vertices in layers by value, each layer no larger than all above it together, and each in a
/// tree of its own. Ranks rise from layer to layer.
template <std::size_t Axes>
class site_forest {
public:
  metric space;
  buffer<site<Axes>> sites;  ///< By rank.
  buffer<site_node<Axes>> nodes;
  std::vector<cluster_id> roots;  ///< From the lowest layer up.
  buffer<std::uint32_t> rank_of;
  std::vector<std::uint32_t> family_ends;  ///< In `roots`.
  std::optional<double> typical_value;     ///< If the ranks do not tell one.

  /// `plant` must follow, once the caller has freed what it can.
  site_forest(const metric& distances, const buffer<double>& values, const buffer<double>& places,
              site_layers layered, unsigned threads)
      : space(distances),
        sites(values.size()),
        rank_of(std::move(layered.rank_of)),
        family_ends(std::move(layered.family_ends)),
        layers_(std::move(layered.bands)) {
    BOOST_ASSERT(values.size() <= most_sites);

    in_stretches(
        threads, values.size(), vertices_per_task, [&](std::size_t first, std::size_t end) {
          for (std::size_t vertex = first; vertex < end; ++vertex) {
            point<Axes> place;
            std::copy_n(&places[Axes * vertex], Axes, place.begin());
            sites[rank_of[vertex]] = {place, values[vertex], 0, static_cast<std::uint32_t>(vertex)};
          }
        });
  }

  /// Builds the trees. They start from the region, if one is known to hold all points.
  void plant(const std::optional<box<Axes>>& region, unsigned threads) {
    std::vector<buffer<site_node<Axes>>> trees(layers_.size());
    run_tasks(threads, layers_.size(), [&](std::size_t layer) {
      const auto first = static_cast<std::uint32_t>(layers_[layer].first);
      const auto last = static_cast<std::uint32_t>(layers_[layer].end());
      trees[layer].reserve(1 + (last - first) / 4);
      tree_builder<Axes> builder(sites.data(), trees[layer]);
      builder.add_tree(first, last, region ? *region : builder.box_of(first, last));
      for (std::uint32_t rank = first; rank < last; ++rank) rank_of[sites[rank].vertex] = rank;
    });
    std::size_t count = 0;
    for (const buffer<site_node<Axes>>& tree : trees) count += tree.size();
    nodes.reserve(count);
    for (buffer<site_node<Axes>>& tree : trees) {
      roots.push_back(size() + static_cast<cluster_id>(nodes.size()));
      for (const site_node<Axes>& each : tree) nodes.push_back(each);
      tree = buffer<site_node<Axes>>();
    }
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(sites.size()); }
  std::size_t dimension() const { return space.is_sphere() ? 2 : Axes; }
  const buffer<band>& layers() const { return layers_; }

  bool is_site(cluster_id id) const { return id < size(); }
  const site_node<Axes>& node(cluster_id id) const { return nodes[id - size()]; }

  BOOST_FORCEINLINE site_node<Axes> site_as_leaf(std::uint32_t rank) const {
    const site<Axes>& only = sites[rank];
    return {{only.place, only.place}, only.value, rank, 1, 0, only.reach};
  }

  BOOST_FORCEINLINE site_node<Axes> cluster(cluster_id id) const {
    return is_site(id) ? site_as_leaf(id) : node(id);
  }

  /// Calls visit(id) for the two children of a node, or for the sites of a leaf.
  template <class Visit>
  void for_each_part(cluster_id id, const Visit& visit) const {
    const site_node<Axes>& whole = node(id);
    if (whole.second_child > 0) {
      visit(id + 1);
      visit(id + whole.second_child);
    } else {
      for (cluster_id rank = whole.first; rank < whole.end(); ++rank) visit(rank);
    }
  }

private:
  buffer<band> layers_;
};

}  // namespace boost_hv::detail

#endif
