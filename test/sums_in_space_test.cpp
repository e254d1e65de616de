// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What rests on the tree's sums: expected_degrees in space, and degrees matched there. Both are
// held against the sum of probability() over each row.

#include "support/spatial_oracle.hpp"

#include <boost_hv/link/product.hpp>
#include <boost_hv/link/waxman.hpp>
#include <boost_hv/link/within.hpp>
#include <boost_hv/match_degrees.hpp>

#include <stdexcept>

namespace {

/// The greatest relative difference between `degrees` and the sums of their rows. It takes only
/// some rows of a large sample.
double worst_miss(const hv::graph_sample& sample, const std::vector<double>& degrees,
                  std::size_t rows = 300) {
  BOOST_TEST_REQUIRE(degrees.size() == sample.num_vertices());
  double worst = 0;
  for (std::size_t u = 0; u < degrees.size(); u += 1 + degrees.size() / rows) {
    double sum = 0;
    for (std::size_t v = 0; v < degrees.size(); ++v) sum += sample.probability(u, v);
    if (sum != degrees[u]) worst = std::max(worst, std::abs(sum - degrees[u]) / degrees[u]);
  }
  return worst;
}

std::vector<double> wanted_degrees(std::size_t n) {
  std::vector<double> degrees = heavy_tailed(n);
  for (double& degree : degrees) degree = std::min(3 * degree, real(n) / 4);
  return degrees;
}

/// Towns of very different widths.
std::vector<location> clumped_places(std::size_t n, std::size_t dimension) {
  const std::vector<location> towns = uniform_places(7, dimension, 3);
  std::vector<location> places = uniform_places(n, dimension);
  for (std::size_t v = 0; v < n; ++v) {
    for (std::size_t axis = 0; axis < dimension; ++axis)
      places[v][axis] = towns[v % 7][axis] / 2 + places[v][axis] * std::pow(0.3, 1 + real(v % 7));
  }
  return places;
}

hv::decaying<hv::match_degrees> matched(double power) { return {hv::match_degrees(), power}; }

}  // namespace

BOOST_AUTO_TEST_CASE(expected_degrees_are_within_one_percent) {
  const auto check = [](const auto& vertices, const auto& link, const hv::options& settings = {}) {
    const hv::graph_sample sample = seeded(1, vertices, hv::with_mean_degree(link, 12), settings);
    BOOST_TEST(worst_miss(sample, sample.expected_degrees()) < 0.01);
  };
  const std::vector<double> x = scores(3000);
  for (const double power : {0.5, 3.0, 20.0}) {
    check(hv::in_space(x, hv::torus(1)), soft(1, 0, power));
    check(hv::in_space(x, hv::sphere()), soft(0.7, 0, power), directed);
    check(hv::in_space(x, clumped_places(3000, 2), hv::euclidean(2)), soft(1, 0, power),
          with_loops(undirected));
  }
  check(hv::in_space(heavy_tailed(3000), hv::torus(2)), hv::decaying(hv::chung_lu(), 3));
  check(hv::in_space(3000, hv::torus(2)), hv::waxman(0.8, 1));
  check(hv::in_space(3000, hv::torus(2)), hv::within(1));
}

BOOST_AUTO_TEST_CASE(the_check_sees_degrees_that_are_two_percent_off) {
  std::vector<double> degrees = wanted_degrees(500);
  const hv::graph_sample sample = seeded(1, hv::in_space(degrees, hv::torus(1)), matched(2));
  degrees[6] *= 1.02;
  BOOST_TEST(worst_miss(sample, degrees) > 0.01);
}

BOOST_AUTO_TEST_CASE(degrees_are_matched_in_each_space) {
  const std::vector<double> degrees = wanted_degrees(2000);
  const auto check = [&](const auto& vertices, double power, const hv::options& settings = {}) {
    BOOST_TEST(worst_miss(seeded(1, vertices, matched(power), settings), degrees) < 0.01,
               "at power " << power);
  };
  for (const double power : {0.3, 1.0, 3.0, 12.0}) {
    check(hv::in_space(degrees, hv::torus(1)), power);
    check(hv::in_space(degrees, hv::sphere(6371)), power, symmetric);
    check(hv::in_space(degrees, clumped_places(2000, 2), hv::euclidean(2)), power);
  }
  check(hv::in_space(degrees, hv::torus(2)), 3, directed);
  check(hv::in_space(degrees, hv::torus(2)), 3, with_loops(undirected));
}

BOOST_AUTO_TEST_CASE(the_fitted_values_give_the_stated_law) {
  const hv::graph_sample sample =
      seeded(2, hv::in_space(wanted_degrees(300), hv::torus(2)), matched(2.5));
  const auto law = [](double t, double u, double d) {
    return 1 / (1 + std::pow(d, 2.5) * std::exp(-(t + u)));
  };
  check_pairs(sample, all_pairs_of(sample, undirected, formula_of(hv::torus(2)), law), false);
}

BOOST_AUTO_TEST_CASE(random_awkward_degrees_are_matched) {
  boost::mt19937 gen(9);
  for (unsigned round = 0; round < 30; ++round) {
    // The degrees of a drawn graph are sure to be possible, and often only just.
    const std::size_t n = 2 + gen() % 120;
    const std::vector<std::size_t> counts =
        degrees_of(seeded(round, n, exponential(), hv::soft_threshold(2, uniform(gen, 0, 6))));
    const std::vector<double> degrees(counts.begin(), counts.end());
    std::vector<location> places = uniform_places(n, 2, round);
    for (std::size_t v = 0; v < n; v += 1 + round % 5) places[v] = places[gen() % n];
    const hv::graph_sample sample =
        seeded(1, hv::in_space(degrees, places, hv::euclidean(2)), matched(uniform(gen, 0.5, 5)));
    BOOST_TEST(worst_miss(sample, degrees) < 0.01, "in round " << round);
  }
}

// A leaf has few terms in its sum, so it feels each cluster that is taken whole.
BOOST_AUTO_TEST_CASE(leaves_among_hubs_are_matched) {
  boost::mt19937 gen(6);
  for (unsigned round = 0; round < 30; ++round) {
    const std::vector<double> degrees = values_from(600, [&](std::size_t /*v*/) {
      return std::floor(std::min(std::pow(uniform(gen), -0.9), 60.0));
    });
    const hv::graph_sample sample = seeded(round, hv::in_space(degrees, hv::torus(1 + round % 2)),
                                           matched(uniform(gen, 0.5, 3)));
    BOOST_TEST(worst_miss(sample, degrees) < 0.01, "in round " << round);
  }
}

BOOST_AUTO_TEST_CASE(hubs_isolated_vertices_and_one_shared_point_are_ordinary) {
  std::vector<double> degrees(200, 4);
  degrees[0] = 197;
  degrees[1] = 190;
  degrees[2] = 0;
  for (const auto& places : {uniform_places(200, 2), std::vector<location>(200, {0.5, 0.5})}) {
    const hv::graph_sample sample =
        seeded(1, hv::in_space(degrees, places, hv::euclidean(2)), matched(3));
    BOOST_TEST(worst_miss(sample, degrees) < 0.01);
    BOOST_TEST(degrees_of(sample)[2] == 0U);
  }
  BOOST_TEST(
      list_of(seeded(1, hv::in_space(std::vector<double>(), hv::torus(1)), matched(2))).empty());
}

BOOST_AUTO_TEST_CASE(many_degrees_need_no_fit_without_the_space) {
  std::vector<double> degrees = wanted_degrees(50'000);
  degrees[0] = 49'000;
  degrees[2'501] = 0;
  BOOST_TEST(worst_miss(seeded(1, hv::in_space(degrees, hv::torus(1)), matched(2)), degrees, 20) <
             0.01);
  for (std::size_t v = 0; v < 20; ++v) degrees[v] = 49'000;
  CHECK_THROWS(std::invalid_argument, seeded(1, hv::in_space(degrees, hv::torus(1)), matched(2)),
               "degree");
}

BOOST_AUTO_TEST_CASE(threads_do_not_change_the_fit) {
  const auto vertices = hv::in_space(wanted_degrees(6000), hv::torus(2));
  hv::options threaded;
  threaded.threads = 3;
  BOOST_CHECK(list_of(seeded(1, vertices, matched(3))) ==
              list_of(seeded(1, vertices, matched(3), threaded)));
  BOOST_CHECK(seeded(1, vertices, matched(3)).expected_degrees() ==
              seeded(1, vertices, matched(3), threaded).expected_degrees());
}

BOOST_AUTO_TEST_CASE(impossible_degrees_are_refused) {
  const auto draw = [](const std::vector<double>& degrees, double power = 2) {
    return seeded(1, hv::in_space(degrees, hv::torus(2)), matched(power));
  };
  CHECK_THROWS(std::invalid_argument, draw({1, 3.5, 1, 1}), "3.5", "at most 3");
  CHECK_THROWS(std::invalid_argument, draw({1, -1, 1, 1}), "-1");
  CHECK_THROWS(std::invalid_argument, draw({3, 3, 1, 1}), "degree");
  CHECK_THROWS(std::invalid_argument, draw({1, 1, 1, 1}, 33), "power", "33", "at most 32");
}
