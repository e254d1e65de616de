// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_PROFILE_OF_HPP
#define BOOST_HV_PROFILE_OF_HPP

#include <boost_hv/detail/bgl/measure_profile.hpp>
#include <boost_hv/graph_profile.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/sample_profile.hpp>
#include <boost_hv/sample_views.hpp>

#include <type_traits>

namespace boost_hv {

/// The profile of a BGL graph or a sample, read without its directions, loops and repeated edges.
/// The vertices are numbered as by degrees_of. The groups are found by modularity, in about linear
/// time, and are the same in every call and for any number of threads.
template <class Graph>
graph_profile profile_of(const Graph& graph, unsigned threads = 1) {
  if constexpr (std::is_same_v<Graph, graph_sample>) {
    if (graph.kind() != edge_kind::directed) return profile_of(as_undirected(graph), threads);
  }
  return detail::measure_profile(graph, threads);
}

/// The same in given groups. `groups` is a readable property map, a pointer to a member of the
/// vertex bundle, or a property tag. Its integers, which must not be negative, are the profile's
/// groups. Other values, such as strings, are numbered from 0 in ascending order.
template <class Graph, class Groups, class = std::enable_if_t<!std::is_arithmetic_v<Groups>>>
graph_profile profile_of(const Graph& graph, Groups groups, unsigned threads = 1) {
  if constexpr (std::is_same_v<Graph, graph_sample>) {
    if (graph.kind() != edge_kind::directed) {
      return profile_of(as_undirected(graph), groups, threads);
    }
  }
  return detail::measure_profile(graph, threads, groups);
}

/// These two read only `settings.threads`.
template <class Graph>
graph_profile profile_of(const Graph& graph, const options& settings) {
  return boost_hv::profile_of(graph, settings.threads);
}

template <class Graph, class Groups>
graph_profile profile_of(const Graph& graph, Groups groups, const options& settings) {
  return boost_hv::profile_of(graph, groups, settings.threads);
}

}  // namespace boost_hv

#endif
