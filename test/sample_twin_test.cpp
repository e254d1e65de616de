// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// sample_twin, and match_degrees with edge counts.

#include "support/common.hpp"
#include "support/degree_sums.hpp"
#include "support/tally.hpp"
#include "support/twins.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/sample_twin.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <string>

namespace {

// The degrees and counts of any chances for the ordered pairs.
struct census {
  numbers out;
  numbers in;
  matrix counts;

  template <class Chance>
  census(const labels& label, bool is_directed, Chance chance) : out(label.size()), in(out) {
    const std::size_t groups =
        label.empty() ? 0 : *std::max_element(label.begin(), label.end()) + 1;
    counts.assign(groups, numbers(groups));
    for (std::size_t u = 0; u < label.size(); ++u) {
      for (std::size_t v = 0; v < label.size(); ++v) {
        const double p = chance(u, v);
        out[u] += p;
        in[v] += p;
        counts[label[u]][label[v]] += !is_directed && label[u] == label[v] ? p / 2 : p;
      }
    }
  }

  census(const labels& label, const hv::graph_sample& sample)
      : census(label, sample.kind() == hv::edge_kind::directed,
               [&](std::size_t u, std::size_t v) { return sample.probability(u, v); }) {}

  bool matches(const census& wanted, tolerance allowed) const {
    const auto close = [&](const numbers& found, const numbers& target) {
      return std::equal(found.begin(), found.end(), target.begin(), target.end(),
                        [&](double a, double b) { return allowed.allows(a, b); });
    };
    return close(out, wanted.out) && close(in, wanted.in) &&
           std::equal(counts.begin(), counts.end(), wanted.counts.begin(), close);
  }
};

census census_of(const labels& label, const arcs& edges, bool is_directed) {
  const std::size_t n = label.size();
  numbers linked(n * n);
  for (const auto& [u, v] : edges) {
    linked[static_cast<std::size_t>(u * n + v)] = 1;
    if (!is_directed) linked[static_cast<std::size_t>(v * n + u)] = 1;
  }
  return {label, is_directed, [&](std::size_t u, std::size_t v) { return linked[u * n + v]; }};
}

bool has_twin(const labels& label, const arcs& edges, const hv::options& settings) {
  return census(label, twin_of(label, edges, settings))
      .matches(census_of(label, edges, settings.kind == hv::edge_kind::directed), on_boundary);
}

hv::graph_sample fitted(const numbers& degrees, const labels& label, const matrix& counts,
                        const hv::options& settings = {}) {
  return seeded(1, hv::in_groups(degrees, label), hv::match_degrees(counts), settings);
}

struct town {
  std::string state;
};

struct all_but_first {
  bool operator()(std::size_t v) const { return v > 0; }
};

}  // namespace

// The solution is unique, so the fit must give back the chances that made the numbers.
BOOST_AUTO_TEST_CASE(random_block_models_are_recovered) {
  boost::mt19937 gen(3);
  for (int model = 0; model < 120; ++model) {
    const std::size_t n = 10 + gen() % 30;
    const std::size_t groups = 1 + gen() % 5;
    const hv::options settings = every_kind()[gen() % 6];
    const bool is_directed = settings.kind == hv::edge_kind::directed;
    const auto draw = [&](std::size_t /*i*/) { return uniform(gen, -2.5, 1.5); };
    const numbers t = values_from(2 * n, draw);
    const numbers w = values_from(groups * groups, draw);
    labels label(n);
    for (std::size_t& each : label) each = gen() % groups;
    const auto chance = [&](std::size_t u, std::size_t v) {
      if (!is_directed && label[u] > label[v]) std::swap(u, v);
      const double z = t[u] + t[is_directed ? n + v : v] + w[label[u] * groups + label[v]];
      return u == v && !settings.allow_self_loops ? 0 : 1 / (1 + std::exp(-z));
    };
    const census wanted(label, is_directed, chance);
    matrix counts = wanted.counts;
    // Counts that take a loop as a whole edge are as good, where they come from the model.
    for (std::size_t v = 0; v < n && !is_directed && model % 2 == 0; ++v) {
      counts[label[v]][label[v]] += chance(v, v) / 2;
    }
    const hv::graph_sample fit =
        is_directed ? seeded(1, hv::in_groups(hv::out_in(wanted.out, wanted.in), label),
                             hv::match_degrees(counts), settings)
                    : fitted(wanted.out, label, counts, settings);
    double worst = 0;
    for (std::size_t i = 0; i < n * n; ++i) {
      worst = std::max(worst, std::abs(fit.probability(i / n, i % n) - chance(i / n, i % n)));
    }
    BOOST_TEST(worst < 1e-5, "model " << model << " is off by " << worst);
    BOOST_TEST(census(label, fit).matches(wanted, in_interior), "model " << model);
  }
}

// These have empty groups, groups of one, and empty and full blocks.
BOOST_AUTO_TEST_CASE(every_small_graph_has_a_twin) {
  boost::mt19937 gen(4);
  for (int model = 0; model < 600; ++model) {
    const std::size_t n = gen() % 14;
    const std::size_t groups = 1 + gen() % 7;
    const hv::options settings = every_kind()[gen() % 6];
    const double noise = uniform(gen);
    const numbers rank = values_from(n, [&](std::size_t /*v*/) { return uniform(gen, -1, 1); });
    labels label(n);
    for (std::size_t& each : label) each = gen() % groups;
    arcs edges;
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = 0; v < (settings.kind == hv::edge_kind::directed ? n : u + 1); ++v) {
        const double z = rank[u] + rank[v] + (label[u] == label[v] ? 0.5 : -0.2);
        if (z > noise * uniform(gen, -2, 2) && (u != v || settings.allow_self_loops))
          edges.emplace_back(u, v);
      }
    }
    BOOST_TEST(has_twin(label, edges, settings), "model " << model);
  }
}

BOOST_AUTO_TEST_CASE(graphs_with_hubs_and_many_small_groups_have_twins) {
  const planted graph(200, 40, false);
  BOOST_TEST(has_twin(graph.label, graph.edges, undirected));
  const planted digraph(120, 25, true);
  BOOST_TEST(has_twin(digraph.label, digraph.edges, directed));
}

BOOST_AUTO_TEST_CASE(a_graph_that_its_numbers_fix_is_its_own_twin) {
  const std::size_t n = 400;
  labels label(n);
  arcs nested;
  arcs cliques;
  for (std::size_t u = 0; u < n; ++u) {
    label[u] = u % 3;
    for (std::size_t v = 0; v < u; ++v) {
      if (u + v >= n) nested.emplace_back(v, u);
      if (label[u] == label[v]) cliques.emplace_back(v, u);
    }
  }
  BOOST_TEST((unordered(list_of(twin_of(label, nested, undirected))) == sorted(nested)));
  BOOST_TEST((unordered(list_of(twin_of(label, cliques, undirected))) == sorted(cliques)));
}

BOOST_AUTO_TEST_CASE(realised_counts_match_over_many_redraws) {
  const planted graph(150, 4, false);
  const census wanted = census_of(graph.label, graph.edges, false);
  const auto is_plausible = [&](const hv::graph_sample& sample) {
    constexpr int draws = 500;
    boost::mt19937 gen(5);
    tally sums(16 + 150);
    for (int draw = 0; draw < draws; ++draw) {
      for (const auto& [u, v] : sample.redraw(gen).edges()) {
        const std::size_t r = sample.group(u);
        const std::size_t s = sample.group(v);
        ++sums[4 * r + s].observed;
        if (r != s) ++sums[4 * s + r].observed;
        ++sums[16 + static_cast<std::size_t>(u)].observed;
        ++sums[16 + static_cast<std::size_t>(v)].observed;
      }
    }
    // A count's variance is at most its mean.
    for (std::size_t i = 0; i < sums.size(); ++i) {
      sums[i].expected = sums[i].variance =
          draws * (i < 16 ? wanted.counts[i / 4][i % 4] : wanted.out[i - 16]);
    }
    return sums.is_plausible();
  };
  BOOST_TEST(is_plausible(twin_of(graph.label, graph.edges, undirected)));
  matrix moved = wanted.counts;
  const double some = 0.02 * moved[0][0];
  moved[0][0] -= some;
  moved[1][1] -= some;
  moved[0][1] = moved[1][0] += 2 * some;
  BOOST_TEST(!is_plausible(fitted(wanted.out, graph.label, moved)));
}

BOOST_AUTO_TEST_CASE(the_fitness_and_the_link_describe_the_model) {
  const numbers degrees{2, 1.5, 1.5, 1, 1, 1};
  const labels label{0, 0, 0, 2, 2, 2};
  const hv::graph_sample sample = seeded(1, hv::in_groups(degrees, label),
                                         hv::match_degrees({{2, 0, 1}, {0, 0, 0}, {1, 0, 1}}));
  const auto link = sample.link<hv::by_group<hv::soft_threshold>>();
  BOOST_TEST(link.affinity(0, 1) == 0);
  const numbers t = values_from(6, [&](std::size_t v) { return sample.fitness(v); });
  BOOST_TEST(have_degrees(seeded(1, hv::in_groups(t, label), link), degrees, degrees, in_interior));

  const hv::graph_sample no_counts = seeded(1, hv::in_groups(degrees, label), hv::match_degrees());
  BOOST_TEST(no_counts.group(3) == 2U);
  BOOST_TEST((list_of(no_counts) == list_of(seeded(1, degrees, hv::match_degrees()))));
}

// Forced pairs can need an affinity far beyond the range of a double.
BOOST_AUTO_TEST_CASE(the_link_of_any_twin_gives_its_probabilities_back) {
  const auto remade = [](const hv::graph_sample& twin, const labels& label,
                         const hv::options& settings) {
    const numbers out = values_from(label.size(), [&](std::size_t v) { return twin.fitness(v); });
    const numbers in = values_from(label.size(), [&](std::size_t v) { return twin.in_fitness(v); });
    const auto link = twin.link<hv::by_group<hv::soft_threshold>>();
    return settings.kind == hv::edge_kind::directed
               ? seeded(1, hv::in_groups(hv::out_in(out, in), label), link, settings)
               : seeded(1, hv::in_groups(out, label), link, settings);
  };
  const labels three{0, 0, 1};
  const hv::graph_sample forced = twin_of(three, {{1, 0}, {2, 0}, {2, 1}}, with_loops(directed));
  BOOST_TEST(forced.link<hv::by_group<hv::soft_threshold>>().affinity(1, 0) == inf);
  BOOST_TEST(remade(forced, three, with_loops(directed)).probability(2, 1) == 1);
  CHECK_THROWS(std::invalid_argument, remade(forced, three, undirected), "symmetric");

  boost::mt19937 gen(6);
  for (int model = 0; model < 300; ++model) {
    const std::size_t n = 2 + gen() % 7;
    const hv::options settings = every_kind()[gen() % 6];
    labels label(n);
    for (std::size_t& each : label) each = gen() % 3;
    hv::options once = settings;
    if (once.kind == hv::edge_kind::symmetric) once.kind = hv::edge_kind::undirected;
    const arcs edges = list_of(hv::sample_graph(gen, numbers(n), hv::constant(uniform(gen)), once));
    const hv::graph_sample twin = twin_of(label, edges, settings);
    const hv::graph_sample again = remade(twin, label, settings);
    double worst = 0;
    for (std::size_t i = 0; i < n * n; ++i) {
      worst = std::max(worst,
                       std::abs(again.probability(i / n, i % n) - twin.probability(i / n, i % n)));
    }
    BOOST_TEST(worst < 1e-12, "model " << model);
  }
}

BOOST_AUTO_TEST_CASE(one_range_of_degrees_can_have_unsymmetric_counts_if_directed) {
  boost::mt19937 gen(1);
  const labels label{0, 0, 1, 1, 2, 2};
  const matrix cycle{{0, 2, 0}, {0, 0, 2}, {2, 0, 0}};
  const hv::hidden_variable_iterator<boost::mt19937, Directed> edges(
      gen, hv::in_groups(numbers(6, 1), label), hv::match_degrees(cycle));
  BOOST_TEST(std::abs(edges.sample().probability(0, 2) - 0.5) < 1e-7);
  BOOST_TEST(edges.sample().probability(2, 0) == 0);
}

BOOST_AUTO_TEST_CASE(groups_come_from_any_property) {
  boost::mt19937 gen(1);
  const arcs path{{0, 1}, {1, 2}, {2, 3}, {3, 3}};
  boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, town> towns(path.begin(),
                                                                                    path.end(), 4);
  auto vertex = vertices(towns).first;
  for (const char* state : {"TX", "TX", "AK", "NY"}) towns[*vertex++].state = state;
  const hv::graph_sample by_name = hv::sample_twin(gen, towns, &town::state);
  BOOST_TEST((by_name.group(0) == 2 && by_name.group(2) == 0 && by_name.group(3) == 1));
  BOOST_TEST((unordered(list_of(by_name)) == arcs{{0, 1}, {1, 2}, {2, 3}}));

  const Undirected graph(path.begin(), path.end(), 4);
  const std::vector<int> codes{-1, 90210, 90210, 7};
  const boost::filtered_graph<Undirected, boost::keep_all, all_but_first> rest(graph, {}, {});
  const hv::graph_sample by_code = hv::sample_twin(gen, rest, codes.data(), with_loops(undirected));
  BOOST_TEST(by_code.group(1) == 90210U);
  BOOST_TEST(have_degrees(by_code, {0, 1, 2, 2}, {0, 1, 2, 2}, on_boundary));
  CHECK_THROWS(std::invalid_argument, hv::sample_twin(gen, graph, codes.data()), "label is -1");
  CHECK_THROWS(std::invalid_argument, hv::sample_twin(gen, rest, codes.data(), directed),
               "undirected");
  CHECK_THROWS(std::length_error, hv::sample_twin(gen, Undirected(5000), boost::vertex_index),
               "4096");
}
