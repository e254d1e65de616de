// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_BISECTION_HPP
#define BOOST_HV_DETAIL_SOLVE_BISECTION_HPP

#include <boost_hv/detail/core/bits.hpp>

#include <optional>

namespace boost_hv::detail {

// Halving the doubles' ordinals finds a root of any magnitude, or a jump, in 64 steps.

inline bool are_neighbours(double low, double high) {
  return ordinal_of(high) - ordinal_of(low) < 2;
}

inline double halfway(double low, double high) {
  return from_ordinal(ordinal_of(low) + (ordinal_of(high) - ordinal_of(low)) / 2);
}

/// An Outcome has a `setting`, and the `edges` that it gives, which fall as the setting rises.
/// Returns at(setting) for the first setting that is_close, or else leaves `dense` and `sparse` on
/// the two sides of the jump over the target.
template <class Outcome, class At, class IsClose>
std::optional<Outcome> bisect(Outcome& dense, Outcome& sparse, double target, const At& at,
                              const IsClose& is_close) {
  while (!are_neighbours(dense.setting, sparse.setting)) {
    const Outcome middle = at(halfway(dense.setting, sparse.setting));
    if (is_close(middle, target)) return middle;
    (middle.edges > target ? dense : sparse) = middle;
  }
  return std::nullopt;
}

}  // namespace boost_hv::detail

#endif
