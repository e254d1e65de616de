// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_SOFT_THRESHOLD_HPP
#define BOOST_HV_LINK_SOFT_THRESHOLD_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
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

template <>
struct link_traits<soft_threshold> : link_defaults {
  static constexpr link_input input = link_input::scores;
  static constexpr bool is_monotone = true;
  static constexpr bool depends_on_sum = true;
  static constexpr bool is_proven = true;

  static detail::soft_kernel kernel(const soft_threshold& link, const link_context& context) {
    detail::require(context.additive() || link.delta() >= 0 || link.beta() == detail::infinity,
                    "soft_threshold", "delta", link.delta(),
                    "at least 0 in the multiplicative and mixed classes");
    return kernel_at(link, context, context.pair_score(link.delta()));
  }

  static detail::soft_kernel kernel_at(const soft_threshold& link, const link_context& context,
                                       double setting) {
    return {context.sharpness(link.beta()), setting, 1 / context.sharpness(1)};
  }

  static soft_threshold link_at(const soft_threshold& link, const link_context& context,
                                double setting) {
    if (link.beta() == 0) return link;
    return {link.beta(), detail::delta_of("with_mean_degree", context, setting)};
  }

  static std::array<double, 2> parameters(const soft_threshold& link) {
    return {link.beta(), link.delta()};
  }
};

}  // namespace boost_hv

#endif
