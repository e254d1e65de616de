// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"
#include "support/degree_sums.hpp"
#include "support/tally.hpp"

#include <boost_hv/match_degrees.hpp>

#include <bitset>
#include <numeric>

namespace {

const hv::match_degrees matched;

numbers whole(numbers values) {
  for (double& value : values) value = std::floor(value);
  return values;
}

numbers hubs(std::size_t n) {
  numbers degrees = heavy_tailed(n);
  for (double& degree : degrees) degree = std::min(3 * degree, real(n) / 2);
  return degrees;
}

void check_undirected(const numbers& degrees, tolerance allowed, hv::options settings = {},
                      std::size_t stride = 1) {
  BOOST_TEST(
      have_degrees(seeded(1, degrees, matched, settings), degrees, degrees, allowed, stride));
}

}  // namespace

BOOST_AUTO_TEST_CASE(chances_add_up_to_the_degrees_for_every_kind) {
  for (const numbers& degrees : {hubs(400), whole(hubs(400))}) {
    for (const hv::options& settings : every_kind())
      check_undirected(degrees, in_interior, settings);
    const numbers in = reversed(degrees);
    for (const hv::options& settings : {directed, with_loops(directed)}) {
      BOOST_TEST(have_degrees(seeded(1, hv::out_in(degrees, in), matched, settings), degrees, in,
                              in_interior));
    }
    const numbers right(250, std::accumulate(degrees.begin(), degrees.end(), 0.0) / 250);
    numbers all = degrees;
    all.insert(all.end(), right.begin(), right.end());
    BOOST_TEST(
        have_degrees(seeded(1, hv::bipartite(degrees, right), matched), all, all, in_interior));
  }
}

BOOST_AUTO_TEST_CASE(the_sums_notice_an_unfitted_link) {
  const numbers degrees = hubs(400);
  BOOST_TEST(!have_degrees(seeded(1, degrees, hv::max_entropy()), degrees, degrees, on_boundary));
}

BOOST_AUTO_TEST_CASE(the_fitness_is_t_and_the_link_a_soft_threshold) {
  const hv::graph_sample regular = seeded(1, numbers(101, 20), matched);
  BOOST_TEST(std::abs(regular.fitness(7) - std::log(0.25) / 2) < 1e-9);
  BOOST_TEST(seeded(1, numbers(101, 50), matched).fitness(7) == 0);

  const hv::graph_sample sample = seeded(1, hubs(300), matched);
  const auto link = sample.link<hv::soft_threshold>();
  BOOST_TEST((link.beta() == 1 && link.delta() == 0));
  const numbers t = values_from(300, [&](std::size_t v) { return sample.fitness(v); });
  BOOST_TEST((list_of(seeded(1, t, link)) == list_of(sample)));
}

// The solution is unique, so the fit must give back the chances that made the degrees.
BOOST_AUTO_TEST_CASE(random_models_are_recovered_from_their_degrees) {
  boost::mt19937 gen(5);
  for (int model = 0; model < 300; ++model) {
    const std::size_t n = 3 + gen() % 30;
    const double spread = uniform(gen, 0, 4);
    const auto draw = [&](std::size_t /*v*/) { return uniform(gen, -spread, spread); };
    const numbers out = values_from(n, draw);
    const numbers in = values_from(n, draw);
    const hv::options settings = every_kind()[gen() % 6];
    const hv::soft_threshold link(1, uniform(gen, -2, 8));
    const bool is_directed = settings.kind == hv::edge_kind::directed;
    const hv::graph_sample truth = is_directed ? seeded(1, hv::out_in(out, in), link, settings)
                                               : seeded(1, out, link, settings);
    const hv::graph_sample fit =
        is_directed
            ? seeded(1, hv::out_in(summed(truth, false), summed(truth, true)), matched, settings)
            : seeded(1, summed(truth, false), matched, settings);
    double worst = 0;
    for (std::size_t pair = 0; pair < n * n; ++pair) {
      worst = std::max(worst, std::abs(fit.probability(pair / n, pair % n) -
                                       truth.probability(pair / n, pair % n)));
    }
    BOOST_TEST(worst < 1e-7, "model " << model << " is off by " << worst);
  }
}

// Small graphs are mostly on the boundary, and so are averages of two.
BOOST_AUTO_TEST_CASE(the_degrees_of_any_graph_are_matched) {
  boost::mt19937 gen(6);
  for (int model = 0; model < 3000; ++model) {
    const std::size_t n = gen() % 12;
    const hv::options settings = every_kind()[gen() % 4];
    const bool is_directed = settings.kind == hv::edge_kind::directed;
    const numbers rank = values_from(2 * n, [&](std::size_t /*v*/) { return uniform(gen, -1, 1); });
    const double noise = uniform(gen);
    const double share = model % 2 == 0 ? 1 : uniform(gen);
    numbers out(n);
    numbers in(n);
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = 0; v < (is_directed ? n : u + 1); ++v) {
        if (u == v && !settings.allow_self_loops) continue;
        const double z = rank[u] + rank[is_directed ? n + v : v];
        const double chance = std::abs(z) > noise ? z > 0 : uniform(gen) < 0.5 ? share : 0;
        out[u] += chance;
        if (is_directed || u != v) (is_directed ? in : out)[v] += chance;
      }
    }
    BOOST_TEST_CONTEXT("model " << model) {
      if (!is_directed) check_undirected(out, on_boundary, settings);
      if (is_directed)
        BOOST_TEST(
            have_degrees(seeded(1, hv::out_in(out, in), matched, settings), out, in, on_boundary));
    }
  }
}

BOOST_AUTO_TEST_CASE(degrees_that_only_one_graph_has_give_that_graph) {
  BOOST_TEST(list_of(seeded(1, numbers(), matched)).empty());
  BOOST_TEST(list_of(seeded(1, numbers(5), matched)).empty());
  BOOST_TEST(list_of(seeded(1, numbers(40, 39), matched)).size() == 780U);
  BOOST_TEST((list_of(seeded(1, numbers{1}, matched, with_loops(undirected))) == arcs{{0, 0}}));
  const hv::graph_sample star = seeded(1, numbers{1, 3, 0, 1, 1}, matched);
  BOOST_TEST((unordered(list_of(star)) == arcs{{0, 1}, {1, 3}, {1, 4}}));
  BOOST_TEST(star.probability(1, 2) == 0);

  const std::size_t n = 3000;
  std::size_t edges = 0;
  for (const auto& [u, v] : seeded(1, nested(n), matched).edges())
    edges += u + v >= n - 1 ? 1 : n * n;
  BOOST_TEST(edges == n * n / 4);

  const numbers ranks = values_from(n, real);
  std::size_t downward = 0;
  for (const auto& [u, v] : seeded(1, hv::out_in(ranks, reversed(ranks)), matched).edges()) {
    downward += u > v ? 1 : n * n;
  }
  BOOST_TEST(downward == n * (n - 1) / 2);
}

// There t spans thousands of units.
BOOST_AUTO_TEST_CASE(degrees_near_the_boundary_are_matched) {
  const std::size_t n = 2000;
  for (const double blur : {1e-2, 1e-5, 1e-8}) {
    numbers degrees = nested(n);
    for (double& degree : degrees) degree += blur * (real(n) / 2 - degree);
    check_undirected(degrees, in_interior, undirected, 13);
  }
  for (const std::size_t depth : {std::size_t{0}, n / 4}) {
    numbers rewired = nested(n);
    ++rewired[depth];
    --rewired[n - 1 - depth];
    check_undirected(rewired, on_boundary, undirected, 13);
  }
}

BOOST_AUTO_TEST_CASE(tiny_degrees_keep_their_relative_accuracy) {
  check_undirected({1e-30, 1e-150, 2, 2, 2.5, 1, 1e-9, 1}, in_interior);
  check_undirected({1e-30, 2e-30, 2.5e-30}, in_interior);
}

BOOST_AUTO_TEST_CASE(many_distinct_degrees_are_matched) {
  const numbers out = hubs(50'000);
  check_undirected(out, in_interior, undirected, 2999);
  BOOST_TEST(have_degrees(seeded(1, hv::out_in(out, reversed(out)), matched), out, reversed(out),
                          in_interior, 2999));
}

BOOST_AUTO_TEST_CASE(impossible_degrees_are_refused_with_the_reason) {
  using std::invalid_argument;
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1, -1}, matched), "index 1 is -1", "at least 0");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1, not_a_number}, matched), "degree[1] is NaN");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{inf, 1}, matched), "degree[0] is inf");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1, 1, 3}, matched), "index 2 is 3", "at most 2");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1}, matched), "at most 0");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{3, 3, 1, 1}, matched), "2 largest degrees is 6",
               "at most 4", "Gallai");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1e-9, 1e-9, 3e-9}, matched), "Gallai");
  CHECK_THROWS(invalid_argument, seeded(1, hv::out_in(numbers{1, 1}, numbers{1, 0}), matched),
               "in-degrees is 1", "out-degrees, 2");
  CHECK_THROWS(invalid_argument, seeded(1, hv::out_in(numbers{1, 0}, numbers{1, 0}), matched),
               "Fulkerson");
  CHECK_THROWS(invalid_argument, seeded(1, hv::bipartite(numbers{2, 0}, numbers{2, 0}), matched),
               "Ryser");
  CHECK_THROWS(invalid_argument, seeded(1, hv::bipartite(numbers{0.5}, numbers{0.5001}), matched),
               "right degrees");
  CHECK_THROWS(invalid_argument,
               seeded(1, hv::out_in(numbers{1, 1}, numbers{1, 1}), matched, undirected),
               "directed");
  CHECK_THROWS(invalid_argument, seeded(1, numbers{1, 1}, matched, unstored()), "store_vertices");
  numbers too_nested = nested(2000);
  too_nested[1500] += 0.001;
  CHECK_THROWS(invalid_argument, seeded(1, too_nested, matched), "Gallai");
}

// The sort by degree must find the worst set of sources, which here is found by trying all.
BOOST_AUTO_TEST_CASE(directed_degrees_are_refused_just_if_some_set_of_sources_has_no_room) {
  boost::mt19937 gen(7);
  int refused = 0;
  for (int model = 0; model < 3000; ++model) {
    const std::size_t n = 2 + gen() % 4;
    numbers out(n);
    numbers in(n);
    for (std::size_t step = gen() % (3 * n * n); step > 0; --step) {
      const std::size_t u = gen() % n * (gen() % n + 1) / n;
      const std::size_t v =
          (gen() % n * (gen() % n + 1) / n + static_cast<std::size_t>(model % 2)) % n;
      out[u] += 0.25;
      in[v] += 0.25;
    }
    bool has_room = true;
    for (unsigned mask = 0; mask < 1U << n; ++mask) {
      const std::bitset<8> chosen(mask);
      double slack = 0;
      for (std::size_t v = 0; v < n; ++v) {
        slack += std::min(in[v], real(chosen.count()) - chosen[v]) - (chosen[v] ? out[v] : 0);
      }
      has_room = has_room && slack >= 0;
    }
    refused += has_room ? 0 : 1;
    if (has_room)
      BOOST_TEST(have_degrees(seeded(1, hv::out_in(out, in), matched), out, in, on_boundary));
    if (!has_room)
      CHECK_THROWS(std::invalid_argument, seeded(1, hv::out_in(out, in), matched), "at most");
  }
  BOOST_TEST((refused > 300 && refused < 2700));
}

// The checks of the input keep these from the solver, which must not rely on that.
BOOST_AUTO_TEST_CASE(a_fit_without_a_solution_ends_and_does_not_report_success) {
  using hv::detail::wanted_degrees;
  const wanted_degrees unbalanced{{hv::detail::pairing::bipartite, false}, {1, 1, 1}, {1, 1, 1.5}};
  CHECK_THROWS(std::domain_error, hv::detail::degree_fit(unbalanced), "did not converge");

  hv::detail::degree_equations three_of_degree_five;
  three_of_degree_five.add_class(3, 5);
  three_of_degree_five.close_side();
  three_of_degree_five.add_block(0, 0, 7.5);
  hv::detail::degree_solver solver(three_of_degree_five, {0, 0}, 20);
  solver.relax(1e-12);
  BOOST_TEST(solver.is_exhausted());
  BOOST_TEST(std::abs(solver.worst_miss() - 0.4) < 1e-3);
}

BOOST_AUTO_TEST_CASE(realised_degrees_match_over_many_redraws) {
  const numbers degrees = whole(hubs(200));
  const auto is_plausible = [&](const hv::graph_sample& sample) {
    constexpr int draws = 1000;
    boost::mt19937 gen(8);
    tally by_vertex(degrees.size());
    for (int draw = 0; draw < draws; ++draw) {
      for (const auto& [u, v] : sample.redraw(gen).edges()) {
        ++by_vertex[u].observed;
        ++by_vertex[v].observed;
      }
    }
    // A degree's variance is at most its mean.
    for (std::size_t v = 0; v < degrees.size(); ++v) {
      by_vertex[v].expected = by_vertex[v].variance = draws * degrees[v];
    }
    return by_vertex.is_plausible();
  };
  BOOST_TEST(is_plausible(seeded(1, degrees, matched)));
  numbers higher = degrees;
  for (double& degree : higher) degree *= 1.03;
  BOOST_TEST(!is_plausible(seeded(1, higher, matched)));
}

// The graph depends on the order of the values and on their ties, so those must not be left to
// rounding.
BOOST_AUTO_TEST_CASE(the_last_bits_of_the_degrees_do_not_change_the_graph) {
  const numbers degrees =
      values_from(2000, [](std::size_t v) { return real(1 + 900 / (v + 1)) / 3; });
  numbers nudged = degrees;
  for (std::size_t v = 0; v < nudged.size(); v += 3) nudged[v] = std::nextafter(nudged[v], inf);
  BOOST_TEST((list_of(seeded(1, nudged, matched)) == list_of(seeded(1, degrees, matched))));
  BOOST_TEST((list_of(seeded(1, hv::out_in(nudged, reversed(degrees)), matched)) ==
              list_of(seeded(1, hv::out_in(degrees, reversed(nudged)), matched))));
}
