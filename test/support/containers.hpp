// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_CONTAINERS_HPP
#define BOOST_HV_TEST_SUPPORT_CONTAINERS_HPP

#include "common.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/undirected_graph.hpp>

#include <map>

struct bundle {
  double value = 0;
};

template <class Vertex, class EdgeIndex = Vertex, class Directed = boost::directedS,
          class Bundle = boost::no_property>
using csr = boost::compressed_sparse_row_graph<Directed, Bundle, Bundle, boost::no_property, Vertex,
                                               EdgeIndex>;

using plain_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// A container's edges in its own order, with the vertices numbered in theirs.
template <class Graph>
arcs edges_in(const Graph& graph) {
  std::map<typename boost::graph_traits<Graph>::vertex_descriptor, std::uint64_t> index;
  for (auto [v, end] = vertices(graph); v != end; ++v) index.emplace(*v, index.size());
  arcs list;
  for (auto [e, end] = edges(graph); e != end; ++e) {
    list.emplace_back(index.at(source(*e, graph)), index.at(target(*e, graph)));
  }
  return list;
}

template <class Graph>
bool holds(const Graph& graph, const hv::graph_sample& sample) {
  const bool same_size =
      num_vertices(graph) == sample.num_vertices() && num_edges(graph) == list_of(sample).size();
  if (boost::is_directed(graph)) {
    return same_size && sorted(edges_in(graph)) == sorted(list_of(sample));
  }
  return same_size && unordered(edges_in(graph)) == unordered(list_of(sample));
}

#endif
