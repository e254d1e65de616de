// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_KERNEL_OF_HPP
#define BOOST_HV_DETAIL_LINK_KERNEL_OF_HPP

#include <boost_hv/fwd.hpp>

#include <boost/mp11/utility.hpp>

#include <type_traits>
#include <utility>

// What the library reads from a link's link_traits.

namespace boost_hv::detail {

/// Marks the link_traits that nobody has specialised.
struct bare_callable {};

struct certain_kernel {
  double operator()(double /*x*/, double /*y*/) const { return 1; }
};

template <class Function>
inline constexpr bool is_pair_function =
    std::is_invocable_r_v<double, const Function&, double, double>;

/// The traits of an argument, in which a function has become a pointer.
template <class Link>
using traits_of = link_traits<std::decay_t<Link>>;

template <class Link>
using kernel_of = decltype(traits_of<Link>::kernel(std::declval<const Link&>(),
                                                   std::declval<const link_context&>()));

template <class Link>
using envelope_of = decltype(traits_of<Link>::envelope(std::declval<const Link&>(),
                                                       std::declval<const link_context&>()));

template <class Link>
using callable_kernels =
    std::enable_if_t<is_pair_function<kernel_of<Link>> && is_pair_function<envelope_of<Link>>>;

template <class Link>
inline constexpr bool is_link = boost::mp11::mp_valid<callable_kernels, Link>::value;

template <class Link>
inline constexpr bool is_link<with_mean_degree<Link>> = is_link<Link>;

template <class Link>
using spatial_kernel =
    std::enable_if_t<std::is_invocable_r_v<double, const kernel_of<Link>&, double, double, double>>;

/// Whether the kernel takes a distance after the two values.
template <class Link>
inline constexpr bool is_spatial_link = boost::mp11::mp_valid<spatial_kernel, Link>::value;

template <class Link>
inline constexpr bool is_spatial_link<with_mean_degree<Link>> = is_spatial_link<Link>;

/// Whether the link reads the groups of a pair.
template <class Link>
inline constexpr bool is_group_link = false;

template <class Link>
inline constexpr bool is_group_link<by_group<Link>> = true;

template <class Link>
inline constexpr bool is_group_link<with_mixing<Link>> = true;

template <class Link>
inline constexpr bool is_group_link<with_mean_degree<Link>> = is_group_link<Link>;

template <class Link>
inline constexpr bool is_bare_callable = std::is_base_of_v<bare_callable, traits_of<Link>>;

template <class Link>
inline constexpr bool is_calibrated = false;

template <class Link>
inline constexpr bool is_calibrated<with_mean_degree<Link>> = true;

template <class Function>
inline constexpr bool is_promised_monotone = false;

template <class Function>
inline constexpr bool is_promised_monotone<monotone<Function>> = true;

/// The kernels of the library's own links have `with_affinity(x, y, ln a)`, which is f for a pair
/// of affinity a, from 0 to infinity.
template <class Link>
using affinity_call = decltype(std::declval<const kernel_of<Link>&>().with_affinity(0.0, 0.0, 0.0));

template <class Link>
inline constexpr bool takes_affinity = boost::mp11::mp_valid<affinity_call, Link>::value;

template <class Link>
using link_at_call = decltype(traits_of<Link>::link_at(std::declval<const Link&>(),
                                                       std::declval<const link_context&>(), 0.0));

template <class Link>
inline constexpr bool is_solvable = boost::mp11::mp_valid<link_at_call, Link>::value;

template <class Link>
using kernel_at_call = decltype(traits_of<Link>::kernel_at(
    std::declval<const Link&>(), std::declval<const link_context&>(), 0.0));

template <class Link>
kernel_of<Link> kernel_at(const Link& link, const link_context& context, double setting) {
  using traits = link_traits<Link>;
  if constexpr (boost::mp11::mp_valid<kernel_at_call, Link>::value) {
    return traits::kernel_at(link, context, setting);
  } else {
    return traits::kernel(traits::link_at(link, context, setting), context);
  }
}

}  // namespace boost_hv::detail

#endif
