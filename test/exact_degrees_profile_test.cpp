// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each comparison with the list of all graphs has a false-alarm rate of at most 1e-6.

#include "support/all_graphs.hpp"
#include "support/clustering.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/lfr_profile.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/sample_profile.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <stdexcept>

namespace {

hv::graph_sample exact_replica(const hv::graph_profile& profile, unsigned threads = 1) {
  boost::mt19937 gen(6);
  hv::options settings;
  settings.threads = threads;
  return hv::exact_degrees(gen, hv::sample_graph(gen, profile, settings));
}

void check_inside_and_outside(const hv::graph_sample& exact, const hv::graph_profile& profile) {
  const std::size_t n = profile.group.size();
  BOOST_TEST_REQUIRE(exact.num_vertices() == n * profile.copies);
  std::vector<double> inside(n * profile.copies);
  std::vector<double> outside(inside.size());
  const arcs list = canonical(exact);
  std::size_t faults = std::adjacent_find(list.begin(), list.end()) == list.end() ? 0 : 1;
  for (const auto& [u, v] : list) {
    faults += u == v ? 1U : 0U;
    std::vector<double>& degrees = exact.group(u) == exact.group(v) ? inside : outside;
    ++degrees[static_cast<std::size_t>(u)];
    ++degrees[static_cast<std::size_t>(v)];
  }
  for (std::size_t v = 0; v < inside.size(); ++v) {
    faults += inside[v] != profile.inside_degree[v % n] ? 1U : 0U;
    faults += outside[v] != profile.outside_degree[v % n] ? 1U : 0U;
  }
  BOOST_TEST(faults == 0U);
}

degree_sequence as_whole(const std::vector<double>& degrees) {
  degree_sequence whole;
  for (const double degree : degrees) whole.push_back(static_cast<int>(degree));
  return whole;
}

/// The profile of a graph in which a pair is linked with the chance of its two groups.
template <class Chance>
hv::graph_profile random_block_profile(std::size_t n, std::size_t groups, boost::mt19937& gen,
                                       const Chance& chance) {
  hv::graph_profile profile{{}, std::vector<double>(n), std::vector<double>(n)};
  for (std::size_t v = 0; v < n; ++v) profile.group.push_back(gen() % groups);
  for (std::size_t u = 0; u < n; ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      if (uniform(gen) >= chance(profile.group[u], profile.group[v])) continue;
      auto& degrees =
          profile.group[u] == profile.group[v] ? profile.inside_degree : profile.outside_degree;
      ++degrees[u];
      ++degrees[v];
    }
  }
  return profile;
}

}  // namespace

BOOST_AUTO_TEST_CASE(an_lfr_graph_gets_exact_degrees_and_keeps_its_clustering) {
  boost::mt19937 gen(1);
  hv::lfr_settings settings;
  for (const double clustering : {0.0, 0.35}) {
    settings.clustering = clustering;
    hv::graph_profile profile = hv::lfr_profile(gen, settings);
    profile.copies = 3;
    const auto exact = exact_replica(profile);
    check_inside_and_outside(exact, profile);
    BOOST_TEST((list_of(exact_replica(profile, 3)) == list_of(exact)));
    if (clustering > 0) BOOST_TEST(std::abs(mean_local_clustering(exact) - clustering) < 0.04);
  }
}

BOOST_AUTO_TEST_CASE(a_profile_with_forced_pairs_gets_exact_degrees) {
  boost::mt19937 gen(2);
  for (std::size_t trial = 0; trial < 60; ++trial) {
    // Each two groups are empty, full, nearly either, or in between.
    const auto chances = values_from(25, [&](std::size_t /*pair*/) {
      return std::vector<double>{0, 0.02, 0.5, 0.98, 1}[gen() % 5];
    });
    hv::graph_profile profile = random_block_profile(
        gen() % 90, 1 + trial % 5, gen,
        [&](std::size_t r, std::size_t s) { return chances[5 * std::min(r, s) + std::max(r, s)]; });
    profile.clustering = trial % 2 == 0 ? 0 : 0.9;
    profile.copies = trial % 3 == 0 ? 2 : 1;
    check_inside_and_outside(exact_replica(profile), profile);
  }
}

BOOST_AUTO_TEST_CASE(outside_degrees_are_met_just_if_brute_force_finds_a_graph) {
  boost::mt19937 gen(3);
  std::size_t refused = 0;
  for (std::size_t trial = 0; trial < 1000; ++trial) {
    const double density = uniform(gen);
    hv::graph_profile profile =
        random_block_profile(3 + gen() % 5, 2 + gen() % 3, gen,
                             [&](std::size_t r, std::size_t s) { return r == s ? 0 : density; });
    const std::size_t n = profile.group.size();
    for (std::size_t change = 0; change < trial % 3; ++change) ++profile.outside_degree[gen() % n];
    const all_graphs listed(
        seeded(1, hv::in_groups(profile.inside_degree, profile.group), hv::constant(0.5)),
        degree_sequence(n), as_whole(profile.outside_degree));
    if (listed.chances.empty()) {
      BOOST_CHECK_THROW(exact_replica(profile), std::invalid_argument);
      ++refused;
    } else {
      BOOST_TEST(listed.chances.count(canonical(exact_replica(profile))) == 1U);
    }
  }
  BOOST_TEST((refused > 200 && refused < 700));
}

BOOST_AUTO_TEST_CASE(a_profiles_graphs_come_as_often_as_their_odds_say) {
  const std::vector<double> none(7, 0);
  const hv::graph_profile between{{0, 0, 1, 1, 1, 2, 2}, none, {2, 1, 1, 2, 1, 2, 1}};
  const hv::graph_profile clustered{std::vector<std::size_t>(7), std::vector<double>(7, 2), none,
                                    0.4};
  for (const hv::graph_profile& profile : {between, clustered}) {
    boost::mt19937 gen(4);
    const auto model = hv::sample_graph(gen, profile);
    std::map<arcs, double> counts;
    for (int draw = 0; draw < 2500; ++draw) ++counts[canonical(hv::exact_degrees(gen, model))];
    const auto listed = [&](double power) {
      return all_graphs(model, as_whole(profile.inside_degree), as_whole(profile.outside_degree),
                        power);
    };
    BOOST_TEST(listed(1).explains(counts));
    BOOST_TEST(listed(0).explains(counts) == (profile.clustering == 0));
  }
}

BOOST_AUTO_TEST_CASE(a_profile_that_holds_only_on_average_is_refused) {
  const std::vector<double> ones(6, 1);
  const std::vector<double> none(6, 0);
  using invalid = std::invalid_argument;
  CHECK_THROWS(invalid, exact_replica({{4, 4, 4, 7, 7, 7}, ones, none}),
               "sum of the inside degrees in group 4 is 3", "even");
  CHECK_THROWS(invalid, exact_replica({{0, 1, 2, 3, 4, 5}, none, {1, 1, 1, 0, 0, 0}}),
               "sum of the outside degrees is 3");
  CHECK_THROWS(invalid, exact_replica({{0, 0, 0, 1, 1, 1}, none, std::vector<double>(6, 0.5)}),
               "outside degree of vertex 0 is 0.5");
  CHECK_THROWS(std::length_error, exact_replica({{0, 0, 1, 1, 2, 2}, ones, ones, 0, 1'000'000'000}),
               "exact_degrees", "number of vertices");
}

BOOST_AUTO_TEST_CASE(a_profile_takes_given_degrees_as_totals) {
  boost::mt19937 gen(5);
  const auto profile = random_block_profile(200, 5, gen, [](std::size_t r, std::size_t s) {
    return r != s ? 0.01 : r == 0 ? 1 : 0.2;
  });
  std::vector<std::size_t> totals;
  for (std::size_t v = 0; v < 200; ++v) {
    totals.push_back(
        static_cast<std::size_t>(profile.inside_degree[v] + profile.outside_degree[v]));
  }
  BOOST_TEST(degrees_of(hv::exact_degrees(gen, hv::sample_graph(gen, profile), totals)) == totals);
}
