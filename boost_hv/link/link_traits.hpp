// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_LINK_TRAITS_HPP
#define BOOST_HV_LINK_LINK_TRAITS_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

// A link is a user's description of f. Its link_traits turn it, once the class and the values are
// known, into a kernel: a function of two coordinates, which the sample and the theory evaluate.

namespace boost_hv::detail {

/// What a kernel's coordinates are.
enum class link_input {
  scores,   ///< Scores, or given values; the kernel depends on their sum alone.
  weights,  ///< Fitness values, none negative.
  values    ///< Fitness values.
};

struct link_context {
  class_scale scale;
  std::optional<double> fitness_sum;  ///< Known for link_input::weights on stored vertices.
};

/// Base of kernels that never fall as a coordinate rises. A kernel adds
/// `double operator()(double x, double y) const`, whose result its caller checks.
struct monotone_kernel {
  static constexpr bool is_monotone = true;
  /// Whether that is known of the formula, and not just promised.
  static constexpr bool is_proven = false;
  /// Its numbers, by which processes tell whether they hold the same link.
  static std::array<double, 2> parameters() { return {}; }
};

/// Base of all other kernels. They lie below a monotone `envelope(x, y)`.
struct enveloped_kernel {
  static constexpr bool is_monotone = false;
  static constexpr bool is_proven = false;
  static double envelope(double /*x*/, double /*y*/) { return 1; }
  static std::array<double, 2> parameters() { return {}; }
};

/// A user's f(x, y) as a kernel.
template <class Function, class Base>
struct callable_kernel : Base {
  Function function;
  double operator()(double x, double y) const { return static_cast<double>(function(x, y)); }
};

template <class Function>
inline constexpr bool is_pair_function =
    std::is_invocable_r_v<double, const Function&, double, double>;

/// Base of link_traits. A specialisation adds `static Kernel kernel(link, context)`.
///
/// A link that reads weights has `needs_sum(link)`, for context.fitness_sum.
///
/// A link that with_mean_degree can solve also has `least_setting`; `kernel_at(link, context,
/// setting)`, which never rises with the setting; and `link_at`, the link that has that kernel.
template <link_input Input>
struct link_defaults {
  static constexpr link_input input = Input;
  static constexpr bool is_link = true;
  static constexpr std::uint64_t max_vertices = (std::numeric_limits<std::uint64_t>::max)();

  /// The link with whatever it left to the context filled in.
  template <class Link>
  static Link resolved(const Link& link, const link_context& /*context*/) {
    return link;
  }
};

/// The primary template serves a bare callable.
template <class Function>
struct link_traits : link_defaults<link_input::values> {
  static constexpr bool is_link = is_pair_function<Function>;
  static constexpr std::uint64_t max_vertices = 200'000;

  static callable_kernel<Function, enveloped_kernel> kernel(const Function& function,
                                                            const link_context& /*context*/) {
    return {{}, function};
  }
};

/// The traits of an argument, in which a function has become a pointer.
template <class Link>
using traits_of = link_traits<std::decay_t<Link>>;

template <class Link>
using kernel_of = decltype(traits_of<Link>::kernel(std::declval<const Link&>(), link_context()));

/// The delta whose pair score is `threshold`. Throws if no double can hold it.
inline double delta_of(const char* where, const class_scale& scale, double threshold) {
  const double delta = scale.pair_value(threshold);
  if (!scale.additive() && std::isfinite(threshold) && !std::isnormal(delta)) {
    reject(where, "the delta needed", "exp(" + show(threshold * scale.sharpness(1)) + ")",
           "within the range of a double: use a larger alpha, or as_class<additive_tag>(rho)");
  }
  return delta;
}

}  // namespace boost_hv::detail

#endif
