// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The solvers for groups, against sums of the formula over all pairs.

#include "support/group_census.hpp"

#include <boost_hv/vertices/in_groups.hpp>

namespace {

group_formula formula_of(const hv::chung_lu& link) {
  return chung_lu_formula(link.scale().value_or(0));
}
group_formula formula_of(const hv::soft_threshold& link) {
  return soft_formula(link.beta(), link.delta());
}

group_formula formula_of(const hv::threshold<>& link) {
  return
      [=](double x, double y, double a) { return x + y + std::log(a) > link.delta() ? 1.0 : 0.0; };
}

group_formula formula_of(const hv::constant& link) {
  return [=](double /*x*/, double /*y*/, double a) { return std::min(1.0, a * link.p()); };
}

template <class Link>
pair_table solved_table(const hv::graph_sample& sample, const hv::options& settings) {
  const auto solved = sample.link<hv::by_group<Link>>();
  return {sample, settings, formula_of(solved.link()),
          [&](std::size_t r, std::size_t s) { return solved.affinity(r, s); }};
}

double edges_for(double mean_degree, const hv::graph_sample& sample) {
  return mean_degree * real(sample.num_vertices()) /
         (sample.kind() == hv::edge_kind::directed ? 1 : 2);
}

template <class Vertices, class Link>
void check_mixing(const Vertices& vertices, const Link& link, double mean_degree, double mixing,
                  const hv::options& settings) {
  BOOST_TEST_CONTEXT("mean degree " << mean_degree << ", mixing " << mixing) {
    const hv::graph_sample sample =
        seeded(1, vertices, hv::with_mixing(link, mean_degree, mixing), settings);
    const pair_table table = solved_table<Link>(sample, settings);
    const double between = table.expected(false);
    const double all = between + table.expected(true);
    BOOST_TEST(all == edges_for(mean_degree, sample), boost::test_tools::tolerance(0.01));
    BOOST_TEST(std::abs(between / all - mixing) <= (mixing == 0 || mixing == 1 ? 0 : 0.005));
    BOOST_TEST((list_of(seeded(1, vertices, sample.link<hv::by_group<Link>>(), settings)) ==
                list_of(sample)));
  }
}

// From one group of 400 down to groups of one, and an empty one.
std::vector<int> unequal_sizes() { return {400, 120, 0, 40, 15, 9, 5, 3, 2, 1, 1, 1, 1, 1, 1}; }

}  // namespace

BOOST_AUTO_TEST_CASE(the_targets_are_met_for_unequal_groups) {
  const auto scores = hv::in_groups(exponential(), unequal_sizes());
  const auto weights = hv::in_groups(hv::power_law_distribution<>(2.1, 1), unequal_sizes());
  std::size_t turn = 0;
  for (const double mixing : {0.0, 0.003, 0.2, 0.75, 1.0}) {
    const auto next_kind = [&] { return every_kind()[turn++ % 6]; };
    check_mixing(weights, hv::chung_lu(), 12, mixing, next_kind());
    check_mixing(weights, hv::chung_lu(), 150, mixing, next_kind());
    check_mixing(weights, hv::constant(0), 5, mixing, next_kind());
    check_mixing(scores, hv::soft_threshold(0.05, 0), 3, mixing, next_kind());
    check_mixing(scores, hv::soft_threshold(0.7, 0), 20, mixing, next_kind());
    check_mixing(scores, hv::soft_threshold(300, 0), 20, mixing, next_kind());
    check_mixing(scores, hv::threshold(0), 10, mixing, next_kind());
  }
}

BOOST_AUTO_TEST_CASE(hubs_saturate_in_their_group) {
  std::vector<double> weights = heavy_tailed(600);
  weights[0] = weights[1] = 500;
  std::vector<std::size_t> labels(600);
  for (std::size_t v = 0; v < 600; ++v) labels[v] = v % 40;
  check_mixing(hv::in_groups(weights, labels), hv::chung_lu(), 12, 0.1, undirected);
  check_mixing(hv::in_groups(weights, labels), hv::chung_lu(), 14, 0, undirected);
  for (double& weight : weights) weight *= 1e-120;
  check_mixing(hv::in_groups(weights, labels), hv::chung_lu(), 12, 0.1, undirected);
}

// Every setting below some point links all pairs between groups, but c can undo only a near one.
BOOST_AUTO_TEST_CASE(all_pairs_between_groups_can_be_asked_for) {
  boost::mt19937 gen(3);
  const std::vector<std::size_t> labels{0, 0, 0, 0, 0, 1, 1, 1, 1, 1};
  for (int round = 0; round < 200; ++round) {
    const auto scores = values_from(10, [&](std::size_t /*v*/) { return uniform(gen, -40, 40); });
    const auto weights = values_from(10, [&](std::size_t v) { return std::exp(scores[v]); });
    const double mixing = uniform(gen, 0.6, 1);
    check_mixing(hv::in_groups(weights, labels), hv::chung_lu(), 5 / mixing, mixing, undirected);
    check_mixing(hv::in_groups(scores, labels), hv::soft_threshold(3, 0), 5 / mixing, mixing,
                 directed);
  }
}

BOOST_AUTO_TEST_CASE(the_inside_affinity_goes_as_one_over_the_size) {
  const auto solved = seeded(1, hv::in_groups(exponential(), unequal_sizes()),
                             hv::with_mixing(hv::chung_lu(), 9, 0.3))
                          .link<hv::by_group<hv::chung_lu>>();
  BOOST_TEST(solved.affinity(0, 1) == 1);
  BOOST_TEST(solved.affinity(3, 3) == 10 * solved.affinity(0, 0),
             boost::test_tools::tolerance(1e-12));
  CHECK_THROWS(std::invalid_argument, solved.affinity(2, 2), "label is 2");
}

BOOST_AUTO_TEST_CASE(a_target_out_of_reach_names_the_range) {
  using error = std::invalid_argument;
  const auto tens = hv::in_groups(exponential(), std::vector<int>(10, 10));
  const hv::chung_lu f;
  CHECK_THROWS(error, seeded(1, tens, hv::with_mixing(f, 100, 0.5)), "mean degree is 100",
               "[0, 99]");
  CHECK_THROWS(error, seeded(1, tens, hv::with_mixing(f, 18, 0.2)), "mixing is 0.2", "[0.5, 1]");
  CHECK_THROWS(error, seeded(1, hv::in_groups(exponential(), {50}), hv::with_mixing(f, 5, 0.2)),
               "[0, 0]");
  CHECK_THROWS(error,
               seeded(1, hv::in_groups({1, 1, 0, 0}, {0, 1, 0, 1}), hv::with_mixing(f, 1, 1)),
               "[0, 0.5]");
  CHECK_THROWS(error,
               seeded(1, hv::in_groups({1, 1, 1, 1}, {0, 1, 0, 1}),
                      hv::with_mixing(hv::threshold(0), 1, 0.5)),
               "gaps", "nearest");
  CHECK_THROWS(error, hv::with_mixing(f, -1, 0.5), "mean degree is -1");
  CHECK_THROWS(error, hv::with_mixing(f, 1, 1.5), "mixing is 1.5", "[0, 1]");
  CHECK_THROWS(error, hv::with_mixing(f, 1, not_a_number), "mixing is NaN");
  CHECK_THROWS(error, seeded(1, tens, hv::with_mean_degree(hv::by_group(f, 1, 0), 10)), "[0, 9]");
  CHECK_THROWS(
      error, seeded(1, tens, hv::with_mean_degree(hv::by_group(hv::soft_threshold(0, 0), 1, 0), 2)),
      "[4.5, 4.5]");
}

BOOST_AUTO_TEST_CASE(nothing_asked_gives_nothing) {
  for (const int size : {0, 1, 2, 30}) {
    const auto vertices = hv::in_groups(exponential(), {size, size / 2});
    for (const double mixing : {0.0, 0.4, 1.0}) {
      BOOST_TEST(list_of(seeded(1, vertices, hv::with_mixing(hv::chung_lu(), 0, mixing))).empty());
      BOOST_TEST(
          list_of(seeded(1, vertices, hv::with_mixing(hv::threshold(0), 0, mixing))).empty());
    }
    BOOST_TEST(
        list_of(seeded(1, vertices, hv::with_mean_degree(hv::by_group(hv::chung_lu(), 2, 1), 0)))
            .empty());
  }
  BOOST_TEST(seeded(1, hv::in_groups(exponential(), {}), hv::with_mixing(hv::chung_lu(), 5, 0.5))
                 .num_vertices() == 0U);
}

BOOST_AUTO_TEST_CASE(with_mean_degree_keeps_the_affinities) {
  const auto vertices = hv::in_groups(exponential(), {300, 200, 100});
  const auto check = [&](const auto& link, const hv::options& settings) {
    const hv::graph_sample sample = seeded(1, vertices, hv::with_mean_degree(link, 15), settings);
    using grouped = std::decay_t<decltype(link)>;
    const pair_table table = solved_table<std::decay_t<decltype(link.link())>>(sample, settings);
    BOOST_TEST(table.expected(true) + table.expected(false) == edges_for(15, sample),
               boost::test_tools::tolerance(0.01));
    BOOST_TEST(sample.link<grouped>().affinity(1, 2) == link.affinity(1, 2));
  };
  check(hv::by_group(hv::chung_lu(), 9, 0.5), undirected);
  check(hv::by_group(hv::threshold(0), 1e-30, 1e-20), with_loops(undirected));
  check(hv::by_group(hv::soft_threshold(2, 0), {{1, 0, 2}, {5, 0, 3}, {0, 0, 9}}), directed);

  const hv::threshold wavy(0, [](double z) { return 0.5 + 0.4 * std::sin(3 * z); });
  const hv::graph_sample shaped =
      seeded(1, vertices, hv::with_mean_degree(hv::by_group(wavy, 4, 1), 15));
  double edges = 0;
  for (std::size_t u = 0; u < 600; ++u) {
    for (std::size_t v = 0; v < u; ++v) edges += shaped.probability(u, v);
  }
  BOOST_TEST(edges == 4500, boost::test_tools::tolerance(0.01));
}
