// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A small graph and its replica. With --draw it writes the data that replica_picture.gp draws.

#include "support/friends_graph.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/profile_of.hpp>
#include <boost_hv/sample_profile.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/topology.hpp>
#include <boost/math/constants/constants.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace hv = boost_hv;

namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Square = boost::square_topology<>;

// Each group starts at its own point of a circle, so that both pictures have it on the same side.
std::vector<Square::point_type> lay_out(const Graph& g, const std::vector<std::size_t>& group) {
  const auto groups = static_cast<double>(*std::max_element(group.begin(), group.end()) + 1);
  const Square square(1.0);
  std::vector<Square::point_type> place(num_vertices(g));
  for (std::size_t v = 0; v < place.size(); ++v) {
    const double angle =
        boost::math::double_constants::two_pi * static_cast<double>(group[v]) / groups;
    place[v] = square.random_point();
    place[v][0] = 0.1 * place[v][0] + 0.4 * std::cos(angle);
    place[v][1] = 0.1 * place[v][1] + 0.4 * std::sin(angle);
  }
  const auto repulsion = [](std::size_t /*u*/, std::size_t /*v*/, double k, double distance,
                            const Graph& /*g*/) {
    return 0.03 * k * k * k / (distance * distance);
  };
  boost::fruchterman_reingold_force_directed_layout(
      g, place.data(), square,
      boost::force_pairs(boost::all_force_pairs())
          .repulsive_force(repulsion)
          .cooling(boost::linear_cooling<double>(300, 0.01)));
  return place;
}

// Writes the edges, and then the vertices with their degrees and groups.
void write_panel(const char* name, const Graph& g, const std::vector<std::size_t>& group) {
  const std::vector<Square::point_type> place = lay_out(g, group);
  std::ofstream out(name);
  const auto write = [&](std::size_t v) {
    out << place[v][0] << ' ' << place[v][1] << ' ' << degree(v, g) << ' ' << group[v] << '\n';
  };
  for (const auto& edge : boost::make_iterator_range(edges(g))) {
    write(source(edge, g));
    write(target(edge, g));
    out << '\n';
  }
  out << '\n';
  for (std::size_t v = 0; v < num_vertices(g); ++v) write(v);
}

}  // namespace

int main(int argc, char** argv) {
  const edge_vector friends = friends_graph(240, 5);
  const Graph g(friends.begin(), friends.end(), 240);
  boost::mt19937 gen(42);

  const hv::graph_profile profile = hv::profile_of(g);
  const auto sample = hv::exact_degrees(gen, hv::sample_graph(gen, profile));
  const auto replica = hv::make_graph<Graph>(sample);

  std::cout << num_edges(g) << " edges, and " << num_edges(replica) << " in the replica\n";
  if (argc > 1 && std::string(argv[1]) == "--draw") {
    write_panel("replica_original.dat", g, profile.group);
    write_panel("replica_drawn.dat", replica, profile.group);
  }
}
