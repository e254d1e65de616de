// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/agree.hpp"
#include "support/common.hpp"

#include <boost_hv/theory/choose_link.hpp>
#include <boost_hv/theory/predictions.hpp>

#include <stdexcept>

namespace {

const exponential rho;
const shape_function wavy = [](double z) { return 0.5 + 0.4 * std::sin(z); };

}  // namespace

BOOST_AUTO_TEST_CASE(the_size_independent_delta) {
  const hv::power_law_distribution<> pareto(3);
  CHECK_AGREE(hv::size_independent_delta(rho, 1000), std::log(1000));
  CHECK_AGREE(hv::size_independent_delta(pareto, 10'000), 100);
  CHECK_AGREE(hv::size_independent_soft_delta(rho, 1000, 0.5), 2 * std::log(1000));
  CHECK_AGREE(hv::size_independent_soft_delta(pareto, 1000, 1), 1000);
  CHECK_AGREE(hv::size_independent_soft_delta(rho, 1000, inf), std::log(1000));
  // K = 2 times the integral of z^-4 from delta on, and J that of z^-3 for alpha = 2.
  const shape_function falling = [](double z) { return 1 / z; };
  CHECK_AGREE(hv::size_independent_delta(pareto, 1500, falling), 10);
  CHECK_AGREE(hv::size_independent_delta(hv::fisk_distribution<>(), 200, falling), 10);

  const auto tail = [](std::uint64_t n, std::uint64_t k, const shape_function& form) {
    return hv::degree_ccdf(rho, hv::threshold(hv::size_independent_delta(rho, n, form), form), n,
                           k);
  };
  for (const std::uint64_t k : {1U, 3U, 10U, 100U}) {
    for (const shape_function& form : {wavy, shape_function([](double /*z*/) { return 1; })}) {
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

BOOST_AUTO_TEST_CASE(the_delta_of_a_narrow_shape) {
  boost::mt19937 gen(1);
  for (int model = 0; model < 20; ++model) {
    // One window lies above ln n, and gives a part of the degree. The root is in the other.
    const double low = uniform(gen, 1, 5);
    const double high = uniform(gen, 11.6, 12);
    const shape_function windows = [=](double z) {
      return (low < z && z < low + 0.005) || (high < z && z < high + 0.005) ? 1 : 0;
    };
    const double root =
        -std::log(1e-5 + std::exp(-low - 0.005) + std::exp(-high) * std::expm1(-0.005));
    BOOST_CHECK_SMALL(hv::size_independent_delta(rho, 100'000, windows) - root, 1e-6);
  }
}

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
  using bad = std::invalid_argument;
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 1.9, 5), "gamma", "1.9", "[2,");
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 2.5, 99), "mean_degree", "(0, 99)");
  CHECK_THROWS(bad, hv::scale_free_link(rho, 100, 2.5, not_a_number), "NaN");
  CHECK_THROWS(bad, hv::scale_free_link(hv::power_law_distribution<>(1.01), 100'000, 2.5, 5),
               "delta", "alpha");
  CHECK_THROWS(bad, hv::size_independent_soft_delta(rho, 10, 0), "beta");
  CHECK_THROWS(
      bad, hv::size_independent_delta(rho, 10, shape_function([](double /*z*/) { return 0.01; })),
      "reachable");
}
