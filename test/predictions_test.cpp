// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Predictions for links that depend on the sum of two scores.

#include "support/agree.hpp"
#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/theory/predictions.hpp>

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/uniform.hpp>
#include <boost/math/special_functions/beta.hpp>

#include <array>
#include <stdexcept>

namespace {

const exponential rho;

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

const shape_function wavy = [](double z) { return 0.5 + 0.4 * std::sin(z); };
const shape_function stepped = [](double z) { return z < 9.001 ? 0.2 : z < 11.3 ? 1 : 0.6; };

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

/// A user's link, which is the soft threshold of beta = 0.7 again, in every class.
template <bool SaysSum>
struct users_link {
  double threshold;
};

}  // namespace

template <bool SaysSum>
struct boost_hv::link_traits<users_link<SaysSum>> : link_defaults {
  static constexpr link_input input = link_input::scores;
  static constexpr bool is_monotone = true;
  static constexpr bool depends_on_sum = SaysSum;

  static pair_function kernel(const users_link<SaysSum>& link, const link_context& /*context*/) {
    return
        [link](double h, double t) { return 1 / (1 + std::exp(0.7 * (link.threshold - h - t))); };
  }
};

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
    const shape_function as_shape = [&](double z) {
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
        hv::degree_ccdf(rho, hv::threshold(-1, shape_function([](double /*z*/) { return 0.5; })),
                        10'000, k),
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
    const auto as_shape = hv::threshold(
        0, shape_function([=](double z) { return 1 / (1 + std::exp(beta * (delta - z))); }));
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

BOOST_AUTO_TEST_CASE(a_users_link_is_predicted) {
  const reference& row = references[2];
  const hv::power_law_distribution<> pareto(3);
  check_reference(row, pareto, users_link<true>{row.delta},
                  [](double h) { return std::exp(h / 2); });
  CHECK_AGREE(hv::degree_pmf(pareto, users_link<true>{row.delta}, row.n, 7),
              hv::degree_pmf(rho, hv::soft_threshold(0.7, row.delta), row.n, 7));
  CHECK_AGREE(hv::expected_degree(pareto, users_link<false>{row.delta}, row.n, std::exp(1.5)),
              row.values[1]);
  CHECK_AGREE(hv::mean_degree(pareto, users_link<false>{row.delta}, row.n), row.values[3]);
}

BOOST_AUTO_TEST_CASE(narrow_shapes_are_found) {
  const auto window = [](double from, double to) {
    return hv::threshold(1, shape_function([=](double z) { return from < z && z < to ? 1 : 0; }));
  };
  BOOST_CHECK_CLOSE(hv::mean_degree(rho, window(3.07, 3.08), 100'001), 142.03, 0.01);
  boost::mt19937 gen(3);
  for (int model = 0; model < 12; ++model) {
    const double from = uniform(gen, 1, 25);
    const double to = from + 0.005;
    const auto link = window(from, to);
    const double chance = mean_above(from) - mean_above(to);
    CHECK_AGREE(hv::mean_degree(rho, link, 2), chance);
    CHECK_AGREE(hv::degree_pmf(rho, link, 2, 1), chance);
    CHECK_AGREE(hv::degree_ccdf(rho, link, 2, 1), chance);
    CHECK_AGREE(hv::expected_degree(rho, link, 2, 0.5), std::exp(0.5 - from) - std::exp(0.5 - to));
  }
  check_sums(window(3.07, 3.08), 30);
}

BOOST_AUTO_TEST_CASE(a_fitness_may_be_extreme) {
  CHECK_AGREE(hv::expected_degree(rho, hv::soft_threshold(1e-308, 5e307), 2, 1.5e308),
              1 / (1 + std::exp(-1)));
  BOOST_TEST(hv::expected_degree(rho, hv::threshold(1e304), 2, 1e305) == 1);
  // Its transform, exp(x), overflows.
  CHECK_AGREE(
      hv::expected_degree(hv::logistic_distribution<>(), hv::soft_threshold(1e-3, 1), 2, 800),
      hv::expected_degree(rho, hv::soft_threshold(1e-3, 0), 2, 800));
  const auto bounded = hv::from_cdf(boost::math::uniform());
  BOOST_TEST(hv::expected_degree(bounded, hv::soft_threshold(0.5, 30), 2, 1) == 1);
  CHECK_AGREE(hv::expected_degree(bounded, hv::threshold(6, stepped), 2, 1), 0.6);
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

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::mean_degree(rho, hv::threshold(1), 0), "n is 0");
  CHECK_THROWS(bad, hv::expected_degree(rho, hv::threshold(1), 10, -1), "x is -1", "support");
  CHECK_THROWS(bad,
               hv::expected_degree(hv::from_cdf(boost::math::uniform()), hv::threshold(1), 10, 2),
               "x is 2", "from 0 to 1");
  CHECK_THROWS(bad, hv::degree_ccdf(rho, hv::threshold(1), 10, static_cast<std::uint64_t>(-1)),
               "k is -1");
  CHECK_THROWS(
      std::domain_error,
      hv::mean_degree(rho, hv::threshold(1, shape_function([](double z) { return z; })), 10),
      "shape", "[0, 1]");
  CHECK_THROWS(
      std::domain_error,
      hv::mean_degree(rho, hv::threshold(1, shape_function([](double z) { return wavy(1e9 * z); })),
                      10),
      "converge");
}
