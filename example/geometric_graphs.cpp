// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The geometric graphs that are known by name, as doc/space.md gives them, and what they measure.

#include <boost_hv/geometry.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/theory/fit_power_law.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/geometry/geometries/point.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <vector>

namespace hv = boost_hv;
namespace bg = boost::geometry;

namespace {

const std::uint64_t n = 100'000;

hv::graph_sample random_geometric(boost::mt19937& gen) {
  const auto points = hv::in_space(n, hv::euclidean(2));
  return hv::sample_graph(gen, points, hv::within(0.0056));
}

hv::graph_sample waxman(boost::mt19937& gen, double p, double k) {
  const auto points = hv::in_space(n, hv::euclidean(2));
  return hv::sample_graph(gen, points, hv::with_mean_degree(hv::waxman(p, 1), k));
}

hv::graph_sample hyperbolic(boost::mt19937& gen, double gamma, double k, double temperature) {
  const boost::random::exponential_distribution<> rho;
  const hv::soft_threshold step(1 / (temperature * (gamma - 1)), 0);
  const auto f = hv::with_mean_degree(hv::decaying(step, gamma - 1), k);
  return hv::sample_graph(gen, hv::in_space(n, rho, hv::torus(1)), f);
}

hv::graph_sample girg(boost::mt19937& gen, double gamma, double k, double alpha) {
  const hv::power_law_distribution<> raised_weights(1 + (gamma - 1) / alpha);
  const auto f = hv::with_mean_degree(hv::decaying(hv::chung_lu(), 2 * alpha), k);
  return hv::sample_graph(gen, hv::in_space(n, raised_weights, hv::torus(2)), f);
}

void report(const char* name, const hv::graph_sample& sample, bool has_hubs) {
  std::vector<std::vector<std::size_t>> neighbours(n);
  for (const auto& [u, v] : sample.edges()) {
    neighbours[static_cast<std::size_t>(u)].push_back(static_cast<std::size_t>(v));
    neighbours[static_cast<std::size_t>(v)].push_back(static_cast<std::size_t>(u));
  }
  std::vector<std::size_t> degrees(n);
  std::vector<std::size_t> seen_from(n, n);
  double ends = 0;
  double clustering = 0;
  for (std::size_t v = 0; v < n; ++v) {
    degrees[v] = neighbours[v].size();
    const auto degree = static_cast<double>(degrees[v]);
    ends += degree;
    for (const std::size_t u : neighbours[v]) seen_from[u] = v;
    std::size_t closed = 0;
    for (const std::size_t u : neighbours[v]) {
      for (const std::size_t w : neighbours[u]) closed += seen_from[w] == v ? 1U : 0U;
    }
    if (closed > 0) clustering += static_cast<double>(closed) / (degree * (degree - 1));
  }
  std::cout << name << ": mean degree " << ends / n << ", clustering " << clustering / n;
  if (has_hubs) std::cout << ", exponent " << hv::fit_power_law(degrees).exponent;
  std::cout << '\n';
}

void link_cities(boost::mt19937& gen) {
  using place = bg::model::point<double, 2, bg::cs::geographic<bg::degree>>;
  const std::vector<place> cities{{-0.1, 51.5}, {2.4, 48.9}, {139.7, 35.7}};  // Longitude first.
  const auto near = hv::sample_graph(gen, hv::in_space(cities, hv::sphere(6371)), hv::within(500));
  const place tokyo = near.position_map<place>()[2];
  for (const auto& [u, v] : near.edges()) std::cout << u << " is near " << v << ", ";
  std::cout << "and Tokyo has the longitude " << bg::get<0>(tokyo) << '\n';
}

void keep_degrees(boost::mt19937& gen) {
  // London, Paris, Rome, New York, Chicago and Tokyo.
  const std::vector<double> routes{4, 3, 2, 3, 2, 2};
  const std::vector<std::array<double, 2>> airports{{51.5, -0.5},  {49.0, 2.5},   {41.8, 12.2},
                                                    {40.6, -73.8}, {42.0, -87.9}, {35.6, 139.8}};
  const auto null_model = hv::sample_graph(gen, hv::in_space(routes, airports, hv::sphere(6371)),
                                           hv::decaying(hv::match_degrees(), 2));
  std::cout << "expected routes:" << std::setprecision(1);
  for (const double degree : null_model.expected_degrees()) std::cout << ' ' << degree;
  std::cout << '\n';
}

}  // namespace

int main() {
  boost::mt19937 gen(42);
  std::cout << std::fixed << std::setprecision(2);
  report("random geometric", random_geometric(gen), false);
  report("Waxman, p = 0.4", waxman(gen, 0.4, 10), false);
  for (const double temperature : {0.0, 0.5, 0.9}) {
    std::cout << "temperature " << temperature;
    report(", hyperbolic", hyperbolic(gen, 2.7, 10, temperature), true);
  }
  for (const double alpha : {5.0, 2.0, 1.1}) {
    std::cout << "alpha " << alpha;
    report(", GIRG", girg(gen, 2.7, 10, alpha), true);
  }
  link_cities(gen);
  keep_degrees(gen);
}
