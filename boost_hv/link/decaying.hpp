// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_DECAYING_HPP
#define BOOST_HV_LINK_DECAYING_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv {

/// A link for vertices in_space, under which a pair at the distance d has the affinity a =
/// d^-power. A threshold reads z + ln a in the additive class and z a in the others, and a product
/// link reads a x y / S. At d = 0 the link takes its limit.
template <class Link>
class decaying {
  static_assert(std::is_same_v<Link, match_degrees> ||
                    (detail::takes_affinity<Link> && link_traits<Link>::is_monotone),
                "decaying takes a hard or soft threshold, a product link or match_degrees, and "
                "with_mean_degree goes around it.");

public:
  /// Throws std::invalid_argument unless the power is positive and at most 1e100.
  decaying(Link link, double power) : link_(std::move(link)), power_(power) {
    // The bound keeps power ln d far from overflow.
    detail::require(power > 0 && power <= 1e100, "decaying", "the power", power,
                    "positive and at most 1e100");
  }

  const Link& link() const { return link_; }
  double power() const { return power_; }

private:
  Link link_;
  double power_;
};

template <class Link>
struct link_traits<decaying<Link>> : link_defaults {
  using base = link_traits<Link>;
  using kernel_type = detail::decaying_kernel<detail::kernel_of<Link>>;

  static constexpr link_input input = base::input;
  static constexpr bool is_monotone = true;
  static constexpr bool is_proven = base::is_proven;
  static constexpr double least_setting = base::least_setting;

  static bool needs_sum(const decaying<Link>& link) { return base::needs_sum(link.link()); }

  static decaying<Link> resolved(const decaying<Link>& link, const link_context& context) {
    return {base::resolved(link.link(), context), link.power()};
  }

  static kernel_type kernel(const decaying<Link>& link, const link_context& context) {
    return {base::kernel(link.link(), context), link.power()};
  }

  static kernel_type kernel_at(const decaying<Link>& link, const link_context& context,
                               double setting) {
    return {detail::kernel_at(link.link(), context, setting), link.power()};
  }

  template <class Base = Link, class = detail::link_at_call<Base>>
  static decaying<Link> link_at(const decaying<Link>& link, const link_context& context,
                                double setting) {
    return {base::link_at(link.link(), context, setting), link.power()};
  }

  static std::vector<double> parameters(const decaying<Link>& link) {
    std::vector<double> all{link.power()};
    for (const double parameter : base::parameters(link.link())) all.push_back(parameter);
    return all;
  }
};

}  // namespace boost_hv

#endif
