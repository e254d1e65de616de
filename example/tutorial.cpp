// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The code of doc/tutorial.md.

#include <boost_hv/boost_hv.hpp>

#include <cmath>
#include <cstddef>
#include <iostream>
#include <vector>

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

int main() {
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

  const hv::graph_sample twin = hv::sample_graph(gen, degrees, hv::chung_lu());
  std::cout << "degree " << degrees[7] << ", expected " << twin.expected_degrees()[7] << '\n';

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
}
