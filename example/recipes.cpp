// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The code of doc/recipes.md.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/math/distributions/lognormal.hpp>

#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <vector>

namespace hv = boost_hv;

struct rayleigh {
  double sigma;
};

template <>
struct boost_hv::fitness_traits<rayleigh> {
  using category = hv::additive_tag;
  static double transform(const rayleigh& rho, double x) { return std::pow(x / rho.sigma, 2) / 2; }
  static double inverse_transform(const rayleigh& rho, double t) {
    return rho.sigma * std::sqrt(2 * t);
  }
};

namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

constexpr std::size_t n = 10'000;
const boost::random::exponential_distribution<> rho;

void replace_generators(boost::mt19937& gen) {
  const Graph uniform(Gen(gen, n, rho, hv::constant(0.001)), Gen(), n);
  const Graph skewed(Gen(gen, n, rho, hv::scale_free_link(rho, n, 2.7, 8)), Gen(), n);
  std::cout << num_edges(uniform) << " and " << num_edges(skewed) << " edges\n";
}

void own_distributions(boost::mt19937& gen) {
  const auto lognormal = hv::from_cdf(boost::math::lognormal(0, 1));
  const auto root =
      hv::additive_fitness([](double x) { return std::sqrt(x); }, [](double t) { return t * t; });
  const auto f = hv::threshold(std::log(n));
  std::cout << hv::sample_graph(gen, n, rayleigh{2}, f).fitness(0) << ' '
            << hv::sample_graph(gen, n, lognormal, f).fitness(0) << ' '
            << hv::sample_graph(gen, n, root, f).fitness(0) << '\n';
}

void compressed_rows(boost::mt19937& gen, const hv::soft_threshold& f) {
  struct Vertex {
    double fitness;
  };
  using Csr = boost::compressed_sparse_row_graph<boost::directedS, Vertex, boost::no_property,
                                                 boost::no_property, std::uint32_t, std::uint32_t>;
  const auto sample = hv::sample_graph(gen, n, rho, f, {hv::edge_kind::symmetric});
  const auto g = hv::make_graph<Csr>(sample, &Vertex::fitness);
  std::cout << num_edges(g) << " arcs, fitness " << g[0].fitness << '\n';
}

void shortest_paths(boost::mt19937& gen, const hv::soft_threshold& f) {
  using Weighted =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, double>>;
  const auto sample = hv::sample_graph(gen, n, rho, f);
  const auto length = [&](const auto& e) {
    return 1 / (sample.fitness(e.first) + sample.fitness(e.second));
  };
  const auto all = sample.edges();
  const Weighted g(all.begin(), all.end(), boost::make_transform_iterator(all.begin(), length), n);
  std::vector<double> distance(n);
  boost::dijkstra_shortest_paths(g, 0,
                                 boost::distance_map(boost::make_iterator_property_map(
                                     distance.begin(), get(boost::vertex_index, g))));
  std::cout << "from 0 to 1: " << distance[1] << '\n';
}

void threads(const hv::graph_sample& sample) {
  std::vector<std::atomic<int>> degrees(n);
  const auto count = [&](std::uint64_t u, std::uint64_t v) {
    ++degrees[u];
    ++degrees[v];
  };
  const auto progress = [](double done) {
    if (done == 1) std::cout << "finished\n";
    return true;  // False cancels.
  };
  hv::for_each_edge(sample, count, 4, progress);
  const auto g = hv::make_graph<Graph>(sample, 4, progress);
  std::cout << degrees[0] << " = " << degree(0, g) << '\n';
}

void huge_graph(boost::mt19937& gen) {
  const std::uint64_t trillion = 1'000'000'000'000;
  hv::options unstored;
  unstored.store_vertices = false;
  const auto f = hv::scale_free_link(rho, trillion, 2.5, 20);
  const auto sample = hv::sample_graph(gen, trillion, rho, f, unstored);
  for (const auto& [u, v] : sample.edges(500, 502)) std::cout << u << ' ' << v << '\n';
}

}  // namespace

int main() {
  boost::mt19937 gen(42);
  const hv::soft_threshold f = hv::scale_free_link(rho, n, 2.5, 10);
  replace_generators(gen);
  own_distributions(gen);
  compressed_rows(gen, f);
  shortest_paths(gen, f);
  threads(hv::sample_graph(gen, n, rho, f));
  huge_graph(gen);
}
