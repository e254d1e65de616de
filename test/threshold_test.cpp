// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The paper's links, pair by pair. Each check has the false-alarm rate in tally.hpp.

#include "support/exactness.hpp"

namespace {

const auto cubed = [](double x) { return x * x * x; };
const auto halved = [](double x) { return x / 2; };
const auto one_plus_square = [](double x) { return 1 + x * x / 9; };

const weibull additive(3);
const hv::power_law_distribution<> multiplicative(3, 2);
const hv::fisk_distribution<> mixed(2, 3);

formula soft_product(double beta, double delta, std::function<double(double)> term) {
  return {[=](double t, double u) { return 1 / (1 + std::pow(t * u / delta, -beta)); },
          std::move(term)};
}

template <class Shape>
void check_shape_in_all_classes(Shape shape, const hv::options& settings) {
  const auto above = [=](double z, double delta) { return z > delta ? shape(z) : 0; };
  check_exact({[=](double t, double u) { return above(t + u, 2.5); }, cubed}, settings, 60U,
              additive, hv::threshold(2.5, shape));
  check_exact({[=](double t, double u) { return above(t * u, 3); }, halved}, settings, 60U,
              multiplicative, hv::threshold(3, shape));
  check_exact({[=](double t, double u) { return above(t * u, 9); }, one_plus_square}, settings, 60U,
              mixed, hv::threshold(9, shape));
}

}  // namespace

BOOST_AUTO_TEST_CASE(soft_in_every_class_and_kind) {
  for (const hv::options& settings : every_kind()) {
    check_exact({soft_sum(0.7, 5).f, cubed}, settings, 100U, additive, hv::soft_threshold(0.7, 5));
    check_exact(soft_product(3, 6, halved), settings, 100U, multiplicative,
                hv::soft_threshold(3, 6));
    check_exact(soft_product(0.5, 200, one_plus_square), settings, 100U, mixed,
                hv::soft_threshold(0.5, 200));
  }
}

BOOST_AUTO_TEST_CASE(hard_and_shaped_in_every_class_and_kind) {
  for (const hv::options& settings : every_kind()) {
    check_shape_in_all_classes([](double z) { return 0.5 + 0.4 * std::cos(3 * std::log(z)); },
                               settings);
    check_shape_in_all_classes(hv::monotone([](double z) { return z / (z + 12); }), settings);
    check_exact({[](double t, double u) { return t + u > 4 ? 1 : 0; }, cubed}, settings, 300U,
                additive, hv::threshold(4));
    check_exact({[](double t, double u) { return t * u > 7 ? 1 : 0; }, halved}, settings, 300U,
                multiplicative, hv::threshold(7));
    check_exact({[](double t, double u) { return t * u > 50 ? 1 : 0; }, one_plus_square}, settings,
                300U, mixed, hv::threshold(50));
  }
}

BOOST_AUTO_TEST_CASE(from_two_vertices_to_thousands) {
  for (const hv::options& settings : {undirected, with_loops(directed)}) {
    for (const unsigned n : {2U, 3U, 16U}) {
      check_exact(soft_sum(1, 3), settings, n, exponential(), hv::soft_threshold(1, 3));
    }
    check_exact(soft_sum(0.7, 9), settings, 3000U, exponential(), hv::soft_threshold(0.7, 9));
    check_exact(soft_sum(2, 1), settings, 3000U, exponential(), hv::soft_threshold(2, 1));
  }
}

BOOST_AUTO_TEST_CASE(unstored_vertices) {
  for (const hv::options& settings : every_kind()) {
    check_exact(soft_sum(0.7, 5), unstored(settings), 150U, exponential(),
                hv::soft_threshold(0.7, 5));
  }
  check_exact(soft_sum(1, 3), unstored(with_loops(directed)), 3U, exponential(),
              hv::soft_threshold(1, 3));
  check_exact(soft_product(1.4, 50, halved), unstored(), 5000U, multiplicative,
              hv::soft_threshold(1.4, 50));
  check_shape_in_all_classes([](double z) { return 1 / z; }, unstored());
  check_exact({[](double x, double y) { return x + y > 6 ? 1 : 0; }}, unstored(), 5000U,
              exponential(), hv::threshold(6));
}

BOOST_AUTO_TEST_CASE(extreme_parameters) {
  check_exact({[](double /*x*/, double /*y*/) { return 0.5; }}, undirected, 200U, exponential(),
              hv::soft_threshold(0, 7));
  check_exact(soft_sum(1e-3, 2000), undirected, 300U, exponential(),
              hv::soft_threshold(1e-3, 2000));
  check_exact(soft_sum(1e6, 4), undirected, 300U, exponential(), hv::soft_threshold(1e6, 4));
  // With alpha = 1.01, G = exp(100 x) overflows for one vertex in 1200.
  const auto steep = hv::as_class<hv::multiplicative_tag>(exponential(), 1.01);
  check_exact(soft_sum(0.7, 6), undirected, 2000U, steep, hv::soft_threshold(0.007, std::exp(600)));
  check_exact({[](double x, double y) { return x + y > 5 ? 0.4 : 0; }}, undirected, 2000U, steep,
              hv::threshold(std::exp(500), [](double /*z*/) { return 0.4; }));
}

BOOST_AUTO_TEST_CASE(a_link_that_is_two_percent_high_is_caught) {
  const formula right = soft_sum(0.7, 7);
  const auto high =
      hv::monotone([&](double x, double y) { return std::min(1.0, 1.02 * right.f(x, y)); });
  BOOST_TEST(
      !take_census(
           [&](boost::mt19937& gen) { return hv::sample_graph(gen, 500, exponential(), high); },
           right, undirected)
           .is_plausible());
}

BOOST_AUTO_TEST_CASE(the_hard_threshold_equals_brute_force_on_ties) {
  boost::mt19937 gen(1);
  for (int model = 0; model < 120; ++model) {
    const std::size_t n = gen() % 400;
    const double levels = real(1 + gen() % 40);
    const auto values = values_from(
        n, [&](std::size_t /*i*/) { return std::floor(uniform(gen, -3, levels)) / 10; });
    const double delta = std::floor(uniform(gen, -7, 2 * levels)) / 10;
    const hv::options settings = every_kind()[static_cast<std::size_t>(model % 6)];
    arcs expected;
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = settings.kind == hv::edge_kind::undirected ? u : 0; v < n; ++v) {
        if ((u != v || settings.allow_self_loops) && values[u] + values[v] > delta) {
          expected.emplace_back(u, v);
        }
      }
    }
    const arcs drawn = list_of(hv::sample_graph(gen, values, hv::threshold(delta), settings));
    BOOST_CHECK((settings.kind == hv::edge_kind::undirected ? unordered(drawn) : sorted(drawn)) ==
                expected);
  }
}
