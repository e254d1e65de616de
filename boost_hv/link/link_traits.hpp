// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_LINK_TRAITS_HPP
#define BOOST_HV_LINK_LINK_TRAITS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/fwd.hpp>

#include <array>
#include <optional>

namespace boost_hv {

/// What a link's kernel is given for each vertex.
enum class link_input {
  scores,   ///< The score, -ln(1 - F(x)). A value that comes without a rho is its own score.
  weights,  ///< The fitness, which must not be negative.
  values    ///< The fitness.
};

/// What a link may know of the vertices. It has `additive()`, and rho's `pair_score(z)`,
/// `pair_value(s)` and `sharpness(beta)`, as in class_traits.
struct link_context : detail::class_scale {
  /// Known to a link that reads weights, if the vertices are stored.
  std::optional<double> fitness_sum;
};

/// The base of each link_traits, which hides those of these members that do not fit its link.
struct link_defaults {
  static constexpr link_input input = link_input::values;

  /// Whether the kernel never falls as an argument rises. The graph then takes O(n + m) time.
  static constexpr bool is_monotone = false;

  /// Whether the kernel reads only the sum of two scores. Its degrees can then be predicted.
  static constexpr bool depends_on_sum = false;

  /// Whether the kernel is surely monotone, symmetric and a probability, so that it is not checked.
  static constexpr bool is_proven = false;

  /// The setting of `link_at` that gives the most edges.
  static constexpr double least_setting = -detail::infinity;

  /// For a kernel that is not monotone, a monotone callable that is nowhere below it.
  template <class Link>
  static detail::certain_kernel envelope(const Link& /*link*/, const link_context& /*context*/) {
    return {};
  }

  /// Whether a prediction must work out the context's fitness_sum.
  template <class Link>
  static bool needs_sum(const Link& /*link*/) {
    return false;
  }

  /// The link with whatever it left to the context filled in, for graph_sample::link.
  template <class Link>
  static Link resolved(const Link& link, const link_context& /*context*/) {
    return link;
  }

  /// A range of the link's numbers, by which MPI ranks tell that they hold the same link.
  template <class Link>
  static std::array<double, 0> parameters(const Link& /*link*/) {
    return {};
  }
};

/// Makes a type a link. A specialisation derives from link_defaults, and adds:
///
/// - `static Kernel kernel(const Link&, const link_context&)`: a const callable that takes two
///   doubles and returns the probability;
/// - for with_mean_degree, `static Link link_at(const Link&, const link_context&, double setting)`:
///   the link at a setting, under which no probability rises as the setting does;
/// - optionally `kernel_at`, with the same arguments: that link's kernel, where going through the
///   link would overflow.
///
/// The primary template serves a bare callable.
template <class Link>
struct link_traits : link_defaults, detail::bare_callable {
  static Link kernel(const Link& link, const link_context& /*context*/) { return link; }
};

}  // namespace boost_hv

#endif
