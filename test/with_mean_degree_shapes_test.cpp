// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// with_mean_degree and expected_edges for links that are not monotone, against sums over all pairs.

#include "support/common.hpp"

#include <functional>
#include <stdexcept>

namespace {

using shape = std::function<double(double)>;
using shaped = hv::threshold<shape>;

shape window(double low, double high) {
  return [=](double z) { return low < z && z < high ? 1.0 : 0.0; };
}

std::vector<double> quantiles(std::size_t n) {
  return values_from(n, [&](std::size_t i) { return -std::log(1 - (real(i) + 0.5) / real(n)); });
}

double mean_degree_of(const hv::graph_sample& sample) {
  const bool is_directed = sample.kind() == hv::edge_kind::directed;
  double sum = 0;
  for (std::uint64_t u = 0; u < sample.num_vertices(); ++u) {
    for (std::uint64_t v = is_directed ? 0 : u; v < sample.num_vertices(); ++v)
      sum += sample.probability(u, v);
  }
  return (is_directed ? 1 : 2) * sum / real(sample.num_vertices());
}

// For f = 1 where low < x + y < high, by sorting.
double mean_degree_between(const hv::graph_sample& sample, double low, double high) {
  auto x = values_from(sample.num_vertices(), [&](std::size_t v) { return sample.fitness(v); });
  std::sort(x.begin(), x.end());
  double pairs = 0;
  for (auto own = x.begin(); own != x.end(); ++own) {
    const auto first =
        std::partition_point(own + 1, x.end(), [&](double y) { return *own + y <= low; });
    pairs += static_cast<double>(
        std::partition_point(first, x.end(), [&](double y) { return *own + y < high; }) - first);
  }
  return 2 * pairs / real(x.size());
}

auto wanting(const shape& above, double k) { return hv::with_mean_degree(shaped(0, above), k); }

/// Links the values that differ by less than `reach`.
struct alike {
  double reach;
  double operator()(double x, double y) const { return std::abs(x - y) < reach ? 1 : 0; }
};

}  // namespace

template <>
struct boost_hv::link_traits<alike> : link_defaults {
  static alike kernel(const alike& link, const link_context& /*context*/) { return link; }
  static alike link_at(const alike& /*link*/, const link_context& /*context*/, double setting) {
    return {std::exp(-setting)};
  }
};

BOOST_AUTO_TEST_CASE(a_window_on_quantiles) {
  const auto sample = seeded(1, quantiles(300), wanting(window(2, 2.1), 2));
  BOOST_CHECK_CLOSE(mean_degree_of(sample), 2, 1.0);
  BOOST_CHECK_CLOSE(sample.link<shaped>().delta(), 2.074, 0.1);
}

BOOST_AUTO_TEST_CASE(random_shapes_meet_any_degree_in_reach) {
  boost::mt19937 gen(3);
  for (unsigned model = 0; model < 30; ++model) {
    const double at = uniform(gen, 0.5, 4);
    const double width = std::exp(uniform(gen, -4, -1));
    const shape above = std::vector<shape>{
        window(at, at + width),
        [=](double z) { return std::fmod(z, at / 4) < width / 4 ? 0.8 : 0.0; },
        [=](double z) { return std::pow(std::sin(z / width), 8); },
        [=](double z) { return std::exp(-at * z * z); },
        [=](double z) { return 1e-5 + 0.9 * std::exp(-std::pow((z - at) / width, 2)); }}[model % 5];
    hv::options settings = every_kind()[model % 6];
    settings.store_vertices = model % 4 != 3;
    const std::size_t n = 600 + gen() % 400;
    const auto draw = [&](const auto& link) {
      return model % 7 == 0 ? seeded(model, hv::bipartite(n, exponential(), n / 2, exponential()),
                                     link, settings)
                            : seeded(model, n, exponential(), link, settings);
    };
    const double most = mean_degree_of(draw(shaped(-inf, above)));
    const double k = most * (model % 3 == 0 ? 0.999 : uniform(gen, 0.1, 1));
    BOOST_TEST_CONTEXT("model " << model) {
      BOOST_CHECK_CLOSE(mean_degree_of(draw(wanting(above, k))), k, 1.0);
      CHECK_THROWS(std::invalid_argument, draw(wanting(above, 1.1 * most)), "reachable range [0, ");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_sliver_of_a_window_among_many_vertices) {
  for (const auto& [settings, k] : {std::pair{undirected, 0.1}, {unstored(), 20.0}}) {
    const auto sample = seeded(1, 150'000U, exponential(), wanting(window(2, 2.005), k), settings);
    BOOST_CHECK_CLOSE(mean_degree_between(sample, sample.link<shaped>().delta(), 2.005), k, 1.0);
  }
  // The sum of two scores has the density z exp(-z).
  const auto huge =
      seeded(1, 100'000'000'000U, exponential(), wanting(window(2, 2.1), 10), unstored());
  BOOST_CHECK_CLOSE(1e11 * (2.1 - huge.link<shaped>().delta()) * 2.1 * std::exp(-2.1), 10, 1.0);
}

BOOST_AUTO_TEST_CASE(ties_give_the_nearest_count) {
  // The sums 4 and 2 link, and 3 does not: 0, 45 or 4050 edges.
  const auto values = values_from(100, [](std::size_t i) { return i < 10 ? 2 : 1; });
  const shape even = [](double z) { return z == 3 ? 0.0 : 1.0; };
  for (const auto& [edges, nearest] : {std::pair{0, 0U}, {20, 0U}, {25, 45U}, {2100, 4050U}}) {
    BOOST_TEST(list_of(seeded(1, values, wanting(even, edges / 50.0))).size() == nearest);
  }
}

BOOST_AUTO_TEST_CASE(a_delta_that_the_monotone_solver_gets_right_stays) {
  const shape rising = [](double z) { return 1 - 0.5 / (1 + z * z); };
  for (const std::size_t n : {std::size_t{200}, std::size_t{50'000}}) {
    const auto marked = hv::threshold(0, hv::monotone(rising));
    BOOST_TEST(seeded(1, n, exponential(), wanting(rising, 8)).link<shaped>().delta() ==
               seeded(1, n, exponential(), hv::with_mean_degree(marked, 8))
                   .link<std::decay_t<decltype(marked)>>()
                   .delta());
  }
}

BOOST_AUTO_TEST_CASE(a_users_link_that_is_not_monotone) {
  for (const hv::options& settings : {undirected, with_loops(directed), unstored()}) {
    for (const double k : {3.0, 400.0}) {
      BOOST_CHECK_CLOSE(mean_degree_of(seeded(1, 1500U, exponential(),
                                              hv::with_mean_degree(alike{1}, k), settings)),
                        k, 1.0);
    }
  }
}

BOOST_AUTO_TEST_CASE(expected_edges_far_below_the_envelope) {
  // A few certain pairs outweigh an even background, which alone would look like a precise answer.
  const shape spike = [](double z) { return 2 < z && z < 2.000001 ? 1 : 1e-9; };
  const auto sample = seeded(1, 5000U, exponential(), shaped(0, spike));
  const double certain = 2500 * mean_degree_between(sample, 2, 2.000001);
  BOOST_TEST(certain > 0);
  BOOST_CHECK_CLOSE(sample.expected_edges(), certain + 1e-9 * 2500 * 4999, 1.0);
}
