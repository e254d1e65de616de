// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// within and waxman against their definitions. Each tally has the false-alarm rate of tally.hpp.

#include "support/spatial_oracle.hpp"

#include <stdexcept>

namespace {

/// The edges of a sample, as the sorted pairs that `is_linked` names, must be just those.
template <class IsLinked>
bool has_just(const hv::graph_sample& sample, const hv::options& settings, IsLinked is_linked) {
  const bool is_undirected = settings.kind == hv::edge_kind::undirected;
  arcs wanted;
  for (std::uint64_t u = 0; u < sample.num_vertices(); ++u) {
    for (std::uint64_t v = is_undirected ? u : 0; v < sample.num_vertices(); ++v) {
      if ((u != v || settings.allow_self_loops) && is_linked(u, v)) wanted.emplace_back(u, v);
    }
  }
  return (is_undirected ? unordered(list_of(sample)) : sorted(list_of(sample))) == wanted;
}

spatial_formula defined(const hv::within& link) {
  return [link](double /*x*/, double /*y*/, double d) { return d <= link.radius() ? 1 : 0; };
}

spatial_formula defined(const hv::waxman& link) {
  return [link](double /*x*/, double /*y*/, double d) {
    return link.p() * (d == 0 ? 1 : std::exp(-d / link.length()));
  };
}

template <class Vertices, class Space, class Link>
void check_definition(const Vertices& vertices, const Space& space, const Link& link,
                      const hv::options& settings, bool power = false) {
  const auto sample = seeded(1, vertices, link, settings);
  check_pairs(sample, all_pairs_of(sample, settings, formula_of(space), defined(link)), power);
}

double degree_of_edges(double edges, const hv::graph_sample& sample) {
  return edges * (sample.kind() == hv::edge_kind::directed ? 1 : 2) / real(sample.num_vertices());
}

template <class Vertices, class Space, class Link>
void check_mean_degree(const Vertices& vertices, const Space& space, const Link& link, double k,
                       const hv::options& settings) {
  const auto sample = seeded(2, vertices, hv::with_mean_degree(link, k), settings);
  const auto pairs =
      all_pairs_of(sample, settings, formula_of(space), defined(sample.template link<Link>()));
  double edges = 0;
  for (const known_pair& pair : pairs) edges += pair.p;
  BOOST_CHECK_CLOSE(degree_of_edges(edges, sample), k, 1.0);
  check_pairs(sample, pairs, false);
}

/// A third of them are crowded, and every seventh lies on the one before.
std::vector<location> uneven_places(std::size_t n, std::size_t dimension, double unit,
                                    unsigned seed = 5) {
  std::vector<location> places = uniform_places(n, dimension, seed);
  for (std::size_t v = 0; v < n; ++v) {
    for (double& coordinate : places[v]) coordinate *= v % 3 == 0 ? unit / 8 : unit;
    if (v % 7 == 6) places[v] = places[v - 1];
  }
  return places;
}

std::vector<location> square_lattice(std::size_t side, double step) {
  std::vector<location> places;
  for (std::size_t row = 0; row < side; ++row) {
    for (std::size_t column = 0; column < side; ++column)
      places.push_back({step * real(row), step * real(column)});
  }
  return places;
}

}  // namespace

BOOST_AUTO_TEST_CASE(within_links_the_pairs_at_just_its_radius) {
  const auto check = [](const auto& space, std::uint64_t period, const hv::options& settings) {
    const auto apart = [&](std::uint64_t a, std::uint64_t b) {
      const std::uint64_t direct = a > b ? a - b : b - a;
      return std::min(direct, period - direct) * std::min(direct, period - direct);
    };
    const auto lattice = hv::in_space(square_lattice(32, 1.0 / 32), space);
    for (const std::uint64_t square : {1U, 2U, 25U, 169U}) {
      const double radius = std::sqrt(real(square)) / 32;
      for (const std::uint64_t less : {0U, 1U}) {
        const hv::within link(less == 0 ? radius : std::nextafter(radius, 0.0));
        BOOST_TEST(has_just(seeded(1, lattice, link, settings), settings, [&](auto u, auto v) {
          return apart(u / 32, v / 32) + apart(u % 32, v % 32) + less <= square;
        }));
      }
    }
  };
  check(hv::torus(2), 32, undirected);
  check(hv::euclidean(2), 1000, with_loops(directed));
}

BOOST_AUTO_TEST_CASE(within_agrees_with_the_distances_on_random_input) {
  boost::mt19937 gen(3);
  for (unsigned trial = 0; trial < 90; ++trial) {
    const std::size_t n = 2 + gen() % (trial % 4 == 0 ? 100 : 600);
    const std::size_t dimension = 1 + gen() % 5;
    const hv::options settings = every_kind()[gen() % 6];
    const auto check = [&](const auto& space, double unit) {
      const auto vertices =
          hv::in_space(heavy_tailed(n), uneven_places(n, space.dimension(), unit, trial), space);
      // The radius ties with one pair.
      const double radius = seeded(1, vertices, hv::within(0)).distance(0, 1 + gen() % (n - 1));
      for (const double each : {0.0, radius / 8, radius, inf}) {
        const auto sample = seeded(1, vertices, hv::within(each), settings);
        BOOST_TEST(has_just(sample, settings,
                            [&](auto u, auto v) { return sample.distance(u, v) <= each; }),
                   "trial " << trial << ", radius " << each);
      }
    };
    const double scale = std::pow(10.0, trial % 2 == 0 ? 0 : uniform(gen, -250, 250));
    if (trial % 3 == 0) check(hv::torus(dimension), std::min(scale, 1.0));
    if (trial % 3 == 1) check(hv::euclidean(dimension), scale);
    if (trial % 3 == 2) check(hv::sphere(scale), 90);
  }
}

BOOST_AUTO_TEST_CASE(waxman_has_no_bias_of_two_percent) {
  const auto check = [](const auto& space, const hv::waxman& link, const hv::options& settings) {
    check_definition(hv::in_space(1000, space), space, link, settings, true);
  };
  check(hv::torus(1), {0.04, 0.03}, undirected);
  check(hv::euclidean(2), {0.2, 0.06}, with_loops(directed));
  check(hv::sphere(6371), {0.1, 1000}, undirected);
}

BOOST_AUTO_TEST_CASE(waxman_holds_at_all_scales_and_limits) {
  for (const double unit : {1e-200, 1e-77, 1.0, 1e77, 1e200}) {
    const hv::euclidean space(3);
    const auto vertices = hv::in_space(uneven_places(300, 3, unit), space);
    check_definition(vertices, space, hv::waxman(0.5, unit / 30), symmetric);
  }
  const hv::torus space(2);
  const auto vertices = hv::in_space(uneven_places(200, 2, 1), space);
  for (const double p : {0.0, 1e-300, 0.02, 0.5, 1.0}) {
    for (const double length : {0.0, 1e-3, 0.05, 100.0, inf})
      check_definition(vertices, space, hv::waxman(p, length), with_loops(undirected));
  }
  BOOST_TEST(seeded(1, vertices, hv::waxman(0.3, -0.0)).probability(0, 1) == 0);
  BOOST_TEST(seeded(1, vertices, hv::waxman(0.3, 0)).probability(5, 6) == 0.3);
}

BOOST_AUTO_TEST_CASE(the_radius_and_the_length_are_solved) {
  const auto check = [](const auto& vertices, const auto& space, const hv::options& settings) {
    check_mean_degree(vertices, space, hv::within(0), 12, settings);
    check_mean_degree(vertices, space, hv::waxman(0.3, 1), 12, settings);
  };
  check(hv::in_space(600, hv::torus(1)), hv::torus(1), undirected);
  check(hv::in_space(600, hv::sphere(6371)), hv::sphere(6371), with_loops(directed));
  check(hv::in_space(uneven_places(600, 2, 1e9), hv::euclidean(2)), hv::euclidean(2), symmetric);
  check(hv::in_space(scores(600), hv::euclidean(5)), hv::euclidean(5), with_loops(undirected));

  // The mean degree jumps from 4 to 8 and on to 12.
  const auto lattice = hv::in_space(square_lattice(32, 1.0 / 32), hv::torus(2));
  for (const auto& [wanted, nearest] : {std::pair(5.9, 4U), {6.1, 8U}, {8, 8U}, {1023, 1023U}}) {
    BOOST_TEST(list_of(seeded(1, lattice, hv::with_mean_degree(hv::within(1), wanted))).size() ==
               512 * nearest);
  }
  for (const std::uint64_t n : {0U, 1U, 2U, 300U}) {
    const auto drawn = hv::in_space(n, hv::torus(2));
    BOOST_TEST(list_of(seeded(1, drawn, hv::with_mean_degree(hv::within(1), 0))).empty());
    BOOST_TEST(list_of(seeded(1, drawn, hv::with_mean_degree(hv::waxman(1, 1), 0))).empty());
  }
}

// These are solved by formula, but for the last two. A count of 10^6 edges is off by 0.6% with a
// chance below 10^-6.
BOOST_AUTO_TEST_CASE(large_graphs_have_their_mean_degree) {
  const auto check = [](const auto& vertices, const auto& link, const hv::options& settings) {
    const auto sample = seeded(1, vertices, hv::with_mean_degree(link, 10), settings);
    const auto edges = sample.edges();
    const auto count = static_cast<double>(std::distance(edges.begin(), edges.end()));
    BOOST_CHECK_CLOSE(degree_of_edges(count, sample), 10, 1.0);
  };
  const std::uint64_t n = 1 << 18;
  check(hv::in_space(n, hv::euclidean(1)), hv::within(1), with_loops(undirected));
  check(hv::in_space(n, hv::euclidean(3)), hv::within(1), undirected);
  check(hv::in_space(n, hv::sphere(6371)), hv::within(1), with_loops(directed));
  check(hv::in_space(n, hv::torus(2)), hv::waxman(0.5, 1), with_loops(undirected));
  check(hv::in_space(n, hv::euclidean(2)), hv::waxman(0.002, 1), undirected);
  check(hv::in_space(n, hv::torus(2)), hv::waxman(1e-4, 1), undirected);
  check(hv::in_space(uneven_places(n, 2, 1), hv::torus(2)), hv::within(1), undirected);
}

BOOST_AUTO_TEST_CASE(distance_links_keep_the_fitness_and_ignore_it) {
  const std::vector<double> values = heavy_tailed(500);
  const std::vector<location> places = uniform_places(500, 2);
  const hv::waxman link(0.5, 0.05);
  const auto sample = seeded(1, hv::in_space(values, places, hv::torus(2)), link);
  BOOST_CHECK(values_from(500, [&](std::size_t v) { return sample.fitness(v); }) == values);
  BOOST_CHECK(list_of(sample) == list_of(seeded(1, hv::in_space(places, hv::torus(2)), link)));

  const auto drawn = hv::in_space(500, weibull(3), hv::torus(2));
  BOOST_CHECK_CLOSE(seeded(1, drawn, link).fitness(7), seeded(1, drawn, soft(1, 9, 2)).fitness(7),
                    1e-12);
}

BOOST_AUTO_TEST_CASE(distance_links_give_their_expected_degrees) {
  const hv::euclidean space(2);
  const auto check = [&](const auto& link) {
    const auto sample = seeded(1, hv::in_space(uneven_places(800, 2, 1), space), link);
    std::vector<double> sums(800);
    for (const known_pair& pair : all_pairs_of(sample, directed, formula_of(space), defined(link)))
      sums[pair.u] += pair.p;
    const std::vector<double> degrees = sample.expected_degrees();
    for (std::size_t v = 0; v < 800; ++v) BOOST_CHECK_CLOSE(degrees[v], sums[v], 1.0);
  };
  check(hv::within(0.1));
  check(hv::within(0));
  for (const double length : {0.0, 1e-300, 1e-3, 0.05, 3.0, inf}) check(hv::waxman(0.3, length));
  check(hv::waxman(0, 1));
}

BOOST_AUTO_TEST_CASE(distance_links_name_bad_input) {
  using bad = std::invalid_argument;
  for (const double wrong : {-1.0, not_a_number}) {
    CHECK_THROWS(bad, hv::within(wrong), "within: the radius is", "at least 0");
    CHECK_THROWS(bad, hv::waxman(0.5, wrong), "waxman: the length is", "at least 0");
    CHECK_THROWS(bad, hv::waxman(wrong, 1), "waxman: p is", "[0, 1]");
  }
  CHECK_THROWS(bad, hv::waxman(1.5, 1), "p is 1.5");
  const auto drawn = hv::in_space(101, hv::torus(2));
  CHECK_THROWS(bad, seeded(1, drawn, hv::with_mean_degree(hv::within(1), 101)), "[0, 100]");
  CHECK_THROWS(bad, seeded(1, drawn, hv::with_mean_degree(hv::waxman(0.25, 1), 26)), "[0, 25]");
  CHECK_THROWS(bad, seeded(1, drawn, hv::with_mean_degree(hv::waxman(0, 1), 1)), "[0, 0]");
  const auto pile = hv::in_space(std::vector<location>(9, {0.5}), hv::torus(1));
  CHECK_THROWS(bad, seeded(1, pile, hv::with_mean_degree(hv::within(1), 3)), "[8, 8]");
}
