// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Vertices in groups: their labels, and all that reads a sample of them.

#include "support/group_census.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>

#include <list>

namespace {

std::vector<int> labels_in_cycle(std::size_t n, int groups) {
  std::vector<int> labels(n);
  for (std::size_t v = 0; v < n; ++v) labels[v] = static_cast<int>(v) % groups;
  return labels;
}

// One for each way to draw the edges between groups. Some rows are longer than a batch.
std::vector<hv::graph_sample> samples(const hv::options& settings) {
  std::vector<double> weights = heavy_tailed(30'000);
  weights[77] = 30'000;
  weights[12'345] = 1500;
  std::vector<int> lopsided = labels_in_cycle(weights.size(), 3000);
  for (int& label : lopsided) label = label % 10 == 0 ? label : 1;
  const auto three = hv::in_groups(weights, labels_in_cycle(weights.size(), 3));
  const hv::chung_lu f(20'000);
  return {seeded(1, three, hv::by_group(f, 2, 0.5), settings),
          seeded(2, hv::in_groups(weights, lopsided), hv::by_group(f, 0.01, 3), settings),
          seeded(3, three, hv::by_group(f, {{2, 1, 0}, {1, 0, 0.1}, {0, 0.1, 3}}), settings)};
}

}  // namespace

BOOST_AUTO_TEST_CASE(vertices_keep_their_values_and_labels) {
  const std::list<long long> labels{7, 0, 2'000'000'000, 7};
  const hv::graph_sample sample =
      seeded(1, hv::in_groups({1.5, 4, 2, 3}, labels), hv::by_group(hv::threshold(0), 1, 0));
  BOOST_TEST((unordered(list_of(sample)) == arcs{{0, 3}}));
  BOOST_TEST(sample.group(2) == 2'000'000'000U);
  BOOST_TEST(get(sample.group_map(), 3) == 7U);
  BOOST_TEST(sample.fitness(1) == 4);
  CHECK_THROWS(std::out_of_range, sample.group(4), "vertex is 4");
}

BOOST_AUTO_TEST_CASE(sizes_number_the_groups_in_turn) {
  const hv::graph_sample sample =
      seeded(1, hv::in_groups(weibull(3), {2, 0, 1, 3}), hv::by_group(hv::threshold(1), 2, 1));
  const hv::graph_sample plain = seeded(1, 6U, weibull(3), hv::threshold(1));
  BOOST_TEST(sample.num_vertices() == 6U);
  for (std::size_t v = 0; v < 6; ++v) {
    BOOST_TEST(sample.group(v) == (std::array{0U, 0U, 2U, 3U, 3U, 3U}[v]));
    BOOST_TEST(sample.fitness(v) == plain.fitness(v));
  }
}

BOOST_AUTO_TEST_CASE(any_other_link_ignores_the_groups) {
  const hv::with_mean_degree link(hv::soft_threshold(0.7, 0), 8);
  const hv::graph_sample sample = seeded(1, hv::in_groups(weibull(3), {600, 400}), link);
  const hv::graph_sample plain = seeded(1, 1000U, weibull(3), link);
  BOOST_TEST((list_of(sample) == list_of(plain)));
  BOOST_TEST(sample.expected_degrees() == plain.expected_degrees());
  BOOST_TEST(sample.link<hv::soft_threshold>().delta() == plain.link<hv::soft_threshold>().delta());
  BOOST_TEST(sample.group(600) == 1U);
}

BOOST_AUTO_TEST_CASE(bad_labels_and_sizes_are_refused) {
  using error = std::invalid_argument;
  CHECK_THROWS(error, hv::in_groups({1, 2, 3}, {0, 1}), "number of labels is 2", "values, 3");
  CHECK_THROWS(error, hv::in_groups({1, 2, 3}, {0, -1, 1}), "labels[1] is -1", "from 0");
  CHECK_THROWS(error, hv::in_groups(exponential(), {5, -2}), "sizes[1] is -2");
  CHECK_THROWS(std::length_error,
               hv::in_groups(exponential(), {2'000'000'000, 2'000'000'000, 2'000'000'000}),
               "number of vertices");
  const auto vertices = hv::in_groups(exponential(), {5, 2});
  CHECK_THROWS(error, seeded(1, vertices, hv::by_group(hv::threshold(1), 2, 1), unstored()),
               "in_groups", "store_vertices");
  CHECK_THROWS(error, seeded(1, vertices, hv::threshold(1), unstored()), "store_vertices");
  CHECK_THROWS(error, seeded(1, hv::in_groups({1, -2}, {0, 1}), hv::by_group(hv::chung_lu(), 2, 1)),
               "fitness[1] is -2");
}

BOOST_AUTO_TEST_CASE(ranges_copies_and_threads_give_one_graph) {
  for (hv::options settings : {undirected, with_loops(directed)}) {
    const std::vector<hv::graph_sample> serial = samples(settings);
    settings.threads = 3;
    const std::vector<hv::graph_sample> threaded = samples(settings);
    for (std::size_t index = 0; index < serial.size(); ++index) {
      const hv::graph_sample& sample = serial[index];
      const arcs all = list_of(sample);
      BOOST_TEST((list_of(threaded[index]) == all));
      BOOST_TEST(
          std::is_sorted(all.begin(), all.end(), [](arc a, arc b) { return a.first < b.first; }));
      const arcs distinct = settings.kind == hv::edge_kind::directed ? sorted(all) : unordered(all);
      BOOST_TEST((std::adjacent_find(distinct.begin(), distinct.end()) == distinct.end()));

      arcs joined;
      for (std::uint64_t first = 0, last = 0; first < 30'000; first = last) {
        last = std::min<std::uint64_t>(30'000, first + 1 + first / 3);
        for (const arc& each : sample.edges(first, last)) joined.push_back(each);
      }
      BOOST_TEST((joined == all));

      // A copy that is kept makes each batch go on in a clone of the reader.
      arcs copied;
      const hv::graph_sample::edge_range range = sample.edges();
      for (auto place = range.begin(); place != range.end();) copied.push_back(*place++);
      BOOST_TEST((copied == all));
    }
  }
}

BOOST_AUTO_TEST_CASE(long_rows_reach_each_target_with_its_probability) {
  boost::mt19937 gen(8);
  const int draws = 60;
  for (const hv::graph_sample& sample : samples(directed)) {
    for (const std::uint64_t hub : {77U, 12'345U}) {
      std::vector<double> counts(30'000);
      for (int draw = 0; draw < draws; ++draw) {
        for (const arc& each : sample.redraw(gen).edges(hub, hub + 1))
          ++counts[static_cast<std::size_t>(each.second)];
      }
      tally by_chance(102);
      for (std::size_t v = 0; v < counts.size(); ++v) {
        const double p = sample.probability(hub, v);
        by_chance[static_cast<std::size_t>(100 * p)].add(p, counts[v], draws);
        by_chance.back().add(p, counts[v], draws);
      }
      BOOST_TEST(by_chance.back().expected > draws * 500);
      BOOST_TEST(by_chance.is_plausible());
    }
  }
}

BOOST_AUTO_TEST_CASE(containers_get_the_same_graph) {
  using csr = boost::compressed_sparse_row_graph<boost::directedS>;
  for (const hv::graph_sample& sample : samples(with_loops(symmetric))) {
    const csr g = hv::make_graph<csr>(sample, 2);
    arcs stored;
    for (const auto e : boost::make_iterator_range(edges(g)))
      stored.emplace_back(source(e, g), target(e, g));
    BOOST_TEST((sorted(stored) == sorted(list_of(sample))));
  }
  using iterator = hv::hidden_variable_iterator<boost::mt19937, csr>;
  const auto vertices = hv::in_groups(exponential(), {60, 40});
  const hv::by_group link(hv::threshold(4), 5, 1);
  boost::mt19937 gen(1);
  const csr g(boost::edges_are_sorted, iterator(gen, vertices, link), iterator(), 100);
  BOOST_TEST(num_edges(g) == list_of(seeded(1, vertices, link, directed)).size());
}

BOOST_AUTO_TEST_CASE(the_fingerprint_tells_models_apart) {
  const auto print = [](std::vector<int> labels, double last, const auto& link) {
    return hv::detail::fingerprint(*hv::detail::sample_access::state(
        seeded(1, hv::in_groups({1.0, 2.0, last}, labels), link)));
  };
  const hv::chung_lu f(50);
  std::vector<std::uint64_t> prints{print({0, 0, 1}, 3, hv::by_group(f, 2, 1)),
                                    print({0, 1, 1}, 3, hv::by_group(f, 2, 1)),
                                    print({0, 0, 1}, 4, hv::by_group(f, 2, 1)),
                                    print({0, 0, 1}, 3, hv::by_group(f, 3, 1)),
                                    print({0, 0, 1}, 3, hv::by_group(f, 2, 3)),
                                    print({0, 0, 1}, 3, hv::by_group(f, {{2, 1}, {1, 2}})),
                                    print({0, 0, 1}, 3, hv::by_group(f, {{2, 1}, {1, 3}})),
                                    print({0, 0, 1}, 3, f),
                                    print({0, 0, 2}, 3, f)};
  BOOST_TEST(prints[0] == print({0, 0, 1}, 3, hv::by_group(f, 2, 1)));
  std::sort(prints.begin(), prints.end());
  BOOST_TEST((std::adjacent_find(prints.begin(), prints.end()) == prints.end()));
}

BOOST_AUTO_TEST_CASE(the_waits_between_darts_are_exponential) {
  using clock = hv::detail::dart_clock;
  const std::size_t draws = 20'000'000;
  hv::detail::random_stream stream({1, 2}, 3);
  std::vector<double> counts(14 * std::size_t{64});
  for (std::size_t draw = 0; draw < draws; ++draw) {
    const double wait = real(clock::shared().wait(stream)) / clock::ticks_per_unit;
    ++counts[std::min(static_cast<std::size_t>(64 * wait), counts.size() - 1)];
  }
  tally above(counts.size());
  tally within(counts.size() - 1);
  double longer = 0;
  for (std::size_t bin = counts.size(); bin-- > 0;) {
    const double chance = std::exp(-real(bin) / 64);
    above[bin].add(chance, longer += counts[bin], real(draws));
    if (bin < within.size())
      within[bin].add(-chance * std::expm1(-1.0 / 64), counts[bin], real(draws));
  }
  BOOST_TEST(above.is_plausible());
  BOOST_TEST(within.is_plausible());
}
