// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_LINK_CHECKS_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_LINK_CHECKS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost_hv::detail {

// A link in space promises never to fall with a value, and never to rise with the distance.

inline constexpr const char* monotone_in_space =
    " for it to be monotone: it never falls with x or y, and never rises with d";

[[noreturn]] inline void reject_value(const pair_law& law, const pair_query& pair, double value,
                                      const std::string& rule) {
  reject<std::domain_error>("link",
                            "its value at x = " + show(law.to_fitness(pair.x)) + ", y = " +
                                show(law.to_fitness(pair.y)) + ", d = " + show(pair.distance),
                            value, rule);
}

/// The law's value for a pair that exists, and that its bounds promise to be at most `most`.
inline double checked_value(const pair_law& law, const pair_query& pair, double value,
                            double most = 1) {
  if (!law.form.is_proven && !(is_probability(value) && value <= most + probability_tolerance)) {
    reject_value(law, pair, value,
                 is_probability(value) ? "at most " + show(most) + monotone_in_space
                                       : "a probability, in [0, 1]");
  }
  return clamp_probability(value);
}

inline double checked_probability(const pair_law& law, const pair_query& pair, double most = 1) {
  return checked_value(law, pair, law.probability(pair), most);
}

/// Bounds for all pairs that are no fitter and no nearer than these corners, which need not
/// exist. They are rounded up to a few bits, so that the graph does not feel a link's last ones.
inline void bound_corners(const pair_law& law, const pair_query* corners, std::size_t count,
                          double* result) {
  law.probabilities(corners, count, result);
  for (std::size_t i = 0; i < count; ++i) {
    constexpr int dropped_bits = 49;
    // The factor keeps round numbers, which a link may well give, off the steps.
    const double value = (std::max)((std::min)(1.0, result[i] * 1.0001), 0.0);
    const std::uint64_t steps =
        (bits_of(value + 0.0) + (std::uint64_t{1} << dropped_bits) - 1) >> dropped_bits;
    result[i] = from_bits(steps << dropped_bits);
  }
}

}  // namespace boost_hv::detail

#endif
