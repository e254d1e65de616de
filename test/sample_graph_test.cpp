// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"

#include <boost/random/lagged_fibonacci.hpp>
#include <boost/random/linear_congruential.hpp>

#include <array>
#include <forward_list>
#include <random>
#include <set>
#include <stdexcept>
#include <thread>

namespace {

const hv::soft_threshold soft(0.7, 8);

double plain_function(double x, double y) { return x * y > 4 ? 1 : 0; }

double half(double value) { return value / 2; }
double twice(double value) { return value * 2; }

std::size_t count_of(const hv::graph_sample& sample) { return list_of(sample).size(); }

}  // namespace

BOOST_AUTO_TEST_CASE(tiny_graphs) {
  for (const hv::options& settings : every_kind()) {
    for (const std::uint64_t n : {0U, 1U, 2U}) {
      const std::uint64_t pairs = n * n - n;
      const std::uint64_t all = (settings.kind == hv::edge_kind::undirected ? pairs / 2 : pairs) +
                                (settings.allow_self_loops ? n : 0);
      for (const hv::options& storage : {settings, unstored(settings)}) {
        const auto sample = seeded(1, n, exponential(), hv::threshold(-1), storage);
        BOOST_TEST(sample.num_vertices() == n);
        BOOST_TEST(count_of(sample) == all);
        BOOST_TEST(sample.expected_edges() == real(all));
      }
    }
  }
  const std::vector<int> none;
  BOOST_TEST(count_of(seeded(1, none, hv::chung_lu())) == 0U);
  BOOST_TEST(count_of(seeded(1, none, hv::with_mean_degree(hv::chung_lu(), 3))) == 0U);
  BOOST_TEST(count_of(seeded(1, hv::bipartite(std::vector<int>{1, 2}, none), hv::constant(1))) ==
             0U);
  BOOST_TEST(seeded(1, hv::bipartite(none, std::vector<int>{1, 2}), hv::constant(1)).fitness(1) ==
             2);
}

BOOST_AUTO_TEST_CASE(probabilities_at_the_ends_of_the_range) {
  for (const double p : {0.0, 1e-17, 1e-300, 5e-324, -1e-13}) {
    const auto sample = seeded(1, 100'000U, exponential(), hv::constant(p));
    BOOST_TEST(count_of(sample) == 0U);
    BOOST_CHECK_CLOSE(sample.expected_edges(), std::max(p, 0.0) * 4'999'950'000,
                      p > 1e-301 ? 1 : 100);
  }
  const auto complete = [](auto link) {
    const arcs list = unordered(list_of(seeded(1, 300U, hv::power_law_distribution<>(2), link)));
    return list.size() == 300 * 299 / 2 &&
           std::adjacent_find(list.begin(), list.end()) == list.end();
  };
  BOOST_TEST(complete(hv::constant(1)));
  BOOST_TEST(complete(hv::constant(1 - 1e-16)));
  BOOST_TEST(complete([](double /*x*/, double /*y*/) { return 1 + 1e-13; }));
  for (const double delta : {-inf, -2.0, 0.0, 1.0}) BOOST_TEST(complete(hv::threshold(delta)));
  BOOST_TEST(complete(hv::soft_threshold(2, 0)));
  BOOST_TEST(count_of(seeded(1, 300U, exponential(), hv::threshold(inf))) == 0U);
  BOOST_TEST(count_of(seeded(1, 300U, exponential(), hv::soft_threshold(2, inf))) == 0U);
  BOOST_TEST(count_of(seeded(1, std::vector<double>(50), hv::chung_lu())) == 0U);
  BOOST_TEST(count_of(seeded(1, std::vector<double>{1e308, 1e308, 0}, hv::max_entropy(1e-300))) ==
             1U);
  BOOST_CHECK(list_of(seeded(1, 900U, exponential(), hv::soft_threshold(inf, 6))) ==
              list_of(seeded(1, 900U, exponential(), hv::threshold(6))));
}

BOOST_AUTO_TEST_CASE(ranges_reassemble_the_graph) {
  for (const hv::options& kind : every_kind()) {
    for (const hv::options& settings : {kind, unstored(kind)}) {
      for (const std::uint64_t n : {std::uint64_t{5}, std::uint64_t{1500}}) {
        const auto sample =
            seeded(2, n, exponential(), hv::soft_threshold(0.7, n < 10 ? 1 : 6), settings);
        arcs whole = list_of(sample);
        const auto by_source = [](const arc& a, const arc& b) { return a.first < b.first; };
        if (settings.kind == hv::edge_kind::symmetric) {
          std::stable_sort(whole.begin(), whole.end(), by_source);
        }
        BOOST_TEST(std::is_sorted(whole.begin(), whole.end(), by_source));
        arcs joined;
        for (std::uint64_t part = 0; part < 13; ++part) {
          arcs some = list_of(sample.edges(n * part / 13, n * (part + 1) / 13));
          std::stable_sort(some.begin(), some.end(), by_source);
          joined.insert(joined.end(), some.begin(), some.end());
        }
        BOOST_CHECK(joined == whole);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_symmetric_sample_is_the_undirected_one) {
  arcs both = list_of(seeded(3, 800U, exponential(), soft, with_loops(undirected)));
  for (const arc& each : arcs(both)) {
    if (each.first != each.second) both.emplace_back(each.second, each.first);
  }
  BOOST_CHECK(sorted(both) ==
              sorted(list_of(seeded(3, 800U, exponential(), soft, with_loops(symmetric)))));
}

BOOST_AUTO_TEST_CASE(the_engine_is_used_and_advanced) {
  boost::mt19937 gen(4);
  boost::mt19937 reference(4);
  const auto first = hv::sample_graph(gen, 500, exponential(), soft);
  const auto second = hv::sample_graph(gen, 500, exponential(), soft);
  BOOST_CHECK(list_of(first) != list_of(second));
  BOOST_CHECK(list_of(first) == list_of(seeded(4, 500U, exponential(), soft)));
  BOOST_CHECK(list_of(first) != list_of(seeded(5, 500U, exponential(), soft)));
  reference.discard(8);
  BOOST_CHECK(gen == reference);
}

BOOST_AUTO_TEST_CASE(any_engine_serves) {
  std::set<arcs> graphs;
  const auto add_two = [&](auto&& gen) {
    for (int i = 0; i < 2; ++i) {
      graphs.insert(list_of(hv::sample_graph(gen, 300, exponential(), soft)));
    }
  };
  add_two(std::mt19937_64(1));
  add_two(std::ranlux24(1));
  add_two(std::independent_bits_engine<std::mt19937, 1, unsigned>(1));
  add_two(boost::minstd_rand(1));
  add_two(boost::lagged_fibonacci607(1));
  add_two(std::random_device());
  BOOST_TEST(graphs.size() == 12U);
}

BOOST_AUTO_TEST_CASE(values_come_from_any_range_that_may_then_die) {
  const arcs expected{{0, 2}, {1, 2}};
  boost::mt19937 gen(1);
  const short built_in[] = {2, 1, 5};
  for (const auto& sample : {seeded(1, std::forward_list<int>{2, 1, 5}, plain_function),
                             seeded(1, std::array<float, 3>{2, 1, 5}, hv::monotone(plain_function)),
                             seeded(1, built_in, hv::bounded(plain_function, plain_function)),
                             hv::sample_graph(gen, {2, 1, 5}, hv::threshold(3))}) {
    BOOST_CHECK(unordered(list_of(sample)) == expected);
    BOOST_TEST(sample.fitness(2) == 5);
    BOOST_TEST(get(sample.fitness_map(), 0) == 2);
  }
}

BOOST_AUTO_TEST_CASE(plain_functions_serve_as_shapes_and_transforms) {
  BOOST_TEST(seeded(1, std::vector<double>{0.5, 1}, hv::threshold(1, half)).expected_edges() ==
             0.75);
  BOOST_TEST(seeded(1, 9U, hv::additive_fitness(half, twice), soft).fitness(3) ==
             seeded(1, 9U, exponential(0.5), soft).fitness(3));
}

BOOST_AUTO_TEST_CASE(a_pair_that_is_not_in_the_graph_need_not_be_a_probability) {
  const std::vector<int> degrees{1, 2, 9};
  BOOST_CHECK_CLOSE(seeded(1, degrees, hv::monotone([](double x, double y) { return x * y / 20; }))
                        .expected_edges(),
                    29.0 / 20, 1e-9);
  BOOST_TEST(count_of(seeded(
                 1, degrees, [](double x, double y) { return x == y ? not_a_number : 1; },
                 directed)) == 6U);
}

BOOST_AUTO_TEST_CASE(counts_pass_32_bits) {
  const std::uint64_t n = std::uint64_t{1} << 17;
  const auto complete = seeded(1, n, exponential(), hv::constant(1), directed);
  BOOST_CHECK_CLOSE(complete.expected_edges(), real(n * (n - 1)), 0.01);
  BOOST_TEST(list_of(complete.edges(65'535, 65'537)).size() == 2 * (n - 1));
}

BOOST_AUTO_TEST_CASE(threads_share_a_sample_and_its_iterators) {
  const auto sample = seeded(6, 4000U, exponential(), soft);
  const auto range = sample.edges();
  std::array<arcs, 3> lists;
  std::vector<std::thread> threads;
  threads.reserve(lists.size());
  for (arcs& list : lists) threads.emplace_back([&] { list = list_of(range); });
  for (std::thread& thread : threads) thread.join();
  for (const arcs& list : lists) BOOST_CHECK(list == list_of(sample));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::threshold(not_a_number), "delta", "NaN");
  CHECK_THROWS(bad, hv::soft_threshold(-1, 1), "beta", "-1", "at least 0");
  CHECK_THROWS(bad, hv::soft_threshold(0, inf), "delta", "beta is 0");
  CHECK_THROWS(bad, hv::constant(-0.1), "p is -0.1", "[0, 1]");
  CHECK_THROWS(bad, hv::constant(not_a_number), "NaN");
  CHECK_THROWS(bad, hv::norros_reittu(0), "norros_reittu", "S is 0");
  CHECK_THROWS(bad, hv::with_mean_degree(soft, -1), "mean degree", "-1");
  CHECK_THROWS(bad, seeded(1, 9U, hv::lomax_distribution<>(), hv::soft_threshold(1, -1)), "delta",
               "multiplicative");
  CHECK_THROWS(bad, seeded(1, std::vector<double>{1, not_a_number}, soft), "[1]", "NaN", "finite");
  CHECK_THROWS(bad, seeded(1, std::vector<double>{1, 2, -inf}, hv::constant(1)), "[2]", "-inf");
  CHECK_THROWS(bad, seeded(1, std::vector<int>{-3, 2}, hv::chung_lu()), "[0]", "-3", "at least 0");
  CHECK_THROWS(bad, seeded(1, std::vector<double>{1e308, 1e308}, hv::chung_lu()), "sum");
  CHECK_THROWS(bad, seeded(1, 99U, hv::logistic_distribution<>(), hv::chung_lu(5), unstored()),
               "at least 0");
  CHECK_THROWS(bad, seeded(1, 99'999U, hv::power_law_distribution<>(1.01), hv::chung_lu(5)), "inf",
               "finite");
  const std::vector<int> two{1, 2};
  CHECK_THROWS(bad, hv::out_in(two, std::vector<int>{1}), "in-values", "2");
  CHECK_THROWS(bad, seeded(1, hv::out_in(two, std::vector<int>{1, -1}), hv::chung_lu()),
               "in-fitness[1]");
  CHECK_THROWS(bad, seeded(1, hv::out_in(two, two), soft, undirected), "directed");
  CHECK_THROWS(bad, seeded(1, two, soft).edges(0, 3), "last is 3");
  CHECK_THROWS(bad, seeded(1, two, soft).edges(2, 1), "first is 2");
  CHECK_THROWS(bad, seeded(1, two, soft).link<hv::chung_lu>(), "type");
  CHECK_THROWS(std::out_of_range, seeded(1, two, soft).fitness(2), "vertex is 2");
}

BOOST_AUTO_TEST_CASE(what_cannot_run_is_refused) {
  using bad = std::invalid_argument;
  const std::uint64_t trillion = 1'000'000'000'000;
  CHECK_THROWS(std::length_error, seeded(1, 200'001U, exponential(), plain_function), "200001",
               "monotone", "bounded", "all_pairs");
  BOOST_TEST(seeded(1, 200'001U, exponential(), hv::all_pairs(plain_function)).num_vertices() ==
             200'001U);
  CHECK_THROWS(std::length_error, seeded(1, trillion, exponential(), soft), "store_vertices");
  CHECK_THROWS(std::length_error,
               seeded(1, static_cast<std::uint64_t>(-5), exponential(), soft, unstored()), "-5");
  CHECK_THROWS(bad, seeded(1, std::vector<int>{1}, soft, unstored()), "store_vertices",
               "given values");
  CHECK_THROWS(bad, seeded(1, 9U, std::normal_distribution<>(), plain_function, unstored()),
               "fitness_traits");
  CHECK_THROWS(bad, seeded(1, 9U, exponential(), hv::chung_lu(), unstored()), "S is not given");
  CHECK_THROWS(bad, seeded(1, 9U, exponential(), soft, unstored()).expected_degrees(),
               "store_vertices");
  CHECK_THROWS(bad, seeded(1, trillion, exponential(), soft, unstored(symmetric)).edges(0, 5),
               "symmetric");
}

BOOST_AUTO_TEST_CASE(a_failed_call_leaves_the_engine_as_it_was) {
  boost::mt19937 gen(1);
  CHECK_THROWS(std::invalid_argument,
               hv::sample_graph(gen, 10, exponential(), hv::with_mean_degree(soft, 50)), "[0, 9]");
  BOOST_CHECK(gen == boost::mt19937(1));
}

BOOST_AUTO_TEST_CASE(bad_probabilities_and_broken_promises_are_reported) {
  using bad = std::domain_error;
  const auto fixed = [](double p) { return [p](double /*x*/, double /*y*/) { return p; }; };
  const std::vector<int> two{3, 4};
  for (const double p : {-1e-9, 1.5, not_a_number, inf}) {
    CHECK_THROWS(bad, list_of(seeded(1, two, fixed(p))), "x = 3", "y = 4", "[0, 1]");
    CHECK_THROWS(bad, list_of(seeded(1, two, hv::monotone(fixed(p)))), "[0, 1]");
    CHECK_THROWS(bad, list_of(seeded(1, two, hv::threshold(1, [p](double /*z*/) { return p; }))),
                 "x = 3");
  }
  const std::vector<double> values = heavy_tailed(2000);
  CHECK_THROWS(
      bad, list_of(seeded(1, values, hv::monotone([](double x, double y) { return 1 / (x + y); }))),
      "monotone");
  CHECK_THROWS(
      bad,
      list_of(seeded(1, values, hv::threshold(2, hv::monotone([](double z) { return 1 / z; })))),
      "monotone");
  CHECK_THROWS(bad, list_of(seeded(1, values, hv::bounded(fixed(0.02), fixed(0.01)))), "0.02",
               "at most 0.01", "envelope");
  CHECK_THROWS(bad, list_of(seeded(1, values, hv::bounded(fixed(0.02), fixed(0)))), "envelope");
  CHECK_THROWS(bad, list_of(seeded(1, values, hv::bounded(fixed(0), fixed(not_a_number)))), "NaN");
  const auto steep = hv::power_law_distribution<>(1.01);
  CHECK_THROWS(bad,
               list_of(seeded(1, 2000U, steep,
                              hv::threshold(9, [](double z) { return 1 - 1 / std::log(z); }))),
               "z is inf", "alpha");
}

BOOST_AUTO_TEST_CASE(an_exception_from_the_link_passes_through_and_repeats) {
  struct refusal {};
  const auto values = values_from(3000, [](std::size_t i) { return real(i); });
  const auto link = [](double x, double /*y*/) { return x == 2000 ? throw refusal() : 0.01; };
  const auto range = seeded(1, values, link).edges();
  auto place = range.begin();
  const auto read_all = [&] {
    while (place != range.end()) ++place;
  };
  BOOST_CHECK_THROW(read_all(), refusal);
  BOOST_CHECK_THROW(read_all(), refusal);
}
