// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A clustered graph in space, and a route across it by A*. With --draw it also writes the data of
// the manual's picture.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/astar_search.hpp>

#include <cstddef>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace hv = boost_hv;
using Roads =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

namespace {

struct arrived {};

struct stop_at : boost::default_astar_visitor {
  std::size_t goal;
  std::size_t* examined;

  void examine_vertex(std::size_t v, const Roads& /*g*/) const {
    ++*examined;
    if (v == goal) throw arrived();
  }
};

void write_picture(const hv::graph_sample& sample, const Roads& g,
                   const std::vector<std::size_t>& route) {
  std::ofstream out("routing.dat");
  const auto write = [&](std::size_t v) {
    out << sample.coordinate(v, 0) << ' ' << sample.coordinate(v, 1) << ' ' << degree(v, g) << '\n';
  };
  for (const auto& [u, v] : sample.edges()) {
    write(static_cast<std::size_t>(u));
    write(static_cast<std::size_t>(v));
    out << '\n';
  }
  out << '\n';
  for (std::size_t v = 0; v < num_vertices(g); ++v) write(v);
  out << "\n\n";
  for (const std::size_t v : route) write(v);
}

}  // namespace

int main(int argc, char** argv) {
  const std::size_t n = 400;
  boost::mt19937 gen(42);
  const boost::random::exponential_distribution<> rho;
  const auto f = hv::with_mean_degree(hv::decaying(hv::soft_threshold(2, 0), 5), 8);
  const auto sample = hv::sample_graph(gen, hv::in_space(n, rho, hv::euclidean(2)), f);

  const auto length = [&](std::uint64_t u, std::uint64_t v) { return sample.distance(u, v); };
  const auto g = hv::make_graph<Roads>(sample, length);

  // Drawn points are numbered along a curve that runs from one corner to the opposite one.
  const std::size_t start = 0;
  const std::size_t goal = n - 1;
  std::vector<std::size_t> previous(n);
  std::vector<double> travelled(n);
  std::size_t examined = 0;
  try {
    const auto as_the_crow_flies = [&](std::size_t v) { return sample.distance(v, goal); };
    boost::astar_search(g, start, as_the_crow_flies,
                        boost::predecessor_map(previous.data())
                            .distance_map(travelled.data())
                            .visitor(stop_at{{}, goal, &examined}));
    std::cout << "there is no route\n";
    return 1;
  } catch (const arrived&) {
    std::vector<std::size_t> route{goal};
    while (route.back() != start) route.push_back(previous[route.back()]);
    std::cout << "a route of " << route.size() - 1 << " edges and length " << travelled[goal]
              << ", for a distance of " << sample.distance(start, goal) << "; A* examined "
              << examined << " of " << n << " vertices\n";
    if (argc > 1 && std::string(argv[1]) == "--draw") write_picture(sample, g, route);
  }
}
