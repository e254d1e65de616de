// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// by_group against its formula, pair by pair. There are under 1000 statistical checks, so a right
// generator fails with a chance below 0.001.

#include "support/group_census.hpp"

#include <boost_hv/vertices/in_groups.hpp>

namespace {

using matrix = std::vector<std::vector<double>>;
using labels = std::vector<std::size_t>;

// Groups of very unequal size, mixed among the vertices. Label 3 is not used.
labels uneven_labels(std::size_t n, std::size_t groups) {
  boost::mt19937 gen(5);
  labels result(n);
  for (std::size_t& label : result) {
    label = static_cast<std::size_t>(real(groups) * std::pow(uniform(gen), 3));
    if (label == 3) label = 2;
  }
  return result;
}

matrix random_matrix(boost::mt19937& gen, std::size_t groups, bool is_symmetric) {
  matrix result(groups, std::vector<double>(groups));
  for (std::size_t r = 0; r < groups; ++r) {
    for (std::size_t s = 0; s < groups; ++s) {
      const double entry = uniform(gen) < 0.2 ? 0 : std::exp(uniform(gen, -2, r == s ? 3 : 1));
      result[r][s] = is_symmetric && s < r ? result[s][r] : entry;
    }
  }
  return result;
}

affinity_by_label entries_of(const matrix& entries) {
  return [=](std::size_t r, std::size_t s) { return entries[r][s]; };
}

void check_exact(const hv::graph_sample& sample, const hv::options& settings,
                 const group_formula& f, const affinity_by_label& affinity) {
  const pair_table table(sample, settings, f, affinity);
  check_sums(sample, table);
  // 2% of 250,000 edges are ten standard deviations.
  double draws = 1;
  for (const double edges : {table.expected(true), table.expected(false)}) {
    if (edges > 0) draws = std::max(draws, 250'000 / edges);
  }
  const group_census census(sample, table, static_cast<std::size_t>(draws) + 1);
  census.check();
  census.check_power();
}

// With two numbers in both orders, and with a matrix. The kinds of edge take turns.
template <class Values, class Link>
void check_link(const Values& values, const Link& link, const group_formula& f) {
  static std::size_t turn = 0;
  const auto vertices = hv::in_groups(values, uneven_labels(values.size(), 12));
  boost::mt19937 gen(3);
  for (const double inside : {6.0, 0.4}) {
    const hv::options settings = every_kind()[turn++ % 6];
    BOOST_TEST_CONTEXT("turn " << turn) {
      check_exact(seeded(1, vertices, hv::by_group(link, inside, 0.8), settings), settings, f,
                  two_numbers(inside, 0.8));
    }
  }
  for (const hv::options& settings : {with_loops(undirected), directed}) {
    const matrix entries = random_matrix(gen, 12, settings.kind != hv::edge_kind::directed);
    BOOST_TEST_CONTEXT("a matrix after turn " << turn) {
      check_exact(seeded(1, vertices, hv::by_group(link, entries), settings), settings, f,
                  entries_of(entries));
    }
  }
}

std::vector<double> scores(std::size_t n) {
  boost::mt19937 gen(9);
  return values_from(n, [&](std::size_t /*i*/) { return -std::log(uniform(gen)); });
}

group_formula hard_formula(double delta) {
  return [=](double x, double y, double a) { return x + y + std::log(a) > delta ? 1.0 : 0.0; };
}

// How often a shape is called for one pass over the edges.
struct counted_shape {
  std::size_t* calls;
  double operator()(double /*z*/) const { return ++*calls, 1; }
};

}  // namespace

BOOST_AUTO_TEST_CASE(product_links_and_constant_are_exact) {
  std::vector<double> weights = heavy_tailed(400);
  weights[7] = weights[8] = 0;
  check_link(weights, hv::chung_lu(150), chung_lu_formula(150));
  check_link(weights, hv::norros_reittu(90),
             [](double x, double y, double a) { return -std::expm1(-a * x * y / 90); });
  check_link(weights, hv::max_entropy(40),
             [](double x, double y, double a) { return a * x * y / (40 + a * x * y); });
  check_link(weights, hv::constant(0.15),
             [](double /*x*/, double /*y*/, double a) { return std::min(1.0, a * 0.15); });
}

BOOST_AUTO_TEST_CASE(thresholds_are_exact_in_the_additive_class) {
  const std::vector<double> values = scores(400);
  check_link(values, hv::soft_threshold(0.7, 6.5), soft_formula(0.7, 6.5));
  check_link(values, hv::soft_threshold(150, 4), soft_formula(150, 4));
  check_link(values, hv::threshold(4.5), hard_formula(4.5));
  const auto wavy = [](double z) { return 0.5 + 0.4 * std::sin(3 * z); };
  const auto rising = [](double z) { return z * z / (150 + z * z); };
  const auto shaped = [](double delta, auto shape) -> group_formula {
    return [=](double x, double y, double a) {
      const double z = x + y + std::log(a);
      return z > delta ? shape(z) : 0;
    };
  };
  check_link(values, hv::threshold(3.5, wavy), shaped(3.5, wavy));
  check_link(values, hv::threshold(1, hv::monotone(rising)), shaped(1, rising));
}

BOOST_AUTO_TEST_CASE(affinity_is_a_factor_of_z_in_the_other_classes) {
  const auto power_law = hv::values_from(hv::power_law_distribution<>(2.5, 1), heavy_tailed(400));
  check_link(power_law, hv::soft_threshold(1.2, 60),
             [](double x, double y, double a) { return 1 / (1 + std::pow(a * x * y / 60, -1.2)); });
  check_link(power_law, hv::threshold(20),
             [](double x, double y, double a) { return a * x * y > 20 ? 1.0 : 0.0; });
  const auto drawn = hv::in_groups(hv::lomax_distribution<>(3, 2), {200, 0, 1, 150, 49});
  check_exact(
      seeded(2, drawn, hv::by_group(hv::soft_threshold(2, 9), 2, 0.7)), undirected,
      [](double x, double y, double a) {
        return 1 / (1 + std::pow(a * (1 + x / 2) * (1 + y / 2) / 9, -2));
      },
      two_numbers(2, 0.7));
}

BOOST_AUTO_TEST_CASE(out_and_in_values_are_exact) {
  const auto vertices =
      hv::in_groups(hv::out_in(heavy_tailed(400), scores(400)), uneven_labels(400, 12));
  boost::mt19937 gen(4);
  const matrix entries = random_matrix(gen, 12, false);
  check_exact(seeded(1, vertices, hv::by_group(hv::chung_lu(40), entries)), directed,
              chung_lu_formula(40), entries_of(entries));
  check_exact(
      seeded(1, vertices, hv::by_group(hv::soft_threshold(0.5, 9), 3, 1), with_loops(directed)),
      with_loops(directed), soft_formula(0.5, 9), two_numbers(3, 1));
  CHECK_THROWS(std::invalid_argument,
               seeded(1, vertices, hv::by_group(hv::chung_lu(), 1, 1), undirected), "out_in",
               "directed");
}

BOOST_AUTO_TEST_CASE(one_large_group_with_few_edges_inside_is_exact) {
  labels group_of = uneven_labels(400, 40);
  for (std::size_t v = 0; v < 400; ++v) group_of[v] = v % 5 == 0 ? group_of[v] : 20;
  const auto vertices = hv::in_groups(heavy_tailed(400), group_of);
  for (const hv::options& settings : {undirected, with_loops(directed)}) {
    check_exact(seeded(1, vertices, hv::by_group(hv::chung_lu(100), 0.2, 2), settings), settings,
                chung_lu_formula(100), two_numbers(0.2, 2));
  }
}

BOOST_AUTO_TEST_CASE(random_models_follow_their_formula) {
  boost::mt19937 gen(11);
  for (std::size_t round = 0; round < 240; ++round) {
    const std::size_t n = round < 24 ? round / 6 : gen() % 120;
    const std::size_t groups = 1 + gen() % (round % 5 == 0 ? 100 : 6);
    const hv::options settings = every_kind()[round % 6];
    // Ties, then values of ever wider range.
    const double spread = std::array{1.0, 1.0, 8.0, 150.0}[gen() % 4];
    const bool has_ties = gen() % 3 == 0;
    const auto values = values_from(n, [&](std::size_t /*i*/) {
      return spread * (has_ties ? real(gen() % 5) - 2 : uniform(gen, -2, 2));
    });
    matrix entries = random_matrix(gen, groups, settings.kind != hv::edge_kind::directed);
    const bool has_matrix = gen() % 2 == 0;
    const double inside = std::array{0.0, 1e-9, 1.0, 30.0}[gen() % 4];
    const double between = std::array{0.0, 0.01, 1.0, 1e6}[gen() % 4];
    const labels group_of = uneven_labels(n, groups);
    const auto check = [&](const std::vector<double>& fitness, auto link, const group_formula& f) {
      const auto grouped =
          has_matrix ? hv::by_group(link, entries) : hv::by_group(link, inside, between);
      const hv::graph_sample sample =
          seeded(1, hv::in_groups(fitness, group_of), grouped, settings);
      const pair_table table(sample, settings, f,
                             has_matrix ? entries_of(entries) : two_numbers(inside, between));
      check_sums(sample, table);
      group_census(sample, table, 40).check();
    };
    BOOST_TEST_CONTEXT("round " << round) {
      const double delta = std::round(spread * uniform(gen, -1, 4));
      const double beta = std::array{0.0, 0.3, 2.0, 40.0}[gen() % 4];
      switch (gen() % 3) {
        case 0:
          check(values, hv::threshold(delta), hard_formula(delta));
          break;
        case 1:
          check(values, hv::soft_threshold(beta, delta), soft_formula(beta, delta));
          break;
        default:
          check(values_from(n, [&](std::size_t v) { return v % 9 == 0 ? 0 : std::exp(values[v]); }),
                hv::chung_lu(std::exp(delta)), chung_lu_formula(std::exp(delta)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(tiny_and_certain_probabilities_are_right) {
  const auto vertices = hv::in_groups(exponential(), {300, 200});
  for (const double p : {0.0, 1e-300, 1e-17}) {
    const hv::graph_sample sample = seeded(1, vertices, hv::by_group(hv::constant(p), 1, 1));
    BOOST_TEST(list_of(sample).empty());
    BOOST_TEST(std::abs(sample.expected_edges() - p * 124'750) <= p * 1247);
  }
  BOOST_TEST(list_of(seeded(1, vertices, hv::by_group(hv::constant(1), 0, 1))).size() == 60'000U);
  BOOST_TEST(list_of(seeded(1, vertices, hv::by_group(hv::constant(0.5), 2, 0))).size() == 64'750U);
}

BOOST_AUTO_TEST_CASE(work_is_linear_when_one_group_has_all_hubs_and_no_edges) {
  // Nearly all pairs are above the threshold, but lie inside a group.
  const std::size_t n = 50'000;
  const auto values = values_from(n, [](std::size_t v) { return v == 0 ? 0 : v < 5000 ? -9 : 1; });
  labels group_of(n, n);
  for (std::size_t v = 0; v < 5000; ++v) group_of[v] = v;
  for (const hv::options& settings : {undirected, directed}) {
    std::size_t calls = 0;
    const hv::by_group link(hv::threshold(0.5, counted_shape{&calls}), 1e-9, 1);
    const std::size_t edges =
        list_of(seeded(1, hv::in_groups(values, group_of), link, settings)).size();
    BOOST_TEST(edges == (settings.kind == hv::edge_kind::directed ? 90'000U : 45'000U));
    BOOST_TEST(calls == edges);
  }
  // All pairs would be 5e11, and all groups for each row 1e11.
  std::vector<std::size_t> sizes(100'000, 1);
  sizes[0] = 900'001;
  const hv::graph_sample sample = seeded(1, hv::in_groups(exponential(), sizes),
                                         hv::by_group(hv::constant(1), 1e-9, 1e-6), directed);
  trials count;
  count.add(1e-6, real(list_of(sample).size()), 1e12 - 8.1e11 + 8.1e11 * 1e-3);
  BOOST_TEST(count.is_plausible());
}

BOOST_AUTO_TEST_CASE(a_shape_that_breaks_its_promise_is_reported) {
  const auto vertices = hv::in_groups(exponential(), {300, 200});
  const auto falling = [](double z) { return 0.1 / (1 + z); };
  CHECK_THROWS(
      std::domain_error,
      list_of(seeded(1, vertices, hv::by_group(hv::threshold(0, hv::monotone(falling)), 2, 1))),
      "monotone");
  const auto too_large = [](double z) { return z; };
  CHECK_THROWS(std::domain_error,
               list_of(seeded(1, vertices, hv::by_group(hv::threshold(3, too_large), 2, 1))),
               "z = ", "[0, 1]");
}

BOOST_AUTO_TEST_CASE(bad_affinities_are_refused) {
  const hv::chung_lu f;
  using error = std::invalid_argument;
  CHECK_THROWS(error, hv::by_group(f, -1, 1), "inside is -1", "at least 0");
  CHECK_THROWS(error, hv::by_group(f, 1, not_a_number), "between is NaN");
  CHECK_THROWS(error, hv::by_group(f, inf, 1), "inside is inf", "finite");
  CHECK_THROWS(error, hv::by_group(f, {{1, 2}, {2}}), "affinity[1] is 1", "square");
  CHECK_THROWS(error, hv::by_group(f, {{1, 2, 3}, {2, 1, 3}}), "affinity[0] is 3", "square");
  CHECK_THROWS(error, hv::by_group(f, {{1, 2}, {-2, 1}}), "affinity[1][0] is -2");
  CHECK_THROWS(error, hv::by_group(f, {{1, not_a_number}, {2, 1}}), "affinity[0][1] is NaN");
  CHECK_THROWS(std::length_error, hv::by_group(f, matrix(4097)), "4097", "at most 4096");

  const int lopsided[2][2] = {{1, 2}, {3, 1}};
  const hv::by_group link(f, lopsided);
  BOOST_TEST(link.affinity(1, 0) == 3);
  const auto vertices = hv::in_groups({1, 2, 3}, {0, 1, 1});
  CHECK_THROWS(error, seeded(1, vertices, link), "affinity[1][0] is 3", "symmetric");
  CHECK_THROWS(error, seeded(1, vertices, link, symmetric), "symmetric");
  CHECK_THROWS(error, seeded(1, hv::in_groups({1, 2, 3}, {0, 2, 1}), link, directed), "label is 2",
               "rows");
}
