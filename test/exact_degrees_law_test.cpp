// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each comparison with the list of all graphs has a false-alarm rate of at most 1e-6.

#include "support/all_graphs.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/link/all_pairs.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/monotone.hpp>
#include <boost_hv/link/product.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/vertices/in_groups.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <array>

namespace {

std::map<arcs, double> count_graphs(const hv::graph_sample& exact, int draws) {
  boost::mt19937 gen(5);
  std::map<arcs, double> counts;
  for (int draw = 0; draw < draws; ++draw) ++counts[canonical(exact.redraw(gen))];
  return counts;
}

template <class... Arguments>
hv::graph_sample first_exact(const Arguments&... arguments) {
  boost::mt19937 gen(4);
  return hv::exact_degrees(gen, arguments...);
}

/// The model's own degrees give `graphs` graphs, which are equally likely.
void check_uniform(const hv::graph_sample& model, const degree_sequence& out,
                   const degree_sequence& in, std::size_t graphs) {
  const all_graphs listed(model, out, in, 0);
  BOOST_TEST(listed.chances.size() == graphs);
  BOOST_TEST(listed.explains(count_graphs(first_exact(model), 3000)));
}

const std::vector<std::array<double, 2>> six_points{{0.1, 0.1}, {0.3, 0.15}, {0.2, 0.4},
                                                    {0.6, 0.5}, {0.8, 0.45}, {0.7, 0.8}};
const std::vector<double> six_weights{1, 2, 1, 3, 1, 2};

hv::graph_sample six_in_the_plane(const hv::options& settings) {
  return seeded(1, hv::in_space(six_weights, six_points, hv::euclidean(2)),
                hv::decaying(hv::max_entropy(20), 2), settings);
}

}  // namespace

BOOST_AUTO_TEST_CASE(matched_degrees_make_all_graphs_equally_likely) {
  for (const auto& [degrees, graphs] : std::map<degree_sequence, std::size_t>{
           {{2, 2, 2, 2, 2, 2}, 70}, {{3, 2, 2, 1, 1, 1}, 15}, {{4, 4, 4, 4, 4, 4}, 15}}) {
    check_uniform(seeded(1, degrees, hv::match_degrees()), degrees, {}, graphs);
  }
  const degree_sequence twos{2, 2, 2, 2};
  check_uniform(seeded(1, twos, hv::match_degrees(), directed), twos, twos, 9);
  check_uniform(seeded(1, hv::bipartite(twos, twos), hv::match_degrees()), degree_sequence(8, 2),
                {}, 90);
}

BOOST_AUTO_TEST_CASE(a_directed_triangle_comes_in_both_directions) {
  const degree_sequence ones{1, 1, 1};
  const auto matched = seeded(1, ones, hv::match_degrees(), directed);
  check_uniform(matched, ones, ones, 2);

  // The start is random too, so this shows that the chain itself turns it. No switch can.
  trials turned;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const auto after = [&](std::size_t sweeps) {
      boost::mt19937 gen(seed);
      return list_of(hv::exact_degrees(gen, matched, sweeps));
    };
    turned.add(0.5, after(0) != after(hv::default_sweeps) ? 1 : 0, 1);
  }
  BOOST_TEST(turned.is_plausible());

  // These odds favour one direction.
  const auto skewed = [](double x, double y) { return y == x + 1 ? 0.6 : 0.4; };
  const auto model = seeded(1, std::vector<double>{0, 1, 2}, hv::all_pairs(skewed), directed);
  const auto counts = count_graphs(first_exact(model, ones), 1500);
  BOOST_TEST(all_graphs(model, ones, ones).explains(counts));
  BOOST_TEST(!all_graphs(model, ones, ones, 0).explains(counts));
}

BOOST_AUTO_TEST_CASE(a_triangle_turns_in_a_graph_that_is_otherwise_fixed) {
  // A clique of 40 is linked both ways to the triangle and to 60 more vertices.
  degree_sequence degrees(103, 40);
  std::fill_n(degrees.begin(), 3, 41);
  std::fill_n(degrees.begin() + 3, 40, 102);
  const auto counts =
      count_graphs(first_exact(seeded(1, degrees, hv::match_degrees(), directed), 1U), 200);
  BOOST_TEST_REQUIRE(counts.size() == 2U);
  trials first;
  first.add(0.5, counts.begin()->second, 200);
  BOOST_TEST(first.is_plausible());
}

BOOST_AUTO_TEST_CASE(in_space_a_graph_comes_as_often_as_its_odds_say) {
  const degree_sequence degrees{2, 3, 1, 3, 1, 2};
  const auto model = six_in_the_plane(undirected);
  const auto counts = count_graphs(first_exact(model, degrees), 8000);
  BOOST_TEST(all_graphs(model, degrees).explains(counts));
  BOOST_TEST(!all_graphs(model, degrees, {}, 0).explains(counts));
  BOOST_TEST(!all_graphs(model, degrees, {}, 0.85).explains(counts));
}

// In a tiny graph, moves between random nodes do most of the work. Here they hardly ever succeed,
// so the trades with the model's draws are on their own. Idle vertices get those draws thinned.
BOOST_AUTO_TEST_CASE(many_separate_groups_each_follow_their_odds) {
  const std::vector<double> weights{1, 2.9, 3, 1, 2.95, 1};
  const degree_sequence wanted{1, 4, 1, 3, 1, 2};
  const hv::chung_lu link(9.1);
  for (const std::size_t size : {6U, 18U}) {
    const std::size_t groups = size == 6 ? 3000 : 2500;
    std::vector<std::size_t> labels;
    degree_sequence degrees;
    for (std::size_t v = 0; v < groups * size; ++v) {
      labels.push_back(v / size);
      degrees.push_back(v % size < 6 ? wanted[v % 6] : 0);
    }
    const auto values = values_from(labels.size(), [&](std::size_t v) { return weights[v % 6]; });
    const auto model = seeded(1, hv::in_groups(values, labels), hv::by_group(link, 1, 0));
    std::vector<arcs> graphs(groups);
    for (const auto& [u, v] : first_exact(model, degrees, 80U).edges()) {
      graphs[static_cast<std::size_t>(u / size)].emplace_back(u % size, v % size);
    }
    std::map<arcs, double> counts;
    for (const arcs& graph : graphs) ++counts[graph];
    BOOST_TEST(all_graphs(seeded(1, weights, link), wanted).explains(counts));
    BOOST_TEST(!all_graphs(seeded(1, weights, link), wanted, {}, 0.75).explains(counts));
  }
}

// The trades must allow for unequal degrees, which six vertices hardly show. Under max_entropy all
// graphs are equally likely, as under match_degrees, whose chain makes no trades.
BOOST_AUTO_TEST_CASE(both_chains_link_hubs_equally_often) {
  constexpr std::size_t hubs = 3000;
  const auto degrees = values_from(21 * hubs, [](std::size_t v) { return v < hubs ? 20.0 : 1.0; });
  const auto between_hubs = [&](const auto& link) {
    double count = 0;
    for (const auto& [u, v] : first_exact(seeded(1, degrees, link), degrees, 30U).edges())
      count += u < hubs && v < hubs ? 1 : 0;
    return count;
  };
  // Half of the ends are at hubs, so each count has a variance of a sixteenth of the edges.
  const double deviation = std::sqrt(2 * 20.0 * hubs / 16);
  BOOST_TEST(std::abs(between_hubs(hv::max_entropy(40.0 * hubs)) -
                      between_hubs(hv::match_degrees())) < 5 * deviation);
}

BOOST_AUTO_TEST_CASE(arcs_in_space_come_as_often_as_their_odds_say) {
  const degree_sequence out{1, 2, 1, 1, 0, 1};
  const degree_sequence in{1, 1, 0, 2, 1, 1};
  const auto model = six_in_the_plane(directed);
  const auto counts = count_graphs(first_exact(model, hv::out_in(out, in)), 3000);
  BOOST_TEST(all_graphs(model, out, in).explains(counts));
  BOOST_TEST(!all_graphs(model, out, in, 0.75).explains(counts));
}

BOOST_AUTO_TEST_CASE(a_chain_that_is_too_short_is_caught) {
  const degree_sequence degrees{3, 2, 2, 1, 1, 1};
  const auto model = seeded(1, degrees, hv::match_degrees());
  BOOST_TEST(!all_graphs(model, degrees).explains(count_graphs(first_exact(model, 0U), 3000)));
}

BOOST_AUTO_TEST_CASE(certain_and_barred_pairs_stay_while_the_others_follow_their_odds) {
  const degree_sequence degrees{1, 2, 2, 2, 2, 3, 2};
  const auto clipped = [](double x, double y) { return std::clamp((x + y - 3) / 8, 0.0, 1.0); };
  const auto model = seeded(1, std::vector<double>{0, 1, 2, 3, 4, 5, 6}, hv::monotone(clipped));
  const all_graphs listed(model, degrees);
  BOOST_TEST(listed.chances.size() > 5U);
  BOOST_TEST(listed.explains(count_graphs(first_exact(model, degrees), 3000)));
}

BOOST_AUTO_TEST_CASE(graphs_that_no_switch_joins_all_come) {
  // The pairs form a ring of eight, whose two perfect matchings differ in every edge.
  const auto ring = [](double x, double y) {
    const double gap = std::abs(x - y);
    return gap == 1 ? 0.5 : gap == 7 ? 0.8 : 0;
  };
  const auto model = seeded(1, std::vector<double>{0, 1, 2, 3, 4, 5, 6, 7}, hv::all_pairs(ring));
  const degree_sequence ones(8, 1);
  const all_graphs listed(model, ones);
  BOOST_TEST(listed.chances.size() == 2U);
  BOOST_TEST(listed.explains(count_graphs(first_exact(model, ones, 100U), 300)));
}
