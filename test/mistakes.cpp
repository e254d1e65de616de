// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each MISTAKE must fail to compile, with the words in its comment in the first error.

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>

#include <random>
#include <string>
#include <vector>

#if defined(MISTAKE_CONTAINER)
#include <boost_hv/make_graph.hpp>
#elif defined(MISTAKE_PMF) || defined(MISTAKE_PREDICTION) || defined(MISTAKE_FIT)
#include <boost_hv/theory.hpp>
#endif

namespace hv = boost_hv;

struct unfinished {};

template <>
struct boost_hv::fitness_traits<unfinished> {
  using category = hv::multiplicative_tag;
  static double transform(const unfinished& /*rho*/, double x) { return x; }
  static double inverse_transform(const unfinished& /*rho*/, double t) { return t; }
};

int main() {
  std::mt19937 gen(1);
  const std::exponential_distribution<> rho;
  const hv::threshold f(5);
  const hv::graph_sample sample = hv::sample_graph(gen, 10, rho, f);
#if defined(MISTAKE_NO_TRAITS)  // needs a distribution with fitness_traits
  hv::sample_graph(gen, 10, std::normal_distribution<>(), f);
#elif defined(MISTAKE_SWAPPED)      // The fitness distribution must have
  hv::sample_graph(gen, 10, f, rho);
#elif defined(MISTAKE_NO_COUNT)     // needs the number of vertices before it
  hv::sample_graph(gen, rho, f);
#elif defined(MISTAKE_VALUES)       // must be a range of numbers
  hv::sample_graph(gen, std::vector<std::string>(), f);
#elif defined(MISTAKE_LINK)         // The link must be
  hv::sample_graph(gen, 10, rho, 0.5);
#elif defined(MISTAKE_ARITY)        // takes two doubles
  hv::sample_graph(gen, 10, rho, hv::monotone([](double z) { return z; }));
#elif defined(MISTAKE_SHAPE)        // The shape of a threshold must be
  hv::threshold(5, [](double x, double y) { return x * y; });
#elif defined(MISTAKE_ENGINE)       // must be a random engine
  int seed = 42;
  hv::sample_graph(seed, 10, rho, f);
#elif defined(MISTAKE_CALIBRATION)  // with_mean_degree takes a threshold
  hv::with_mean_degree(hv::constant(0.1), 5);
#elif defined(MISTAKE_NO_ALPHA)     // needs a static function alpha
  hv::sample_graph(gen, 10, unfinished(), f);
#elif defined(MISTAKE_FROM_CDF)     // takes a distribution from Boost.Math
  hv::from_cdf(std::normal_distribution<>());
#elif defined(MISTAKE_TWO_CLASSES)  // both populations additive or neither
  hv::sample_graph(gen, hv::out_in(10, rho, hv::power_law_distribution<>(3)), f);
#elif defined(MISTAKE_GRAPH)        // comes after the random engine
  hv::hidden_variable_iterator<hv::graph_sample, std::mt19937> swapped;
#elif defined(MISTAKE_VISITOR)      // must take a source and a target
  hv::for_each_edge(sample, [](std::pair<int, int>) {});
#elif defined(MISTAKE_CONTAINER)    // must be a BGL container
  hv::make_graph<std::vector<int>>(sample);
#elif defined(MISTAKE_PMF)          // only for threshold and soft_threshold
  hv::degree_pmf(rho, hv::chung_lu(), 10, 1);
#elif defined(MISTAKE_PREDICTION)   // needs a distribution with fitness_traits
  hv::scale_free_link(std::normal_distribution<>(), 10, 2.5, 3);
#elif defined(MISTAKE_FIT)          // takes a range of integers
  hv::fit_power_law(std::vector<double>());
#endif
  return sample.num_vertices() == 10 ? 0 : 1;
}
