// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_PREDICTIONS_HPP
#define BOOST_HV_THEORY_PREDICTIONS_HPP

#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/general_link.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/shaped_link_chance.hpp>
#include <boost_hv/detail/theory/sum_link.hpp>

#include <cstdint>

// What the graphs of n vertices without self-loops are like on average; in a directed graph, the
// out-degrees. They are right to 1e-6 relative for a monotone or smooth link. For any other they
// are right to 1%, if its features are at least 0.005 wide in score. All throw
// std::invalid_argument for a bad parameter, and std::domain_error for a link that is no
// probability, or too rough for that accuracy to be reached in a few seconds.

namespace boost_hv {

/// The expected degree of a vertex of fitness x, which must be in rho's support.
/// A product link without S takes n times the mean of rho: see mean_degree.
template <class Rho, class Link>
double expected_degree(const Rho& rho, Link link, std::uint64_t n, double x) {
  const double size = detail::checked_size("expected_degree", n);
  const double score = detail::checked_score("expected_degree", rho, x);
  if constexpr (!detail::can_predict<Link>()) {
    return 0;
  } else if constexpr (detail::reads_score_sum<Link>) {
    const detail::link_chance_curve curve =
        detail::curve_of(detail::score_kernel_of(rho, link), score);
    return (size - 1) * curve.at(score - curve.origin).chance;
  } else {
    return (size - 1) *
           detail::general_link(rho, link, size, detail::keep_kernel()).link_chance(x, score);
  }
}

/// The expected mean degree.
///
/// A product link without S takes n times the mean of rho here, but a graph takes the sum of the
/// values that it drew. Under a heavy tail that sum is mostly far smaller: for a power law with
/// alpha = 2.05 and n = 1,000, this gives 2.21 and graphs average 5.00. Give the link its S and the
/// two agree; or ask the sample for its expected_edges; or set its degree by with_mean_degree.
template <class Rho, class Link>
double mean_degree(const Rho& rho, Link link, std::uint64_t n) {
  const double size = detail::checked_size("mean_degree", n);
  if constexpr (!detail::can_predict<Link>()) {
    return 0;
  } else if constexpr (detail::reads_score_sum<Link>) {
    return (size - 1) * detail::mean_link_chance_of(detail::score_kernel_of(rho, link));
  } else {
    return (size - 1) *
           detail::general_link(rho, link, size, detail::keep_kernel()).mean_link_chance();
  }
}

/// The chance that a vertex has degree k, under a threshold, or another link that depends on the
/// sum of two scores.
template <class Rho, class Link>
double degree_pmf(const Rho& rho, const Link& link, std::uint64_t n, std::uint64_t k) {
  const double size = detail::checked_size("degree_pmf", n);
  const double degree = detail::checked_degree("degree_pmf", k);
  if constexpr (detail::can_predict_degrees<Link>()) {
    return detail::degree_chance(detail::curve_of(detail::score_kernel_of(rho, link), 0), size - 1,
                                 degree);
  } else {
    return 0;
  }
}

/// The chance that a vertex has degree k or more, under the same links.
template <class Rho, class Link>
double degree_ccdf(const Rho& rho, const Link& link, std::uint64_t n, std::uint64_t k) {
  const double size = detail::checked_size("degree_ccdf", n);
  const double degree = detail::checked_degree("degree_ccdf", k);
  if constexpr (detail::can_predict_degrees<Link>()) {
    return detail::degree_tail(detail::curve_of(detail::score_kernel_of(rho, link), 0), size - 1,
                               degree);
  } else {
    return 0;
  }
}

/// The gamma of p(k) ~ k^-gamma as n grows: 2 for a hard or shaped threshold, and 1 + max(1, 1 / b)
/// for a soft one, where b is beta in the additive class and beta / (alpha - 1) in the others.
template <class Rho, class Link>
double degree_exponent(const Rho& rho, const Link& link) {
  if constexpr (detail::can_predict<Link>()) {
    static_assert(detail::is_threshold_link<Link>,
                  "The degree exponent is predicted only for threshold and soft_threshold links.");
    return detail::exponent_of(link, detail::checked_scale(rho));
  } else {
    return 0;
  }
}

}  // namespace boost_hv

#endif
