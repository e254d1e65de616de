// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/solve/profile/modularity_moves.hpp>
#include <boost_hv/detail/solve/profile/simple_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

/// Numbers the groups from 0, in the order of their first vertices, and returns how many there are.
inline std::uint32_t renumber(partition& group) {
  std::vector<std::uint32_t> number_after(group.size());
  std::uint32_t count = 0;
  for (std::uint32_t& each : group) {
    if (number_after[each] == 0) number_after[each] = ++count;
    each = number_after[each] - 1;
  }
  return count;
}

inline arc_rows<std::uint32_t> members_of(const partition& group, std::size_t groups) {
  arc_rows<std::uint32_t> members{buffer<std::size_t>(groups + 1, 0),
                                  buffer<std::uint32_t>(group.size())};
  for (const std::uint32_t each : group) ++members.start[each];
  std::partial_sum(members.start.begin(), members.start.end(), members.start.begin());
  for (auto v = static_cast<std::uint32_t>(group.size()); v-- > 0;) {
    members.arcs[--members.start[group[v]]] = v;
  }
  return members;
}

/// The graph with one vertex for each group. It needs no loops, as they move with their vertex.
template <class Arc>
arc_rows<weighted_arc> contract(const arc_rows<Arc>& graph, const partition& group,
                                std::size_t groups, unsigned threads) {
  const arc_rows<std::uint32_t> members = members_of(group, groups);
  return gather_rows<weighted_arc>(
      groups, graph.arcs.size(), threads, [&](std::size_t first, std::size_t end, const auto& add) {
        group_tally tally;
        for (std::size_t own = first; own < end; ++own) {
          std::size_t degrees = 0;
          for (const std::uint32_t v : members.row(own)) degrees += graph.degree(v);
          tally.restart((std::min)(degrees, groups));
          for (std::size_t i = members.start[own]; i < members.start[own + 1]; ++i) {
            if (i + 8 < group.size()) {
              graph.prefetch_row(members.arcs[i + 8]);
              for (const Arc& each : graph.row(members.arcs[i + 2]))
                prefetch(&group[as_weighted(each).to]);
            }
            tally.add(graph.row(members.arcs[i]), group);
          }
          tally.for_each([&](const weighted_arc& edges) {
            if (edges.to != own) add(own, edges);
          });
        }
      });
}

inline partition singletons(std::size_t size) {
  partition group(size);
  std::iota(group.begin(), group.end(), std::uint32_t{0});
  return group;
}

/// One round of raising the modularity: vertices move, parts of the graph become the vertices of a
/// smaller one, and so on. As Rotta and Noack advise, each graph's vertices move again on the way
/// back.
struct modularity_round {
  /// If false the parts are the groups, as in the Louvain method of Blondel and others. If true
  /// they are pieces of groups, as in the Leiden method of Traag and others, which is slower but
  /// can undo a bad merger.
  bool splits_groups;
  random_stream& stream;
  unsigned threads;

  /// Returns the rise.
  template <class Arc>
  double improve(const arc_rows<Arc>& graph, const buffer<double>& volume, partition& group) const {
    const auto move = [&](partition& moved, int sweeps, const partition* fence = nullptr) {
      return vertex_mover<Arc>(graph, volume, moved, threads).run(stream, sweeps, fence);
    };
    double rise = move(group, 10);
    if (!splits_groups && rise < least_rise) return rise;
    partition part = splits_groups ? singletons(graph.size()) : group;
    if (splits_groups) move(part, 3, &group);
    const std::uint32_t parts = renumber(part);
    if (parts == graph.size()) return rise;

    buffer<double> part_volume(parts, 0.0);
    partition group_of_part(parts);
    // A group takes the number of its first part, so that those of the other parts stay free.
    partition first_part(graph.size(), parts);
    for (std::size_t v = 0; v < graph.size(); ++v) {
      part_volume[part[v]] += volume[v];
      if (first_part[group[v]] == parts) first_part[group[v]] = part[v];
      group_of_part[part[v]] = first_part[group[v]];
    }
    rise += improve(contract(graph, part, parts, threads), part_volume, group_of_part);
    for (std::size_t v = 0; v < graph.size(); ++v) group[v] = group_of_part[part[v]];
    return rise + move(group, 32);
  }
};

/// Groups of high modularity, numbered from 0. An isolated vertex is a group by itself.
inline partition modular_groups(const simple_graph& graph, unsigned threads) {
  partition group = singletons(graph.size());
  if (graph.arcs.empty()) return group;
  buffer<double> degrees(graph.size());
  for (std::size_t v = 0; v < graph.size(); ++v) degrees[v] = to_double(graph.degree(v));
  random_stream stream(random_key{}, 1);
  // Later rounds seldom gain more than 0.01 together, so a large graph gets few of them, or none.
  const std::size_t later_rounds =
      (std::min<std::size_t>)(7, (std::size_t{1} << 23) / graph.arcs.size());
  for (std::size_t round = 0; round <= later_rounds; ++round) {
    const modularity_round next{round > 0, stream, threads};
    if (next.improve(graph, degrees, group) < least_rise) break;
  }
  renumber(group);
  return group;
}

}  // namespace boost_hv::detail

#endif
