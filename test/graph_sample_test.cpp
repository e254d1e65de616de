// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// redraw, probability, values_from, and what an edge's reference outlives.

#include "support/containers.hpp"
#include "support/tally.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>

#include <stdexcept>

#if defined(__cpp_lib_ranges)
#include <ranges>
#endif

namespace {

const hv::soft_threshold soft(0.7, 4);

}  // namespace

BOOST_AUTO_TEST_CASE(redrawn_pairs_come_with_their_probability) {
  boost::mt19937 gen(1);
  const std::vector<int> left{1, 2, 3};
  const std::vector<int> right{0, 4, 5, 2};
  for (const hv::options& settings : every_kind()) {
    for (const hv::graph_sample& sample : {seeded(1, 7U, exponential(), soft, settings),
                                           seeded(1, 7U, exponential(), soft, unstored(settings)),
                                           seeded(1, hv::bipartite(left, right), soft, settings)}) {
      tally pairs(49);
      tally biased(49);
      const int draws = 4000;
      for (int draw = 0; draw < draws; ++draw) {
        for (const auto& [u, v] : sample.redraw(gen).edges()) {
          ++pairs.at(7 * u + v).observed;
          if (settings.kind == hv::edge_kind::undirected && u != v) ++pairs.at(7 * v + u).observed;
        }
      }
      for (std::size_t pair = 0; pair < 49; ++pair) {
        const double p = sample.probability(pair / 7, pair % 7);
        biased[pair].add(0.75 * p, pairs[pair].observed, draws);
        pairs[pair].add(p, 0, draws);
      }
      BOOST_TEST(pairs.is_plausible());
      BOOST_TEST(!biased.is_plausible());
    }
  }
}

BOOST_AUTO_TEST_CASE(the_probability_is_the_formula) {
  const auto sample =
      seeded(1, hv::out_in(std::vector<int>{1, 2}, std::vector<int>{3, 4}), hv::chung_lu(10));
  BOOST_CHECK_CLOSE(sample.probability(0, 1), 0.4, 1e-12);
  BOOST_CHECK_CLOSE(sample.probability(1, 0), 0.6, 1e-12);
  BOOST_TEST(sample.probability(1, 1) == 0);
  CHECK_THROWS(std::out_of_range, sample.probability(0, 2), "probability", "vertex is 2");
}

BOOST_AUTO_TEST_CASE(a_redraw_keeps_the_vertices_and_the_link) {
  const auto sample = seeded(1, 500U, weibull(3), hv::with_mean_degree(soft, 8));
  boost::mt19937 gen(2);
  boost::mt19937 same(2);
  const hv::graph_sample again = sample.redraw(gen);
  BOOST_TEST(again.fitness(499) == sample.fitness(499));
  BOOST_TEST(again.link<hv::soft_threshold>().delta() == sample.link<hv::soft_threshold>().delta());
  BOOST_CHECK(list_of(again) != list_of(sample) && list_of(again) != list_of(sample.redraw(gen)));
  BOOST_CHECK(list_of(again) == list_of(again.redraw(same)));
}

BOOST_AUTO_TEST_CASE(the_iterator_takes_a_sample_of_its_kind) {
  using Gen = hv::hidden_variable_iterator<boost::mt19937, plain_graph>;
  using ArcGen = hv::hidden_variable_iterator<boost::mt19937, csr<std::uint16_t>>;
  const auto draw = [](const hv::options& settings) {
    return seeded(1, 300U, exponential(), soft, settings);
  };
  BOOST_CHECK(arcs(Gen(draw(undirected)), Gen()) == list_of(draw(undirected)));
  BOOST_CHECK(arcs(Gen(draw(symmetric)), Gen()) == list_of(draw(undirected)));
  BOOST_CHECK(arcs(ArcGen(draw(symmetric)), ArcGen()) == list_of(draw(symmetric)));
  CHECK_THROWS(std::invalid_argument, Gen(draw(directed)), "kind is directed");
  CHECK_THROWS(std::invalid_argument, ArcGen(draw(undirected)), "kind is undirected");
  CHECK_THROWS(std::length_error,
               ArcGen(seeded(1, 257U, exponential(), hv::constant(1), symmetric)), "65535");
}

BOOST_AUTO_TEST_CASE(a_samples_own_fitness_gives_its_graph_back) {
  const auto check = [](const auto& rho, const auto& link) {
    const auto drawn = seeded(1, 5000U, rho, link);
    const auto values = values_from(5000, [&](std::size_t v) { return drawn.fitness(v); });
    const auto given = seeded(1, hv::values_from(rho, values), link);
    BOOST_TEST(list_of(drawn).size() > 5000U);
    BOOST_CHECK(list_of(given) == list_of(drawn));
    BOOST_TEST(given.fitness(17) == values[17]);
  };
  check(weibull(3), hv::soft_threshold(0.7, 12));
  check(hv::lomax_distribution<>(1.5, 2), hv::threshold(300));
  check(hv::power_law_distribution<>(2.5), hv::chung_lu());
  const hv::power_law_distribution<> steep(3);
  const auto both = hv::bipartite(hv::values_from(steep, {2, 3}),
                                  hv::values_from(hv::power_law_distribution<>(2), {4.0}));
  BOOST_CHECK(list_of(seeded(1, both, hv::threshold(10))) == (arcs{{1, 2}}));
  CHECK_THROWS(std::invalid_argument, hv::values_from(steep, {2.0, 0.5}), "values[1] is 0.5",
               "support");
  CHECK_THROWS(std::invalid_argument, hv::values_from(steep, {not_a_number}), "NaN");
}

BOOST_AUTO_TEST_CASE(an_undirected_graph_refuses_a_link_that_is_not_symmetric) {
  const auto above = [](double x, double y) { return x > y ? 0.02 : 0; };
  const auto below = [](double x, double y) { return x < y ? 0.02 : 0; };
  const auto barely = [](double x, double y) { return x > y && x < y + 0.01 ? 0.02 : 0.01; };
  const auto rising = [](double x, double y) { return std::tanh((2 * x + y) / 1000); };
  for (const hv::options& settings : {undirected, symmetric}) {
    for (const std::uint64_t n : {2U, 2000U}) {
      CHECK_THROWS(std::domain_error, list_of(seeded(1, n, exponential(), above, settings)),
                   "symmetric");
      CHECK_THROWS(std::domain_error, list_of(seeded(1, n, exponential(), below, settings)),
                   "symmetric");
      CHECK_THROWS(std::domain_error,
                   list_of(seeded(1, n, exponential(), hv::monotone(rising), settings)),
                   "symmetric");
    }
    CHECK_THROWS(std::domain_error, list_of(seeded(1, 2000U, exponential(), barely, settings)),
                 "symmetric");
  }
  BOOST_TEST(!list_of(seeded(1, 200U, exponential(), above, directed)).empty());
  BOOST_TEST(
      !list_of(seeded(1, hv::bipartite(200, exponential(), 200, exponential()), above)).empty());
}

BOOST_AUTO_TEST_CASE(a_bare_callable_is_limited_by_its_pairs) {
  const auto all = [](double /*x*/, double /*y*/) { return 1; };
  BOOST_TEST(
      list_of(seeded(1, hv::bipartite(1, exponential(), 1'000'000, exponential()), all)).size() ==
      1'000'000U);
  CHECK_THROWS(std::length_error,
               seeded(1, hv::bipartite(50'000, exponential(), 1'000'000, exponential()), all),
               "pairs is 50000000000", "all_pairs");
}

BOOST_AUTO_TEST_CASE(a_reference_outlives_the_copy_that_gave_it) {
  const auto sample = seeded(1, 3000U, exponential(), soft);
  const arcs all = list_of(sample);
  const auto range = sample.edges();
  const auto front_of = [](auto copy) -> decltype(auto) { return *copy; };
  BOOST_CHECK(front_of(range.begin()) == all.front());
  const hv::hidden_variable_iterator<boost::mt19937, csr<std::uint32_t>> narrow(
      seeded(1, 9U, exponential(), hv::constant(1), directed));
  BOOST_CHECK(&front_of(narrow) == &*narrow);
#if defined(__cpp_lib_ranges) && !(defined(__clang__) && __clang_major__ < 16)
  const arc first = (sample.edges() | std::views::take(5)).front();
  const arc late =
      (range | std::views::filter([&](const arc& each) { return each == all[5000]; })).front();
  BOOST_CHECK(first == all.front() && late == all[5000]);
  BOOST_CHECK(std::ranges::subrange(range.begin(), range.end()).front() == all.front());
#endif
}

BOOST_AUTO_TEST_CASE(a_long_message_is_whole) {
  const std::string rule(1000, 'x');
  CHECK_THROWS(std::invalid_argument, hv::detail::reject("f", "p", 1, rule + " end"), "x end");
}
