// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Other generators of the same graphs.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#if defined(HAVE_IGRAPH)
#include <igraph/igraph.h>
#endif

namespace {

/// Miller and Hagberg's loop for a monotone f: sort, then skip along each row under the last
/// probability seen. Its vertices are numbered by rank, which spares it a lookup for each edge.
template <class Link>
std::uint64_t miller_hagberg(std::vector<double> values, Link f) {
  boost::mt19937 gen(1);
  boost::random::uniform_01<> uniform;
  std::sort(values.begin(), values.end(), std::greater<>());
  std::uint64_t count = 0;
  std::uint64_t sum = 0;
  for (std::size_t u = 0; u + 1 < values.size(); ++u) {
    double bound = f(values[u], values[u + 1]);
    for (std::size_t v = u + 1; v < values.size() && bound > 0; ++v) {
      const double skip = bound < 1 ? std::log(1 - uniform(gen)) / std::log1p(-bound) : 0;
      if (skip >= static_cast<double>(values.size() - v)) break;
      v += static_cast<std::size_t>(skip);
      const double p = f(values[u], values[v]);
      if (uniform(gen) * bound < p) {
        ++count;
        sum += u ^ v;
      }
      bound = p;
    }
  }
  sink = sum;
  return count;
}

#if defined(HAVE_IGRAPH)
/// A stored simple graph with exactly this many edges.
std::uint64_t igraph_fitness_game(const std::vector<double>& weights, igraph_integer_t edges) {
  igraph_vector_t fitness;
  igraph_vector_view(&fitness, weights.data(), static_cast<igraph_integer_t>(weights.size()));
  igraph_t graph;
  igraph_static_fitness_game(&graph, edges, &fitness, nullptr, false, false);
  const auto count = static_cast<std::uint64_t>(igraph_ecount(&graph));
  igraph_destroy(&graph);
  return count;
}
#endif

comparison against_y(const workload& work) { return {work, "Y", erdos_renyi(), 0, 3}; }

comparison textbook_soft() {
  return against_y(counting([f = soft()] {
    boost::mt19937 gen(1);
    std::vector<double> scores(million);
    for (double& score : scores) score = boost::random::exponential_distribution<>()(gen);
    return miller_hagberg(scores, [&](double x, double y) {
      return 1 / (1 + std::exp(f.beta() * (f.delta() - x - y)));
    });
  }));
}

comparison textbook_product() {
  return against_y(counting([weights = real_weights()] {
    return miller_hagberg(weights, [](double x, double y) { return std::min(1.0, x * y / 2e7); });
  }));
}

#if defined(HAVE_IGRAPH)
comparison igraph_game() {
  return against_y([weights = real_weights()] {
    return in_child(counting([&] { return igraph_fitness_game(weights, 10'000'000); }));
  });
}
#endif

const topic peers(70, "PEERS", {
  {"Miller-Hagberg, soft threshold", textbook_soft}, {"Miller-Hagberg, Chung-Lu", textbook_product},
#if defined(HAVE_IGRAPH)
      {"igraph_static_fitness_game", igraph_game},
#endif
});

}  // namespace
