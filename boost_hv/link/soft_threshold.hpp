// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_SOFT_THRESHOLD_HPP
#define BOOST_HV_LINK_SOFT_THRESHOLD_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>
#include <cmath>

namespace boost_hv {

/// f = 1 / (1 + exp(-beta (z - delta))) in the additive class, and 1 / (1 + (z / delta)^-beta) in
/// the other two, where delta must not be negative. beta = 0 gives 1/2, and infinity the hard
/// threshold.
class soft_threshold {
public:
  /// Throws std::invalid_argument for NaN, a negative beta, or beta = 0 with an infinite delta.
  soft_threshold(double beta, double delta) : beta_(beta), delta_(delta) {
    detail::require(beta >= 0, "soft_threshold", "beta", beta, "at least 0");
    detail::require_number("soft_threshold", "delta", delta);
    detail::require(beta > 0 || std::isfinite(delta), "soft_threshold", "delta", delta,
                    "finite when beta is 0");
  }
  double beta() const { return beta_; }
  double delta() const { return delta_; }

private:
  double beta_;
  double delta_;
};

namespace detail {

struct soft_kernel : monotone_kernel {
  static constexpr bool is_proven = true;
  double sharpness;  ///< Per unit of score.
  double threshold;  ///< As a sum of two scores.

  double operator()(double x, double y) const {
    // The limits come first, where the formula would multiply 0 by infinity.
    if (sharpness == 0) return 0.5;
    if (std::isinf(threshold)) return threshold < 0 ? 1 : 0;
    if (sharpness == infinity) return x + y > threshold ? 1 : 0;
    return 1 / (1 + std::exp(sharpness * (threshold - (x + y))));
  }
  std::array<double, 2> parameters() const { return {threshold, sharpness}; }
};

template <>
struct link_traits<soft_threshold> : link_defaults<link_input::scores> {
  static constexpr double least_setting = -infinity;

  static soft_kernel kernel(const soft_threshold& link, const link_context& context) {
    require(context.scale.additive() || link.delta() >= 0 || link.beta() == infinity,
            "soft_threshold", "delta", link.delta(),
            "at least 0 in the multiplicative and mixed classes");
    return kernel_at(link, context, context.scale.pair_score(link.delta()));
  }
  static soft_kernel kernel_at(const soft_threshold& link, const link_context& context,
                               double setting) {
    return {{}, context.scale.sharpness(link.beta()), setting};
  }
  static soft_threshold link_at(const soft_threshold& link, const link_context& context,
                                double setting) {
    if (link.beta() == 0) return link;
    return {link.beta(), delta_of("with_mean_degree", context.scale, setting)};
  }
};

}  // namespace detail
}  // namespace boost_hv

#endif
