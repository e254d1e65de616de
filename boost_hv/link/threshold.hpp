// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_THRESHOLD_HPP
#define BOOST_HV_LINK_THRESHOLD_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/monotone.hpp>

#include <array>
#include <type_traits>
#include <utility>

namespace boost_hv {
/// The shape of the hard threshold.
struct hard_shape {
  double operator()(double /*z*/) const { return 1; }
};

/// f = shape(z) if z > delta, else 0. Without a shape it is the hard threshold, f = 1 above delta.
///
/// The graph takes O(n + pairs above delta) time, or O(n + m) if the shape is marked monotone.
template <class Shape>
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

template <class Shape>
struct link_traits<threshold<Shape>> : link_defaults {
  static constexpr link_input input = link_input::scores;
  static constexpr bool is_proven = std::is_same_v<Shape, hard_shape>;
  static constexpr bool is_monotone = is_proven || detail::is_promised_monotone<Shape>;
  static constexpr bool depends_on_sum = true;

  static detail::threshold_kernel<Shape> kernel(const threshold<Shape>& link,
                                                const link_context& context) {
    return kernel_at(link, context, context.pair_score(link.delta()));
  }

  static detail::threshold_kernel<hard_shape> envelope(const threshold<Shape>& link,
                                                       const link_context& context) {
    return {context.pair_score(link.delta()), {}, context};
  }

  static detail::threshold_kernel<Shape> kernel_at(const threshold<Shape>& link,
                                                   const link_context& context, double setting) {
    return {setting, link.shape(), context};
  }

  static threshold<Shape> link_at(const threshold<Shape>& link, const link_context& context,
                                  double setting) {
    return threshold<Shape>(detail::delta_of("with_mean_degree", context, setting), link.shape());
  }

  static std::array<double, 1> parameters(const threshold<Shape>& link) { return {link.delta()}; }
};

}  // namespace boost_hv

#endif
