// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_PRODUCT_HPP
#define BOOST_HV_LINK_PRODUCT_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace boost_hv {
namespace detail {

/// f = Formula::probability(q), with q = x y / S. No fitness value may be negative.
template <class Formula>
class product_link {
public:
  /// S is the sum of all fitness values.
  product_link() = default;

  /// Throws std::invalid_argument unless S is positive. Infinity gives no edges.
  explicit product_link(double scale) : scale_(scale) {
    require(scale > 0, Formula::name, "S", scale, "positive");
  }

  /// S, if it was given. The link that a graph_sample hands back always has it.
  std::optional<double> scale() const { return scale_; }

private:
  std::optional<double> scale_;
};

template <class Formula>
struct product_kernel : monotone_kernel {
  static constexpr bool is_proven = true;
  double inverse_root_scale;

  double operator()(double x, double y) const {
    // Scaling each factor first keeps x y from overflowing. A NaN here is 0 times infinity.
    const double q = (x * inverse_root_scale) * (y * inverse_root_scale);
    return q > 0 ? Formula::probability(q) : 0;
  }
  std::array<double, 2> parameters() const { return {inverse_root_scale, 0}; }
};

template <class Formula>
struct link_traits<product_link<Formula>> : link_defaults<link_input::weights> {
  using link_type = product_link<Formula>;
  static constexpr double least_setting = std::numeric_limits<double>::denorm_min();

  static bool needs_sum(const link_type& link) { return !link.scale(); }

  static link_type resolved(const link_type& link, const link_context& context) {
    if (link.scale()) return link;
    if (!context.fitness_sum) {
      reject(Formula::name, "S", "not given", "given when store_vertices is false");
    }
    const double sum = *context.fitness_sum;
    require_finite(Formula::name, "the sum of the fitness values", sum);
    // Where all values are 0, every S gives the same graph.
    return link_type(sum > 0 ? sum : 1);
  }
  static product_kernel<Formula> kernel(const link_type& link, const link_context& context) {
    return kernel_at(link, context, *resolved(link, context).scale());
  }
  static product_kernel<Formula> kernel_at(const link_type& /*link*/,
                                           const link_context& /*context*/, double setting) {
    return {{}, 1 / std::sqrt(setting)};
  }
  static link_type link_at(const link_type& /*link*/, const link_context& /*context*/,
                           double setting) {
    return link_type(setting);
  }
};

struct chung_lu_formula {
  static constexpr const char* name = "chung_lu";
  static double probability(double q) { return q < 1 ? q : 1; }
};

struct norros_reittu_formula {
  static constexpr const char* name = "norros_reittu";
  static double probability(double q) { return -std::expm1(-q); }
};

struct max_entropy_formula {
  static constexpr const char* name = "max_entropy";
  static double probability(double q) { return q < infinity ? q / (1 + q) : 1; }
};

}  // namespace detail

/// f = min(1, q), with q = x y / S. `chung_lu()` takes the sum of all fitness values as S.
using chung_lu = detail::product_link<detail::chung_lu_formula>;
/// f = 1 - exp(-q), with the same q.
using norros_reittu = detail::product_link<detail::norros_reittu_formula>;
/// f = q / (1 + q), with the same q.
using max_entropy = detail::product_link<detail::max_entropy_formula>;

}  // namespace boost_hv

#endif
