// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LINK_BOUNDED_HPP
#define BOOST_HV_LINK_BOUNDED_HPP

#include <boost_hv/link/link_traits.hpp>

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

template <class Function, class Envelope>
struct link_traits<bounded<Function, Envelope>> : link_defaults {
  using link_type = bounded<Function, Envelope>;

  static constexpr link_input input = link_traits<Envelope>::input == link_input::weights
                                          ? link_input::weights
                                          : link_input::values;

  static bool needs_sum(const link_type& link) {
    return link_traits<Envelope>::needs_sum(link.envelope());
  }

  static Function kernel(const link_type& link, const link_context& /*context*/) {
    return link.function();
  }

  static detail::kernel_of<Envelope> envelope(const link_type& link, const link_context& context) {
    return link_traits<Envelope>::kernel(link.envelope(), {{}, context.fitness_sum});
  }

  static auto parameters(const link_type& link) {
    return link_traits<Envelope>::parameters(link.envelope());
  }
};

}  // namespace boost_hv

#endif
