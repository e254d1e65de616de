// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_CONSTANT_HPP
#define BOOST_HV_LINK_CONSTANT_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <array>

namespace boost_hv {

/// f = p, whatever the fitness: the Erdos-Renyi graph.
class constant {
public:
  /// Throws std::invalid_argument unless p is in [0, 1].
  explicit constant(double p) : p_(detail::clamp_probability(p)) {
    detail::require(detail::is_probability(p), "constant", "p", p, "in [0, 1]");
  }
  double p() const { return p_; }

private:
  double p_;
};

template <>
struct link_traits<constant> : link_defaults {
  static constexpr bool is_monotone = true;
  static constexpr bool is_proven = true;

  static detail::constant_kernel kernel(const constant& link, const link_context& /*context*/) {
    return {link.p()};
  }

  static std::array<double, 1> parameters(const constant& link) { return {link.p()}; }
};

}  // namespace boost_hv

#endif
