// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Recorded hashes of seeded graphs.

#include "support/hashes.hpp"

#include <boost_hv/boost_hv.hpp>

// In second_unit.cpp, which includes every header too.
hv::graph_sample sample_from_second_unit();

namespace {

template <class... Model>
std::uint64_t hash_of_seeded(const Model&... model) {
  return hash_of(seeded(42, model...).edges());
}

}  // namespace

BOOST_AUTO_TEST_CASE(seeded_graphs_are_those_of_stream_version_1) {
  const weibull rho(3);
  const auto degrees =
      values_from(30'000, [](std::size_t i) { return real(1 + 30'000 / (i * 7919 % 30'000 + 1)); });
  const auto shape = [](double z) { return 0.5 + 0.4 * std::sin(z); };
  BOOST_TEST(hash_of_seeded(100'000U, rho, hv::soft_threshold(0.7, 16)) == 0x0d8813cb16716fbdU);
  BOOST_TEST(hash_of_seeded(1'000'000U, rho, hv::soft_threshold(0.7, 21)) == 0xecffa403285655e3U);
  BOOST_TEST(hash_of_seeded(100'000U, rho, hv::threshold(12), directed) == 0x22f365c7c8df9f0fU);
  BOOST_TEST(hash_of_seeded(500U, rho, hv::threshold(5, shape), with_loops(symmetric)) ==
             0x2f6c6b93c4305f0bU);
  BOOST_TEST(hash_of_seeded(5000U, hv::lomax_distribution<>(1.5, 2),
                            hv::with_mean_degree(hv::max_entropy(), 12)) == 0x3bc5218741cb42e3U);
  BOOST_TEST(hash_of_seeded(20'000U, rho, hv::scale_free_link(rho, 20'000, 2.5, 10)) ==
             0x4ce3d54ac499ef39U);
  BOOST_TEST(hash_of_seeded(degrees, hv::chung_lu()) == 0x4fa2c76453660fe7U);
  BOOST_TEST(hash_of_seeded(std::vector<int>(1500), hv::constant(0.25)) == 0x6f42e93ae827791dU);
  BOOST_TEST(hash_of_seeded(hv::out_in(degrees, degrees), hv::norros_reittu()) ==
             0x754efec0bbd4c740U);
  BOOST_TEST(hash_of_seeded(hv::bipartite(3000, rho, 200, rho), hv::soft_threshold(2, 5)) ==
             0xfb54d9f842eac26fU);
  BOOST_TEST(hash_of(seeded(42, 1'000'000'000'000U, rho, hv::soft_threshold(0.7, 39), unstored())
                         .edges(999, 30'000)) == 0x614d1b4ce4674208U);
}

BOOST_AUTO_TEST_CASE(redrawn_graphs_and_values_in_a_class) {
  const auto values =
      values_from(5000, [](std::size_t i) { return real(1 + 900 / (i % 997 + 1)); });
  const auto classed = hv::values_from(hv::power_law_distribution<>(2.5, 1), values);
  BOOST_TEST(hash_on_threads(classed, hv::soft_threshold(1.2, 9000)) == 0x1b81bf989ae56bc4U);
  boost::mt19937 gen(43);
  BOOST_TEST(edge_hash(seeded(42, 100U, weibull(3), hv::soft_threshold(0.7, 4)).redraw(gen)) ==
             0xc4a6000cf9d06639U);
}

BOOST_AUTO_TEST_CASE(threads_in_the_set_up_keep_the_recorded_graph) {
  const hv::options on_threads{hv::edge_kind::undirected, false, true, 3};
  BOOST_TEST(hash_of_seeded(1'000'000U, weibull(3), hv::soft_threshold(0.7, 21), on_threads) ==
             0xecffa403285655e3U);
  const auto solved = [](const hv::options& settings) {
    return seeded(42, 300'000U, weibull(3), hv::with_mean_degree(hv::soft_threshold(0.7, 0), 4),
                  settings);
  };
  BOOST_TEST(edge_hash(solved(on_threads)) == edge_hash(solved({})));
}

BOOST_AUTO_TEST_CASE(the_header_and_the_package_have_one_version) {
  const auto part = [](int unit, int count) {
    return std::to_string(BOOST_HV_VERSION / unit % count);
  };
  BOOST_TEST(part(100'000, 1000) + "." + part(100, 1000) + "." + part(1, 100) == PACKAGE_VERSION);
}

BOOST_AUTO_TEST_CASE(two_translation_units_agree) {
  BOOST_TEST(hash_of(sample_from_second_unit().edges()) ==
             hash_of_seeded(1000U, exponential(), hv::soft_threshold(0.7, 9)));
}
