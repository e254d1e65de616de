// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_PREDICTIONS_HPP
#define BOOST_HV_THEORY_PREDICTIONS_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/general_link.hpp>
#include <boost_hv/detail/theory/reach.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <type_traits>

// What the graphs of n vertices without self-loops are like on average, to 1e-6 relative; in a
// directed graph, the out-degrees. All throw std::invalid_argument for a bad parameter, and
// std::domain_error for a link that is no probability or an integral that does not converge.

namespace boost_hv {
namespace detail {

template <class Link>
constexpr bool can_average() {
  static_assert(is_link<Link>,
                "The link must be one of boost_hv's links or a const callable that takes two "
                "doubles and returns a probability.");
  static_assert(!is_calibrated<Link>,
                "A prediction needs a link with its delta or S, so use scale_free_link or "
                "graph_sample::link in place of with_mean_degree.");
  return is_link<Link> && !is_calibrated<Link>;
}

template <class Rho, class Link>
reach_curve degree_curve(const Rho& rho, const Link& link) {
  static_assert(
      is_threshold_link<Link>,
      "The degree distribution is predicted only for threshold and soft_threshold links.");
  return curve_of(threshold_kernel_of(rho, link), 0);
}

inline double mean_reach_of(const soft_kernel& kernel) {
  if (kernel.sharpness < infinity) return mean_reach(curve_of(kernel, 0));
  const double threshold = std::clamp(kernel.threshold, 0.0, 2 * last_score);
  return (1 + threshold) * std::exp(-threshold);
}

template <class Shape>
double mean_reach_of(const threshold_kernel<Shape>& kernel) {
  return kernel.is_hard ? mean_reach_of(soft_kernel{infinity, kernel.threshold})
                        : mean_reach(curve_of(kernel, 0));
}

}  // namespace detail

/// The expected degree of a vertex of fitness x, which must be in rho's support.
/// A product link without S takes n times the mean of rho.
template <class Rho, class Link>
double expected_degree(const Rho& rho, Link link, std::uint64_t n, double x) {
  const double size = detail::checked_size("expected_degree", n);
  detail::checked_scale(rho);
  const double least = detail::score_map<Rho>::fitness(rho, 0);
  const double most = detail::score_map<Rho>::fitness(rho, detail::infinity);
  if (x < least || x > most || !std::isfinite(x)) {
    detail::reject("expected_degree", "x", x,
                   "finite and in the support of rho, from " + detail::show(least) + " to " +
                       detail::show(most));
  }
  // Far past any threshold that a score can cross; it keeps infinity out of the sums.
  const double score = std::clamp(detail::score_map<Rho>::score(rho, x), 0.0, 1e300);
  if constexpr (detail::is_threshold_link<Link>) {
    const detail::reach_curve curve =
        detail::curve_of(detail::threshold_kernel_of(rho, link), score);
    return (size - 1) * curve.at(score - curve.origin).chance;
  } else if constexpr (detail::can_average<Link>()) {
    return (size - 1) * detail::general_link<Rho, Link>(rho, link, size).reach(x, score);
  }
}

/// The expected mean degree.
template <class Rho, class Link>
double mean_degree(const Rho& rho, Link link, std::uint64_t n) {
  const double size = detail::checked_size("mean_degree", n);
  if constexpr (detail::is_threshold_link<Link>) {
    return (size - 1) * detail::mean_reach_of(detail::threshold_kernel_of(rho, link));
  } else if constexpr (detail::can_average<Link>()) {
    return (size - 1) * detail::general_link<Rho, Link>(rho, link, size).mean_reach();
  }
}

/// The chance that a vertex has degree k, under a threshold link.
template <class Rho, class Link>
double degree_pmf(const Rho& rho, const Link& link, std::uint64_t n, std::uint64_t k) {
  const double size = detail::checked_size("degree_pmf", n);
  const double degree = detail::checked_degree("degree_pmf", k);
  const detail::reach_curve curve = detail::degree_curve(rho, link);
  return k >= n ? 0 : detail::clamp_probability(detail::degree_chance(curve, size - 1, degree));
}

/// The chance that a vertex has degree k or more, under a threshold link.
template <class Rho, class Link>
double degree_ccdf(const Rho& rho, const Link& link, std::uint64_t n, std::uint64_t k) {
  const double size = detail::checked_size("degree_ccdf", n);
  const double degree = detail::checked_degree("degree_ccdf", k);
  const detail::reach_curve curve = detail::degree_curve(rho, link);
  if (k == 0) return 1;
  return k >= n ? 0 : detail::clamp_probability(detail::degree_tail(curve, size - 1, degree));
}

/// The gamma of p(k) ~ k^-gamma as n grows: 2 for a hard or shaped threshold, and 1 + max(1, 1 / b)
/// for a soft one, where b is beta in the additive class and beta / (alpha - 1) in the others.
template <class Rho, class Link>
double degree_exponent(const Rho& rho, [[maybe_unused]] const Link& link) {
  static_assert(detail::is_threshold_link<Link>,
                "The degree exponent is predicted only for threshold and soft_threshold links.");
  [[maybe_unused]] const detail::class_scale scale = detail::checked_scale(rho);
  if constexpr (std::is_same_v<Link, soft_threshold>) {
    return link.beta() == 0 ? detail::infinity
                            : 1 + (std::max)(1.0, 1 / scale.sharpness(link.beta()));
  } else {
    return 2;
  }
}

}  // namespace boost_hv

#endif
