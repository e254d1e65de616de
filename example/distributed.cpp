// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Breadth-first search and connected components on a graph that is spread over MPI ranks.

#include <boost_hv/distributed.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/distributed/breadth_first_search.hpp>
#include <boost/graph/distributed/connected_components.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <functional>
#include <iostream>
#include <vector>

namespace hv = boost_hv;
using Group = boost::graph::distributed::mpi_process_group;
using Graph =
    boost::adjacency_list<boost::vecS, boost::distributedS<Group, boost::vecS>, boost::undirectedS>;

// Each rank discovers its own vertices.
struct count_discovered : boost::default_bfs_visitor {
  std::size_t* count;
  explicit count_discovered(std::size_t& total) : count(&total) {}

  void discover_vertex(Graph::vertex_descriptor /*v*/, const Graph& /*g*/) const { ++*count; }
};

int main(int argc, char** argv) {
  const boost::mpi::environment mpi(argc, argv);
  const boost::random::exponential_distribution<> rho;
  const auto f = hv::with_mean_degree(hv::soft_threshold(0.7, 0), 4);

  boost::mt19937 gen(42);  // The same seed on every rank.
  const hv::graph_sample sample = hv::sample_graph(gen, 50'000, rho, f);
  auto g = hv::make_distributed_graph<Graph>(sample, Group());

  std::size_t hub = 0;
  for (std::size_t v = 0; v < sample.num_vertices(); ++v) {
    if (sample.fitness(v) > sample.fitness(hub)) hub = v;
  }
  std::size_t reached = 0;
  boost::breadth_first_search(g, vertex(hub, g), boost::visitor(count_discovered(reached)));

  std::vector<int> component(num_vertices(g));
  const int components = connected_components(
      g, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, g)));

  const boost::mpi::communicator world;
  const std::size_t edges = boost::mpi::all_reduce(world, num_edges(g), std::plus<>());
  reached = boost::mpi::all_reduce(world, reached, std::plus<>());
  if (world.rank() == 0) {
    std::cout << edges << " edges, " << components << " components, " << reached
              << " vertices reached from the fittest\n";
  }
}
