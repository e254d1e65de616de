// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_TWIN_HPP
#define BOOST_HV_SAMPLE_TWIN_HPP

#include <boost_hv/detail/bgl/graph_census.hpp>
#include <boost_hv/detail/bgl/graph_labels.hpp>
#include <boost_hv/detail/bgl/graph_reader.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <stdexcept>

namespace boost_hv {

/// A random twin of a BGL graph. On average each vertex has its degree, and each two groups have
/// their number of edges: it is match_degrees with the graph's own edge counts, and throws as that
/// does. The vertices are numbered as by degrees_of.
///
/// `groups` is a readable property map, a pointer to a member of the vertex bundle, or a property
/// tag. Its integers, which must not be negative, are the sample's labels. Other values, such as
/// strings, are numbered from 0 in ascending order.
///
/// The kind must be directed just if the graph is, which is the default. The graph's self-loops are
/// left out unless they are allowed. Each of several parallel edges counts, but a twin has none, so
/// a graph with many may be refused.
///
/// With hundreds of small groups the fit can take minutes. profile_of has no such cost.
template <class RandomGenerator, class Graph, class Groups>
graph_sample sample_twin(RandomGenerator& gen, const Graph& graph, Groups groups,
                         const options& settings = {detail::has_arcs<Graph>
                                                        ? edge_kind::directed
                                                        : edge_kind::undirected}) {
  constexpr bool is_directed = detail::has_arcs<Graph>;
  if (is_directed != (settings.kind == edge_kind::directed)) {
    detail::reject("sample_twin", "options::kind",
                   is_directed ? "undirected or symmetric" : "directed",
                   is_directed ? "directed, as the graph is: options that you pass replace the "
                                 "default, so add `settings.kind = boost_hv::edge_kind::directed;`"
                               : "undirected or symmetric, as the graph is undirected");
  }
  detail::require_threads("sample_twin", settings.threads);
  if (!settings.store_vertices) detail::reject("sample_twin", "store_vertices", "false", "true");
  const detail::graph_reader<Graph> reader(graph, "sample_twin");
  const auto labels = detail::labels_of(graph, reader, groups);
  const detail::graph_census census(reader, *labels, settings.allow_self_loops);
  const match_degrees link(census.counts());
  try {
    if constexpr (is_directed) {
      return sample_graph(gen, detail::group_access::join(out_in(census.out, census.in), labels),
                          link, settings);
    } else {
      return sample_graph(gen, detail::group_access::join(given_values(census.out), labels), link,
                          settings);
    }
  } catch (const std::invalid_argument&) {
    // The numbers of a simple graph are possible, as that graph has them.
    detail::require_no_parallel_edges(reader, settings.allow_self_loops);
    throw;
  }
}

}  // namespace boost_hv

#endif
