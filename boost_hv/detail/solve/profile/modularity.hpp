// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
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
          for (const std::uint32_t v : members.row(own)) {
            degrees += graph.degree(v);
            prefetch(graph.row(v).begin());
          }
          tally.restart((std::min)(degrees, groups));
          for (const std::uint32_t v : members.row(own)) {
            for (const Arc& each : graph.row(v)) {
              const weighted_arc edges = as_weighted(each);
              if (group[edges.to] != own) tally.add(group[edges.to], edges.weight);
            }
          }
          tally.for_each([&](const weighted_arc& edges) { add(own, edges); });
        }
      });
}

/// Blondel, Guillaume, Lambiotte and Lefebvre's Louvain method: vertices move, the groups become
/// the vertices of a smaller graph, and so on. As Rotta and Noack advise, the vertices of each
/// graph move again on the way back.
template <class Arc>
partition louvain(const arc_rows<Arc>& graph, const buffer<double>& volume, random_stream& stream,
                  unsigned threads) {
  partition group(graph.size());
  std::iota(group.begin(), group.end(), std::uint32_t{0});
  vertex_mover<Arc>(graph, volume, group, threads).run(stream);
  const std::uint32_t groups = renumber(group);
  if (groups == graph.size()) return group;
  buffer<double> group_volume(groups, 0.0);
  for (std::size_t v = 0; v < graph.size(); ++v) group_volume[group[v]] += volume[v];
  const partition merged =
      louvain(contract(graph, group, groups, threads), group_volume, stream, threads);
  for (std::uint32_t& each : group) each = merged[each];
  vertex_mover<Arc>(graph, volume, group, threads).run(stream);
  return group;
}

/// Groups of high modularity, numbered from 0. An isolated vertex is a group by itself.
inline partition modular_groups(const simple_graph& graph, unsigned threads) {
  buffer<double> degrees(graph.size());
  for (std::size_t v = 0; v < graph.size(); ++v) degrees[v] = to_double(graph.degree(v));
  random_stream stream(random_key{}, 1);
  partition group = louvain(graph, degrees, stream, threads);
  renumber(group);
  return group;
}

}  // namespace boost_hv::detail

#endif
