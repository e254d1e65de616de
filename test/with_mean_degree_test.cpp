// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// with_mean_degree, expected_edges and expected_degrees, against sums over all pairs.

#include "support/awkward_inputs.hpp"
#include "support/common.hpp"

#include <functional>
#include <numeric>
#include <stdexcept>

namespace {

using function = std::function<double(double, double)>;

// Each vertex's sum of f as a source, or as a target.
std::vector<double> row_sums(const hv::graph_sample& sample, const function& f, bool loops = false,
                             bool as_target = false) {
  const std::size_t n = sample.num_vertices();
  const auto x = values_from(n, [&](std::size_t v) { return sample.fitness(v); });
  const auto y = values_from(n, [&](std::size_t v) { return sample.in_fitness(v); });
  return values_from(n, [&](std::size_t u) {
    double sum = 0;
    for (std::size_t v = 0; v < n; ++v) {
      sum += u == v && !loops ? 0 : as_target ? f(x[v], y[u]) : f(x[u], y[v]);
    }
    return sum;
  });
}

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / real(values.size());
}

function formula_of(const hv::soft_threshold& link) {
  return [link](double x, double y) {
    return link.beta() == inf ? (x + y > link.delta() ? 1 : 0)
                              : 1 / (1 + std::exp(link.beta() * (link.delta() - (x + y))));
  };
}

function formula_of(const hv::chung_lu& link) {
  return [scale = *link.scale()](double x, double y) { return std::min(1.0, x * y / scale); };
}

template <class Link, class... Source>
void check_solved(const Link& link, double k, const hv::options& settings,
                  const Source&... source) {
  const hv::graph_sample sample = seeded(1, source..., hv::with_mean_degree(link, k), settings);
  const auto solved = sample.link<Link>();
  BOOST_CHECK_CLOSE(mean_of(row_sums(sample, formula_of(solved))), k, 1.0);
  BOOST_CHECK(list_of(sample) == list_of(seeded(1, source..., solved, settings)));
}

void check_close(const std::vector<double>& estimates, const std::vector<double>& exact) {
  BOOST_TEST_REQUIRE(estimates.size() == exact.size());
  std::size_t wrong = 0;
  for (std::size_t v = 0; v < exact.size(); ++v) {
    wrong += std::abs(estimates[v] - exact[v]) <= 0.01 * exact[v] ? 0U : 1U;
  }
  BOOST_TEST(wrong == 0U);
}

}  // namespace

BOOST_AUTO_TEST_CASE(holds_from_soft_to_hard) {
  for (const double beta : {0.05, 0.7, 1.0, 5.0, 1e3, 1e6, inf}) {
    for (const double k : {0.5, 20.0, 1500.0}) {
      check_solved(hv::soft_threshold(beta, 0), k, undirected, 2000U, exponential());
    }
  }
  for (const hv::options& settings : {directed, symmetric, unstored()}) {
    check_solved(hv::soft_threshold(2, 0), 10, settings, 2500U, exponential());
  }
  check_solved(hv::soft_threshold(1, 0), 0.4, undirected, 2U, exponential());
}

BOOST_AUTO_TEST_CASE(holds_for_product_links_and_two_populations) {
  const std::vector<double> weights = heavy_tailed(2500);
  for (const double k : {0.01, 8.0, 2000.0}) check_solved(hv::chung_lu(), k, undirected, weights);
  check_solved(hv::chung_lu(), 8, unstored(), 2500U, hv::lomax_distribution<>(1.2, 1));
  check_solved(hv::chung_lu(), 8, directed,
               hv::out_in(weights, std::vector<double>(weights.rbegin(), weights.rend())));
  BOOST_CHECK_CLOSE(seeded(1, hv::bipartite(weights, heavy_tailed(500)),
                           hv::with_mean_degree(hv::max_entropy(), 4))
                        .expected_edges(),
                    6000, 1.0);
  BOOST_CHECK_CLOSE(
      seeded(1, weights, hv::with_mean_degree(hv::norros_reittu(), 4), with_loops(undirected))
          .expected_edges(),
      5000, 1.0);
}

BOOST_AUTO_TEST_CASE(holds_for_a_shape_in_another_class) {
  const auto shape = [](double z) { return 1 - 20 / z; };  // No probability below z = 20.
  const auto sample = seeded(2, 2500U, hv::power_law_distribution<>(2.5),
                             hv::with_mean_degree(hv::threshold(20, shape), 6));
  const double delta = sample.link<hv::threshold<std::decay_t<decltype(shape)>>>().delta();
  BOOST_CHECK_CLOSE(
      mean_of(
          row_sums(sample, [&](double x, double y) { return x * y > delta ? shape(x * y) : 0; })),
      6, 1.0);
}

BOOST_AUTO_TEST_CASE(holds_for_a_million_awkward_values) {
  // A hard threshold's count is exact, and in these inputs few sums tie.
  for (const awkward_input& input : awkward_inputs(1'000'000)) {
    if (input.name != "sorted" && input.name.find("outliers") == std::string::npos) continue;
    const auto range = seeded(1, input.values, hv::with_mean_degree(hv::threshold(0), 10)).edges();
    BOOST_CHECK_CLOSE(static_cast<double>(std::distance(range.begin(), range.end())), 5e6, 1.0);
  }
}

BOOST_AUTO_TEST_CASE(ties_give_the_nearest_count) {
  // Thresholds can give 0, 45, 945 or 4950 edges.
  const auto values = values_from(100, [](std::size_t i) { return i < 10 ? 2 : 1; });
  for (const auto& [edges, nearest] : {std::pair{0, 0U},
                                       {20, 0U},
                                       {25, 45U},
                                       {490, 45U},
                                       {500, 945U},
                                       {2900, 945U},
                                       {3000, 4950U},
                                       {4950, 4950U}}) {
    BOOST_TEST(
        list_of(seeded(1, values, hv::with_mean_degree(hv::threshold(0), edges / 50.0))).size() ==
        nearest);
  }
}

BOOST_AUTO_TEST_CASE(an_unreachable_degree_names_the_range) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, seeded(1, 100U, exponential(), hv::with_mean_degree(hv::threshold(0), 99.01)),
               "99.01", "[0, 99]");
  CHECK_THROWS(bad,
               seeded(1, 101U, exponential(), hv::with_mean_degree(hv::soft_threshold(0, 0), 10)),
               "[50, 50]");
  CHECK_THROWS(bad,
               seeded(1, std::vector<int>{0, 0, 1, 2}, hv::with_mean_degree(hv::chung_lu(), 1)),
               "[0, 0.5]");
  CHECK_THROWS(bad,
               seeded(1, std::vector<double>(9, 1e200), hv::with_mean_degree(hv::chung_lu(), 1)),
               "finite S");
  CHECK_THROWS(bad,
               seeded(1, 9999U, hv::power_law_distribution<>(1.01),
                      hv::with_mean_degree(hv::threshold(0), 2)),
               "delta", "as_class");
}

BOOST_AUTO_TEST_CASE(expectations_match_the_sums) {
  for (const awkward_input& input : awkward_inputs(3000)) {
    BOOST_TEST_CONTEXT(input.name) {
      const auto sample = seeded(1, input.values, hv::monotone(input.link));
      const std::vector<double> exact = row_sums(sample, input.link);
      BOOST_CHECK_CLOSE(sample.expected_edges(), mean_of(exact) * 1500, 1.0);
      check_close(sample.expected_degrees(), exact);
    }
  }
}

BOOST_AUTO_TEST_CASE(expectations_count_loops_and_arcs_as_the_range_does) {
  const function wavy = [](double x, double y) { return std::pow(std::sin(x * y), 8) / 10; };
  for (const hv::options& settings : every_kind()) {
    for (const std::size_t n : {std::size_t{7}, std::size_t{1200}}) {
      const auto sample =
          seeded(1, heavy_tailed(n), hv::bounded(wavy, hv::constant(0.1)), settings);
      const std::vector<double> exact = row_sums(sample, wavy, settings.allow_self_loops);
      const double arcs_in_all = mean_of(exact) * real(n);
      const double loops = arcs_in_all - mean_of(row_sums(sample, wavy)) * real(n);
      BOOST_CHECK_CLOSE(
          sample.expected_edges(),
          settings.kind == hv::edge_kind::undirected ? (arcs_in_all + loops) / 2 : arcs_in_all,
          1.0);
      check_close(sample.expected_degrees(), exact);
    }
  }
}

BOOST_AUTO_TEST_CASE(expected_degrees_of_two_populations) {
  const std::vector<double> out = heavy_tailed(2500);
  const auto sample =
      seeded(1, hv::out_in(out, values_from(2500, [](std::size_t i) { return real(i % 100); })),
             hv::chung_lu(9000));
  check_close(sample.expected_degrees(), row_sums(sample, formula_of(hv::chung_lu(9000))));
  check_close(sample.expected_in_degrees(),
              row_sums(sample, formula_of(hv::chung_lu(9000)), false, true));

  const auto sides = hv::bipartite(std::vector<int>{1, 2}, std::vector<int>{1, 3, 4});
  check_close(seeded(1, sides, hv::chung_lu(10)).expected_degrees(), {0.8, 1.6, 0.3, 0.9, 1.2});
  check_close(seeded(1, sides, hv::chung_lu(10), directed).expected_degrees(), {0.8, 1.6, 0, 0, 0});
  check_close(seeded(1, sides, hv::chung_lu(10), directed).expected_in_degrees(),
              {0, 0, 0.3, 0.9, 1.2});
}
