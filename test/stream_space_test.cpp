// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Recorded hashes of seeded graphs in space.

#include "support/hashes.hpp"

#include <boost_hv/theory/clustered_link.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <array>

namespace {

hv::decaying<hv::soft_threshold> soft(double beta, double delta, double power) {
  return {hv::soft_threshold(beta, delta), power};
}

template <class Space>
auto drawn(std::uint64_t n, const Space& space) {
  return hv::in_space(n, weibull(3), space);
}

std::vector<double> hubs(std::size_t n) {
  return values_from(n, [=](std::size_t v) { return real(1 + 300 / (v * 7919 % n + 1)); });
}

// Whole multiples of the unit, with a crowd in one corner.
std::vector<std::array<double, 2>> places(std::size_t n, double unit) {
  boost::mt19937 gen(8);
  std::vector<std::array<double, 2>> points(n);
  for (std::size_t v = 0; v < n; ++v) {
    for (double& coordinate : points[v])
      coordinate = unit * real(gen() % (v % 5 == 0 ? 512 : 4096));
  }
  return points;
}

}  // namespace

BOOST_AUTO_TEST_CASE(drawn_points) {
  BOOST_TEST(hash_on_threads(drawn(70'000, hv::torus(2)), soft(1.3, 19, 3)) == 0xff674a9659e108fbU);
  BOOST_TEST(hash_on_threads(drawn(20'000, hv::torus(1)), soft(inf, 15, 1.5), symmetric) ==
             0x8a19b1560ea9383fU);
  BOOST_TEST(hash_on_threads(drawn(8000, hv::euclidean(3)), soft(1.3, 15, 4.5),
                             with_loops(directed)) == 0x0afd86356ba62322U);
  BOOST_TEST(hash_on_threads(drawn(3000, hv::torus(4)), soft(inf, 13, 6)) == 0x266e0d772dded765U);
  BOOST_TEST(hash_on_threads(drawn(2000, hv::torus(5)), soft(0.8, 15, 7.5)) == 0x355e3d99727d8035U);
  BOOST_TEST(hash_on_threads(drawn(10'000, hv::sphere(6371)), soft(1.3, -14, 3)) ==
             0xfa7b1e333431da69U);
}

BOOST_AUTO_TEST_CASE(given_points) {
  const auto waxman = [](double x, double y, double d) {
    return std::tanh(x * y) * std::exp(-d / 30) / 2;
  };
  BOOST_TEST(hash_on_threads(hv::in_space(hubs(52'000), places(52'000, 0x1p-12), hv::torus(2)),
                             hv::decaying(hv::chung_lu(1e8), 3)) == 0x05212a8838908ad6U);
  BOOST_TEST(hash_on_threads(hv::in_space(hubs(4000), places(4000, 1), hv::euclidean(2)),
                             hv::monotone(waxman), directed) == 0x8be5035e9831a041U);
  BOOST_TEST(hash_on_threads(hv::in_space(hubs(4000), places(4000, 0x1p-6), hv::sphere()),
                             hv::decaying(hv::max_entropy(1e6), 2.5)) == 0xdc61201fafcd6ad5U);
}

BOOST_AUTO_TEST_CASE(solved_links) {
  const hv::torus space(2);
  BOOST_TEST(edge_hash(seeded(42, drawn(2000, space), hv::with_mean_degree(soft(1.3, 0, 3), 8))) ==
             0x354fe3f46f4ed304U);
  BOOST_TEST(edge_hash(seeded(42, drawn(30'000, hv::torus(1)),
                              hv::with_mean_degree(soft(inf, 0, 1.5), 30))) == 0x178a6b80fdb96a9eU);
  BOOST_TEST(edge_hash(seeded(42, drawn(5000, space),
                              hv::clustered_link(weibull(3), 5000, space, 2.6, 10, 0.4))) ==
             0x01af65f92a0ea37fU);
}

BOOST_AUTO_TEST_CASE(solved_links_on_threads) {
  // Enough pairs for many rounds of a survey. Equal values make a single tree.
  const auto link = hv::with_mean_degree(soft(1.3, 0, 3), 8);
  BOOST_TEST(hash_on_threads(drawn(30'000, hv::torus(2)), link) == 0x92b6706d97e8680aU);
  BOOST_TEST(hash_on_threads(
                 hv::in_space(std::vector<int>(20'000, 1), places(20'000, 0x1p-12), hv::torus(2)),
                 link) == 0x6522fd0907ed4761U);
}

BOOST_AUTO_TEST_CASE(within_and_waxman) {
  BOOST_TEST(hash_on_threads(hv::in_space(70'000, hv::euclidean(2)), hv::within(0.007)) ==
             0xbe55e4b02300c51dU);
  BOOST_TEST(hash_on_threads(hv::in_space(places(52'000, 1), hv::euclidean(2)), hv::within(13),
                             symmetric) == 0x6994f521c0b53ba9U);
  BOOST_TEST(hash_on_threads(drawn(5000, hv::torus(3)), hv::within(0.07), with_loops(directed)) ==
             0x01b99df3a2acd227U);
  BOOST_TEST(hash_on_threads(hv::in_space(20'000, hv::torus(1)), hv::waxman(1, 2e-4)) ==
             0x3505632f81437d66U);
  BOOST_TEST(hash_on_threads(hv::in_space(hubs(20'000), hv::euclidean(2)), hv::waxman(0.1, 0.02),
                             directed) == 0x9415ea1f808807c4U);
  BOOST_TEST(hash_on_threads(hv::in_space(places(4000, 0x1p-6), hv::sphere(6371)),
                             hv::waxman(0.5, 100)) == 0x3cde455e9a7c6221U);
}

BOOST_AUTO_TEST_CASE(short_forms) {
  BOOST_TEST(hash_on_threads(hv::in_space(5000, hv::torus(2)), soft(1.3, 13, 3)) ==
             0xcb495cb8acb28f40U);
  BOOST_TEST(hash_on_threads(hv::in_space(places(4000, 1), hv::euclidean(2)), soft(1.3, -11, 3)) ==
             0x5485e0849bd93478U);
  BOOST_TEST(hash_on_threads(hv::in_space(hubs(5000), hv::sphere()),
                             hv::with_mean_degree(hv::decaying(hv::chung_lu(), 3), 8)) ==
             0xf29d01dcb43a58b5U);
}

BOOST_AUTO_TEST_CASE(solved_radius_and_length) {
  const auto radius = hv::with_mean_degree(hv::within(1), 8);
  const auto length = hv::with_mean_degree(hv::waxman(0.4, 1), 8);
  BOOST_TEST(hash_on_threads(hv::in_space(20'000, hv::sphere()), radius) == 0xc511c0934ae1f02aU);
  BOOST_TEST(hash_on_threads(hv::in_space(places(20'000, 1), hv::euclidean(2)), radius) ==
             0xf5bbf5f7ce6ad4fbU);
  BOOST_TEST(hash_on_threads(hv::in_space(20'000, hv::torus(2)), length) == 0x21a6896a346ddf66U);
  // These two are large enough to be solved by formula.
  BOOST_TEST(hash_on_threads(hv::in_space(270'000, hv::euclidean(2)), radius) ==
             0xd225a047bc02b2eeU);
  BOOST_TEST(hash_on_threads(hv::in_space(270'000, hv::torus(1)), length) == 0x50961b5887399d0cU);
}
