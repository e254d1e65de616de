// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The code of doc/primer.md and doc/tutorial.md.

#include <boost_hv/boost_hv.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <iostream>
#include <vector>

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

namespace {

void four_vertices() {
  boost::mt19937 gen(42);
  const std::vector<double> fitness{0.2, 0.7, 1.5, 3.1};
  const auto hard = hv::sample_graph(gen, fitness, hv::threshold(3.5));
  for (const auto& [u, v] : hard.edges()) std::cout << u << " - " << v << '\n';

  const auto soft = hv::sample_graph(gen, fitness, hv::soft_threshold(2, 3.5));
  std::cout << soft.probability(2, 3) << ' ' << soft.probability(0, 3) << ' '
            << soft.probability(0, 1) << '\n';
}

// Prints the range that holds nine in ten of the values.
void print_range(std::vector<double> values, int decimals) {
  std::sort(values.begin(), values.end());
  const std::size_t outer = values.size() / 20;
  std::printf(" %.*f to %.*f |", decimals, values[outer], decimals,
              values[values.size() - 1 - outer]);
}

// What single graphs of scale_free_link are like.
void print_spread(double gamma, std::size_t n) {
  boost::mt19937 gen(42);
  const boost::random::exponential_distribution<> rho;
  const hv::soft_threshold f = hv::scale_free_link(rho, n, gamma, 10);
  std::vector<double> means;
  std::vector<double> exponents;
  std::vector<double> tops;
  for (int graph = 0; graph < 101; ++graph) {
    std::vector<int> degrees(n);
    double ends = 0;
    for (const auto& [u, v] : hv::sample_graph(gen, n, rho, f).edges()) {
      ++degrees[u];
      ++degrees[v];
      ends += 2;
    }
    means.push_back(ends / static_cast<double>(n));
    exponents.push_back(hv::fit_power_law(degrees).exponent);
    tops.push_back(*std::max_element(degrees.begin(), degrees.end()));
  }
  std::printf("| %.1f | %zu |", gamma, n);
  print_range(means, 1);
  print_range(exponents, 2);
  print_range(tops, 0);
  std::printf("\n");
}

}  // namespace

int main() {
  four_vertices();

  const std::size_t n = 20'000;
  boost::mt19937 gen(42);
  const boost::random::weibull_distribution<> rho(3.0);

  const Gen first(gen, n, rho, hv::soft_threshold(0.7, std::log(n) / 0.7));
  const Graph g(first, Gen(), n);
  std::cout << "vertex 0: fitness " << first.fitness(0) << ", degree " << degree(0, g) << '\n';

  const hv::soft_threshold f = hv::scale_free_link(rho, n, 2.5, 10);
  std::cout << "mean degree " << hv::mean_degree(rho, f, n) << '\n';
  std::cout << "isolated " << hv::degree_pmf(rho, f, n, 0) << '\n';
  std::cout << "100 or more " << hv::degree_ccdf(rho, f, n, 100) << '\n';

  const hv::graph_sample sample = hv::sample_graph(gen, n, rho, hv::with_mean_degree(f, 10));
  std::vector<int> degrees(n);
  for (const auto& [u, v] : sample.edges()) {
    ++degrees[u];
    ++degrees[v];
  }
  std::cout << "delta " << sample.link<hv::soft_threshold>().delta() << '\n';
  std::cout << "fitted exponent " << hv::fit_power_law(degrees).exponent << '\n';

  const hv::graph_sample similar = hv::sample_graph(gen, degrees, hv::chung_lu());
  std::cout << "value " << degrees[7] << ", expected " << similar.expected_degrees()[7] << '\n';

  std::vector<double> fitness(n);
  for (std::size_t v = 0; v < n; ++v) fitness[v] = sample.fitness(v);
  const auto right = hv::sample_graph(gen, hv::values_from(rho, fitness), f);
  const auto wrong = hv::sample_graph(gen, fitness, f);
  std::cout << num_edges(right) << " edges, and not " << num_edges(wrong) << '\n';

  const auto rising = [](double x, double y) { return std::tanh(x * y / 1e5); };
  const auto alike = [=](double x, double y) { return rising(x, y) / (1 + std::abs(x - y)); };
  const auto fast = hv::sample_graph(gen, degrees, hv::monotone(rising));
  const auto assortative = hv::sample_graph(gen, degrees, hv::bounded(alike, rising));
  std::cout << num_edges(fast) << " and " << num_edges(assortative) << " edges\n";

  const std::vector<double> exports{5, 1, 3};
  const std::vector<double> imports{2, 4, 3};
  const auto trade = hv::sample_graph(gen, hv::out_in(exports, imports), hv::max_entropy());
  const auto users_and_items =
      hv::sample_graph(gen, hv::bipartite(1000, rho, 50, rho), hv::with_mean_degree(f, 4));
  std::cout << num_edges(trade) << " and " << num_edges(users_and_items) << " edges\n";

  std::cout << "| exponent | n | mean degree | fitted exponent | top degree |\n";
  for (const double gamma : {2.1, 2.5, 3.0}) {
    print_spread(gamma, 1000);
    print_spread(gamma, 100'000);
  }
}
