// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_FILL_GRAPH_HPP
#define BOOST_HV_DETAIL_BGL_FILL_GRAPH_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/container_limits.hpp>
#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/fill_by_adding.hpp>
#include <boost_hv/detail/bgl/fill_csr.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/progress.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

// The two stages of filling a container: the edges are drawn into a store, and then read from it.

namespace boost_hv::detail {

/// The first stage's part of the progress.
template <class Graph>
inline constexpr double drawing_share = is_csr<Graph> ? 0.5 : 0.05;

template <class Graph>
bool takes_both_arcs(const sample_state& sample) {
  return is_directed_container<Graph> && sample.is_symmetric();
}

template <class Graph>
edge_store draw_edges_for(const sample_state& sample, const edge_limit& limit,
                          worker_pool& workers) {
  require_kind(limit.where, sample.settings.kind, is_directed_container<Graph>);
  require_vertices_fit(limit.where, sample.model->num_vertices(), edge_store::max_vertices);
  const bool both_arcs = takes_both_arcs<Graph>(sample);
  // A graph that is close to the limit is left for the store to count.
  limit.surely_holds(*sample.model, both_arcs ? 2 : 1);
  return {sample, both_arcs, limit, workers, drawing_share<Graph>};
}

/// A row of a CSR graph lists its arcs in the order of the store, so their properties can follow.
template <class Graph, class PropertyOf>
Graph fill_csr_with_properties(const edge_store& store, std::size_t vertices, bool both_arcs,
                               PropertyOf& property_of, worker_pool& workers, double share) {
  auto graph = fill_csr<Graph>(store, vertices, both_arcs, workers, share / 2);
  std::vector<typename Graph::out_edge_iterator> next_arc;
  next_arc.reserve(vertices);
  for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
    next_arc.push_back(
        out_edges(static_cast<typename Graph::vertex_descriptor>(vertex), graph).first);
  }
  const auto properties = get(boost::edge_all, graph);
  const auto put_property = [&](std::uint32_t from, std::uint32_t to) {
    const typename Graph::edge_descriptor place = *next_arc[from];
    ++next_arc[from];
    properties[place] = edge_property<typename Graph::edge_bundled>(property_of, from, to);
  };
  store.for_each_piece(workers, share / 2, 1,
                       [&](std::size_t /*part*/, const edge_store::piece& piece) {
                         piece.for_each_arc(both_arcs, put_property);
                       });
  return graph;
}

template <class Graph, class PropertyOf>
Graph fill_graph(const edge_store& store, std::size_t vertices, bool both_arcs,
                 PropertyOf& property_of, worker_pool& workers) {
  const double share = 1 - drawing_share<Graph>;
  if constexpr (!is_csr<Graph>) {
    return fill_by_adding<Graph>(store, vertices, both_arcs, property_of, workers, share);
  } else if constexpr (std::is_same_v<PropertyOf, default_properties>) {
    return fill_csr<Graph>(store, vertices, both_arcs, workers, share);
  } else {
    return fill_csr_with_properties<Graph>(store, vertices, both_arcs, property_of, workers, share);
  }
}

template <class Graph, class PropertyOf>
Graph graph_of(const sample_state& sample, PropertyOf property_of, unsigned threads,
               const progress_callback& progress, std::uint64_t max_edges) {
  constexpr const char* name = "make_graph";
  worker_pool workers(name, threads, progress);
  require_kind(name, sample.settings.kind, is_directed_container<Graph>);
  const std::uint64_t vertices = sample.model->num_vertices();
  require_vertices_fit(name, vertices, most_vertices<Graph>(max_edges));
  const edge_store store =
      draw_edges_for<Graph>(sample, most_edges<Graph>(name, max_edges), workers);
  auto graph = fill_graph<Graph>(store, static_cast<std::size_t>(vertices),
                                 takes_both_arcs<Graph>(sample), property_of, workers);
  workers.finish();
  return graph;
}

template <class Graph, class PropertyOf>
void add_sample(const sample_state& sample, Graph& graph, PropertyOf property_of, unsigned threads,
                const progress_callback& progress, std::uint64_t max_edges) {
  constexpr const char* name = "add_edges";
  worker_pool workers(name, threads, progress);
  if (num_vertices(graph) < sample.model->num_vertices()) {
    reject(name, "the graph's number of vertices", show_count(num_vertices(graph)),
           "at least the sample's, " + show_count(sample.model->num_vertices()));
  }
  const edge_limit limit = most_edges<Graph>(name, max_edges, next_edge_index(graph));
  const edge_store store = draw_edges_for<Graph>(sample, limit, workers);
  add_stored_edges(graph, store, takes_both_arcs<Graph>(sample), property_of, workers,
                   1 - drawing_share<Graph>);
  workers.finish();
}

}  // namespace boost_hv::detail

#endif
