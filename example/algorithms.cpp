// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// From a sample to the graph that each of BGL's algorithms needs.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/page_rank.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <utility>
#include <vector>

namespace hv = boost_hv;

namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

constexpr std::size_t n = 10'000;
const boost::random::exponential_distribution<> rho;

void connected_graph(const hv::graph_sample& sample) {
  const auto [g, original_index, fitness] = hv::largest_component<Graph>(sample);
  std::cout << "connected: " << num_vertices(g) << " vertices; the last was number "
            << original_index.back() << ", of fitness " << fitness.back() << '\n';
}

void weights(const hv::graph_sample& sample) {
  using Weighted =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, double>>;
  const auto length = [&](std::uint64_t u, std::uint64_t v) {
    return 1 / (sample.fitness(u) + sample.fitness(v));
  };
  const auto g = hv::make_graph<Weighted>(sample, length);
  std::vector<double> distance(n);
  boost::dijkstra_shortest_paths(g, 0, boost::distance_map(distance.data()));
  std::cout << "Dijkstra: " << distance[1] << " from 0 to 1\n";

  // Prim's algorithm spans only a connected graph.
  const auto connected = hv::largest_component<Weighted>(sample, length);
  std::vector<std::size_t> parent(num_vertices(connected.graph));
  std::vector<double> to_parent(parent.size());
  boost::prim_minimum_spanning_tree(connected.graph, parent.data(),
                                    boost::distance_map(to_parent.data()));
  std::cout << "Prim: a tree of length " << std::accumulate(to_parent.begin(), to_parent.end(), 0.0)
            << '\n';
}

void own_graph(boost::mt19937& gen) {
  struct Town {
    double people;
  };
  struct Road {
    double traffic;
  };
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Town, Road> map;
  for (const double people : {90, 40, 25, 5}) add_vertex({people}, map);

  const auto roads = hv::sample_graph(gen, hv::values_of(map, &Town::people), hv::threshold(60));
  hv::add_edges(roads, map,
                [&](std::size_t u, std::size_t v) { return Road{map[u].people * map[v].people}; });
  std::cout << num_edges(map) << " roads\n";
}

// Exponent 2.2 for the out-degrees, and 3 for the in-degrees.
hv::graph_sample two_exponents(boost::mt19937& gen) {
  const hv::power_law_distribution<> out(2.2);
  const hv::power_law_distribution<> in(3);
  return hv::sample_graph(gen, hv::out_in(n, out, in), hv::with_mean_degree(hv::chung_lu(), 8));
}

void max_flow(const hv::graph_sample& directed) {
  using Traits = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>;
  struct Pipe {
    int capacity = 0;
    int residual = 0;
    Traits::edge_descriptor reverse = {};
  };
  using Network =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Pipe>;

  // BGL wants each arc to have a reverse of its own, with no capacity.
  Network g(n);
  for (const auto& [u, v] : directed.edges()) {
    const auto forward = add_edge(u, v, Pipe{1}, g).first;
    const auto backward = add_edge(v, u, Pipe{0}, g).first;
    g[forward].reverse = backward;
    g[backward].reverse = forward;
  }
  const int flow =
      boost::push_relabel_max_flow(g, 0, 1, get(&Pipe::capacity, g), get(&Pipe::residual, g),
                                   get(&Pipe::reverse, g), get(boost::vertex_index, g));
  std::cout << "max flow: " << flow << " from 0 to 1\n";
}

void undirected_view(const hv::graph_sample& sample) {
  using Edge = std::pair<std::uint64_t, std::uint64_t>;
  const auto length = boost::make_function_property_map<Edge>(
      [&](const Edge& e) { return 1 / (sample.fitness(e.first) + sample.fitness(e.second)); });
  std::vector<double> distance(n);
  boost::bellman_ford_shortest_paths(
      hv::as_undirected(sample),
      boost::weight_map(length).distance_map(distance.data()).root_vertex(0U));
  std::cout << "Bellman-Ford: " << distance[1] << " from 0 to 1\n";
}

void directed_view(const hv::graph_sample& directed) {
  const auto g = hv::as_directed(directed);
  std::vector<int> hops(n);
  const auto record = boost::record_distances(hops.data(), boost::on_tree_edge());
  boost::breadth_first_search(g, 0, boost::visitor(boost::make_bfs_visitor(record)));
  std::vector<double> rank(n);
  boost::graph::page_rank(g, rank.data());
  std::cout << "BFS depth " << *std::max_element(hops.begin(), hops.end()) << ", top PageRank at "
            << std::max_element(rank.begin(), rank.end()) - rank.begin() << '\n';
}

}  // namespace

int main() {
  boost::mt19937 gen(42);
  const auto sample = hv::sample_graph(gen, n, rho, hv::scale_free_link(rho, n, 2.1, 4));
  connected_graph(sample);
  weights(sample);
  undirected_view(sample);
  const auto directed = two_exponents(gen);
  max_flow(directed);
  directed_view(directed);
  own_graph(gen);
}
