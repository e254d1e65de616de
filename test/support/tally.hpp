// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_TALLY_HPP
#define BOOST_HV_TEST_SUPPORT_TALLY_HPP

#include <cmath>
#include <cstddef>
#include <vector>

/// The chance that one statistical check fails on a right generator is at most this.
inline constexpr double false_alarm_rate = 1e-6;

/// Independent yes/no trials of known probability.
struct trials {
  double observed = 0;
  double expected = 0;
  double variance = 0;

  void add(double probability, double successes, double count = 1) {
    observed += successes;
    expected += count * probability;
    variance += count * probability * (1 - probability);
  }

  /// Bennett's bound on the chance of a deviation this large. It needs no normal approximation.
  double chance() const {
    // The allowance is for the rounding of the sums, where every probability is 0 or 1.
    const double deviation = std::abs(observed - expected) - 1e-9 * (1 + expected);
    if (deviation <= 0) return 1;
    if (variance <= 0) return 0;
    return 2 * std::exp(deviation - (variance + deviation) *
                                        (std::log(variance + deviation) - std::log(variance)));
  }

  bool is_plausible() const { return chance() > false_alarm_rate; }
};

/// Many sets of trials, which share one false-alarm rate.
struct tally : std::vector<trials> {
  using std::vector<trials>::vector;

  /// The first set that is not plausible, or size().
  std::size_t first_misfit() const {
    std::size_t index = 0;
    while (index < size() &&
           (*this)[index].chance() > false_alarm_rate / static_cast<double>(size())) {
      ++index;
    }
    return index;
  }

  bool is_plausible() const { return first_misfit() == size(); }
};

#endif
