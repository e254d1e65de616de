// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_SYMMETRY_HPP
#define BOOST_HV_DETAIL_ROWS_SYMMETRY_HPP

#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>

// An undirected pair is tried in one order only, so a link that tells the orders apart would
// silently give a wrong graph.

namespace boost_hv::detail {

inline bool must_check_symmetry(const pair_space& pairs, const pair_law& law) {
  return pairs.form == pairing::unordered && !law.is_symmetric();
}

/// Whether f(x, y) and f(y, x) differ by more than a link in single precision would round them.
inline bool is_asymmetric(double forward, double backward) {
  return !(std::abs(forward - backward) <= 1e-5 * std::abs(forward) + 1e-15);
}

/// Throws std::domain_error unless f(y, x) is `forward`, which is f(x, y).
BOOST_NOINLINE inline void require_symmetric(const pair_space& pairs, const pair_law& law, double x,
                                             double y, double forward) {
  if (!is_probability(forward)) return;  // That is reported where it matters.
  const double backward = law.probability(y, x);
  if (is_asymmetric(clamp_probability(forward), clamp_probability(backward))) {
    reject_link_value(pairs.sources.to_fitness(y), pairs.sources.to_fitness(x), backward,
                      show(forward) +
                          ", as with x and y swapped: an undirected graph needs a "
                          "symmetric link");
  }
}

/// Tries one pair of vertices from each pair of bands.
inline void require_symmetric_corners(const pair_space& pairs, const pair_law& law) {
  const band_list& bands = pairs.sources->bands();
  for (std::size_t row = 0; row < bands.size(); ++row) {
    for (std::size_t column = row; column < bands.size(); ++column) {
      const double x = bands[row].low;
      const double y = bands[column].high;
      if (x != y) require_symmetric(pairs, law, x, y, law.probability(x, y));
    }
  }
}

}  // namespace boost_hv::detail

#endif
