// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_PRODUCT_HPP
#define BOOST_HV_LINK_PRODUCT_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace boost_hv {

/// The base of a Link with f = Link::probability(q), for q = x y / S. No fitness may be negative.
template <class Link>
class product_link {
public:
  /// S is the sum of all fitness values.
  product_link() = default;

  /// Throws std::invalid_argument unless S is positive. Infinity gives no edges.
  explicit product_link(double scale) : scale_(scale) {
    detail::require(scale > 0, Link::name, "S", scale, "positive");
  }

  /// S, if it was given. The link that a graph_sample hands back always has it.
  std::optional<double> scale() const { return scale_; }

private:
  std::optional<double> scale_;
};

/// The base of that Link's traits.
template <class Link>
struct link_traits<product_link<Link>> : link_defaults {
  static constexpr link_input input = link_input::weights;
  static constexpr bool is_monotone = true;
  static constexpr bool is_proven = true;
  static constexpr double least_setting = std::numeric_limits<double>::denorm_min();

  static bool needs_sum(const Link& link) { return !link.scale(); }

  static Link resolved(const Link& link, const link_context& context) {
    if (link.scale()) return link;
    if (!context.fitness_sum) {
      detail::reject(Link::name, "S", "not given", "given when store_vertices is false");
    }
    const double sum = *context.fitness_sum;
    detail::require_finite(Link::name, "the sum of the fitness values", sum);
    // Where all values are 0, every S gives the same graph.
    return Link(sum > 0 ? sum : 1);
  }

  static detail::product_kernel<Link> kernel(const Link& link, const link_context& context) {
    return {1 / std::sqrt(*resolved(link, context).scale())};
  }

  static Link link_at(const Link& /*link*/, const link_context& /*context*/, double setting) {
    return Link(setting);
  }

  static std::array<double, 1> parameters(const Link& link) { return {link.scale().value_or(0)}; }
};

/// f = min(1, q).
class chung_lu : public product_link<chung_lu> {
public:
  static constexpr const char* name = "chung_lu";
  chung_lu() = default;
  explicit chung_lu(double scale) : product_link(scale) {}
  static double probability(double q) { return q < 1 ? q : 1; }
};

/// f = 1 - exp(-q).
class norros_reittu : public product_link<norros_reittu> {
public:
  static constexpr const char* name = "norros_reittu";
  norros_reittu() = default;
  explicit norros_reittu(double scale) : product_link(scale) {}
  static double probability(double q) { return -std::expm1(-q); }
};

/// f = q / (1 + q).
class max_entropy : public product_link<max_entropy> {
public:
  static constexpr const char* name = "max_entropy";
  max_entropy() = default;
  explicit max_entropy(double scale) : product_link(scale) {}
  static double probability(double q) { return q < detail::infinity ? q / (1 + q) : 1; }
};

template <>
struct link_traits<chung_lu> : link_traits<product_link<chung_lu>> {};

template <>
struct link_traits<norros_reittu> : link_traits<product_link<norros_reittu>> {};

template <>
struct link_traits<max_entropy> : link_traits<product_link<max_entropy>> {};

}  // namespace boost_hv

#endif
