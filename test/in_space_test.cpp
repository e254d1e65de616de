// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Making and reading a sample in space. decaying_test.cpp checks its probabilities.

#include "support/spatial_oracle.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <boost/graph/topology.hpp>

#include <array>
#include <list>
#include <numeric>
#include <stdexcept>

BOOST_AUTO_TEST_CASE(ranges_and_threads_give_one_graph) {
  // Enough given points that rows are drawn ahead, in blocks, and too many edges for the second's.
  const std::size_t n = 50'000;
  const auto given = hv::in_space(scores(n), uniform_places(n, 2), hv::torus(2));
  for (const double delta : {19.0, 16.0}) {
    const hv::graph_sample sample = seeded(1, given, soft(1.3, delta, 3), directed);
    const arcs whole = list_of(sample);
    arcs joined;
    for (std::uint64_t first = 0; first < n; first += 500) {
      for (const arc& each : sample.edges(first, first + 500)) joined.push_back(each);
    }
    BOOST_CHECK(joined == whole);
    BOOST_TEST(std::is_sorted(whole.begin(), whole.end(),
                              [](const arc& a, const arc& b) { return a.first < b.first; }));
    std::array<arcs, 3> by_thread;
    hv::for_each_edge(
        seeded(1, given, soft(1.3, delta, 3), hv::options{hv::edge_kind::directed, false, true, 3}),
        [&](std::uint64_t u, std::uint64_t v, unsigned thread) {
          by_thread.at(thread).emplace_back(u, v);
        },
        3);
    joined.clear();
    for (const arcs& some : by_thread) joined.insert(joined.end(), some.begin(), some.end());
    std::stable_sort(joined.begin(), joined.end(),
                     [](const arc& a, const arc& b) { return a.first < b.first; });
    BOOST_CHECK(joined == whole);
  }
  const auto drawn = hv::in_space(70'000, exponential(), hv::sphere());
  BOOST_CHECK(list_of(seeded(1, drawn, soft(1.3, 16, 3))) ==
              list_of(seeded(1, drawn, soft(1.3, 16, 3), hv::options{{}, false, true, 4})));
}

BOOST_AUTO_TEST_CASE(no_points_bring_back_quadratic_time) {
  const std::size_t n = 40'000;
  const std::vector<location> square = uniform_places(n, 2);
  const auto check = [&](const char* name, double radius,
                         const std::function<location(std::size_t, double, double)>& move) {
    std::vector<location> places;
    for (std::size_t v = 0; v < n; ++v) places.push_back(move(v, square[v][0], square[v][1]));
    std::uint64_t calls = 0;
    const auto counted = [&](double x, double y, double d) {
      return ++calls, std::min(1.0, std::pow(x * y * radius * radius / (d * d), 2));
    };
    const std::size_t edges =
        list_of(seeded(1, hv::in_space(heavy_tailed(n), places, hv::euclidean(2)),
                       hv::monotone(counted)))
            .size();
    // Trying all pairs would take 20,000 calls a vertex.
    BOOST_TEST((edges > n && real(calls) < 1000 * real(n) + 4 * real(edges)),
               name << ": " << calls << " calls, " << edges << " edges");
  };
  check("an outlier", 2e-3, [](std::size_t v, double x, double y) {
    return location{v == 0 ? 1e300 : x, y};
  });
  check("a crowd", 2e-12, [](std::size_t v, double x, double y) {
    return v % 2 == 0 ? location{x, y} : location{1e-9 * x, 1e-9 * y};
  });
  check("a ring", 2e-4, [](std::size_t /*v*/, double x, double /*y*/) {
    return location{std::cos(6.28 * x), std::sin(6.28 * x)};
  });
  check("all scales", 1e-40, [](std::size_t /*v*/, double x, double y) {
    return location{std::pow(1e-41, x), y * std::pow(1e-41, x)};
  });
}

BOOST_AUTO_TEST_CASE(tiny_graphs_and_limits) {
  for (const hv::options& settings : every_kind()) {
    for (const std::uint64_t n : {0U, 1U, 2U, 300U}) {
      const std::uint64_t all = (n * n - n) / (settings.kind == hv::edge_kind::undirected ? 2 : 1) +
                                (settings.allow_self_loops ? n : 0);
      const auto vertices = hv::in_space(n, exponential(), hv::torus(2));
      BOOST_TEST(list_of(seeded(1, vertices, soft(1, -inf, 2), settings)).size() == all);
      BOOST_TEST(list_of(seeded(1, vertices, soft(1, inf, 2), settings)).empty());
      BOOST_TEST(
          list_of(seeded(1, vertices, hv::with_mean_degree(soft(1, 0, 2), 0), settings)).empty());
    }
  }
  const auto complete = hv::with_mean_degree(soft(inf, 0, 2), 299);
  BOOST_CHECK_CLOSE(
      real(list_of(seeded(1, hv::in_space(300, exponential(), hv::sphere()), complete)).size()),
      44'850, 1.0);
}

BOOST_AUTO_TEST_CASE(points_are_read_back_as_they_were_given) {
  const std::vector<std::array<double, 2>> cities{
      {51.47, -0.4543}, {40.6413, 286.2219}, {90, 10}, {90, -70}, {-51.47, 179.5457}};
  const auto sample = seeded(
      1, hv::in_space(hv::values_from(weibull(3), {1, 2, 3, 4, 5}), cities, hv::sphere(6371)),
      soft(1, 0, 2));
  BOOST_TEST(sample.dimension() == 2U);
  BOOST_TEST(sample.fitness(2) == 3);
  BOOST_TEST(sample.coordinate(1, 1) == 286.2219);
  BOOST_CHECK_CLOSE(sample.distance(0, 1), 5540, 0.02);
  BOOST_TEST(sample.distance(2, 3) == 0);
  BOOST_CHECK_CLOSE(sample.distance(0, 4), 6371 * std::acos(-1.0), 1e-10);

  using bgl_point = boost::square_topology<>::point_type;
  const auto square = seeded(1, hv::in_space(9, exponential(), hv::euclidean(2)), soft(1, 0, 2));
  std::vector<bgl_point> points;
  for (std::uint64_t v = 0; v < 9; ++v) points.push_back(get(square.position_map<bgl_point>(), v));
  const auto copy =
      seeded(1, hv::in_space(std::vector<int>(9), points, hv::euclidean(2)), soft(1, 0, 2));
  BOOST_CHECK_CLOSE(copy.distance(3, 8), boost::square_topology<>().distance(points[3], points[8]),
                    1e-12);
  CHECK_THROWS(std::invalid_argument, (square.position_map<std::array<float, 1>>()[0]),
               "at least the dimension, 2");
  CHECK_THROWS(std::out_of_range, square.coordinate(0, 2), "axis is 2");
  CHECK_THROWS(std::out_of_range, square.distance(0, 9), "vertex is 9");
  CHECK_THROWS(std::invalid_argument, seeded(1, 9U, exponential(), hv::threshold(1)).distance(0, 1),
               "in_space");
}

BOOST_AUTO_TEST_CASE(short_forms_tell_counts_values_and_points_apart) {
  const auto values_in = [](const auto& vertices) {
    const auto sample = seeded(1, vertices, hv::within(0));
    return values_from(static_cast<std::size_t>(sample.num_vertices()),
                       [&](std::size_t v) { return sample.fitness(v); });
  };
  const auto last_axis_in = [](const auto& vertices) {
    const auto sample = seeded(1, vertices, hv::within(0));
    return values_from(static_cast<std::size_t>(sample.num_vertices()),
                       [&](std::size_t v) { return sample.coordinate(v, sample.dimension() - 1); });
  };
  using numbers = std::vector<double>;
  const hv::euclidean line(1);
  const hv::euclidean plane(2);
  BOOST_CHECK(values_in(hv::in_space(3, plane)) == numbers(3, 1));
  BOOST_CHECK(values_in(hv::in_space(0, plane)).empty());
  BOOST_CHECK(values_in(hv::in_space({3}, plane)) == numbers{3});
  BOOST_CHECK(values_in(hv::in_space({3, 0.5}, plane)) == (numbers{3, 0.5}));
  BOOST_CHECK(values_in(hv::in_space(std::list<int>{3, 4}, line)) == (numbers{3, 4}));
  BOOST_CHECK(values_in(hv::in_space(hv::values_from(weibull(3), {3, 4}), line)) ==
              (numbers{3, 4}));

  BOOST_CHECK(values_in(hv::in_space({{3, 4}}, plane)) == numbers{1});
  BOOST_CHECK(last_axis_in(hv::in_space({{0, 3}, {0.5, 4}}, plane)) == (numbers{3, 4}));
  BOOST_CHECK(last_axis_in(hv::in_space({{3}, {4}}, line)) == (numbers{3, 4}));
  BOOST_CHECK(last_axis_in(hv::in_space({1, 2}, {{0, 3}, {0, 4}}, plane)) == (numbers{3, 4}));
  BOOST_CHECK(last_axis_in(hv::in_space(std::list<std::array<int, 1>>{{3}, {4}}, line)) ==
              (numbers{3, 4}));
  const double built_in[2][2]{{0, 3}, {0, 4}};
  BOOST_CHECK(last_axis_in(hv::in_space(built_in, hv::sphere())) == (numbers{3, 4}));
  BOOST_CHECK(values_in(hv::in_space(std::vector<location>(), plane)).empty());
}

BOOST_AUTO_TEST_CASE(vertices_without_a_fitness_have_the_value_one) {
  const std::vector<location> places = uniform_places(3000, 2);
  const auto check = [&](const auto& link) {
    const arcs edges = list_of(seeded(1, hv::in_space(places, hv::torus(2)), link));
    BOOST_TEST(edges.size() > 3000U);
    BOOST_CHECK(
        edges ==
        list_of(seeded(1, hv::in_space(std::vector<int>(3000, 1), places, hv::torus(2)), link)));
  };
  check(soft(1.3, 13, 3));
  check(hv::decaying(hv::chung_lu(), 2));
}

BOOST_AUTO_TEST_CASE(sorted_values_get_points_in_no_order) {
  // The first half of the vertices is in each quarter of the space as often as the second.
  const std::size_t n = 40'000;
  std::vector<double> values(n);
  std::iota(values.begin(), values.end(), 0.0);
  const auto is_even = [&](const auto& vertices, double middle) {
    const auto sample = seeded(1, vertices, hv::within(0));
    tally bins(8);
    for (std::size_t v = 0; v < n; ++v) {
      const std::size_t quarter = (sample.coordinate(v, 0) < middle ? 2U : 0U) +
                                  (sample.coordinate(v, 1) < middle ? 1U : 0U);
      for (std::size_t bin = 0; bin < 4; ++bin)
        bins[2 * v / n * 4 + bin].add(0.25, bin == quarter ? 1 : 0);
    }
    return bins.is_plausible();
  };
  BOOST_TEST(is_even(hv::in_space(values, hv::torus(2)), 0.5));
  BOOST_TEST(is_even(hv::in_space(values, hv::sphere()), 0));
  BOOST_TEST(!is_even(hv::in_space(n, hv::torus(2)), 0.5));
}

BOOST_AUTO_TEST_CASE(labels_change_no_edge_in_space) {
  // Enough given points that rows are drawn ahead, in blocks.
  const std::size_t n = 50'000;
  std::vector<std::size_t> labels(n);
  for (std::size_t v = 0; v < n; ++v) labels[v] = v * v % 7;
  const auto check = [&](const auto& vertices, const auto& link) {
    const auto plain = seeded(1, vertices, link);
    const auto labelled =
        seeded(1, hv::in_groups(vertices, labels), link, hv::options{{}, false, true, 3});
    const arcs edges = list_of(plain);
    BOOST_CHECK(list_of(labelled) == edges);
    BOOST_TEST((labelled.has_groups() && !plain.has_groups()));
    boost::mt19937 gen(2);
    BOOST_TEST(labelled.redraw(gen).has_groups());
    std::size_t wrong = 0;
    for (std::size_t v = 0; v < n; ++v) {
      wrong += labelled.group(v) == labels[v] && labelled.fitness(v) == plain.fitness(v) &&
                       labelled.coordinate(v, 1) == plain.coordinate(v, 1)
                   ? 0U
                   : 1U;
    }
    BOOST_TEST(wrong == 0U);
    std::array<arcs, 2> by_thread;
    hv::for_each_edge(
        labelled,
        [&](std::uint64_t u, std::uint64_t v, unsigned thread) {
          by_thread.at(thread).emplace_back(u, v);
        },
        2);
    by_thread[0].insert(by_thread[0].end(), by_thread[1].begin(), by_thread[1].end());
    BOOST_CHECK(sorted(by_thread[0]) == sorted(edges));
  };
  check(hv::in_space(scores(n), uniform_places(n, 2), hv::torus(2)), soft(1.3, 19, 3));
  check(hv::in_space(n, hv::sphere()), hv::with_mean_degree(hv::within(1), 5));
  CHECK_THROWS(std::invalid_argument, hv::in_groups(hv::in_space(3, hv::torus(2)), {0, 1}),
               "labels");
}

BOOST_AUTO_TEST_CASE(bad_input_is_named) {
  using bad = std::invalid_argument;
  using listed = std::vector<location>;
  const std::vector<int> two{1, 2};
  CHECK_THROWS(bad, hv::torus(0), "dimension is 0", "1 to 5");
  CHECK_THROWS(bad, hv::euclidean(6), "dimension is 6");
  CHECK_THROWS(bad, hv::sphere(-1), "radius is -1");
  for (const double power : {0.0, -1.0, 1e101, inf, not_a_number})
    CHECK_THROWS(bad, soft(1, 1, power), "power");
  CHECK_THROWS(bad, hv::in_space(two, listed{{0}, {not_a_number}}, hv::euclidean(1)),
               "points[1][0] is NaN");
  CHECK_THROWS(bad, hv::in_space(two, listed{{0, 0}, {0}}, hv::torus(2)), "points[1] is 1",
               "dimension, 2");
  CHECK_THROWS(bad, hv::in_space(two, listed{{0}, {1.5}}, hv::torus(1)), "1.5", "0 to 1");
  CHECK_THROWS(bad, hv::in_space(two, listed{{91, 0}, {0, 0}}, hv::sphere()), "91",
               "(latitude, longitude)");
  CHECK_THROWS(bad, hv::in_space({{139.7, 35.7}}, hv::sphere()), "139.7", "(latitude, longitude)");
  CHECK_THROWS(bad, hv::in_space({{0, 0}, {1}}, hv::torus(2)), "points[1] is 1");
  CHECK_THROWS(bad, seeded(1, hv::in_space({1, inf}, hv::torus(2)), hv::within(1)), "fitness[1]");
  CHECK_THROWS(std::length_error, seeded(1, hv::in_space(1ULL << 40, hv::torus(2)), hv::within(1)),
               "number of vertices");
  CHECK_THROWS(bad, hv::in_space(two, listed{{0}}, hv::torus(1)), "number of points is 1", "2");
  const auto drawn = hv::in_space(500, exponential(), hv::torus(2));
  CHECK_THROWS(bad, seeded(1, drawn, soft(1, 9, 2), unstored()), "store_vertices");
  CHECK_THROWS(bad, seeded(1, drawn, hv::with_mean_degree(soft(1, 0, 2), 500)), "[0, 499]");
  CHECK_THROWS(bad,
               seeded(1, hv::in_space(std::vector<int>(9), listed(9, {0.5}), hv::torus(1)),
                      hv::with_mean_degree(soft(1, 0, 2), 3)),
               "[8, 8]");
  const auto broken = [&](const spatial_formula& f) {
    return list_of(seeded(1, drawn, hv::monotone(f)));
  };
  CHECK_THROWS(std::domain_error,
               broken([](double /*x*/, double /*y*/, double d) { return d > 0.3; }), "monotone");
  CHECK_THROWS(std::domain_error,
               broken([](double x, double y, double /*d*/) { return x + y < 1; }), "monotone");
  CHECK_THROWS(std::domain_error,
               broken([](double x, double /*y*/, double /*d*/) { return x > 1; }), "symmetric");
  CHECK_THROWS(std::domain_error,
               broken([](double /*x*/, double /*y*/, double d) { return 0.1 / d; }),
               "d = ", "[0, 1]");
  CHECK_THROWS(std::domain_error,
               broken([](double /*x*/, double /*y*/, double /*d*/) { return not_a_number; }),
               "NaN");
}
