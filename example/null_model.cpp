// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Is a graph more clustered than its degrees explain? Compare it with random graphs in which each
// vertex has the same degree, on average or exactly. chung_lu would not do: it starves the hubs,
// and then any graph with hubs looks clustered.

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_twin.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/clustering_coefficient.hpp>
#include <boost/graph/small_world_generator.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

namespace hv = boost_hv;

using Graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

// The mean over the vertices that have two neighbours or more. Degrees vary in the null model, so
// more vertices fall below two there, and counting them as 0 would raise false alarms.
double clustering(const Graph& g) {
  double sum = 0;
  double counted = 0;
  for (std::size_t v = 0; v < num_vertices(g); ++v) {
    if (degree(v, g) < 2) continue;
    sum += boost::clustering_coefficient(g, v);
    ++counted;
  }
  return counted > 0 ? sum / counted : 0;
}

// The model is fitted once, and each redraw shares the fit.
void compare(const Graph& observed, const char* name, const hv::graph_sample& model,
             boost::mt19937& gen) {
  const int draws = 99;
  const double seen = clustering(observed);
  double sum = 0;
  int as_high = 0;
  for (int draw = 0; draw < draws; ++draw) {
    const double chance = clustering(Graph(Gen(model.redraw(gen)), Gen(), num_vertices(observed)));
    sum += chance;
    as_high += chance >= seen ? 1 : 0;
  }
  std::cout << "clustering " << seen << ", " << name << ' ' << sum / draws
            << ", p = " << (as_high + 1.0) / (draws + 1) << '\n';
}

int main() {
  boost::mt19937 gen(1);
  // Put your own graph here.
  using SmallWorld = boost::small_world_iterator<boost::mt19937, Graph>;
  const std::size_t n = 1000;
  const Graph observed(SmallWorld(gen, n, 8, 0.2), SmallWorld(), n);

  const hv::graph_sample null_model =
      hv::sample_graph(gen, hv::degrees_of(observed), hv::match_degrees());
  compare(observed, "null model", null_model, gen);

  // In these graphs each vertex has just its observed degree. Each redraw runs a Markov chain.
  const hv::graph_sample exact = hv::exact_degrees(gen, null_model);
  compare(observed, "exact degrees", exact, gen);

  // Do communities explain it? A twin also keeps the number of edges between each two of them.
  std::vector<std::size_t> community(n);
  for (std::size_t v = 0; v < n; ++v) community[v] = v / 20;
  const hv::graph_sample twin = hv::sample_twin(gen, observed, community.data());
  compare(observed, "twin", twin, gen);
}
