// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Graphs in space against their definition. Each tally has the false-alarm rate of tally.hpp.

#include "support/spatial_oracle.hpp"

#include <array>

namespace {

spatial_formula written_out(const soft_link& link) {
  return [beta = link.link().beta(), delta = link.link().delta(), power = link.power()](
             double x, double y, double d) {
    const double z = x + y - power * std::log(d);
    return beta == inf ? (z > delta ? 1 : 0) : 1 / (1 + std::exp(beta * (delta - z)));
  };
}

template <class Space, class Link>
void check_drawn(std::uint64_t n, const Space& space, const Link& link, const spatial_formula& f,
                 const hv::options& settings, bool power = false) {
  const auto sample = seeded(1, hv::in_space(n, exponential(), space), link, settings);
  check_pairs(sample, all_pairs_of(sample, settings, formula_of(space), f), power);
}

// Solves for a mean degree, and checks that, the predictions and the pairs.
template <class Vertices>
void check_solved(const Vertices& vertices, const distance_formula& distance, const soft_link& link,
                  double k, const hv::options& settings, bool power = false) {
  const auto sample = seeded(2, vertices, hv::with_mean_degree(link, k), settings);
  const auto pairs =
      all_pairs_of(sample, settings, distance, written_out(sample.template link<soft_link>()));
  double edges = 0;
  double both_ways = 0;
  for (const known_pair& pair : pairs) {
    edges += pair.p;
    both_ways += pair.u == pair.v ? pair.p : 2 * pair.p;
  }
  BOOST_CHECK_CLOSE(
      edges * (settings.kind == hv::edge_kind::directed ? 1 : 2) / real(sample.num_vertices()), k,
      1.0);
  BOOST_CHECK_CLOSE(sample.expected_edges(),
                    settings.kind == hv::edge_kind::symmetric ? both_ways : edges, 1.0);
  check_pairs(sample, pairs, power);
}

// Crowds at three scales, coinciding points, a lattice, and one far outlier.
std::vector<location> awkward_places(std::size_t n, double outlier) {
  std::vector<location> places = uniform_places(n, 2);
  for (std::size_t v = 0; v < n; ++v) {
    for (double& coordinate : places[v]) {
      if (v % 40 == 1) coordinate = 0.25 + 1e-4 * coordinate;
      if (v % 40 == 2) coordinate = 1 - 1e-13 * coordinate;
      if (v % 40 == 3) coordinate = v % 3 == 0 ? 0 : 0.5;
      if (v % 4 == 0) coordinate = std::round(32 * coordinate) / 32;
    }
  }
  places[7][0] = outlier;
  return places;
}

std::vector<location> awkward_degrees(std::size_t n) {
  std::vector<location> places = uniform_places(n, 2);
  for (std::size_t v = 0; v < n; ++v) {
    places[v] = {180 * places[v][0] - 90, 720 * places[v][1] - 360};
    if (v % 50 == 0) places[v][0] = v % 100 == 0 ? 90 : -90;
    if (v % 10 == 1) places[v] = {std::round(places[v][0]), v % 20 == 1 ? 180.0 : -180.0};
  }
  return places;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_two_percent_bias_is_caught_among_near_and_far_pairs) {
  const auto check = [](const auto& space, const hv::options& settings) {
    check_solved(hv::in_space(1200, exponential(), space), formula_of(space),
                 soft(0.7, 0, 1.2 * real(space.dimension())), 6, settings, true);
  };
  check(hv::torus(1), undirected);
  check(hv::torus(2), with_loops(directed));
  check(hv::euclidean(3), symmetric);
  check(hv::sphere(6371), with_loops(undirected));
}

BOOST_AUTO_TEST_CASE(random_models) {
  boost::mt19937 gen(3);
  for (std::size_t model = 0; model < 30; ++model) {
    BOOST_TEST_CONTEXT("model " << model) {
      const auto n = static_cast<std::uint64_t>(std::exp2(uniform(gen, 3, 10)));
      const std::size_t dimension = 1 + model % 5;
      const soft_link link = soft(model % 4 == 0 ? inf : std::exp2(uniform(gen, -3, 4)), 0,
                                  real(dimension) * std::exp2(uniform(gen, -3, 2)));
      const hv::options settings = every_kind()[gen() % 6];
      const double k = 3 + std::exp2(uniform(gen, -7, -1)) * real(n);
      const auto check = [&](const auto& space) {
        const auto vertices = hv::in_space(n, exponential(), space);
        // A hard link's count on few vertices has steps of over 1%.
        if (n > 100) return check_solved(vertices, formula_of(space), link, k, settings);
        const soft_link fixed = soft(link.link().beta(), 3, link.power());
        check_drawn(n, space, fixed, written_out(fixed), settings);
      };
      model % 3 == 0   ? check(hv::torus(dimension))
      : model % 3 == 1 ? check(hv::euclidean(dimension))
                       : check(hv::sphere());
    }
  }
}

BOOST_AUTO_TEST_CASE(awkward_points) {
  const std::size_t n = 1200;
  for (const double beta : {inf, 1.2}) {
    for (const hv::options& settings : {undirected, with_loops(directed)}) {
      const auto check = [&](const std::vector<location>& places, const auto& space) {
        check_solved(hv::in_space(scores(n), places, space), formula_of(space), soft(beta, 0, 3),
                     14, settings);
      };
      check(awkward_places(n, 1), hv::torus(2));
      check(awkward_places(n, -1e300), hv::euclidean(2));
      check(awkward_degrees(n), hv::sphere());
    }
  }
  for (const double scale : {1e-200, 1e200}) {
    std::vector<location> places = uniform_places(400, 2);
    for (location& each : places) each = {each[0] * scale, each[1] * scale};
    check_solved(hv::in_space(scores(400), places, hv::euclidean(2)), formula_of(hv::euclidean(2)),
                 soft(1, 0, 3), 10, undirected);
  }
}

BOOST_AUTO_TEST_CASE(product_links_and_users_links) {
  const auto q = [](double x, double y, double d) { return x * y / 3000 * std::pow(d, -2.5); };
  const auto waxman = [](double x, double y, double d) {
    return std::tanh(x + y) * std::exp(-d / 0.05) / 2;
  };
  for (const hv::options& settings : {undirected, with_loops(directed)}) {
    check_drawn(
        700, hv::torus(2), hv::decaying(hv::chung_lu(3000), 2.5),
        [&](double x, double y, double d) { return std::min(1.0, q(x, y, d)); }, settings);
    check_drawn(
        700, hv::sphere(0.3), hv::decaying(hv::norros_reittu(3000), 2.5),
        [&](double x, double y, double d) { return -std::expm1(-q(x, y, d)); }, settings);
    check_drawn(
        700, hv::torus(1), hv::decaying(hv::max_entropy(3000), 2.5),
        [&](double x, double y, double d) { return 1 / (1 + 1 / q(x, y, d)); }, settings);
    check_drawn(
        700, hv::torus(2), hv::decaying(hv::constant(1e-4), 3),
        [](double /*x*/, double /*y*/, double d) { return std::min(1.0, 1e-4 / (d * d * d)); },
        settings);
    check_drawn(700, hv::torus(2), hv::monotone(waxman), waxman, settings);
  }
  const auto outgoing = [](double x, double /*y*/, double d) {
    return std::min(1.0, x / (1 + 3000 * d));
  };
  check_drawn(700, hv::torus(2), hv::monotone(outgoing), outgoing, directed, true);
}

BOOST_AUTO_TEST_CASE(a_users_link_keeps_its_ties_on_a_lattice) {
  std::vector<std::array<int, 2>> lattice;
  lattice.reserve(900);
  for (int i = 0; i < 900; ++i) lattice.push_back({i % 30, i / 30});
  const auto count = [&](double radius) {
    const auto within = [radius](double /*x*/, double /*y*/, double d) { return d <= radius; };
    return list_of(seeded(1, hv::in_space(std::vector<int>(900), lattice, hv::euclidean(2)),
                          hv::monotone(within)))
        .size();
  };
  BOOST_TEST(count(1) == 2U * 30 * 29);
  BOOST_TEST(count(std::nextafter(1.0, 0.0)) == 0U);
}

BOOST_AUTO_TEST_CASE(one_seed_gives_one_graph_in_all_classes) {
  const hv::torus space(2);
  for (const double beta : {inf, 1.5}) {
    const arcs additive =
        list_of(seeded(4, hv::in_space(5000, weibull(3), space), soft(beta, 14, 3)));
    BOOST_TEST(additive.size() > 10'000U);
    // With alpha = 2.5, a score is 1.5 ln z.
    const soft_link same = soft(1.5 * beta, std::exp(14 / 1.5), 2);
    BOOST_CHECK(list_of(seeded(4, hv::in_space(5000, hv::power_law_distribution<>(2.5), space),
                               same)) == additive);
    BOOST_CHECK(list_of(seeded(4, hv::in_space(5000, hv::lomax_distribution<>(1.5, 3), space),
                               same)) == additive);
  }
  BOOST_CHECK(list_of(seeded(4, hv::in_space(5000, weibull(3), space),
                             hv::decaying(hv::threshold(14), 3))) ==
              list_of(seeded(4, hv::in_space(5000, weibull(3), space), soft(inf, 14, 3))));
}

BOOST_AUTO_TEST_CASE(a_large_hard_graph_equals_a_sweep_along_the_line) {
  const std::size_t n = 100'000;
  const auto sample =
      seeded(1, hv::in_space(n, exponential(), hv::euclidean(1)), soft(inf, 21, 1.5));
  std::vector<std::pair<double, std::uint64_t>> line;
  std::vector<double> score;
  for (std::uint64_t v = 0; v < n; ++v) line.emplace_back(sample.coordinate(v, 0), v);
  std::sort(line.begin(), line.end());
  score.reserve(n);
  for (const auto& each : line) score.push_back(sample.fitness(each.second));
  arcs expected;
  for (std::size_t i = 0; i < n; ++i) {
    // The fitter end finds the pair, within what it could reach with its equal.
    const double reach = std::exp((2 * score[i] - 21) / 1.5);
    const auto first = std::lower_bound(line.begin(), line.end(),
                                        std::pair{line[i].first - reach, std::uint64_t{0}});
    for (auto j = static_cast<std::size_t>(first - line.begin());
         j < n && line[j].first <= line[i].first + reach; ++j) {
      if (score[j] < score[i] &&
          score[i] + score[j] - 1.5 * std::log(std::abs(line[i].first - line[j].first)) > 21) {
        expected.emplace_back(line[i].second, line[j].second);
      }
    }
  }
  BOOST_TEST(expected.size() > n / 2);
  BOOST_CHECK(unordered(list_of(sample)) == unordered(expected));
}

BOOST_AUTO_TEST_CASE(drawn_points_are_uniform_and_say_nothing_of_the_fitness) {
  const std::uint64_t n = 100'000;
  const auto cube = seeded(1, hv::in_space(n, exponential(), hv::torus(3)), soft(inf, inf, 1));
  const auto globe = seeded(1, hv::in_space(n, exponential(), hv::sphere()), soft(inf, inf, 1));
  tally bins(4 * std::size_t{64});
  const auto eighth = [](double fraction) { return static_cast<std::size_t>(8 * fraction); };
  for (std::uint64_t v = 0; v < n; ++v) {
    const double height = (std::sin(globe.coordinate(v, 0) * std::acos(-1.0) / 180) + 1) / 2;
    ++bins[8 * eighth(cube.coordinate(v, 0)) + eighth(cube.coordinate(v, 2))].observed;
    ++bins[64 + 8 * eighth(std::fmod(64 * cube.coordinate(v, 1), 1)) +
           eighth(std::exp(-cube.fitness(v)))]
          .observed;
    ++bins[128 + 8 * eighth(height) + eighth(globe.coordinate(v, 1) / 360 + 0.5)].observed;
    ++bins[192 + 8 * eighth(real(v) / real(n)) + eighth(std::exp(-globe.fitness(v)))].observed;
  }
  for (trials& bin : bins) bin.add(1.0 / 64, 0, real(n));
  BOOST_TEST(bins.is_plausible());
  bins[0].observed *= 1.35;
  BOOST_TEST(!bins.is_plausible());
}

BOOST_AUTO_TEST_CASE(expected_degrees_match_the_sums) {
  const auto uneven = [](double x, double y, double d) {
    return std::min(1.0, (1 + x * x) * (1 + y) * 1e-4 / (d * d));
  };
  const hv::options settings = with_loops(directed);
  const auto sample =
      seeded(1, hv::in_space(1000, exponential(), hv::torus(2)), hv::monotone(uneven), settings);
  std::vector<double> out(1000);
  std::vector<double> in(1000);
  for (const known_pair& pair : all_pairs_of(sample, settings, formula_of(hv::torus(2)), uneven)) {
    out[pair.u] += pair.p;
    in[pair.v] += pair.p;
  }
  BOOST_TEST(sample.expected_degrees() == out, boost::test_tools::tolerance(0.01)
                                                   << boost::test_tools::per_element());
  BOOST_TEST(sample.expected_in_degrees() == in, boost::test_tools::tolerance(0.01)
                                                     << boost::test_tools::per_element());
}
