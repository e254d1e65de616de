// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_LINK_CHECKS_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_LINK_CHECKS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

namespace boost_hv::detail {

/// What a link's promise says of a probability.
struct bounds {
  double lower;
  double upper;

  bool admit(double value) const {
    return value >= lower - probability_tolerance && value <= upper + probability_tolerance;
  }
};

/// Throws for a value that `promised` does not admit. `broken` names the promise.
[[noreturn]] inline void reject_probability(const pair_space& pairs, double x, double y,
                                            double value, const bounds& promised,
                                            const char* broken) {
  std::string rule = "a probability, in [0, 1]";
  if (is_probability(value)) {
    rule = (value < promised.lower ? "at least " + show(promised.lower)
                                   : "at most " + show(promised.upper)) +
           " " + broken;
  }
  reject_link_value(pairs.sources.to_fitness(x), pairs.targets.to_fitness(y), value, rule);
}

inline constexpr const char* monotone_promise = "for it, or its envelope, to be monotone";
inline constexpr const char* envelope_promise = "to lie below its envelope";

/// Evaluates the law, and throws unless each result is a probability under the envelope.
inline void checked_probabilities(const pair_space& pairs, const pair_law& law, const double* x,
                                  const double* y, std::size_t count, double* result) {
  const bool has_envelope = !law.form.is_monotone;
  constexpr std::size_t block = 256;
  std::array<double, block> envelope;
  law.probabilities(x, y, count, result);
  for (std::size_t first = 0; first < count; first += block) {
    const std::size_t size = (std::min)(block, count - first);
    if (has_envelope) law.envelope(x + first, y + first, size, envelope.data());
    for (std::size_t i = first; i < first + size; ++i) {
      const bounds promised{0, has_envelope ? envelope[i - first] : 1};
      if (!promised.admit(result[i])) {
        reject_probability(pairs, x[i], y[i], result[i], promised, envelope_promise);
      }
      result[i] = clamp_probability(result[i]);
    }
  }
}

}  // namespace boost_hv::detail

#endif
