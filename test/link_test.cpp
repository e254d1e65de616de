// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Given values, product links, callables and two populations, pair by pair. Each check has the
// false-alarm rate in tally.hpp.

#include "support/exactness.hpp"

#include <boost/random/gamma_distribution.hpp>

#include <numeric>

namespace {

formula chung_lu_at(double scale) {
  return {[=](double x, double y) { return std::min(1.0, x * y / scale); }};
}

double sum_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

const auto rising = [](double x, double y) { return std::tanh(x * y / 40); };
const auto alike = [](double x, double y) { return rising(x, y) / (1 + std::abs(x - y) / 4); };

}  // namespace

BOOST_AUTO_TEST_CASE(product_links_in_every_kind) {
  const std::vector<double> weights = heavy_tailed(120);
  for (const hv::options& settings : every_kind()) {
    check_exact(chung_lu_at(50), settings, weights, hv::chung_lu(50));
    check_exact({[](double x, double y) { return 1 - std::exp(-x * y / 50); }}, settings, weights,
                hv::norros_reittu(50));
    check_exact({[](double x, double y) { return x * y / (50 + x * y); }}, settings, weights,
                hv::max_entropy(50));
    check_exact({[](double /*x*/, double /*y*/) { return 0.15; }}, settings, weights,
                hv::constant(0.15));
  }
}

BOOST_AUTO_TEST_CASE(each_vertex_keeps_its_own_value) {
  const std::vector<double> values{9, 0, 1, 30, 2, 2, 0.5, 14, 3, 2, 7, 1};
  for (const hv::options& settings : {undirected, with_loops(directed)}) {
    check_exact(chung_lu_at(sum_of(values)), settings, values, hv::chung_lu());
  }
  check_exact(soft_sum(0.2, 14), undirected, values, hv::soft_threshold(0.2, 14));
  check_exact(chung_lu_at(20), undirected, std::vector<double>{2, 3}, hv::chung_lu(20));
}

BOOST_AUTO_TEST_CASE(drawn_values_under_other_links) {
  check_exact(chung_lu_at(60), undirected, 300U, hv::power_law_distribution<>(2.5),
              hv::chung_lu(60));
  check_exact(chung_lu_at(60), unstored(), 300U, hv::power_law_distribution<>(2.5),
              hv::chung_lu(60));
  check_exact({alike}, directed, 100U, boost::random::gamma_distribution<>(3), alike);
}

BOOST_AUTO_TEST_CASE(callables_in_every_kind) {
  const std::vector<double> weights = heavy_tailed(120);
  for (const hv::options& settings : every_kind()) {
    check_exact({rising}, settings, weights, hv::monotone(rising));
    check_exact({alike}, settings, weights, hv::bounded(alike, rising));
    check_exact({alike}, settings, weights, alike);
  }
  check_exact({alike}, undirected, weights, hv::all_pairs(alike));
  check_exact({alike}, undirected, weights, hv::bounded(alike, hv::chung_lu(40)));
  check_exact(soft_sum(1, 5), undirected, 50U, exponential(),
              hv::all_pairs(hv::soft_threshold(1, 5)));
}

BOOST_AUTO_TEST_CASE(a_directed_link_reads_the_source_first) {
  const auto lopsided = [](double x, double y) { return std::tanh(x * x * std::sqrt(y) / 30); };
  check_exact({lopsided}, directed, heavy_tailed(150), hv::monotone(lopsided));
  check_exact({lopsided}, directed, heavy_tailed(150), lopsided);
}

BOOST_AUTO_TEST_CASE(heavy_ties_make_long_rows) {
  const auto levels = values_from(2500, [](std::size_t i) {
    return i % 7 == 0 ? 3.0 : i % 2 == 0 ? 2.0 : 1.0;
  });
  for (const hv::options& settings : {undirected, directed}) {
    check_exact(chung_lu_at(20), settings, levels, hv::chung_lu(20));
  }
}

BOOST_AUTO_TEST_CASE(separate_out_and_in_values) {
  for (const std::size_t n : {std::size_t{6}, std::size_t{400}}) {
    const std::vector<double> out = heavy_tailed(n);
    const auto in = values_from(n, [](std::size_t i) { return real(i * 7 % 11 * 3); });
    for (const hv::options& settings : {directed, with_loops(directed)}) {
      check_exact(chung_lu_at(150), settings, hv::out_in(out, in), hv::chung_lu(150));
      check_exact(soft_sum(0.3, 25), settings, hv::out_in(out, in), hv::soft_threshold(0.3, 25));
    }
    if (n < 10) {
      check_exact(chung_lu_at((sum_of(out) + sum_of(in)) / 2), directed, hv::out_in(out, in),
                  hv::chung_lu());
    }
  }
  // G(x) G(y) = x y, with a different alpha on each side.
  const auto laws =
      hv::out_in(200, hv::power_law_distribution<>(2.2), hv::power_law_distribution<>(4));
  const formula product{[](double x, double y) { return 1 / (1 + std::pow(x * y / 9, -2)); }};
  for (const hv::options& settings : {directed, unstored(directed)}) {
    check_exact(product, settings, laws, hv::soft_threshold(2, 9));
  }
}

BOOST_AUTO_TEST_CASE(bipartite_graphs) {
  const std::vector<double> left = heavy_tailed(40);
  const auto right = values_from(25, [](std::size_t i) { return real(i % 9); });
  for (const hv::options& settings : every_kind()) {
    take_census(
        [&](boost::mt19937& gen) {
          return hv::sample_graph(gen, hv::bipartite(left, right), hv::chung_lu(30), settings);
        },
        chung_lu_at(30), settings, 40)
        .check();
  }
  const auto drawn = hv::bipartite(90, exponential(), 200, exponential());
  for (const hv::options& settings : {undirected, unstored()}) {
    take_census(
        [&](boost::mt19937& gen) {
          return hv::sample_graph(gen, drawn, hv::soft_threshold(1, 3), settings);
        },
        soft_sum(1, 3), settings, 90)
        .check();
  }
}

BOOST_AUTO_TEST_CASE(random_models) {
  boost::mt19937 gen(5);
  for (int model = 0; model < 18; ++model) {
    const double spread = std::exp(uniform(gen, -3, 3));
    const double grain = std::exp(uniform(gen, -8, 0)) * spread;
    const auto values = values_from(20 + gen() % 300, [&](std::size_t /*i*/) {
      return grain * std::floor(uniform(gen, -spread, spread) / grain);
    });
    const double beta = std::exp(uniform(gen, 0, 5)) / spread;
    const double delta = uniform(gen, -1, 0.5) * spread;
    check_exact(soft_sum(beta, delta), every_kind()[static_cast<std::size_t>(model % 6)], values,
                hv::soft_threshold(beta, delta));
  }
}
