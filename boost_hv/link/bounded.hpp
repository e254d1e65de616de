// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_BOUNDED_HPP
#define BOOST_HV_LINK_BOUNDED_HPP

#include <boost_hv/link/link_traits.hpp>

#include <array>
#include <utility>

namespace boost_hv {

/// Any f(x, y), with the promise that it lies below an envelope that never falls as x or y rises.
/// The graph takes O(n + the envelope's edges) time. The envelope is a callable, which may exceed
/// 1, or one of the library's links, in which a threshold uses z = x + y. A promise that is seen to
/// be broken throws std::domain_error.
template <class Function, class Envelope>
class bounded {
public:
  bounded(Function f, Envelope upper) : function_(std::move(f)), envelope_(std::move(upper)) {}
  const Function& function() const { return function_; }
  const Envelope& envelope() const { return envelope_; }

private:
  Function function_;
  Envelope envelope_;
};

namespace detail {

template <class Function, class EnvelopeKernel>
struct bounded_kernel : callable_kernel<Function, enveloped_kernel> {
  EnvelopeKernel bound;

  double envelope(double x, double y) const {
    const double value = bound(x, y);
    return value > 1 ? 1 : value;
  }
  std::array<double, 2> parameters() const { return bound.parameters(); }
};

template <class Function, class Envelope>
struct link_traits<bounded<Function, Envelope>>
    : link_defaults<link_traits<Envelope>::input == link_input::weights ? link_input::weights
                                                                        : link_input::values> {
  static constexpr bool is_link = is_pair_function<Function> && link_traits<Envelope>::is_link;

  static bool needs_sum(const bounded<Function, Envelope>& link) {
    return link_traits<Envelope>::needs_sum(link.envelope());
  }

  static bounded_kernel<Function, kernel_of<Envelope>> kernel(
      const bounded<Function, Envelope>& link, const link_context& context) {
    return {{{}, link.function()},
            link_traits<Envelope>::kernel(link.envelope(), {class_scale(), context.fitness_sum})};
  }
};

}  // namespace detail
}  // namespace boost_hv

#endif
