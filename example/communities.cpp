// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Plants communities in scale-free graphs and measures their modularity. It also writes the data
// that communities.gp draws.

#include <boost_hv/sample_graph.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <cstdio>
#include <fstream>
#include <vector>

namespace hv = boost_hv;

struct partition_quality {
  double mean_degree;
  double mixing;
  double modularity;
};

// Modularity is the share of edges inside groups, less the share that the degrees alone explain.
partition_quality measure(const hv::graph_sample& sample, std::size_t groups) {
  std::vector<double> ends(groups);
  double edges = 0;
  double inside = 0;
  for (const auto& [u, v] : sample.edges()) {
    ++edges;
    ++ends[sample.group(u)];
    ++ends[sample.group(v)];
    if (sample.group(u) == sample.group(v)) ++inside;
  }
  double by_chance = 0;
  for (const double count : ends) by_chance += count * count / (4 * edges * edges);
  return {2 * edges / static_cast<double>(sample.num_vertices()), 1 - inside / edges,
          inside / edges - by_chance};
}

void write_edges(const char* name, const hv::graph_sample& sample) {
  std::ofstream file(name);
  for (const auto& [u, v] : sample.edges()) {
    file << u << ' ' << v << ' ' << (sample.group(u) == sample.group(v)) << '\n';
  }
}

int main() {
  boost::mt19937 gen(1);
  const hv::power_law_distribution<> rho(2.5, 1);

  // Four communities, a mean degree of 12, and a fifth of the edges between communities.
  const hv::graph_sample planted = hv::sample_graph(gen, hv::in_groups(rho, {160, 120, 80, 40}),
                                                    hv::with_mixing(hv::chung_lu(), 12, 0.2));
  write_edges("communities_planted.dat", planted);

  // A core with two fringes, which link to the core and never to each other.
  const std::vector<std::vector<double>> affinity{{8, 2, 1}, {2, 1, 0}, {1, 0, 0}};
  const hv::graph_sample core =
      hv::sample_graph(gen, hv::in_groups(rho, {80, 160, 160}),
                       hv::with_mean_degree(hv::by_group(hv::chung_lu(), affinity), 12));
  write_edges("communities_core.dat", core);

  // Your own values and labels, with one affinity inside groups and one between them.
  const std::vector<double> weights{4, 1, 2, 3, 1, 2};
  const std::vector<int> labels{0, 0, 0, 1, 1, 1};
  const hv::graph_sample own =
      hv::sample_graph(gen, hv::in_groups(weights, labels), hv::by_group(hv::chung_lu(), 2, 0.1));
  std::printf("a pair inside has the chance %.3f, and one between %.3f\n\n", own.probability(0, 1),
              own.probability(0, 4));

  // 100,000 vertices in communities of 100, 1,000 and 10,000.
  std::vector<int> sizes(200, 100);
  sizes.insert(sizes.end(), 40, 1000);
  sizes.insert(sizes.end(), 4, 10'000);
  std::ofstream curve("communities_modularity.dat");
  std::printf("asked  mixing  mean degree  modularity\n");
  for (int tenths = 0; tenths <= 10; ++tenths) {
    const double mixing = tenths / 10.0;
    const hv::graph_sample sample = hv::sample_graph(gen, hv::in_groups(rho, sizes),
                                                     hv::with_mixing(hv::chung_lu(), 20, mixing));
    const partition_quality found = measure(sample, sizes.size());
    std::printf("%5.1f  %6.3f  %11.2f  %10.3f\n", mixing, found.mixing, found.mean_degree,
                found.modularity);
    curve << mixing << ' ' << found.mixing << ' ' << found.modularity << '\n';
  }
}
