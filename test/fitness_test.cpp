// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"

#include <boost/math/distributions/bernoulli.hpp>
#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/geometric.hpp>
#include <boost/math/distributions/hypergeometric.hpp>
#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/poisson.hpp>

#include <functional>
#include <sstream>
#include <stdexcept>
#include <tuple>

struct reciprocal_uniform {
  double alpha;
};

template <>
struct boost_hv::fitness_traits<reciprocal_uniform> {
  using category = hv::multiplicative_tag;
  static double transform(const reciprocal_uniform& /*rho*/, double x) { return 1 / (1 - x); }
  static double inverse_transform(const reciprocal_uniform& /*rho*/, double t) { return 1 - 1 / t; }
  static double alpha(const reciprocal_uniform& rho) { return rho.alpha; }
};

using distributions = std::tuple<hv::gompertz_distribution<>, hv::power_law_distribution<>,
                                 hv::logistic_distribution<float>,
                                 hv::fisk_distribution<long double>, hv::lomax_distribution<>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(is_a_standard_distribution, Rho, distributions) {
  using result = typename Rho::result_type;
  static_assert(std::is_same_v<typename Rho::param_type::distribution_type, Rho>);
  const typename Rho::param_type parameters(result(7) / 3, result(1) / 7);
  Rho rho;
  BOOST_CHECK(rho != Rho(parameters));
  boost::mt19937 one(1);
  boost::mt19937 other(1);
  BOOST_TEST(rho(one, parameters) == Rho(parameters)(other));
  rho.param(parameters);
  rho.reset();
  BOOST_CHECK(rho.param() == parameters);
  const result draw = rho(one);
  BOOST_TEST(((rho.min)() < draw && draw < (rho.max)()));

  std::stringstream text;
  text << std::fixed << rho << " 2 -1";
  Rho read;
  text >> read;
  BOOST_CHECK(read == rho);
  BOOST_TEST(!(text >> read));
  BOOST_CHECK(read == rho);
}

BOOST_AUTO_TEST_CASE(transforms_are_those_of_the_table) {
  const auto check = [](const auto& rho, auto tag, double x, double t) {
    using traits = hv::fitness_traits<std::decay_t<decltype(rho)>>;
    static_assert(std::is_same_v<typename traits::category, decltype(tag)>);
    BOOST_CHECK_CLOSE(traits::transform(rho, x), t, 1e-10);
    BOOST_CHECK_CLOSE(traits::inverse_transform(rho, t), x, 1e-10);
  };
  check(exponential(3), hv::additive_tag(), 2, 6);
  check(weibull(3, 2), hv::additive_tag(), 4, 8);
  check(hv::gompertz_distribution<>(0.5, 2), hv::additive_tag(), 1, (std::exp(2) - 1) / 2);
  check(hv::power_law_distribution<>(2.5, 2), hv::multiplicative_tag(), 6, 3);
  check(hv::as_class<hv::multiplicative_tag>(weibull(2)), hv::multiplicative_tag(), 2, std::exp(4));
  check(hv::logistic_distribution<>(1, 2), hv::mixed_tag(), -3, std::exp(-2));
  check(hv::fisk_distribution<>(3, 2), hv::mixed_tag(), 4, 8);
  check(hv::lomax_distribution<>(3, 2), hv::mixed_tag(), 4, 2);
  check(hv::from_cdf(boost::math::normal()), hv::additive_tag(), 20,
        -std::log(std::erfc(20 / std::sqrt(2)) / 2));
  check(hv::from_cdf(boost::math::normal()), hv::additive_tag(), -20,
        std::erfc(20 / std::sqrt(2)) / 2);
  BOOST_TEST(hv::fitness_traits<hv::lomax_distribution<>>::alpha(hv::lomax_distribution<>(3, 2)) ==
             4);
  BOOST_TEST(hv::class_traits<hv::additive_tag>::combine(2, 3) == 5);
  BOOST_TEST(hv::class_traits<hv::multiplicative_tag>::combine(2, 3) == 6);
  BOOST_TEST(hv::class_traits<hv::mixed_tag>::combine(2, 3) == 12);
}

BOOST_AUTO_TEST_CASE(one_seed_gives_one_graph_in_all_classes) {
  const auto bump = [](double s) { return 0.5 + 0.4 * std::sin(s); };
  const std::uint64_t n = 5000;
  for (const hv::options& settings : {undirected, with_loops(directed), unstored()}) {
    const arcs hard = list_of(seeded(1, n, exponential(), hv::threshold(8), settings));
    const arcs shaped = list_of(seeded(1, n, exponential(), hv::threshold(8, bump), settings));
    const arcs soft = list_of(seeded(1, n, exponential(), hv::soft_threshold(0.7, 11), settings));
    const arcs solved =
        list_of(seeded(1, n, exponential(), hv::with_mean_degree(hv::threshold(0), 6), settings));
    BOOST_TEST(std::min({hard.size(), shaped.size(), soft.size(), solved.size()}) > 5000U);
    // `rate` is alpha - 1, or 0 for the additive class.
    const auto check = [&](const auto& rho, double rate) {
      const auto z = [=](double s) { return rate == 0 ? s : std::exp(s / rate); };
      const auto shape = [=](double value) {
        return bump(rate == 0 ? value : rate * std::log(value));
      };
      BOOST_CHECK(list_of(seeded(1, n, rho, hv::threshold(z(8)), settings)) == hard);
      BOOST_CHECK(
          list_of(seeded(1, n, rho, hv::threshold(z(8), std::function<double(double)>(shape)),
                         settings)) == shaped);
      BOOST_CHECK(list_of(seeded(1, n, rho, hv::soft_threshold(rate == 0 ? 0.7 : 0.7 * rate, z(11)),
                                 settings)) == soft);
      BOOST_CHECK(list_of(seeded(1, n, rho, hv::with_mean_degree(hv::threshold(0), 6), settings)) ==
                  solved);
    };
    check(std::exponential_distribution<>(5), 0);
    check(weibull(3), 0);
    check(hv::gompertz_distribution<>(2, 3), 0);
    check(hv::from_cdf(boost::math::gamma_distribution<>(2)), 0);
    check(hv::power_law_distribution<>(2.3, 5), 1.3);
    check(hv::as_class<hv::multiplicative_tag>(weibull(2)), 1);
    check(reciprocal_uniform{4}, 3);
    check(hv::logistic_distribution<>(3, 2), 1);
    check(hv::fisk_distribution<>(2, 7), 1);
    check(hv::lomax_distribution<>(0.1, 2), 0.1);
  }
}

BOOST_AUTO_TEST_CASE(a_vertex_has_the_same_fitness_under_every_link) {
  BOOST_TEST(seeded(2, 50U, weibull(2), hv::threshold(3)).fitness(17) ==
             seeded(2, 50U, weibull(2), hv::chung_lu()).fitness(17));
}

BOOST_AUTO_TEST_CASE(from_cdf_has_quantiles_where_boost_math_gives_up) {
  // Near 1, the tail of Beta(3, 1/2) is 15/8 sqrt(1 - x); near 0, that of Beta(1/2, 3) is the same.
  const auto upper = hv::from_cdf(boost::math::beta_distribution<>(3, 0.5));
  const auto lower = hv::from_cdf(boost::math::beta_distribution<>(0.5, 3));
  for (int score = 12; score < 60; ++score) {
    const double gap = std::pow(8 * std::exp(-score) / 15, 2);
    BOOST_CHECK_SMALL(upper.inverse_transform(score) - (1 - gap), 3e-16);
    BOOST_CHECK_CLOSE(lower.inverse_transform(-std::log1p(-std::exp(-score))), gap, 1e-6);
  }
  for (const double a : {2.0, 3.0}) {
    const auto rho = hv::from_cdf(boost::math::beta_distribution<>(a, 0.5));
    BOOST_TEST(seeded(1, std::uint64_t{1} << 40, rho, hv::chung_lu(1e12), unstored()).fitness(7) <=
               1);
    // The count's standard deviation is below 0.3%, so 2% has a chance below 1e-6.
    const arcs edges = list_of(seeded(1, 100'000U, rho, hv::chung_lu(1e4), unstored()));
    BOOST_CHECK_CLOSE(real(edges.size()), 5e5 * std::pow(a / (a + 0.5), 2), 2);
  }
}

BOOST_AUTO_TEST_CASE(from_cdf_refuses_every_discrete_distribution) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::from_cdf(boost::math::bernoulli(0.5)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::binomial(1e12, 0.5)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::geometric(0.2)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::geometric_distribution<float>(1e-4F)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::hypergeometric(50, 30, 500)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::negative_binomial(5, 1e-6)), "discrete");
  CHECK_THROWS(bad, hv::from_cdf(boost::math::poisson(1e9)), "discrete");
}

BOOST_AUTO_TEST_CASE(bad_parameters_are_named) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::gompertz_distribution<>(1, -2), "gompertz", "rate", "-2", "positive");
  CHECK_THROWS(bad, hv::power_law_distribution<>(1), "alpha", "is 1", "greater than 1");
  CHECK_THROWS(bad, hv::power_law_distribution<>(2, 0), "x_min");
  CHECK_THROWS(bad, hv::logistic_distribution<>(inf, 1), "location", "finite");
  CHECK_THROWS(bad, hv::fisk_distribution<>(not_a_number, 1), "shape", "NaN");
  CHECK_THROWS(bad, hv::lomax_distribution<>(1, inf), "scale");
  CHECK_THROWS(bad, hv::as_class<hv::mixed_tag>(exponential(), 0.5), "alpha", "0.5");
  CHECK_THROWS(bad, seeded(1, 5U, weibull(-1), hv::threshold(1)), "shape", "-1");
  CHECK_THROWS(bad, seeded(1, 5U, exponential(inf), hv::threshold(1)), "lambda", "inf");
  CHECK_THROWS(bad, seeded(1, 5U, reciprocal_uniform{1}, hv::threshold(1)), "alpha");
  const auto square = [](double x) { return x * x; };
  CHECK_THROWS(bad, hv::additive_fitness(square, square), "inverse");
  CHECK_THROWS(bad, hv::additive_fitness(std::negate<>(), std::negate<>()), "rises");
  CHECK_THROWS(bad, hv::mixed_fitness(square, square, 1), "alpha");
}
