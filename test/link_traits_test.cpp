// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A user's link, through link_traits, is sampled, solved and predicted as the library's own are.

#include "support/exactness.hpp"

#include <boost_hv/theory/predictions.hpp>

namespace {

/// f = min(1, exp(beta (s - threshold))), for the sum s of two scores.
struct capped_growth {
  double beta;
  double threshold;
};

/// Not symmetric: the source's score counts twice.
struct outgoing {
  double threshold;
};

std::uint64_t calls = 0;

}  // namespace

template <>
struct boost_hv::link_traits<capped_growth> : link_defaults {
  static constexpr link_input input = link_input::scores;
  static constexpr bool is_monotone = true;
  static constexpr bool depends_on_sum = true;

  static auto kernel(const capped_growth& link, const link_context& /*context*/) {
    return [link](double g, double h) {
      return ++calls, std::min(1.0, std::exp(link.beta * (g + h - link.threshold)));
    };
  }

  static capped_growth link_at(const capped_growth& link, const link_context& /*context*/,
                               double setting) {
    return {link.beta, setting};
  }
};

template <>
struct boost_hv::link_traits<outgoing> : link_defaults {
  static constexpr link_input input = link_input::scores;
  static constexpr bool is_monotone = true;

  static auto kernel(const outgoing& link, const link_context& /*context*/) {
    return [link](double g, double h) { return 1 / (1 + std::exp(link.threshold - 2 * g - h)); };
  }

  static outgoing link_at(const outgoing& /*link*/, const link_context& /*context*/,
                          double setting) {
    return {setting};
  }
};

// `scale_at` turns a setting into the scale, rightly or not.
template <bool IsMonotone>
struct scaled {
  double (*scale_at)(double);
  double scale = 1;
};

template <bool IsMonotone>
struct boost_hv::link_traits<scaled<IsMonotone>> : hv::link_defaults {
  using link_type = scaled<IsMonotone>;
  static constexpr bool is_monotone = IsMonotone;
  static auto kernel(const link_type& link, const hv::link_context& /*context*/) {
    return [link](double x, double y) { return std::tanh(x * y / link.scale); };
  }
  static link_type link_at(const link_type& link, const hv::link_context& /*context*/,
                           double setting) {
    return {link.scale_at, link.scale_at(setting)};
  }
};

BOOST_AUTO_TEST_CASE(a_setting_that_adds_edges_is_blamed) {
  const auto solve = [](const auto& link) {
    return seeded(1, std::vector<double>(100, 1), hv::with_mean_degree(link, 10));
  };
  const auto rising = [](double setting) { return std::exp(setting); };
  const auto falling = [](double setting) { return std::exp(-setting); };
  const auto negative_at_first = [](double setting) { return setting; };
  BOOST_CHECK_CLOSE(solve(scaled<true>{rising}).probability(0, 1), 10.0 / 99, 1.0);
  CHECK_THROWS(std::domain_error, solve(scaled<true>{falling}), "link_at", "least_setting");
  CHECK_THROWS(std::domain_error, solve(scaled<false>{falling}), "link_at", "least_setting");
  CHECK_THROWS(std::domain_error, solve(scaled<true>{negative_at_first}), "link_at");
}

BOOST_AUTO_TEST_CASE(it_reads_scores_exactly) {
  const formula capped{
      [](double g, double h) { return std::min(1.0, std::exp(0.6 * (g + h - 7))); },
      [](double x) { return x * x * x; }};
  check_exact(capped, undirected, 300U, weibull(3), capped_growth{0.6, 7});
}

BOOST_AUTO_TEST_CASE(it_takes_linear_time) {
  calls = 0;
  const std::size_t edges = list_of(seeded(1, 200'000U, weibull(3), capped_growth{0.6, 20})).size();
  BOOST_TEST(edges > 500'000U);
  BOOST_TEST(calls < edges);
}

BOOST_AUTO_TEST_CASE(it_is_solved) {
  const auto check = [](const auto& link, const hv::options& settings) {
    const auto sample = seeded(1, 1500U, weibull(3), hv::with_mean_degree(link, 9), settings);
    double sum = 0;
    for (std::uint64_t u = 0; u < 1500; ++u) {
      for (std::uint64_t v = 0; v < 1500; ++v) sum += sample.probability(u, v);
    }
    BOOST_CHECK_CLOSE(sum / 1500, 9, 1.0);
    BOOST_TEST(sample.template link<std::decay_t<decltype(link)>>().threshold > 5);
  };
  check(capped_growth{0.6, 0}, undirected);
  check(outgoing{0}, directed);
  CHECK_THROWS(std::domain_error, seeded(1, 99U, weibull(3), outgoing{9}), "symmetric");
}

BOOST_AUTO_TEST_CASE(it_is_predicted) {
  // With beta = 1, the integral of s exp(-s) f(s) is (1 + D + D^2 / 2) exp(-D).
  const double mean = 999 * (1 + 9 + 40.5) * std::exp(-9.0);
  BOOST_CHECK_CLOSE(hv::mean_degree(weibull(3), capped_growth{1, 9}, 1000), mean, 1e-4);
  BOOST_CHECK_CLOSE(hv::expected_degree(exponential(), capped_growth{1, 9}, 1000, 2),
                    999 * 8 * std::exp(-7.0), 1e-4);
  // With two vertices, the mean degree is the chance of degree 1.
  BOOST_CHECK_CLOSE(hv::degree_pmf(weibull(3), capped_growth{1, 9}, 2, 1), mean / 999, 1e-4);
}
