// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_CHOOSE_LINK_HPP
#define BOOST_HV_THEORY_CHOOSE_LINK_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/quadrature.hpp>
#include <boost_hv/detail/theory/reach.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <utility>

// From what a user wants of the graph to a link's parameters. All throw std::invalid_argument for a
// bad parameter, a target out of reach, or a delta that overflows a double.

namespace boost_hv {
namespace detail {

/// The root of a function that changes sign between low and high.
inline double root_between(const integrand& function, double low, double high) {
  boost::uintmax_t iterations = 200;
  const auto is_narrow = [](double a, double b) {
    return std::abs(a - b) <= 1e-12 * (1 + std::abs(a));
  };
  const auto [left, right] =
      boost::math::tools::toms748_solve(function, low, high, is_narrow, iterations);
  if (iterations >= 200) {
    reject<std::domain_error>("theory", "a root's bracket", right - left, "narrow after 200 steps");
  }
  return left + (right - left) / 2;
}

/// The threshold above which the integral of exp(-s) shape(s) is 1 / n.
inline double unit_degree_threshold(const integrand& shape, double n) {
  const double highest = std::log(n);
  const auto degree_between = [&](double from, double to, double rest) {
    adaptive_integral integral([&](double s) { return std::exp(highest - s) * shape(s); });
    integral.cover({from, to});
    return integral.refine(1e-12, rest);
  };
  // No shape exceeds 1, so the root is at most ln n. Small steps down keep the search near the
  // root.
  double degree =
      average_over_scores([&](double t) { return shape(highest + t); }, 1e-12, 32).refine(1e-12);
  if (degree >= 1 - 1e-11) return highest;
  for (int step = 0; highest - step / 8.0 > 0; ++step) {
    const double high = highest - step / 8.0;
    const double low = (std::max)(high - 0.125, 0.0);
    const auto excess = [&](double threshold) {
      return degree + degree_between(threshold, high, degree) - 1;
    };
    const double at_low = excess(low);
    if (at_low >= 0) return root_between(excess, low, high);
    degree = at_low + 1;
  }
  reject("size_independent_delta", "the least fit vertex's degree", 1,
         "in the reachable range [0, " + show(degree) + "] of this shape");
}

inline double soft_threshold_for(double sharpness, double edge_chance) {
  const auto excess = [&](double threshold) {
    const double chance = mean_reach(curve_of(soft_kernel{sharpness, threshold}, 0));
    return std::log((std::max)(chance, std::numeric_limits<double>::denorm_min()) / edge_chance);
  };
  // The link at a sum of 0 is a lower bound, which puts the root above this.
  const double low = (std::log1p(-edge_chance) - std::log(edge_chance)) / sharpness;
  if (excess(low) <= 0) return low;
  double width = 4;
  while (excess(low + width) > 0) width *= 2;
  return root_between(excess, low, low + width);
}

}  // namespace detail

/// The delta at which a hard threshold's degree distribution does not depend on n: ln n in the
/// additive class, and n^(1 / (alpha - 1)) in the others.
template <class Rho>
double size_independent_delta(const Rho& rho, std::uint64_t n) {
  constexpr const char* name = "size_independent_delta";
  return detail::delta_of(name, detail::checked_scale(rho),
                          std::log(detail::checked_size(name, n)));
}

/// The same for threshold(delta, shape): the paper's L, K or J condition, which gives the least fit
/// vertex an expected degree of 1. Throws std::domain_error if the shape is no probability above
/// it.
template <class Rho, class Shape>
double size_independent_delta(const Rho& rho, std::uint64_t n, Shape shape) {
  constexpr const char* name = "size_independent_delta";
  auto kernel =
      detail::threshold_kernel_of(rho, threshold<Shape>(-detail::infinity, std::move(shape)));
  // The search may step below the root, where a shape need not be a probability; the check stays
  // above.
  const double root = detail::unit_degree_threshold(
      [&](double s) { return detail::clamp_probability(kernel(s, 0)); },
      detail::checked_size(name, n));
  kernel.threshold = root;
  detail::curve_of(kernel, 0);
  return detail::delta_of(name, kernel.scale, root);
}

/// The paper's approximate rule for soft_threshold(beta, delta): a threshold of ln n / min(b, 1) on
/// the sum of the scores, with b as in degree_exponent.
template <class Rho>
double size_independent_soft_delta(const Rho& rho, std::uint64_t n, double beta) {
  constexpr const char* name = "size_independent_soft_delta";
  const detail::class_scale scale = detail::checked_scale(rho);
  detail::require(beta > 0, name, "beta", beta, "positive");
  return detail::delta_of(
      name, scale,
      std::log(detail::checked_size(name, n)) / (std::min)(scale.sharpness(beta), 1.0));
}

/// The soft threshold whose graphs of n vertices have the degree exponent gamma >= 2 and, on
/// average, exactly this mean degree. For gamma = 2 it is the softest such link.
template <class Rho>
soft_threshold scale_free_link(const Rho& rho, std::uint64_t n, double gamma, double mean_degree) {
  constexpr const char* name = "scale_free_link";
  const detail::class_scale scale = detail::checked_scale(rho);
  const double others = detail::checked_size(name, n) - 1;
  detail::require(gamma >= 2 && gamma < detail::infinity, name, "gamma", gamma,
                  "in the reachable range [2, infinity)");
  if (!(mean_degree > 0 && mean_degree < others && mean_degree / others > 1e-290)) {
    detail::reject(
        name, "mean_degree", mean_degree,
        "in the reachable range (0, " + detail::show(others) + "), that is, below n - 1");
  }
  const double sharpness = 1 / (gamma - 1);
  return {
      sharpness / scale.sharpness(1),
      detail::delta_of(name, scale, detail::soft_threshold_for(sharpness, mean_degree / others))};
}

}  // namespace boost_hv

#endif
