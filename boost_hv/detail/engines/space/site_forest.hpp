// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SITE_FOREST_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SITE_FOREST_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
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

/// A node, or a single site as a leaf, with its box.
struct cluster : site_node {
  box bounds;
};

/// The ranks of a cluster.
struct rank_range {
  std::uint32_t first;
  std::uint32_t size;
};

/// The vertices in layers by value, each layer no larger than all above it together, and each in a
/// tree of its own. Ranks rise from layer to layer.
class site_forest {
public:
  metric space;
  record_array<site> sites;  ///< By rank.
  record_array<site_node> nodes;
  std::vector<cluster_id> roots;  ///< From the lowest layer up.
  buffer<std::uint32_t> rank_of;
  std::vector<std::uint32_t> family_ends;  ///< In `roots`.
  std::optional<double> typical_value;     ///< If the ranks do not tell one.

  /// `plant` must follow, once the caller has freed what it can.
  site_forest(const metric& distances, const buffer<double>& values, const buffer<double>& places,
              site_layers layered, unsigned threads)
      : space(distances),
        sites(space.axes, values.size()),
        nodes(2 * space.axes),
        rank_of(std::move(layered.rank_of)),
        family_ends(std::move(layered.family_ends)),
        layers_(std::move(layered.bands)) {
    BOOST_ASSERT(values.size() <= most_sites);

    in_stretches(threads, values.size(), vertices_per_task,
                 [&](std::size_t first, std::size_t end) {
                   for (std::size_t vertex = first; vertex < end; ++vertex) {
                     const std::uint32_t rank = rank_of[vertex];
                     sites[rank] = {values[vertex], 0, static_cast<std::uint32_t>(vertex)};
                     for (std::size_t axis = 0; axis < space.axes; ++axis)
                       sites.coordinates(rank)[axis] = places[space.axes * vertex + axis];
                   }
                 });
  }

  /// Builds the trees. Halving the unit cube follows the curve along which points in it are drawn.
  void plant(bool halves_unit_cube, unsigned threads) {
    std::vector<record_array<site_node>> trees(layers_.size(), nodes);
    run_tasks(threads, layers_.size(), [&](std::size_t layer) {
      const auto first = static_cast<std::uint32_t>(layers_[layer].first);
      const auto last = static_cast<std::uint32_t>(layers_[layer].end());
      trees[layer].reserve(1 + (last - first) / 4);
      tree_builder builder(space.axes, sites, trees[layer]);
      builder.add_tree(first, last,
                       halves_unit_cube ? tree_builder::region{{}, {1, 1, 1, 1, 1}}
                                        : builder.region_of(first, last));
      for (std::uint32_t rank = first; rank < last; ++rank) rank_of[sites[rank].vertex] = rank;
    });
    std::size_t count = 0;
    for (const record_array<site_node>& tree : trees) count += tree.size();
    nodes.reserve(count);
    for (record_array<site_node>& tree : trees) {
      roots.push_back(size() + static_cast<cluster_id>(nodes.size()));
      nodes.append(std::exchange(tree, record_array<site_node>(0)));
    }
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(sites.size()); }
  const buffer<band>& layers() const { return layers_; }

  bool is_site(cluster_id id) const { return id < size(); }
  const site_node& node(cluster_id id) const { return nodes[id - size()]; }

  const double* place(std::uint32_t rank) const { return sites.coordinates(rank); }

  /// What a link reads of two sites.
  pair_query pair_of(std::uint32_t source, std::uint32_t target) const {
    return {sites[source].value, sites[target].value, space.distance(place(source), place(target))};
  }

  BOOST_FORCEINLINE cluster site_cluster(std::uint32_t rank) const {
    const site& only = sites[rank];
    return {{only.value, 0, rank, 1, 0, only.reach}, {place(rank), place(rank)}};
  }

  BOOST_FORCEINLINE cluster node_cluster(cluster_id id) const {
    const double* const corners = nodes.coordinates(id - size());
    return {node(id), {corners, corners + space.axes}};
  }

  BOOST_FORCEINLINE cluster any_cluster(cluster_id id) const {
    return is_site(id) ? site_cluster(id) : node_cluster(id);
  }

  /// For a single site this is the first node, which a caller can read and ignore to spare a
  /// branch.
  const site_node& node_or_first(cluster_id id) const { return node((std::max)(id, size())); }

  BOOST_FORCEINLINE rank_range ranks_of(cluster_id id) const {
    const site_node& whole = node_or_first(id);
    const auto of_node = static_cast<std::uint32_t>(mask_if(!is_site(id)));
    return {(whole.first & of_node) | (id & ~of_node), 1 + ((whole.size - 1) & of_node)};
  }

  /// Calls visit(id) for the two children of a node, or for the sites of a leaf.
  template <class Visit>
  void for_each_part(cluster_id id, const Visit& visit) const {
    const site_node& whole = node(id);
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
