// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Predictions for product links and callables, which are integrated over both values of a pair.

#include "support/agree.hpp"
#include "support/common.hpp"
#include "support/mean_of_draws.hpp"

#include <boost_hv/theory/predictions.hpp>

#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/quadrature/gauss.hpp>

#include <stdexcept>

namespace {

const exponential rho;

double pair_chance(const pair_function& f) { return hv::mean_degree(rho, f, 2); }

}  // namespace

BOOST_AUTO_TEST_CASE(product_links_and_callables) {
  const hv::power_law_distribution<> pareto(2.5);
  // The mean of min(1, x Y / S) for Y Pareto, with c = S / x >= 1, is 3 / c - 2 / c^1.5.
  const auto reach = [](double c) { return 3 / c - 2 / std::pow(c, 1.5); };
  CHECK_AGREE(hv::expected_degree(pareto, hv::chung_lu(500), 1001, 4), 1000 * reach(125));
  CHECK_AGREE(hv::expected_degree(pareto, hv::chung_lu(), 1001, 4), 1000 * reach(3003 / 4.0));
  // ln(X Y) is Gamma(2) with rate 1.5.
  const double tail = std::pow(500, -1.5) * (1 + 1.5 * std::log(500));
  CHECK_AGREE(hv::mean_degree(pareto, hv::chung_lu(500), 1001),
              1000 * (tail + 9 * (1 - (1 + 0.5 * std::log(500)) / std::sqrt(500)) / 500));
  CHECK_AGREE(hv::expected_degree(rho, hv::norros_reittu(10), 1001, 4), 1000 * 0.4 / 1.4);
  CHECK_AGREE(hv::mean_degree(rho, hv::constant(0.3), 11), 3);
  CHECK_AGREE(hv::mean_degree(
                  rho, [](double x, double y) { return std::exp(-std::abs(x - y)); }, 11),
              5);
  CHECK_AGREE(
      hv::mean_degree(rho, hv::monotone([](double x, double y) { return x + y > 7 ? 1 : 0; }), 11),
      80 * std::exp(-7));
  CHECK_AGREE(hv::mean_degree(
                  hv::from_cdf(boost::math::normal()),
                  [](double x, double y) { return std::exp(-(x - y) * (x - y)); }, 11),
              10 / std::sqrt(5));
}

BOOST_AUTO_TEST_CASE(narrow_links_are_found) {
  const auto within = [](double gap) {
    return pair_function([gap](double x, double y) { return std::abs(x - y) < gap ? 1 : 0; });
  };
  BOOST_CHECK_CLOSE(hv::expected_degree(rho, within(0.05), 100'001, 0.71), 4918.49, 1e-3);
  CHECK_AGREE(pair_chance(within(0.01)), -std::expm1(-0.01));
  boost::mt19937 gen(4);
  for (int model = 0; model < 2; ++model) {
    const double a = uniform(gen, 0, 4);
    const double b = uniform(gen, 0, 4);
    const auto is_at = [](double value, double start) {
      return start < value && value < start + 0.005;
    };
    const double share = -std::expm1(-0.005);
    const pair_function box = [&](double x, double y) { return is_at(x, a) && is_at(y, b); };
    BOOST_CHECK_CLOSE(pair_chance(box), std::exp(-a - b) * share * share, 1);
    BOOST_CHECK_CLOSE(hv::expected_degree(rho, box, 2, a + 0.001), std::exp(-b) * share, 1);
    BOOST_CHECK_CLOSE(pair_chance([&](double x, double y) { return is_at(x - y, a); }),
                      std::exp(-a) * share / 2, 1);
  }
  // A narrow ridge that is smooth keeps the full accuracy.
  CHECK_AGREE(
      pair_chance([](double x, double y) { return std::exp(-4e4 * (x - y - 1) * (x - y - 1)); }),
      0.0025 * std::sqrt(std::acos(-1)) * std::exp(0.0025 * 0.0025 - 1));
}

BOOST_AUTO_TEST_CASE(staircases_keep_the_full_accuracy) {
  for (const double steps : {3.0, 8.0, 250.0}) {
    const shape_function stairs = [steps](double z) {
      return std::min(std::floor(steps * z) / (4 * steps), 1.0);
    };
    double of_sum = 0;
    double of_one = 0;
    for (int step = 1; step <= 4 * steps; ++step) {
      of_sum += mean_above(step / steps) / (4 * steps);
      of_one += std::exp(-step / steps) / (4 * steps);
    }
    const pair_function by_sum = [&](double x, double y) { return stairs(x + y); };
    const pair_function by_each = [&](double x, double y) { return stairs(x) * stairs(y); };
    CHECK_AGREE(hv::mean_degree(rho, hv::threshold(0, stairs), 2), of_sum);
    CHECK_AGREE(hv::expected_degree(rho, hv::monotone(by_sum), 2, 0), of_one);
    if (steps > 8) continue;
    CHECK_AGREE(pair_chance(by_sum), of_sum);
    CHECK_AGREE(hv::mean_degree(rho, hv::monotone(by_each), 2), of_one * of_one);
  }
}

BOOST_AUTO_TEST_CASE(work_is_bounded_for_the_roughest_links) {
  std::uint64_t calls = 0;
  // Each square of this chessboard is 0.005 wide, and a score is in an odd row with the chance p.
  const double p = 1 / (1 + std::exp(0.005));
  BOOST_CHECK_CLOSE(pair_chance([&](double x, double y) {
                      ++calls;
                      return static_cast<int>(200 * x) % 2 != static_cast<int>(200 * y) % 2;
                    }),
                    2 * p * (1 - p), 1);
  CHECK_THROWS(std::domain_error, pair_chance([&](double x, double y) {
                 ++calls;
                 return 0.5 + 0.4 * std::sin(1e6 * x * y);
               }),
               "too rough");
  BOOST_TEST(calls < 60'000'000U);
}

BOOST_AUTO_TEST_CASE(a_mean_fitness_may_converge_slowly) {
  for (const double alpha : {2.0001, 2.02, 2.05}) {
    const hv::power_law_distribution<> pareto(alpha);
    CHECK_AGREE(hv::mean_degree(pareto, hv::chung_lu(), 1000),
                hv::mean_degree(pareto, hv::chung_lu(1000 * (alpha - 1) / (alpha - 2)), 1000));
  }
  CHECK_AGREE(hv::mean_degree(hv::power_law_distribution<>(2.02), hv::chung_lu(), 1000), 1.227652);
  const hv::lomax_distribution<> lomax(1.01, 1);
  CHECK_AGREE(hv::mean_degree(lomax, hv::chung_lu(), 1000),
              hv::mean_degree(lomax, hv::chung_lu(1e5), 1000));
}

// The figures in the comment of mean_degree. The false-alarm rate is in mean_of_draws.hpp.
BOOST_AUTO_TEST_CASE(graphs_follow_the_prediction_once_the_link_has_its_scale) {
  const hv::power_law_distribution<> pareto(2.05);
  const double predicted = hv::mean_degree(pareto, hv::chung_lu(), 1000);
  BOOST_CHECK_SMALL(predicted - 2.21, 0.005);
  boost::mt19937 gen(5);
  const auto degree_under = [&](const hv::chung_lu& link) {
    mean_of_draws degree;
    for (int graph = 0; graph < 2000; ++graph) {
      degree.add(real(list_of(hv::sample_graph(gen, 1000, pareto, link)).size()) / 500);
    }
    return degree;
  };
  BOOST_TEST(degree_under(hv::chung_lu()).is_near(5.00, 0.005));
  const mean_of_draws scaled = degree_under(hv::chung_lu(21'000));
  BOOST_TEST(scaled.is_near(predicted, 0));
  BOOST_TEST(!scaled.is_near(1.15 * predicted, 0));
}

BOOST_AUTO_TEST_CASE(quantiles_may_fail_or_be_coarse) {
  // No product comes near S, so the mean degree is the mean fitness, times (n - 1) / n.
  for (const auto& [a, b] : {std::pair{2.0, 0.5}, {3.0, 0.5}, {0.5, 3.0}, {5.0, 0.2}, {0.1, 0.1}}) {
    CHECK_AGREE(
        hv::mean_degree(hv::from_cdf(boost::math::beta_distribution<>(a, b)), hv::chung_lu(), 1000),
        0.999 * a / (a + b));
  }
  const auto coarse = hv::from_cdf(boost::math::lognormal_distribution<float>());
  CHECK_AGREE(hv::mean_degree(coarse, hv::chung_lu(), trillion), std::exp(0.5));
  std::uint64_t calls = 0;
  const pair_function counted = [&](double x, double y) {
    ++calls;
    return x * y / (1 + x * y);
  };
  CHECK_AGREE(hv::mean_degree(coarse, hv::monotone(counted), 2), 0.5);
  BOOST_TEST(calls < 2'000'000U);
}

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
  CHECK_THROWS(std::invalid_argument,
               hv::mean_degree(hv::logistic_distribution<>(), hv::chung_lu(5), 10), "at least 0");
  CHECK_THROWS(std::domain_error,
               hv::mean_degree(hv::power_law_distribution<>(2), hv::chung_lu(), 10),
               "mean fitness");
}

BOOST_AUTO_TEST_CASE(the_gauss_rule_is_that_of_boost_math) {
  using rule = boost::math::quadrature::gauss<double, 10>;
  for (std::size_t i = 0; i < rule::abscissa().size(); ++i) {
    BOOST_TEST(hv::detail::gauss_nodes[i].place == rule::abscissa()[i]);
    BOOST_TEST(hv::detail::gauss_nodes[i].weight == rule::weights()[i]);
  }
  const auto wave = [](double x) { return std::sin(7 * x) + 2; };
  CHECK_AGREE(hv::detail::gauss_rule(wave, 0.3, 5), rule::integrate(wave, 0.3, 5.0));
}
