// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_THRESHOLD_HPP
#define BOOST_HV_LINK_THRESHOLD_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/monotone.hpp>

#include <array>
#include <cmath>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_hv {
namespace detail {

struct hard_shape {
  double operator()(double /*z*/) const { return 1; }
};

}  // namespace detail

/// f = shape(z) if z > delta, else 0. Without a shape it is the hard threshold, f = 1 above delta.
///
/// The graph takes O(n + pairs above delta) time, or O(n + m) if the shape is marked monotone.
template <class Shape = detail::hard_shape>
class threshold {
  static_assert(std::is_invocable_r_v<double, const Shape&, double>,
                "The shape of a threshold must be a const callable that takes one double, z, and "
                "returns a probability.");

public:
  /// Throws std::invalid_argument if delta is NaN.
  explicit threshold(double delta, Shape above = Shape())
      : delta_(delta), shape_(std::move(above)) {
    detail::require_number("threshold", "delta", delta);
  }
  double delta() const { return delta_; }
  const Shape& shape() const { return shape_; }

private:
  double delta_;
  Shape shape_;
};

namespace detail {

template <class Shape>
struct threshold_kernel {
  static constexpr bool is_hard = std::is_same_v<Shape, hard_shape>;
  static constexpr bool is_monotone = is_hard || is_promised_monotone<Shape>;
  static constexpr bool is_proven = is_hard;

  double threshold;  ///< As a sum of two scores.
  Shape shape;
  class_scale scale;

  // The first test keeps a sum that overflowed to -infinity above a delta of -infinity.
  double envelope(double x, double y) const {
    return threshold == -infinity ? 1 : static_cast<double>(x + y > threshold);
  }

  double operator()(double x, double y) const {
    if constexpr (is_hard) {
      return envelope(x, y);
    } else {
      if (envelope(x, y) == 0) return 0;
      const double z = scale.pair_value(x + y);
      return z < infinity ? static_cast<double>(shape(z)) : shape_past_overflow();
    }
  }

  std::array<double, 2> parameters() const { return {threshold, infinity}; }

  // With alpha near 1, z can pass the largest double. Only a shape that has levelled off is known
  // there.
  double shape_past_overflow() const {
    const auto early = static_cast<double>(shape(1e150));
    const auto late = static_cast<double>(shape(1e300));
    if (!(std::abs(late - early) <= probability_tolerance)) {
      reject<std::domain_error>("threshold", "z", infinity,
                                "finite for a shape that still changes past 1e150: use a larger "
                                "alpha, or as_class<additive_tag>(rho)");
    }
    return late;
  }
};

template <class Shape>
struct link_traits<threshold<Shape>> : link_defaults<link_input::scores> {
  static constexpr double least_setting = -infinity;

  static threshold_kernel<Shape> kernel(const threshold<Shape>& link, const link_context& context) {
    return kernel_at(link, context, context.scale.pair_score(link.delta()));
  }
  static threshold_kernel<Shape> kernel_at(const threshold<Shape>& link,
                                           const link_context& context, double setting) {
    return {setting, link.shape(), context.scale};
  }
  static threshold<Shape> link_at(const threshold<Shape>& link, const link_context& context,
                                  double setting) {
    return threshold<Shape>(delta_of("with_mean_degree", context.scale, setting), link.shape());
  }
};

}  // namespace detail
}  // namespace boost_hv

#endif
