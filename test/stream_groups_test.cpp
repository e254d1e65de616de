// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Recorded hashes of seeded graphs in groups and with matched degrees.

#include "support/degree_sums.hpp"
#include "support/hashes.hpp"
#include "support/twins.hpp"

#include <boost_hv/fitness/power_law.hpp>
#include <boost_hv/link.hpp>

namespace {

// Whole numbers with many ties, in no order.
numbers hubs(std::size_t n, std::size_t top) {
  return values_from(n, [=](std::size_t v) { return real(1 + top / (v * 7919 % n + 1)); });
}

// The low labels are the common ones.
labels uneven_labels(std::size_t n, std::size_t groups) {
  labels label(n);
  for (std::size_t v = 0; v < n; ++v) label[v] = v * 31 % (1 + v * 17 % groups);
  return label;
}

// With zeros and ties.
matrix affinities(std::size_t groups, std::size_t skew) {
  matrix entries(groups, numbers(groups));
  for (std::size_t r = 0; r < groups; ++r) {
    for (std::size_t s = 0; s < groups; ++s) {
      entries[r][s] = r == s ? 12 : real((r * s + r + s + skew * r) % 5) / 4;
    }
  }
  return entries;
}

}  // namespace

BOOST_AUTO_TEST_CASE(groups_with_two_affinities) {
  const numbers weights = hubs(5000, 2500);
  const auto given = hv::in_groups(weights, uneven_labels(5000, 60));
  const auto drawn = hv::in_groups(weibull(3), {70'000, 0, 1, 40'000, 300, 20});
  const hv::by_group product(hv::chung_lu(), 20, 0.5);
  BOOST_TEST(hash_on_threads(given, product) == 0x4959e27db1eb5571U);
  BOOST_TEST(hash_on_threads(given, product, directed) == 0x846935b4e8c2ed38U);
  BOOST_TEST(hash_on_threads(given, product, with_loops(symmetric)) == 0xb33cdf78342578dbU);
  BOOST_TEST(hash_on_threads(given, hv::by_group(hv::constant(0.001), 0, 2)) ==
             0xc8773378e6942cadU);
  BOOST_TEST(hash_on_threads(drawn, hv::by_group(hv::soft_threshold(0.7, 19), 6, 1)) ==
             0x97c1d4a2fdc3d717U);
  BOOST_TEST(hash_on_threads(drawn, hv::by_group(hv::threshold(13), 0.1, 1)) ==
             0x9167263b39117919U);
  BOOST_TEST(hash_on_threads(
                 hv::in_groups(hv::out_in(weights, reversed(weights)), uneven_labels(5000, 60)),
                 hv::by_group(hv::norros_reittu(), 9, 1),
                 with_loops(directed)) == 0xcc279d4fceaab7e1U);
}

BOOST_AUTO_TEST_CASE(groups_with_a_matrix) {
  const auto given = hv::in_groups(hubs(5000, 2500), uneven_labels(5000, 120));
  const auto drawn = hv::in_groups(hv::power_law_distribution<>(2.5, 1), {4000, 900, 0, 1, 60});
  BOOST_TEST(hash_on_threads(given, hv::by_group(hv::chung_lu(), affinities(120, 0))) ==
             0xb5c2f294e2f35683U);
  BOOST_TEST(hash_on_threads(given, hv::by_group(hv::max_entropy(), affinities(120, 1)),
                             directed) == 0xfe92d3fe397f1f27U);
  BOOST_TEST(hash_on_threads(drawn, hv::by_group(hv::threshold(900), affinities(5, 0)),
                             symmetric) == 0xf9b95c8461eeb36bU);
  BOOST_TEST(hash_on_threads(
                 drawn,
                 hv::with_mean_degree(hv::by_group(hv::soft_threshold(2, 1), affinities(5, 0)), 9),
                 with_loops(undirected)) == 0x26fe8e4636e4ec11U);
}

BOOST_AUTO_TEST_CASE(groups_with_a_mixing) {
  const auto given = hv::in_groups(hubs(5000, 2500), uneven_labels(5000, 60));
  const auto drawn = hv::in_groups(exponential(), {9000, 2500, 0, 400, 30, 1});
  BOOST_TEST(hash_on_threads(given, hv::with_mixing(hv::chung_lu(), 12, 0.2)) ==
             0x35dc8154e05d667bU);
  BOOST_TEST(hash_on_threads(given, hv::with_mixing(hv::max_entropy(), 8, 0), symmetric) ==
             0xe011d067c1f8fb73U);
  BOOST_TEST(hash_on_threads(drawn, hv::with_mixing(hv::soft_threshold(0.7, 0), 6, 0.4),
                             directed) == 0x2a7ca10364de0f9dU);
  BOOST_TEST(hash_on_threads(drawn, hv::with_mixing(hv::threshold(0), 10, 1)) ==
             0xdddbee10b6bec0e1U);
}

BOOST_AUTO_TEST_CASE(matched_degrees) {
  const hv::match_degrees matched;
  const numbers degrees = hubs(30'000, 9000);
  const numbers distinct = values_from(5000, [](std::size_t v) { return 2 + 1024 / real(v + 1); });
  numbers partly_tight = nested(300);
  ++partly_tight[100];
  --partly_tight[199];
  BOOST_TEST(hash_on_threads(degrees, matched) == 0xc622c32a529d0e08U);
  BOOST_TEST(hash_on_threads(distinct, matched, with_loops(symmetric)) == 0xdac4ac62fb11361dU);
  BOOST_TEST(hash_on_threads(partly_tight, matched) == 0xb09279720b2c630eU);
  BOOST_TEST(hash_on_threads(hv::out_in(degrees, reversed(degrees)), matched, directed) ==
             0xda38e451d38e8d35U);
  BOOST_TEST(hash_on_threads(hv::bipartite(distinct, reversed(distinct)), matched) ==
             0x5aeed8e0267f464fU);
}

BOOST_AUTO_TEST_CASE(twins) {
  const planted few(500, 4, false);
  const planted many(150, 30, false);
  const planted digraph(100, 12, true);
  BOOST_TEST(edge_hash(twin_of(few.label, few.edges, undirected)) == 0x9345c73cec1e4501U);
  BOOST_TEST(edge_hash(twin_of(many.label, many.edges, symmetric)) == 0xc6600b1864a9c163U);
  BOOST_TEST(edge_hash(twin_of(digraph.label, digraph.edges, directed)) == 0x9db5b9f19384a4fcU);
}
