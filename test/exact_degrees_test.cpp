// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/all_graphs.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/link/all_pairs.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/product.hpp>
#include <boost_hv/link/threshold.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <numeric>
#include <set>
#include <stdexcept>

namespace {

template <class... Arguments>
hv::graph_sample exactly(const Arguments&... arguments) {
  boost::mt19937 gen(3);
  return hv::exact_degrees(gen, arguments...);
}

/// The out-degrees and then the in-degrees, or the only ones, of a graph that must be simple.
degree_sequence simple_degrees(const hv::graph_sample& sample) {
  const auto n = static_cast<std::size_t>(sample.num_vertices());
  const bool has_arcs = sample.kind() == hv::edge_kind::directed;
  const arcs list = canonical(sample);
  BOOST_TEST((std::adjacent_find(list.begin(), list.end()) == list.end()));
  degree_sequence degrees(has_arcs ? 2 * n : n);
  std::size_t loops = 0;
  for (const auto& [u, v] : list) {
    loops += u == v ? 1U : 0U;
    ++degrees[static_cast<std::size_t>(u)];
    ++degrees[static_cast<std::size_t>(v) + (has_arcs ? n : 0)];
  }
  BOOST_TEST(loops == 0U);
  return degrees;
}

degree_sequence first_half(const degree_sequence& both) {
  return {both.begin(), both.begin() + static_cast<std::ptrdiff_t>(both.size() / 2)};
}

degree_sequence second_half(const degree_sequence& both) {
  return {both.begin() + static_cast<std::ptrdiff_t>(both.size() / 2), both.end()};
}

/// The degrees of another draw are surely possible.
void check_degrees_of_a_draw(const hv::graph_sample& model) {
  const degree_sequence wanted = simple_degrees(model);
  const auto exact = model.kind() == hv::edge_kind::directed
                         ? exactly(model, hv::out_in(first_half(wanted), second_half(wanted)))
                         : exactly(model, wanted);
  BOOST_TEST(simple_degrees(exact) == wanted);
  std::size_t barred = 0;
  for (const auto& [u, v] : exact.edges()) barred += model.probability(u, v) == 0 ? 1U : 0U;
  BOOST_TEST(barred == 0U);
}

hv::graph_sample matched_to(const hv::graph_sample& drawn) {
  const degree_sequence wanted = simple_degrees(drawn);
  if (drawn.kind() != hv::edge_kind::directed) {
    return seeded(2, wanted, hv::match_degrees(), hv::options{drawn.kind()});
  }
  return seeded(2, hv::out_in(first_half(wanted), second_half(wanted)), hv::match_degrees());
}

}  // namespace

BOOST_AUTO_TEST_CASE(matched_degrees_become_exact_in_sparse_dense_and_nested_graphs) {
  for (const hv::options& kind : {undirected, symmetric, directed}) {
    for (const auto& drawn : {seeded(1, heavy_tailed(5000), hv::chung_lu(), kind),
                              seeded(1, heavy_tailed(150), hv::constant(0.9), kind),
                              seeded(1, heavy_tailed(150), hv::constant(1), kind),
                              seeded(1, heavy_tailed(300), hv::threshold(4), kind)}) {
      BOOST_TEST(simple_degrees(exactly(matched_to(drawn))) == simple_degrees(drawn));
    }
  }
}

BOOST_AUTO_TEST_CASE(any_model_takes_the_degrees_of_one_of_its_graphs) {
  const auto weights = heavy_tailed(1500);
  for (const hv::options& kind : {undirected, symmetric, directed}) {
    check_degrees_of_a_draw(seeded(1, weights, hv::chung_lu(500), kind));
    check_degrees_of_a_draw(seeded(1, weights, hv::threshold(30), kind));
    check_degrees_of_a_draw(
        seeded(1, hv::bipartite(weights, heavy_tailed(400)), hv::chung_lu(), kind));
    check_degrees_of_a_draw(
        seeded(1, hv::in_space(1500, hv::power_law_distribution<>(2.5), hv::torus(2)),
               hv::decaying(hv::chung_lu(5e5), 3), kind));
    check_degrees_of_a_draw(
        seeded(1, 1000U, exponential(), hv::soft_threshold(0.7, 11), unstored(kind)));
  }
}

BOOST_AUTO_TEST_CASE(degrees_are_met_just_if_brute_force_finds_a_graph) {
  boost::mt19937 gen(8);
  std::size_t met = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const bool has_arcs = trial % 3 == 0;
    const std::size_t n = 2 + gen() % (has_arcs ? 4 : 6);
    // Half of the models bar and force random pairs. The others have none such, and are uniform.
    const auto chances = values_from(n * n, [&](std::size_t /*pair*/) {
      return gen() % 4 == 0 ? 0 : gen() % 12 == 0 ? 1 : uniform(gen);
    });
    const auto table = [=](double x, double y) {
      if (!has_arcs && x > y) std::swap(x, y);
      return chances[static_cast<std::size_t>(x * real(n) + y)];
    };
    const hv::options kind = has_arcs ? directed : undirected;
    const auto model = trial % 2 == 0
                           ? seeded(1, values_from(n, real), hv::all_pairs(table), kind)
                           : seeded(1, std::vector<double>(n, 0.5), hv::match_degrees(), kind);
    degree_sequence wanted = simple_degrees(model.redraw(gen));
    for (int change = 0; change < trial % 5; ++change) {
      ++wanted[gen() % n];
      ++wanted[gen() % n + (has_arcs ? n : 0)];
    }
    const auto out = has_arcs ? first_half(wanted) : wanted;
    const auto in = has_arcs ? second_half(wanted) : degree_sequence();
    const all_graphs listed(model, out, in);
    const auto draw = [&] {
      return has_arcs ? hv::exact_degrees(gen, model, hv::out_in(out, in), 1)
                      : hv::exact_degrees(gen, model, out, 1);
    };
    if (listed.chances.empty()) {
      CHECK_THROWS(std::invalid_argument, draw(), "exact_degrees");
    } else {
      BOOST_TEST(listed.chances.count(canonical(draw())) == 1U);
      ++met;
    }
  }
  BOOST_TEST((met > 400 && met < 1100));
}

BOOST_AUTO_TEST_CASE(degrees_of_one_graph_give_that_graph) {
  const auto only = [](const degree_sequence& degrees) {
    return list_of(exactly(seeded(1, degrees, hv::match_degrees())));
  };
  BOOST_TEST(only({}).empty());
  BOOST_TEST(only({0}).empty());
  BOOST_TEST(only({0, 0}).empty());
  BOOST_TEST((only({1, 1}) == arcs{{0, 1}}));
  BOOST_TEST((only({1, 1, 3, 0, 1}) == arcs{{0, 2}, {1, 2}, {2, 4}}));

  // The model gives no hint of this graph.
  const auto nested = seeded(1, heavy_tailed(300), hv::threshold(4));
  for (const double p : {1e-300, 0.5}) {
    const auto model = seeded(1, heavy_tailed(300), hv::constant(p));
    BOOST_TEST((list_of(exactly(model, simple_degrees(nested))) == canonical(nested)));
  }
  BOOST_TEST(list_of(exactly(seeded(1, hv::bipartite(degree_sequence{0, 0}, degree_sequence{}),
                                    hv::match_degrees(), directed)))
                 .empty());
}

BOOST_AUTO_TEST_CASE(impossible_degrees_are_refused_with_the_reason) {
  using invalid = std::invalid_argument;
  const auto four = seeded(1, heavy_tailed(4), hv::constant(0.5));
  const auto four_arcs = seeded(1, heavy_tailed(4), hv::constant(0.5), directed);
  const auto two_sides =
      seeded(1, hv::bipartite(heavy_tailed(2), heavy_tailed(3)), hv::constant(0.5));
  using list = std::vector<double>;
  CHECK_THROWS(invalid, exactly(four), "not matched", "unless the degrees are given");
  CHECK_THROWS(invalid, exactly(four, list{1, 1}), "number of degrees is 2", "vertices, 4");
  CHECK_THROWS(invalid, exactly(four, list{1, 1, 1, 0}), "sum of the degrees is 3", "even");
  CHECK_THROWS(invalid, exactly(four, list{1, 1.5, 1.5, 0}), "vertex 1 is 1.5", "whole");
  CHECK_THROWS(invalid, exactly(four, list{1, -1, 0, 0}), "vertex 1 is -1");
  CHECK_THROWS(invalid, exactly(four, list{4, 2, 1, 1}), "vertex 0 is 4", "from 0 to 3");
  CHECK_THROWS(invalid, exactly(four, list{0, not_a_number, 0, 0}), "exact_degrees", "NaN");
  CHECK_THROWS(invalid, exactly(four, list{3, 3, 1, 1}), "2 largest degrees is 6", "Erdos-Gallai");
  CHECK_THROWS(invalid, exactly(four, list(4, 1), static_cast<std::size_t>(2e9)), "sweeps");
  CHECK_THROWS(invalid, exactly(four, hv::out_in(list(4, 1), list(4, 1))), "directed");
  CHECK_THROWS(invalid, exactly(four, hv::bipartite(list(2, 1), list(2, 1))), "not bipartite");
  CHECK_THROWS(invalid, exactly(four_arcs, hv::out_in(list(4, 1), list(4, 2))), "in-degrees is 8");
  CHECK_THROWS(invalid, exactly(four_arcs, list{1, 0, 0, 0}), "Fulkerson");
  CHECK_THROWS(invalid, exactly(two_sides, hv::bipartite(list{3, 1}, list{2, 2, 0})), "Gale-Ryser");
  CHECK_THROWS(invalid, exactly(seeded(1, list{1.5, 1.5, 1, 1}, hv::match_degrees())), "1.5");
}

BOOST_AUTO_TEST_CASE(degrees_that_the_model_forbids_are_refused) {
  using invalid = std::invalid_argument;
  const degree_sequence twos(3000, 2);
  const auto weights = heavy_tailed(twos.size());
  CHECK_THROWS(invalid, exactly(seeded(1, weights, hv::constant(0)), twos), "probability 0");
  CHECK_THROWS(invalid, exactly(seeded(1, weights, hv::threshold(50)), twos), "probability 1");
  const auto star = seeded(1, degree_sequence{3, 1, 1, 1, 0}, hv::match_degrees());
  CHECK_THROWS(invalid, exactly(star, degree_sequence{1, 1, 1, 0, 1}), "exact_degrees");
  // Two odd groups have a perfect matching on average, but never in fact.
  const auto apart = hv::all_pairs([](double x, double y) { return x == y ? 0.5 : 0; });
  const auto halves = seeded(1, values_from(62, [](std::size_t v) { return real(v % 2); }), apart);
  CHECK_THROWS(invalid, exactly(halves, degree_sequence(62, 1)), "out of reach");
  CHECK_THROWS(std::length_error,
               exactly(seeded(1, std::vector<double>(100'000), hv::constant(0.5)),
                       degree_sequence(100'000, 2)),
               "expected number of edges");
}

BOOST_AUTO_TEST_CASE(a_sample_with_loops_gives_a_graph_without) {
  const degree_sequence threes(20, 3);
  BOOST_TEST(simple_degrees(exactly(seeded(1, threes, hv::match_degrees(), with_loops({})))) ==
             threes);
  const auto model = seeded(1, heavy_tailed(20), hv::constant(0.7), with_loops(directed));
  BOOST_TEST(simple_degrees(exactly(model, threes)) == degree_sequence(40, 3));
}

BOOST_AUTO_TEST_CASE(the_result_is_a_sample_like_any_other) {
  std::vector<std::size_t> labels(20'000);
  std::iota(labels.rbegin(), labels.rend(), std::size_t{0});
  const auto model =
      seeded(1, hv::in_groups(hv::in_space(20'000, exponential(), hv::torus(2)), labels),
             hv::decaying(hv::max_entropy(1e7), 3));
  // Many rows in turn are empty, and one is longer than a batch.
  degree_sequence wanted(20'000, 0);
  std::fill_n(wanted.rbegin(), 3000, 3);
  wanted[0] = 2000;
  const auto exact = exactly(model, wanted);
  BOOST_TEST(exact.fitness(7) == model.fitness(7));
  BOOST_TEST(exact.group(7) == model.group(7));
  BOOST_TEST(exact.coordinate(7, 1) == model.coordinate(7, 1));
  BOOST_TEST(exact.distance(7, 8) == model.distance(7, 8));
  BOOST_TEST(exact.expected_edges() == 5500);
  BOOST_TEST(exact.expected_degrees() == std::vector<double>(wanted.begin(), wanted.end()));
  CHECK_THROWS(std::invalid_argument, exact.probability(0, 1), "exact_degrees", "independent");

  arcs joined;
  for (std::uint64_t first = 0; first < 20'000; first += 2500) {
    for (const arc& each : exact.edges(first, first + 2500)) joined.push_back(each);
  }
  BOOST_TEST((joined == canonical(exact)));
  using stored = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
  const auto graph = hv::make_graph<stored>(exact, 2);
  BOOST_TEST(simple_degrees(exactly(model, hv::degrees_of(graph))) == wanted);

  boost::mt19937 gen(1);
  const auto again = exact.redraw(gen);
  BOOST_TEST(simple_degrees(again) == wanted);
  BOOST_TEST((list_of(again) != joined));
}

BOOST_AUTO_TEST_CASE(directed_results_fill_a_csr_and_know_their_degrees) {
  const auto drawn = seeded(1, heavy_tailed(500), hv::chung_lu(), directed);
  const auto exact = exactly(matched_to(drawn));
  const degree_sequence in = second_half(simple_degrees(drawn));
  BOOST_TEST(exact.expected_in_degrees() == std::vector<double>(in.begin(), in.end()));
  const auto graph = hv::make_graph<boost::compressed_sparse_row_graph<>>(exact);
  BOOST_TEST(num_edges(graph) == list_of(drawn).size());
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_cancel) {
  const degree_sequence tens(3000, 10);
  for (const auto& model :
       {seeded(1, tens, hv::match_degrees()), seeded(1, tens, hv::chung_lu())}) {
    std::vector<double> told;
    const auto watched = exactly(model, tens, [&](double done) {
      told.push_back(done);
      return true;
    });
    BOOST_TEST((list_of(watched) == list_of(exactly(model, tens))));
    BOOST_TEST(std::is_sorted(told.begin(), told.end()));
    BOOST_TEST((told.size() > 20 && told[told.size() - 2] > 0.9 && told.back() == 1));

    boost::mt19937 gen(1);
    int calls = 0;
    BOOST_CHECK_THROW(hv::exact_degrees(gen, model, tens, 1'000'000'000,
                                        [&](double /*done*/) { return ++calls < 4; }),
                      hv::cancelled);
    BOOST_TEST((gen == boost::mt19937(1)));
  }
}

BOOST_AUTO_TEST_CASE(the_table_of_pairs_agrees_with_a_set) {
  hv::detail::node_block block;
  block.degree_sum = 640;
  hv::detail::pair_table table(block);
  std::set<std::uint64_t> keys;
  boost::mt19937 gen(1);
  std::size_t faults = 0;
  // It stays about twice as full as in a chain, so that many buckets overflow.
  for (int step = 0; step < 100'000; ++step) {
    const auto key = hv::detail::pair_table::key(gen() % 32, 32 + gen() % 32);
    const bool is_there = keys.erase(key) > 0;
    faults += table.contains(key) != is_there ? 1U : 0U;
    if (is_there) {
      table.erase(key);
    } else {
      table.insert(key);
      keys.insert(key);
    }
  }
  BOOST_TEST(faults == 0U);
}
