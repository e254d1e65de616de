// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_SPACE_PREDICTIONS_HPP
#define BOOST_HV_THEORY_SPACE_PREDICTIONS_HPP

#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/general_link.hpp>
#include <boost_hv/detail/theory/space/distance_average.hpp>
#include <boost_hv/detail/theory/space/distance_law.hpp>
#include <boost_hv/detail/theory/space/spatial_arguments.hpp>
#include <boost_hv/detail/theory/space/spatial_link_chance.hpp>
#include <boost_hv/detail/theory/sum_link.hpp>

#include <algorithm>
#include <cstdint>

// The predictions of predictions.hpp for in_space(n, rho, space), on a torus or a sphere, to 1e-6
// relative. They throw as those do.

namespace boost_hv {

/// The expected degree of a vertex of fitness x, under a decaying link or monotone(f).
template <class Rho, class Link, class Space>
double expected_degree(const Rho& rho, Link link, std::uint64_t n, const Space& space, double x) {
  const double size = detail::checked_size("expected_degree", n);
  const double score = detail::checked_score("expected_degree", rho, x);
  if constexpr (detail::can_predict_in<Link, Space>()) {
    const detail::distance_law law(space);
    if constexpr (detail::is_decaying_hard_or_soft<Link>) {
      const detail::link_chance_curve curve =
          detail::spatial_curve(detail::score_kernel_of(rho, link), law, score);
      return (size - 1) * curve.at(score - curve.origin).chance;
    } else {
      return (size - 1) * detail::general_link(rho, link, size, detail::average_over_distance{law})
                              .link_chance(x, score);
    }
  } else {
    return 0;
  }
}

/// The expected mean degree, under the same links.
template <class Rho, class Link, class Space>
double mean_degree(const Rho& rho, Link link, std::uint64_t n, const Space& space) {
  const double size = detail::checked_size("mean_degree", n);
  if constexpr (detail::can_predict_in<Link, Space>()) {
    const detail::distance_law law(space);
    if constexpr (detail::is_decaying_hard_or_soft<Link>) {
      return (size - 1) * detail::spatial_mean_link_chance(
                              detail::in_scores(detail::score_kernel_of(rho, link), law), law);
    } else {
      return (size - 1) * detail::general_link(rho, link, size, detail::average_over_distance{law})
                              .mean_link_chance();
    }
  } else {
    return 0;
  }
}

/// The chance that a vertex has degree k, under a decaying hard or soft threshold.
template <class Rho, class Link, class Space>
double degree_pmf(const Rho& rho, const Link& link, std::uint64_t n, const Space& space,
                  std::uint64_t k) {
  const double size = detail::checked_size("degree_pmf", n);
  const double degree = detail::checked_degree("degree_pmf", k);
  if constexpr (detail::can_predict_degrees_in<Link, Space>()) {
    return detail::degree_chance(
        detail::spatial_curve(detail::score_kernel_of(rho, link), detail::distance_law(space), 0),
        size - 1, degree);
  } else {
    return 0;
  }
}

/// The chance that a vertex has degree k or more, under the same links.
template <class Rho, class Link, class Space>
double degree_ccdf(const Rho& rho, const Link& link, std::uint64_t n, const Space& space,
                   std::uint64_t k) {
  const double size = detail::checked_size("degree_ccdf", n);
  const double degree = detail::checked_degree("degree_ccdf", k);
  if constexpr (detail::can_predict_degrees_in<Link, Space>()) {
    return detail::degree_tail(
        detail::spatial_curve(detail::score_kernel_of(rho, link), detail::distance_law(space), 0),
        size - 1, degree);
  } else {
    return 0;
  }
}

/// The gamma of a decaying threshold, in any of the three spaces: 1 + max(1, 1 / b, c), where c is
/// the power over the dimension, times alpha - 1 outside the additive class.
template <class Rho, class Link, class Space>
double degree_exponent(const Rho& rho, const Link& link, const Space& space) {
  if constexpr (detail::is_known_space<Space>() && detail::is_solved<Link>()) {
    static_assert(detail::is_decaying_threshold<Link>,
                  "In a space, the degree exponent is predicted only for a decaying threshold.");
    const detail::class_scale scale = detail::checked_scale(rho);
    const double weight =
        link.power() / scale.sharpness(1) / static_cast<double>(space.dimension());
    return (std::max)(detail::exponent_of(link.link(), scale), 1 + weight);
  } else {
    return 0;
  }
}

}  // namespace boost_hv

#endif
