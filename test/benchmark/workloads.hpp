// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_WORKLOADS_HPP
#define BOOST_HV_TEST_BENCHMARK_WORKLOADS_HPP

#include "measure.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/erdos_renyi_generator.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/weibull_distribution.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

// What the topics share. It uses the released interface only, so it builds with any commit.

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;
using ErdosRenyi = boost::sorted_erdos_renyi_iterator<boost::mt19937, Graph>;

inline constexpr std::size_t million = 1'000'000;

// As a global, it would be shadowed by the library's parameters.
inline namespace inputs {
inline const boost::random::weibull_distribution<> rho(3);
}

inline hv::options on_threads(unsigned threads) {
  return {hv::edge_kind::undirected, false, true, threads};
}

template <class... Model>
hv::graph_sample draw(const Model&... model) {
  boost::mt19937 gen(1);
  using hv::sample_graph;  // Also finds the overloads of headers that come later.
  return sample_graph(gen, model...);
}

// One graph near gamma = 2 is not typical, so delta is solved beforehand for the seed in use.
template <class Link>
Link solved(const Link& link, std::size_t n, double k) {
  return draw(n, rho, hv::with_mean_degree(link, k)).template link<Link>();
}

inline hv::soft_threshold soft(std::size_t n = million, double k = 20) {
  return solved(hv::soft_threshold(0.7, 0), n, k);
}

template <class First>
workload in_a_row(int graphs, First first) {
  return counting([=] {
    boost::mt19937 gen(1);
    std::uint64_t edges = 0;
    for (int graph = 0; graph < graphs; ++graph) edges += read_all(first(gen));
    return edges;
  });
}

/// Each run includes the set-up.
template <class... Model>
workload iterate(int graphs, const Model&... model) {
  return in_a_row(graphs, [=](boost::mt19937& gen) { return Gen(gen, model...); });
}

/// The yardstick, Y.
inline workload erdos_renyi(std::size_t n = million, double k = 20, int graphs = 1) {
  return in_a_row(graphs, [=](boost::mt19937& gen) {
    return ErdosRenyi(gen, n, k / static_cast<double>(n - 1));
  });
}

inline std::vector<double> real_weights(std::size_t n = million) {
  boost::mt19937 gen(1);
  std::vector<double> weights(n);
  for (double& weight : weights) weight = hv::power_law_distribution<>(2.5, 20.0 / 3)(gen);
  return weights;
}

#endif
