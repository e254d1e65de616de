// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The code of doc/recipes.md.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/math/distributions/lognormal.hpp>

#include <algorithm>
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

// f = min(1, exp(beta (s - threshold))), where s is the sum of the two scores.
struct capped_growth {
  double beta;
  double threshold;
};

template <>
struct boost_hv::link_traits<capped_growth> : hv::link_defaults {
  static constexpr hv::link_input input = hv::link_input::scores;
  static constexpr bool is_monotone = true;     // For linear time.
  static constexpr bool depends_on_sum = true;  // For degree_pmf and degree_ccdf.

  static auto kernel(const capped_growth& link, const hv::link_context& /*context*/) {
    return [link](double g, double h) {
      return std::min(1.0, std::exp(link.beta * (g + h - link.threshold)));
    };
  }

  // For with_mean_degree. A higher setting must give no pair a higher probability.
  static capped_growth link_at(const capped_growth& link, const hv::link_context& /*context*/,
                               double setting) {
    return {link.beta, setting};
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

void own_link(boost::mt19937& gen) {
  const auto sample = hv::sample_graph(gen, n, rho, hv::with_mean_degree(capped_growth{0.6, 0}, 8));
  const auto solved = sample.link<capped_growth>();
  std::cout << "threshold " << solved.threshold << ", isolated "
            << hv::degree_pmf(rho, solved, n, 0) << '\n';
}

void threads(boost::mt19937& gen, const hv::soft_threshold& f) {
  hv::options settings;
  settings.threads = 4;
  const auto sample = hv::sample_graph(gen, n, rho, f, settings);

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

}  // namespace

int main() {
  boost::mt19937 gen(42);
  const hv::soft_threshold f = hv::scale_free_link(rho, n, 2.5, 10);
  replace_generators(gen);
  own_distributions(gen);
  own_link(gen);
  compressed_rows(gen, f);
  threads(gen, f);
}
