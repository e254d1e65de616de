// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include <boost_hv/sample_profile.hpp>

#include "support/clustering.hpp"
#include "support/spatial_oracle.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/lfr_profile.hpp>
#include <boost_hv/make_graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <stdexcept>

namespace {

hv::graph_profile planted(std::size_t n, double clustering, std::size_t copies = 1) {
  boost::mt19937 gen(4);
  hv::graph_profile profile = hv::lfr_profile(gen, {n, 10, 25, 2, 25, 60, 1, 0.2, clustering});
  profile.copies = copies;
  return profile;
}

hv::graph_profile counted_from(const arcs& edges, const std::vector<std::size_t>& groups) {
  const std::vector<double> zeros(groups.size());
  hv::graph_profile profile{groups, zeros, zeros};
  for (const auto& edge : edges) {
    const auto u = static_cast<std::size_t>(edge.first);
    const auto v = static_cast<std::size_t>(edge.second);
    auto& degrees = groups[u] == groups[v] ? profile.inside_degree : profile.outside_degree;
    ++degrees[u];
    ++degrees[v];
  }
  return profile;
}

/// How many vertices' sums of probability() miss their inside or outside degree by more than 1%,
/// and more than 0.02. Of a large sample it takes about 300.
std::size_t misfits(const hv::graph_sample& sample, const hv::graph_profile& profile) {
  const std::size_t n = profile.group.size();
  const std::size_t all = n * profile.copies;
  BOOST_TEST_REQUIRE(sample.num_vertices() == all);
  const auto misses = [](double sum, double wanted) {
    return !(std::abs(sum - wanted) <= std::max(0.01 * wanted, 0.02));
  };
  std::size_t count = 0;
  for (std::size_t u = 0; u < all; u += 1 + all / 300) {
    double inside = 0;
    double outside = 0;
    for (std::size_t v = 0; v < all; ++v) {
      const bool is_inside = u / n == v / n && profile.group[u % n] == profile.group[v % n];
      (is_inside ? inside : outside) += sample.probability(u, v);
    }
    if (misses(inside, profile.inside_degree[u % n]) ||
        misses(outside, profile.outside_degree[u % n]))
      ++count;
  }
  return count;
}

}  // namespace

BOOST_AUTO_TEST_CASE(inside_and_outside_degrees_are_met) {
  for (const double clustering : {0.0, 0.4}) {
    for (const std::size_t copies : {1U, 3U}) {
      hv::graph_profile profile = planted(600, clustering, copies);
      const hv::graph_sample sample = seeded(1, profile);
      BOOST_TEST(misfits(sample, profile) == 0U);
      BOOST_TEST(sample.expected_degrees().back() ==
                 profile.inside_degree.back() + profile.outside_degree.back());
      profile.inside_degree[0] *= 1.02;
      BOOST_TEST(misfits(sample, profile) > 0U);
    }
  }
}

BOOST_AUTO_TEST_CASE(edges_agree_with_probability_pair_by_pair) {
  for (const auto& [profile, settings] :
       {std::pair(planted(150, 0), undirected), std::pair(planted(150, 0.4), symmetric),
        std::pair(planted(120, 0.4, 3), undirected)}) {
    const hv::graph_sample sample = seeded(1, profile, settings);
    const auto groups = sample.group_map();
    std::vector<known_pair> inside;
    std::vector<known_pair> between;
    for (std::uint32_t u = 0; u < sample.num_vertices(); ++u) {
      for (std::uint32_t v = u; v < sample.num_vertices(); ++v)
        (get(groups, u) == get(groups, v) ? inside : between)
            .push_back({u, v, real(v - u), sample.probability(u, v)});
    }
    boost::mt19937 gen(2);
    pair_counts counts(sample);
    while (counts.graphs < 1500) counts.add_graph(gen);
    BOOST_TEST(counts.repeats == 0U);
    for (const auto& pairs : {inside, between}) {
      BOOST_TEST(tally_of(pairs, counts).is_plausible());
      BOOST_TEST(!tally_of(pairs, counts, 0.98, 0.98).is_plausible());
    }
  }
}

// The mean of these graphs has a standard error below 0.002, so a false alarm is negligible.
BOOST_AUTO_TEST_CASE(the_clustering_is_met_or_else_the_nearest_is_told) {
  const auto drawn_clustering = [](const hv::graph_sample& sample) {
    boost::mt19937 gen(3);
    double sum = 0;
    for (int graph = 0; graph < 10; ++graph) sum += mean_local_clustering(sample.redraw(gen));
    return sum / 10;
  };
  for (const std::size_t copies : {1U, 10U}) {
    for (const double wanted : {0.25, 0.4}) {
      const hv::graph_sample sample = seeded(1, planted(1000, wanted, copies));
      BOOST_TEST(std::abs(drawn_clustering(sample) - wanted) < 0.02);
    }
  }
  for (const double wanted : {0.0, 1.0}) {
    const hv::graph_sample sample = seeded(1, planted(1000, wanted));
    const auto fit = sample.link<hv::fitted_profile>();
    BOOST_TEST(fit.beta == 8 * wanted);
    BOOST_TEST(std::abs(fit.clustering - wanted) > 0.1);
    BOOST_TEST(std::abs(drawn_clustering(sample) - fit.clustering) < 0.02);
  }
}

BOOST_AUTO_TEST_CASE(any_rows_of_a_million_copies_can_be_read) {
  const hv::graph_profile profile = planted(5000, 0.3, 1'000'000);
  const std::size_t groups = *std::max_element(profile.group.begin(), profile.group.end()) + 1;
  const hv::graph_sample sample = seeded(1, profile);
  BOOST_TEST(sample.num_vertices() == 5'000'000'000U);
  BOOST_TEST(get(sample.group_map(), 4'999'995'007U) == profile.group[7] + 999'999 * groups);
  // Each edge is in the row of one of its ends, so a copy holds all its own and some others.
  trials inside;
  std::size_t to_other_copies = 0;
  for (const auto& [u, v] : sample.edges(2'500'000'000U, 2'500'005'000U)) {
    BOOST_TEST_REQUIRE(u / 5000 == 500'000U);
    BOOST_TEST_REQUIRE(sample.probability(u, v) > 0);
    if (get(sample.group_map(), u) == get(sample.group_map(), v)) ++inside.observed;
    if (v / 5000 != 500'000U) ++to_other_copies;
  }
  for (const double degree : profile.inside_degree) inside.expected += degree / 2;
  inside.variance = inside.expected;
  BOOST_TEST(inside.is_plausible());
  BOOST_TEST(to_other_copies > 1000U);
  CHECK_THROWS(std::invalid_argument, seeded(1, profile, symmetric).edges(0, 1), "symmetric",
               "copies");
}

BOOST_AUTO_TEST_CASE(every_way_of_reading_gives_the_same_edges) {
  using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
  using generator = hv::hidden_variable_iterator<boost::mt19937, graph>;
  const hv::graph_profile profile = planted(3000, 0.35, 4);
  const hv::graph_sample sample = seeded(1, profile);
  const arcs edges = list_of(sample);

  boost::mt19937 gen(1);
  BOOST_CHECK(arcs(generator(gen, profile), generator()) == edges);
  arcs in_slices;
  for (std::uint64_t first = 0; first < 12'000; first += 1500) {
    for (const arc& each : sample.edges(first, first + 1500)) in_slices.push_back(each);
  }
  BOOST_CHECK(in_slices == edges);
  hv::options threaded;
  threaded.threads = 3;
  const hv::graph_sample on_threads = seeded(1, profile, threaded);
  BOOST_CHECK(list_of(on_threads) == edges);
  BOOST_TEST(num_edges(hv::make_graph<graph>(on_threads)) == edges.size());
  arcs both_ways = edges;
  for (const auto& [u, v] : edges) both_ways.emplace_back(v, u);
  BOOST_CHECK(sorted(list_of(seeded(1, profile, symmetric))) == sorted(both_ways));
  BOOST_CHECK(list_of(sample.redraw(gen)) != edges);
}

BOOST_AUTO_TEST_CASE(small_parts_need_no_care) {
  // An isolated vertex, a lone edge, a clique and a star, each the only graph of its degrees.
  const arcs edges{{1, 2}, {3, 4}, {3, 5}, {3, 6}, {4, 5}, {4, 6}, {5, 6}, {7, 8}, {7, 9}, {7, 10}};
  for (const double clustering : {0.0, 0.36, 1.0}) {
    hv::graph_profile profile = counted_from(edges, {0, 1, 1, 2, 2, 2, 2, 5, 5, 5, 5});
    profile.clustering = clustering;
    const hv::graph_sample sample = seeded(1, profile);
    BOOST_TEST(misfits(sample, profile) == 0U);
    for (const auto& [u, v] : edges) BOOST_TEST(sample.probability(u, v) > 0.98);
  }
  BOOST_TEST(list_of(seeded(1, counted_from({}, {0, 0, 1}))).empty());
  BOOST_TEST(seeded(1, hv::graph_profile{}).num_vertices() == 0U);
  BOOST_TEST(list_of(seeded(1, hv::graph_profile{{}, {}, {}, 0.5, 3})).empty());
}

BOOST_AUTO_TEST_CASE(the_profile_of_any_graph_in_any_groups_is_met) {
  boost::mt19937 gen(8);
  for (unsigned round = 0; round < 60; ++round) {
    const std::size_t n = 1 + gen() % 60;
    const std::size_t most_groups = 1 + gen() % (round % 2 == 0 ? 3 : n);
    std::vector<std::size_t> groups(n);
    for (std::size_t& group : groups) group = gen() % most_groups;
    const hv::soft_threshold link(uniform(gen, 0.5, 20), uniform(gen, 0, 5));
    hv::graph_profile profile =
        counted_from(list_of(seeded(round, n, exponential(), link)), groups);
    profile.clustering = round % 5 == 0 ? uniform(gen) : 0;
    profile.copies = 1 + round % 3;
    BOOST_TEST(misfits(seeded(1, profile), profile) == 0U, "in round " << round);
  }
}

BOOST_AUTO_TEST_CASE(a_profile_that_no_graph_has_is_refused) {
  using profile = hv::graph_profile;
  using error = std::invalid_argument;
  CHECK_THROWS(error, seeded(1, profile{{0, 0}, {1}, {0, 0}}), "inside_degree", "size", "2");
  CHECK_THROWS(error, seeded(1, profile{{0, 0}, {1, 1}, {0, -2}}), "outside_degree[1]", "-2");
  CHECK_THROWS(error, seeded(1, profile{{0, 0}, {1, not_a_number}, {0, 0}}), "inside_degree[1]");
  CHECK_THROWS(error, seeded(1, profile{{0, 0, 1}, {1, 2, 0}, {0, 0, 0}}), "inside_degree[1]",
               "at most 1");
  CHECK_THROWS(error, seeded(1, profile{{4, 4, 4, 4}, {3, 3, 1, 1}, {0, 0, 0, 0}}), "group 4");
  CHECK_THROWS(error, seeded(1, profile{{0, 0}, {0, 0}, {1, 1}}), "outside_degree[0]", "at most 0");
  CHECK_THROWS(error, seeded(1, profile{{0, 0, 1, 1}, {0, 0, 0, 0}, {2, 2, 1, 1}}), "group 0",
               "at most 2");
  CHECK_THROWS(error, seeded(1, profile{{0}, {0}, {0}, 1.5}), "clustering", "1.5", "from 0 to 1");
  CHECK_THROWS(error, seeded(1, profile{{0}, {0}, {0}, 0, 0}), "copies", "at least 1");
  const profile edge{{0, 0}, {1, 1}, {0, 0}};
  CHECK_THROWS(error, seeded(1, edge, directed), "directed");
  CHECK_THROWS(error, seeded(1, edge, with_loops(undirected)), "allow_self_loops");
  CHECK_THROWS(error, seeded(1, edge, unstored()), "store_vertices");

  boost::mt19937 gen(1);
  CHECK_THROWS(error, hv::sample_graph(gen, profile{{0, 0}, {0, 0}, {1, 1}}), "outside_degree");
  BOOST_CHECK(gen == boost::mt19937(1));
}
