// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SOLVE_THRESHOLD_HPP
#define BOOST_HV_DETAIL_THEORY_SOLVE_THRESHOLD_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/quadrature.hpp>
#include <boost_hv/detail/theory/reach.hpp>

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace boost_hv::detail {

/// The root of a function that changes sign between low and high.
inline double root_between(const integrand& function, double low, double high,
                           double tolerance = 1e-12) {
  boost::uintmax_t iterations = 200;
  const auto is_narrow = [tolerance](double a, double b) {
    return std::abs(a - b) <= tolerance * (1 + std::abs(a));
  };
  const auto [left, right] =
      boost::math::tools::toms748_solve(function, low, high, is_narrow, iterations);
  if (iterations >= 200) {
    reject<std::domain_error>("theory", "a root's bracket", right - left, "narrow after 200 steps");
  }
  return left + (right - left) / 2;
}

/// The threshold at which a random pair has this chance. Seeded graphs depend on its every bit.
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

/// The chance of a random pair in a scale-free graph. Throws for targets that no link has.
inline double checked_edge_chance(const char* where, double n, double gamma, double mean_degree) {
  const double others = n - 1;
  require(gamma >= 2 && gamma < infinity, where, "gamma", gamma,
          "in the reachable range [2, infinity)");
  if (!(mean_degree > 0 && mean_degree < others && mean_degree / others > 1e-290)) {
    reject(where, "mean_degree", mean_degree,
           "in the reachable range (0, " + show(others) + "), that is, below n - 1");
  }
  return mean_degree / others;
}

}  // namespace boost_hv::detail

#endif
