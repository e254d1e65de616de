// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/theory.hpp>

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/uniform.hpp>
#include <boost/math/special_functions/beta.hpp>

#include <array>
#include <functional>
#include <stdexcept>

// BOOST_CHECK_CLOSE takes per cent, so this is 1e-6.
#define CHECK_AGREE(actual, expected) BOOST_CHECK_CLOSE(actual, expected, 1e-4)

namespace {

const exponential rho;
constexpr std::uint64_t trillion = 1'000'000'000'000;

// From SciPy and mpmath quadrature, for Exp(1): the expected degree at x = 0, 3 and delta + 1; the
// mean degree; and the chance of a degree of at least 1, 10, 40 and 500.
struct reference {
  std::uint64_t n;
  double beta;
  double delta;
  std::array<double, 8> values;
};

const std::vector<reference> references{
    {20000,
     inf,
     9.903488,
     {0.9999495526, 20.08452366, 19999, 10.90293795, 0.8515026229, 0.1111054923, 0.02563973212,
      0.002003906919}},
    {20000,
     0.5,
     19.806975,
     {1.998909801, 8.946051979, 14401.13668, 3.989663833, 0.9396414242, 0.0553448405,
      0.002662941334, 1.43021153e-05}},
    {20000,
     0.7,
     14.147839,
     {3.267259778, 25.90124369, 15647.98653, 10.10838466, 0.989740558, 0.2396261499, 0.02758992189,
      0.0005910489265}},
    {20000,
     1.0,
     9.903488,
     {9.903038391, 138.6734284, 17029.81952, 50.68186445, 0.9999953179, 0.899558767, 0.2148193286,
      0.01077874792}},
    {20000,
     5.0,
     9.903488,
     {1.068905406, 21.469539, 19976.62346, 11.51028795, 0.8657955349, 0.1187672423, 0.02740783092,
      0.002142094851}},
    {1000000000,
     0.7,
     29.604665,
     {3.332694814, 27.20772814, 782438447.6, 11.09152324, 0.9905760464, 0.2499892794, 0.02999974101,
      0.0007794489531}}};

template <class Rho, class Link, class FitnessAt>
void check_reference(const reference& row, const Rho& law, const Link& link, FitnessAt fitness_at) {
  auto value = row.values.begin();
  for (const double score : {0.0, 3.0, row.delta + 1}) {
    CHECK_AGREE(hv::expected_degree(law, link, row.n, fitness_at(score)), *value++);
  }
  CHECK_AGREE(hv::mean_degree(law, link, row.n), *value++);
  for (const std::uint64_t k : {1U, 10U, 40U, 500U}) {
    CHECK_AGREE(hv::degree_ccdf(law, link, row.n, k), *value++);
  }
}

using shape = std::function<double(double)>;

const shape wavy = [](double z) { return 0.5 + 0.4 * std::sin(z); };
const shape stepped = [](double z) { return z < 9.001 ? 0.2 : z < 11.3 ? 1 : 0.6; };

template <class Link>
void check_sums(const Link& link, std::uint64_t n) {
  double tail = 0;
  double mean = 0;
  for (std::uint64_t k = n; k-- > 0;) {
    const double chance = hv::degree_pmf(rho, link, n, k);
    tail += chance;
    mean += real(k) * chance;
    if (k % 7 == 0 && tail > 1e-9) CHECK_AGREE(hv::degree_ccdf(rho, link, n, k), tail);
  }
  CHECK_AGREE(tail, 1);
  CHECK_AGREE(mean, hv::mean_degree(rho, link, n));
}

// One vertex of each graph, so that the trials are independent. The false-alarm rate is in
// tally.hpp.
template <class Link>
void check_against_graphs(const Link& link, const Link& slightly_wrong) {
  const std::size_t n = 24;
  const int graphs = 200'000;
  boost::mt19937 gen(1);
  std::vector<double> counts(n);
  for (int graph = 0; graph < graphs; ++graph) {
    ++counts[degrees_of(hv::sample_graph(gen, n, rho, link))[0]];
  }
  const auto fits = [&](const Link& predicted) {
    tally bins(2 * n);
    double tail = 0;
    for (std::size_t k = n; k-- > 0;) {
      bins[k].add(hv::degree_pmf(rho, predicted, n, k), counts[k], graphs);
      bins[n + k].add(hv::degree_ccdf(rho, predicted, n, k), tail += counts[k], graphs);
    }
    return bins.is_plausible();
  };
  BOOST_TEST(fits(link));
  BOOST_TEST(!fits(slightly_wrong));
}

}  // namespace

BOOST_AUTO_TEST_CASE(matches_reference_values_in_all_classes) {
  for (const reference& row : references) {
    const auto same = [](double h) { return h; };
    check_reference(row, weibull(2), hv::soft_threshold(row.beta, row.delta),
                    [](double h) { return std::sqrt(h); });
    check_reference(row, hv::power_law_distribution<>(3, 2),
                    hv::soft_threshold(2 * row.beta, std::exp(row.delta / 2)),
                    [](double h) { return 2 * std::exp(h / 2); });
    check_reference(row, hv::lomax_distribution<>(0.5, 1),
                    hv::soft_threshold(row.beta / 2, std::exp(2 * row.delta)),
                    [](double h) { return std::expm1(2 * h); });
    // The same links as shapes, which take another path.
    const shape as_shape = [&](double z) {
      return row.beta == inf ? 1 : 1 / (1 + std::exp(row.beta * (row.delta - z)));
    };
    check_reference(row, rho, hv::threshold(row.beta == inf ? row.delta : 0, as_shape), same);
    if (row.beta == inf) check_reference(row, rho, hv::threshold(row.delta), same);
  }
}

BOOST_AUTO_TEST_CASE(the_hard_threshold_has_its_closed_form) {
  for (const std::uint64_t n : {std::uint64_t{3}, std::uint64_t{1000}, trillion}) {
    // The least reach is so small that the incomplete beta function in the closed form is 1.
    const double delta = std::log(real(n)) + 20;
    for (const std::uint64_t k : {std::uint64_t{2}, n / 2 + 1, n - 2, n - 1}) {
      if (k < 2) continue;
      const double tail = std::exp(-delta) * real(n - 1) / real(k - 1);
      CHECK_AGREE(hv::degree_ccdf(rho, hv::threshold(delta), n, k), tail);
      CHECK_AGREE(hv::degree_pmf(rho, hv::threshold(delta), n, k),
                  k == n - 1 ? tail : tail / real(k));
    }
  }
  CHECK_AGREE(hv::degree_pmf(rho, hv::threshold(2), 1000, 130),
              std::exp(-2) * 999 / (130 * 129) * boost::math::ibetac(129, 870, std::exp(-2)));
  CHECK_AGREE(hv::degree_pmf(rho, hv::threshold(2), 2, 1), 3 * std::exp(-2));
}

BOOST_AUTO_TEST_CASE(a_constant_link_gives_the_binomial) {
  const boost::math::binomial binomial(9999, 0.5);
  for (const std::uint64_t k : {4800U, 5000U, 5400U}) {
    CHECK_AGREE(hv::degree_pmf(rho, hv::soft_threshold(0, 3), 10'000, k), pdf(binomial, real(k)));
    CHECK_AGREE(
        hv::degree_ccdf(rho, hv::threshold(-1, shape([](double /*z*/) { return 0.5; })), 10'000, k),
        cdf(complement(binomial, real(k - 1))));
  }
  CHECK_AGREE(hv::degree_ccdf(rho, hv::soft_threshold(0, 3), trillion, trillion / 2), 0.5);
  BOOST_TEST(hv::degree_pmf(rho, hv::threshold(inf), 10, 0) == 1,
             boost::test_tools::tolerance(1e-9));
  BOOST_TEST(hv::degree_ccdf(rho, hv::soft_threshold(1, -inf), 10, 9) == 1,
             boost::test_tools::tolerance(1e-9));
  BOOST_TEST(hv::degree_ccdf(rho, hv::threshold(1), 10, 10) == 0);
}

BOOST_AUTO_TEST_CASE(the_pmf_sums_to_the_ccdf_and_the_mean) {
  for (const std::uint64_t n : {1U, 2U, 150U}) {
    for (const double beta : {0.05, 0.5, 1.0, 40.0, 1e6}) {
      check_sums(hv::soft_threshold(beta, 4 / std::min(beta, 1.0)), n);
    }
    check_sums(hv::threshold(4), n);
    check_sums(hv::threshold(4, wavy), n);
    check_sums(hv::threshold(6, stepped), n);
  }
}

BOOST_AUTO_TEST_CASE(soft_links_and_shapes_agree_on_random_models) {
  boost::mt19937 gen(2);
  for (int model = 0; model < 60; ++model) {
    const double size = std::exp(uniform(gen, 1, std::log(1e12)));
    const auto n = static_cast<std::uint64_t>(size);
    const double beta = std::exp(uniform(gen, std::log(0.05), std::log(12)));
    const double delta = std::log(size) / std::min(beta, 1.0) + uniform(gen, -4, 2);
    const auto k = static_cast<std::uint64_t>(std::pow(size, uniform(gen, 0, std::min(beta, 0.9))));
    const auto as_shape =
        hv::threshold(0, shape([=](double z) { return 1 / (1 + std::exp(beta * (delta - z))); }));
    const hv::soft_threshold soft(beta, delta);
    BOOST_TEST_CONTEXT("n " << n << ", beta " << beta << ", delta " << delta << ", k " << k) {
      CHECK_AGREE(hv::degree_pmf(rho, soft, n, k), hv::degree_pmf(rho, as_shape, n, k));
      CHECK_AGREE(hv::degree_ccdf(rho, soft, n, k), hv::degree_ccdf(rho, as_shape, n, k));
      CHECK_AGREE(hv::mean_degree(rho, soft, n), hv::mean_degree(rho, as_shape, n));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_shape_may_jump) {
  const auto link = hv::threshold(6, stepped);
  const auto mean_above = [](double z) { return (1 + z) * std::exp(-z); };
  CHECK_AGREE(hv::mean_degree(rho, link, 1001),
              1000 * (0.2 * mean_above(6) + 0.8 * mean_above(9.001) - 0.4 * mean_above(11.3)));
  CHECK_AGREE(hv::expected_degree(rho, link, 1001, 9),
              1000 * (0.2 + 0.8 * std::exp(-0.001) - 0.4 * std::exp(-2.3)));
}

BOOST_AUTO_TEST_CASE(generated_degrees_follow_the_pmf) {
  check_against_graphs(hv::soft_threshold(0.7, 4), hv::soft_threshold(0.7, 4.08));
  check_against_graphs(hv::threshold(3), hv::threshold(3.06));
  check_against_graphs(hv::threshold(2, wavy), hv::threshold(2.06, wavy));
}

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

BOOST_AUTO_TEST_CASE(exponents) {
  BOOST_TEST(hv::degree_exponent(rho, hv::threshold(3, wavy)) == 2);
  BOOST_TEST(hv::degree_exponent(rho, hv::soft_threshold(5, 3)) == 2);
  BOOST_TEST(hv::degree_exponent(rho, hv::soft_threshold(0.5, 3)) == 3);
  const hv::power_law_distribution<> pareto(3);
  const hv::soft_threshold link(1.2, 1e9);
  const double slope = std::log2(hv::degree_pmf(pareto, link, trillion, 100'000) /
                                 hv::degree_pmf(pareto, link, trillion, 200'000));
  BOOST_CHECK_CLOSE(hv::degree_exponent(pareto, link), slope, 0.1);
}

BOOST_AUTO_TEST_CASE(the_size_independent_delta) {
  const hv::power_law_distribution<> pareto(3);
  CHECK_AGREE(hv::size_independent_delta(rho, 1000), std::log(1000));
  CHECK_AGREE(hv::size_independent_delta(pareto, 10'000), 100);
  CHECK_AGREE(hv::size_independent_soft_delta(rho, 1000, 0.5), 2 * std::log(1000));
  CHECK_AGREE(hv::size_independent_soft_delta(pareto, 1000, 1), 1000);
  CHECK_AGREE(hv::size_independent_soft_delta(rho, 1000, inf), std::log(1000));
  // K = 2 times the integral of z^-4 from delta on, and J that of z^-3 for alpha = 2.
  const shape falling = [](double z) { return 1 / z; };
  CHECK_AGREE(hv::size_independent_delta(pareto, 1500, falling), 10);
  CHECK_AGREE(hv::size_independent_delta(hv::fisk_distribution<>(), 200, falling), 10);

  const auto tail = [](std::uint64_t n, std::uint64_t k, const shape& form) {
    return hv::degree_ccdf(rho, hv::threshold(hv::size_independent_delta(rho, n, form), form), n,
                           k);
  };
  for (const std::uint64_t k : {1U, 3U, 10U, 100U}) {
    for (const shape& form : {wavy, shape([](double /*z*/) { return 1; })}) {
      BOOST_CHECK_CLOSE(tail(10'000, k, form), tail(100'000'000, k, form), 0.02);
    }
  }
}

BOOST_AUTO_TEST_CASE(scale_free_link_meets_its_targets) {
  const auto check = [](const auto& law, std::uint64_t n, double gamma, double k) {
    const hv::soft_threshold link = hv::scale_free_link(law, n, gamma, k);
    CHECK_AGREE(hv::degree_exponent(law, link), gamma);
    CHECK_AGREE(hv::mean_degree(law, link, n), k);
  };
  for (const double gamma : {2.0, 2.01, 2.5, 21.0}) {
    for (const std::uint64_t n : {std::uint64_t{2}, std::uint64_t{1000}, trillion}) {
      for (const double k : {1e-3, 0.9, 0.999 * real(n - 1)}) {
        check(rho, n, gamma, k);
        check(hv::lomax_distribution<>(2.5, 1), n, gamma, k);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 1.9, 5), "gamma", "1.9", "[2,");
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 2.5, 99), "mean_degree", "(0, 99)");
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 2.5, not_a_number), "NaN");
  CHECK_THROWS(bad, hv::scale_free_link(hv::power_law_distribution<>(1.01), 100'000, 2.5, 5),
               "delta", "alpha");
  CHECK_THROWS(bad, hv::mean_degree(rho, hv::threshold(1), 0), "n is 0");
  CHECK_THROWS(bad, hv::expected_degree(rho, hv::threshold(1), 10, -1), "x is -1", "support");
  CHECK_THROWS(bad,
               hv::expected_degree(hv::from_cdf(boost::math::uniform()), hv::threshold(1), 10, 2),
               "x is 2", "from 0 to 1");
  CHECK_THROWS(bad, hv::degree_ccdf(rho, hv::threshold(1), 10, static_cast<std::uint64_t>(-1)),
               "k is -1");
  CHECK_THROWS(bad, hv::size_independent_soft_delta(rho, 10, 0), "beta");
  CHECK_THROWS(bad, hv::size_independent_delta(rho, 10, shape([](double /*z*/) { return 0.01; })),
               "reachable");
  CHECK_THROWS(bad, hv::mean_degree(hv::logistic_distribution<>(), hv::chung_lu(5), 10),
               "at least 0");
  CHECK_THROWS(std::domain_error,
               hv::mean_degree(rho, hv::threshold(1, shape([](double z) { return z; })), 10),
               "shape", "[0, 1]");
  CHECK_THROWS(
      std::domain_error,
      hv::mean_degree(rho, hv::threshold(1, shape([](double z) { return wavy(1e9 * z); })), 10),
      "converge");
  CHECK_THROWS(std::domain_error,
               hv::mean_degree(hv::power_law_distribution<>(2), hv::chung_lu(), 10),
               "mean fitness");
}
