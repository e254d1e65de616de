// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_MEASURE_PROFILE_HPP
#define BOOST_HV_DETAIL_BGL_MEASURE_PROFILE_HPP

#include <boost_hv/detail/bgl/graph_labels.hpp>
#include <boost_hv/detail/bgl/graph_reader.hpp>
#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/profile/modularity.hpp>
#include <boost_hv/detail/solve/profile/simple_graph.hpp>
#include <boost_hv/detail/solve/profile/triangles.hpp>
#include <boost_hv/graph_profile.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// The profile, in which the groups are numbered as in `group`.
inline graph_profile profile_in_groups(const simple_graph& graph, const partition& group,
                                       unsigned threads) {
  const std::size_t size = graph.size();
  graph_profile profile{{group.begin(), group.end()},
                        std::vector<double>(size),
                        std::vector<double>(size),
                        mean_clustering(graph, threads)};
  in_stretches(threads, size, rows_per_task(size, graph.arcs.size()),
               [&](std::size_t first, std::size_t end) {
                 for (std::size_t u = first; u < end; ++u) {
                   std::size_t inside = 0;
                   for (const std::uint32_t v : graph.row(u)) inside += group[v] == group[u];
                   profile.inside_degree[u] = to_double(inside);
                   profile.outside_degree[u] = to_double(graph.degree(u) - inside);
                 }
               });
  return profile;
}

template <class Graph>
graph_profile measure_profile(const Graph& graph, unsigned threads) {
  require_threads("profile_of", threads);
  const simple_graph simple = read_simple_graph(graph_reader<Graph>(graph, "profile_of"), threads);
  return profile_in_groups(simple, modular_groups(simple, threads), threads);
}

template <class Graph, class Groups>
graph_profile measure_profile(const Graph& graph, unsigned threads, Groups groups) {
  require_threads("profile_of", threads);
  const graph_reader<Graph> reader(graph, "profile_of");
  const auto labels = detail::labels_of(graph, reader, groups);
  graph_profile profile =
      profile_in_groups(read_simple_graph(reader, threads), labels->group_of, threads);
  for (std::size_t& group : profile.group) group = labels->label_of[group];
  return profile;
}

}  // namespace boost_hv::detail

#endif
