// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/theory/choose_link.hpp>
#include <boost_hv/theory/fit_power_law.hpp>

#include <boost/math/special_functions/zeta.hpp>

#include <list>
#include <numeric>
#include <stdexcept>

#if defined(HAVE_PLFIT)
#include <plfit/plfit.h>
#endif

namespace {

// Exact draws from k^-exponent for k >= k_min, by rejection from the continuous law's floor.
std::vector<std::uint64_t> zipf(boost::mt19937& gen, std::size_t count, double exponent,
                                double k_min) {
  const auto ratio = [&](double k) {
    return 1 / (k * -std::expm1((1 - exponent) * std::log1p(1 / k)));
  };
  std::vector<std::uint64_t> draws;
  while (draws.size() < count) {
    const double k = std::floor(k_min * std::pow(uniform(gen), 1 / (1 - exponent)));
    if (uniform(gen) * ratio(k_min) < ratio(k)) draws.push_back(static_cast<std::uint64_t>(k));
  }
  return draws;
}

template <class Rho, class Link>
double median_exponent(boost::mt19937& gen, const Rho& rho, const Link& link) {
  auto fits = values_from(41, [&](std::size_t /*i*/) {
    return hv::fit_power_law(degrees_of(hv::sample_graph(gen, 20'000, rho, link))).exponent;
  });
  std::sort(fits.begin(), fits.end());
  return fits[20];
}

hv::soft_threshold paper_link(double beta) {
  return {beta, hv::size_independent_soft_delta(weibull(3), 20'000, beta)};
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_zeta_function_is_riemanns_from_1) {
  for (const double exponent : {1.01, 2.0, 3.7, 40.0}) {
    BOOST_CHECK_CLOSE(hv::detail::scaled_zeta(exponent, 1), boost::math::zeta(exponent), 1e-7);
  }
  BOOST_CHECK_CLOSE(hv::detail::scaled_zeta(2, 3), 9 * (boost::math::zeta(2.0) - 1.25), 1e-7);
}

BOOST_AUTO_TEST_CASE(recovers_known_exponents) {
  boost::mt19937 gen(1);
  for (const double exponent : {1.7, 2.0, 2.5, 3.5}) {
    for (const double k_min : {1.0, 12.0}) {
      std::vector<std::uint64_t> degrees = zipf(gen, 200'000, exponent, k_min);
      // Zeros, and a flat head below k_min.
      for (std::size_t i = 0; i < 50'000; ++i) {
        degrees.push_back(i % static_cast<std::uint64_t>(k_min));
      }
      const hv::power_law_fit fit = hv::fit_power_law(degrees);
      // Five standard errors have a chance of 6e-7, and are less than 2% of the exponent.
      BOOST_TEST(std::abs(fit.exponent - exponent) < 5 * fit.standard_error);
      BOOST_TEST(5 * fit.standard_error < 0.02 * exponent);
      BOOST_TEST(real(fit.k_min) >= k_min);
      BOOST_TEST(fit.ks_distance < 0.005);
    }
  }
}

BOOST_AUTO_TEST_CASE(reproduces_the_papers_exponents) {
  // A median of 41 fits varies by about 0.02, so each bound is five or more errors from its mean.
  boost::mt19937 gen(2);
  for (const auto& [beta, paper] : {std::pair{0.5, 3.12}, {0.7, 2.47}, {1.0, 2.13}, {5.0, 2.05}}) {
    BOOST_TEST(std::abs(median_exponent(gen, weibull(3), paper_link(beta)) - paper) < 0.2);
  }
  const auto near_2 = [&](const auto& rho) {
    return std::abs(
               median_exponent(gen, rho, hv::threshold(hv::size_independent_delta(rho, 20'000))) -
               2) < 0.15;
  };
  BOOST_TEST(near_2(exponential()));
  BOOST_TEST(near_2(weibull(2)));
  BOOST_TEST(near_2(hv::gompertz_distribution<>(0.5, 2)));
  BOOST_TEST(near_2(hv::power_law_distribution<>(3)));
  BOOST_TEST(near_2(hv::as_class<hv::multiplicative_tag>(weibull(2))));
  BOOST_TEST(near_2(hv::logistic_distribution<>()));
  BOOST_TEST(near_2(hv::fisk_distribution<>(2, 1)));
}

#if defined(HAVE_PLFIT)
BOOST_AUTO_TEST_CASE(agrees_with_plfit) {
  boost::mt19937 gen(3);
  double worst = 0;
  const auto compare = [&](const auto& degrees) {
    std::vector<double> positive;
    for (const auto degree : degrees) {
      if (degree > 0) positive.push_back(real(degree));
    }
    plfit_discrete_options_t settings;
    plfit_discrete_options_init(&settings);
    settings.p_value_method = PLFIT_P_VALUE_SKIP;
    plfit_result_t theirs;
    BOOST_TEST_REQUIRE(plfit_discrete(positive.data(), positive.size(), &settings, &theirs) == 0);
    worst = std::max(worst, std::abs(hv::fit_power_law(degrees).exponent - theirs.alpha));
  };
  for (int round = 0; round < 8; ++round) {
    for (const double beta : {0.5, 0.7, 1.0, 5.0}) {
      compare(degrees_of(hv::sample_graph(gen, 20'000, weibull(3), paper_link(beta))));
    }
    compare(zipf(gen, 3000, uniform(gen, 1.8, 3.5), 3));
  }
  BOOST_TEST(worst < 0.03);
}
#endif

BOOST_AUTO_TEST_CASE(takes_any_integers) {
  boost::mt19937 gen(4);
  std::vector<std::uint64_t> wide = zipf(gen, 500, 3, 1);
  std::list<short> narrow;
  for (const std::uint64_t degree : wide) narrow.push_back(static_cast<short>(degree));
  BOOST_TEST(hv::fit_power_law(narrow).exponent == hv::fit_power_law(wide).exponent);
  // Far from any power law, and too large for a double to tell apart.
  std::iota(wide.begin(), wide.end(), ~std::uint64_t{0} - 500);
  BOOST_TEST(hv::fit_power_law(wide).exponent > 1e10);
}

BOOST_AUTO_TEST_CASE(says_when_there_is_too_little_data) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::fit_power_law(std::vector<int>()), "too little data");
  CHECK_THROWS(bad, hv::fit_power_law(std::vector<int>(1000)), "too little data");
  CHECK_THROWS(bad, hv::fit_power_law(std::vector<int>(1000, 7)), "distinct", "too little data");
  CHECK_THROWS(bad, hv::fit_power_law(std::vector<int>{1, 2, -3}), "degrees[2]", "-3");
  boost::mt19937 gen(5);
  const std::vector<std::uint64_t> degrees = zipf(gen, 100, 3, 1);
  const boost::mt19937 before = gen;
  CHECK_THROWS(bad, hv::fit_power_law(degrees, 0), "k_min is 0");
  CHECK_THROWS(bad, hv::fit_power_law(degrees, 50), "from k_min on", "too little data");
  CHECK_THROWS(bad, hv::power_law_p_value(gen, degrees, 50), "too little data");
  CHECK_THROWS(bad, hv::power_law_p_value(gen, degrees, 1, 0), "replicates is 0");
  BOOST_CHECK(gen == before);
}

BOOST_AUTO_TEST_CASE(a_given_k_min_maximises_the_likelihood_from_there) {
  boost::mt19937 gen(6);
  std::vector<std::uint64_t> degrees = zipf(gen, 5000, 2.5, 1);
  // No vertex has the degree 4.
  std::replace(degrees.begin(), degrees.end(), 4, 5);
  for (const std::uint64_t k_min : {1U, 4U, 9U}) {
    const auto [exponent, start, error, distance] = hv::fit_power_law(degrees, k_min);
    const auto zeta_from = [](std::uint64_t first, double at) {
      double sum = boost::math::zeta(at);
      for (std::uint64_t k = 1; k < first; ++k) sum -= std::pow(real(k), -at);
      return sum;
    };
    std::vector<std::uint64_t> tail;
    std::copy_if(degrees.begin(), degrees.end(), std::back_inserter(tail),
                 [&](std::uint64_t k) { return k >= k_min; });
    std::sort(tail.begin(), tail.end());
    const auto likelihood = [&](double at) {
      double sum = -real(tail.size()) * std::log(zeta_from(k_min, at));
      for (const std::uint64_t k : tail) sum -= at * std::log(real(k));
      return sum;
    };
    BOOST_TEST(start == k_min);
    // One standard error to either side costs 1/2.
    BOOST_CHECK_CLOSE(
        2 * likelihood(exponent) - likelihood(exponent - error) - likelihood(exponent + error), 1,
        1);
    BOOST_TEST(likelihood(exponent) > likelihood(exponent - 1e-4));
    BOOST_TEST(likelihood(exponent) > likelihood(exponent + 1e-4));
    double largest = 0;
    for (const std::uint64_t k : tail) {
      const auto seen =
          static_cast<double>(tail.end() - std::lower_bound(tail.begin(), tail.end(), k));
      largest = std::max(largest, std::abs(seen / real(tail.size()) -
                                           zeta_from(k, exponent) / zeta_from(k_min, exponent)));
    }
    BOOST_CHECK_CLOSE(distance, largest, 1e-4);
    BOOST_TEST(hv::power_law_tail_size(degrees, {exponent, start, error, distance}) == tail.size());
  }
}

BOOST_AUTO_TEST_CASE(synthetic_degrees_follow_the_fit) {
  const hv::detail::degree_counts seen{{1, 300}, {2, 100}, {3, 600}};
  const std::size_t last = 60;
  const int rounds = 2000;
  const auto follows = [&](double exponent) {
    hv::detail::random_stream stream({1, 2}, 0);
    std::vector<double> counts(last + 1);
    for (int round = 0; round < rounds; ++round) {
      for (const auto& [k, count] : hv::detail::resample(stream, seen, {exponent, 3, 600, 0})) {
        counts[k < last ? static_cast<std::size_t>(k) : last] += real(count);
      }
    }
    tally bins(last);
    const double whole = boost::math::zeta(2.5) - 1 - std::pow(2, -2.5);
    for (std::size_t k = 1; k < last; ++k) {
      const double chance = k == 1 ? 0.3 : k == 2 ? 0.1 : 0.6 * std::pow(real(k), -2.5) / whole;
      bins[k].add(chance, counts[k], 1000 * rounds);
    }
    return bins.is_plausible();
  };
  BOOST_TEST(follows(2.5));
  BOOST_TEST(!follows(2.53));
}

BOOST_AUTO_TEST_CASE(the_p_value_of_a_power_law_is_uniform) {
  boost::mt19937 gen(7);
  for (const std::optional<std::uint64_t> k_min : {std::optional<std::uint64_t>(), {2}}) {
    // With 9 replicates, each of the values 0, 1/9, ..., 1 has the chance 1/10.
    tally below(3);
    for (int round = 0; round < 300; ++round) {
      const double p = hv::power_law_p_value(gen, zipf(gen, 400, 2.5, 2), k_min, 9);
      below[0].add(0.1, p < 0.05);
      below[1].add(0.5, p < 0.5);
      below[2].add(0.9, p < 0.95);
    }
    BOOST_TEST(below.is_plausible());
  }
}

BOOST_AUTO_TEST_CASE(a_binomial_is_found_out) {
  boost::mt19937 gen(8);
  const auto degrees =
      degrees_of(hv::sample_graph(gen, 100'000, exponential(), hv::constant(1e-4)));
  const hv::power_law_fit fit = hv::fit_power_law(degrees);
  BOOST_TEST(hv::power_law_tail_size(degrees, fit) < degrees.size() / 20);
  BOOST_TEST(hv::power_law_p_value(gen, degrees, 10) == 0);
  boost::mt19937 twin = gen;
  BOOST_TEST(hv::power_law_p_value(gen, degrees) == hv::power_law_p_value(twin, degrees));
}
