// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_SOLVE_CHECKED_HPP
#define BOOST_HV_DETAIL_SUMS_SOLVE_CHECKED_HPP

#include <boost_hv/detail/sums/calibration.hpp>
#include <boost_hv/detail/sums/checked_calibration.hpp>
#include <boost_hv/detail/sums/envelope_counter.hpp>
#include <boost_hv/detail/sums/shape_counter.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <cmath>
#include <cstdint>
#include <optional>

namespace boost_hv::detail {

/// Whether a few draws under the envelope show the setting to be within 1%, as for most shapes.
inline bool is_plainly_right(envelope_counter& counter, const law_family& family, double setting,
                             double edges) {
  const handle<pair_law> law = family.at(setting);
  counter.use(*law, setting);
  const count_estimate rough = counter.count(0x1p17, edges);
  if (std::abs(rough.value - edges) + rough.margin() <= 0.01 * edges) return true;
  // The margin falls as the root of the draws.
  const double draws = 0x1p17 * std::pow(rough.margin() / (0.007 * edges), 2);
  if (!(draws > 0x1p17 && draws < 0x1p23)) return false;
  const count_estimate fine = counter.count(draws, edges);
  return std::abs(fine.value - edges) + fine.margin() <= 0.01 * edges;
}

/// The setting for laws that are not monotone. What the monotone solver proposes comes first, as
/// stored seeds rely on it wherever it is right.
template <bool DependsOnSum>
double solve_checked(const pair_space& pairs, const law_family& family, const degree_goal& goal,
                     std::optional<double> proposal) {
  envelope_counter under_envelope(pairs);
  if constexpr (DependsOnSum) {
    if (proposal && is_plainly_right(under_envelope, family, *proposal, goal.edges()))
      return *proposal;
    if (shape_counter::suits(pairs, goal.edges())) {
      shape_counter by_sum(pairs, goal.edges());
      return checked_calibration<shape_counter>(by_sum, family, goal).solve(proposal);
    }
  }
  return checked_calibration<envelope_counter>(under_envelope, family, goal).solve(proposal);
}

}  // namespace boost_hv::detail

#endif
