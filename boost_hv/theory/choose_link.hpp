// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_CHOOSE_LINK_HPP
#define BOOST_HV_THEORY_CHOOSE_LINK_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/shaped_link_chance.hpp>
#include <boost_hv/detail/theory/unit_degree.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

// From what a user wants of the graph to a link's parameters. All throw std::invalid_argument for a
// bad parameter, a target out of reach, or a delta that overflows a double.

namespace boost_hv {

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
  auto kernel = detail::score_kernel_of(rho, threshold<Shape>(-detail::infinity, std::move(shape)));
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
  const double chance =
      detail::checked_edge_chance(name, detail::checked_size(name, n), gamma, mean_degree);
  const double sharpness = 1 / (gamma - 1);
  return {sharpness / scale.sharpness(1),
          detail::delta_of(name, scale, detail::soft_threshold_for(sharpness, chance))};
}

}  // namespace boost_hv

#endif
