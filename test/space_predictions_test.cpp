// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/agree.hpp"
#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/theory/predictions.hpp>
#include <boost_hv/theory/space_predictions.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <stdexcept>

namespace {

const exponential rho;
const hv::power_law_distribution<> pareto(2.5);
const double pi = std::acos(-1);

using spatial_function = std::function<double(double, double, double)>;

template <class Space>
double mean_over_distance(const Space& space, const shape_function& of_distance) {
  const spatial_function f = [&](double /*x*/, double /*y*/, double d) { return of_distance(d); };
  return hv::expected_degree(rho, hv::monotone(f), 2, space, 1);
}

double integral(const shape_function& function, double from, double to) {
  return boost::math::quadrature::gauss_kronrod<double, 15>::integrate(function, from, to, 20,
                                                                       1e-10);
}

template <class Link, class Space>
void check_sums(const Link& link, std::uint64_t n, const Space& space) {
  double tail = 0;
  double mean = 0;
  for (std::uint64_t k = n; k-- > 0;) {
    const double chance = hv::degree_pmf(rho, link, n, space, k);
    tail += chance;
    mean += real(k) * chance;
    if (k % 3 == 1) CHECK_AGREE(hv::degree_ccdf(rho, link, n, space, k), tail);
  }
  CHECK_AGREE(tail, 1);
  CHECK_AGREE(mean, hv::mean_degree(rho, link, n, space));
}

}  // namespace

BOOST_AUTO_TEST_CASE(distances_have_their_known_laws) {
  const auto within = [](const auto& space, double radius) {
    return mean_over_distance(space, [radius](double d) { return d < radius ? 1 : 0; });
  };
  CHECK_AGREE(within(hv::torus(1), 0.2), 0.4);
  CHECK_AGREE(within(hv::torus(5), 0.01), 8 * pi * pi / 15 * 1e-10);
  // A ball, less the caps that stick out of the square or the cube.
  CHECK_AGREE(within(hv::torus(2), 0.6),
              0.36 * (pi - 4 * std::acos(0.5 / 0.6)) + 2 * std::sqrt(0.11));
  CHECK_AGREE(within(hv::torus(3), 0.7), 4 * pi / 3 * 0.343 - 2 * pi * 0.04 * (2.1 - 0.2));
  CHECK_AGREE(within(hv::sphere(6371), 15'000), (1 - std::cos(15'000 / 6371.0)) / 2);
  // The mean of exp(-a d^2) is a product over the axes.
  for (std::uint64_t dimension = 1; dimension <= 5; ++dimension) {
    for (const double a : {0.5, 4.0, 60.0}) {
      CHECK_AGREE(
          mean_over_distance(hv::torus(dimension), [a](double d) { return std::exp(-a * d * d); }),
          std::pow(std::sqrt(pi / a) * std::erf(std::sqrt(a) / 2), real(dimension)));
    }
  }
}

BOOST_AUTO_TEST_CASE(thresholds_are_the_plain_ones_averaged_over_distance) {
  boost::mt19937 gen(1);
  for (int model = 0; model < 8; ++model) {
    const double beta = model == 0 ? inf : std::exp(uniform(gen, -3, 4));
    const double delta = uniform(gen, -2, 25);
    const double power = uniform(gen, 0.3, 6);
    const double x = uniform(gen, 0, 12);
    const hv::decaying link(hv::soft_threshold(beta, delta), power);
    // On a sphere of radius 3, by the logarithm of the angle.
    const auto averaged = [&](const auto& predict) {
      return integral(
          [&](double u) {
            const double angle = std::exp(u);
            return predict(hv::soft_threshold(beta, delta + power * std::log(3 * angle))) * angle *
                   std::sin(angle) / 2;
          },
          -30, std::log(pi));
    };
    BOOST_TEST_CONTEXT("beta " << beta << ", delta " << delta << ", power " << power) {
      CHECK_AGREE(
          hv::expected_degree(rho, link, 100, hv::sphere(3), x),
          averaged([&](const auto& plain) { return hv::expected_degree(rho, plain, 100, x); }));
      CHECK_AGREE(hv::mean_degree(rho, link, 100, hv::sphere(3)),
                  averaged([&](const auto& plain) { return hv::mean_degree(rho, plain, 100); }));
    }
  }
}

BOOST_AUTO_TEST_CASE(links_agree_with_their_formulas_on_random_models) {
  boost::mt19937 gen(2);
  for (std::uint64_t model = 0; model < 40; ++model) {
    const hv::torus space(1 + model % 5);
    const double beta = std::exp(uniform(gen, -3, 6));
    const double delta = std::exp(uniform(gen, -3, 20));
    const double power = std::exp(uniform(gen, -2, 3));
    const double own = std::exp(uniform(gen, 0, 10));
    const auto check = [&](const auto& link, const shape_function& of_ratio) {
      const hv::monotone<spatial_function> formula([&](double x, double y, double d) {
        return of_ratio(x * y / std::pow(d, power) / delta);
      });
      const hv::decaying decayed(link, power);
      CHECK_AGREE(hv::expected_degree(pareto, decayed, 2, space, own),
                  hv::expected_degree(pareto, formula, 2, space, own));
      if (model % 21 != 1) return;
      CHECK_AGREE(hv::mean_degree(pareto, decayed, 2, space),
                  hv::mean_degree(pareto, formula, 2, space));
    };
    BOOST_TEST_CONTEXT("model " << model) {
      check(hv::threshold(delta), [](double q) { return q > 1 ? 1 : 0; });
      check(hv::soft_threshold(beta, delta),
            [&](double q) { return 1 / (1 + std::pow(q, -beta)); });
      check(hv::chung_lu(delta), [](double q) { return std::min(q, 1.0); });
      check(hv::norros_reittu(delta), [](double q) { return -std::expm1(-q); });
    }
  }
  CHECK_AGREE(hv::mean_degree(pareto, hv::decaying(hv::max_entropy(), 3), 1000, hv::sphere()),
              hv::mean_degree(pareto, hv::decaying(hv::max_entropy(3000), 3), 1000, hv::sphere()));
}

BOOST_AUTO_TEST_CASE(the_pmf_sums_to_the_ccdf_and_the_mean) {
  check_sums(hv::decaying(hv::threshold(7), 2), 20, hv::torus(1));
  check_sums(hv::decaying(hv::threshold(5), 7), 20, hv::torus(4));
  check_sums(hv::decaying(hv::soft_threshold(0.4, 9), 3), 12, hv::torus(2));
  check_sums(hv::decaying(hv::soft_threshold(30, 4), 3), 12, hv::sphere());
}

BOOST_AUTO_TEST_CASE(a_sharp_degree_law_is_that_of_the_reach) {
  // On a ring with a power of 2, the reach at the margin y < 0 is 2 exp(y / 2) - exp(y).
  const hv::decaying link(hv::threshold(60), 2);
  for (const double share : {1e-3, 0.5, 0.999}) {
    const double y = 2 * std::log(1 - std::sqrt(1 - share));
    const auto k = static_cast<std::uint64_t>(share * 1e12);
    const double tail = 4 * std::exp(-60 - y);
    CHECK_AGREE(hv::degree_ccdf(rho, link, trillion, hv::torus(1), k), tail);
    CHECK_AGREE(hv::degree_pmf(rho, link, trillion, hv::torus(1), k),
                tail / (1e12 * (std::exp(y / 2) - std::exp(y))));
  }
}

BOOST_AUTO_TEST_CASE(limits) {
  const auto mean = [](double beta, double delta) {
    return hv::mean_degree(rho, hv::decaying(hv::soft_threshold(beta, delta), 2), 11, hv::torus(3));
  };
  BOOST_TEST(mean(0, 3) == 5);
  BOOST_TEST(mean(1, inf) == 0);
  BOOST_TEST(mean(1, -inf) == 10);
  CHECK_AGREE(mean(1, -1e9), 10);
  BOOST_TEST(mean(1, 1e9) < 1e-300);
  const hv::decaying link(hv::threshold(5), 2);
  BOOST_TEST(hv::degree_ccdf(rho, link, 10, hv::sphere(), 0) == 1);
  BOOST_TEST(hv::degree_pmf(rho, link, 10, hv::sphere(), 10) == 0);
  CHECK_THROWS(std::invalid_argument, hv::expected_degree(rho, link, 10, hv::sphere(), -1),
               "x is -1");
  CHECK_THROWS(std::domain_error, mean_over_distance(hv::torus(2), [](double d) { return 1 / d; }),
               "d = ", "[0, 1]");
}

BOOST_AUTO_TEST_CASE(exponents) {
  BOOST_TEST(hv::degree_exponent(rho, hv::decaying(hv::threshold(1), 1), hv::euclidean(2)) == 2);
  BOOST_TEST(hv::degree_exponent(rho, hv::decaying(hv::soft_threshold(0.5, 1), 3), hv::sphere()) ==
             3);
  for (const double power : {2.0, 5.0}) {
    const hv::decaying link(hv::soft_threshold(0.9, 1e20), power);
    const double slope = std::log2(hv::degree_pmf(pareto, link, trillion, hv::torus(3), 1'000'000) /
                                   hv::degree_pmf(pareto, link, trillion, hv::torus(3), 2'000'000));
    BOOST_CHECK_CLOSE(hv::degree_exponent(pareto, link, hv::torus(3)), slope, 1);
  }
}

// One vertex of each graph, so that the trials are independent. The false-alarm rate is in
// tally.hpp.
BOOST_AUTO_TEST_CASE(generated_degrees_follow_the_pmf) {
  const std::size_t n = 10;
  const int graphs = 40'000;
  const auto link = [](double delta) { return hv::decaying(hv::soft_threshold(2, delta), 4); };
  boost::mt19937 gen(3);
  std::vector<double> counts(n);
  for (int graph = 0; graph < graphs; ++graph) {
    const auto degrees =
        degrees_of(hv::sample_graph(gen, hv::in_space(n, rho, hv::torus(3)), link(6)));
    ++counts[degrees[static_cast<std::size_t>(graph) % n]];
  }
  const auto fits = [&](double delta) {
    tally bins(n);
    double tail = 0;
    for (std::size_t k = n; k-- > 0;) {
      bins[k].add(hv::degree_ccdf(rho, link(delta), n, hv::torus(3), k), tail += counts[k], graphs);
    }
    return bins.is_plausible();
  };
  BOOST_TEST(fits(6));
  BOOST_TEST(!fits(6.12));
}
