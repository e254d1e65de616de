// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_POWER_LAW_BOOTSTRAP_HPP
#define BOOST_HV_DETAIL_THEORY_POWER_LAW_BOOTSTRAP_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/theory/power_law/degree_counts.hpp>
#include <boost_hv/detail/theory/power_law/power_law_fitter.hpp>

#include <boost/random/binomial_distribution.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

// Synthetic data for the test of a power law. It is drawn as counts, so its cost goes with the
// number of distinct degrees, and not with the number of vertices.

namespace boost_hv::detail {

inline constexpr std::uint64_t largest_degree = (std::numeric_limits<std::uint64_t>::max)();

inline std::uint64_t draw_binomial(random_stream& stream, std::uint64_t trials, double chance) {
  if (trials == 0 || chance >= 1) return trials;
  return static_cast<std::uint64_t>(boost::random::binomial_distribution<std::int64_t>(
      static_cast<std::int64_t>(trials), chance)(stream));
}

/// From k^-exponent for k >= start, by rejection from the floor of the continuous law.
inline std::uint64_t draw_power_law(random_stream& stream, double exponent, std::uint64_t start) {
  const auto excess = [&](double k) { return -k * std::expm1((1 - exponent) * std::log1p(1 / k)); };
  const auto least = static_cast<double>(start);
  for (;;) {
    const double rise = std::floor(least * std::expm1(draw_exponential(stream) / (exponent - 1)));
    if (rise >= static_cast<double>(largest_degree - start)) return largest_degree;
    if (stream.uniform() * excess(least + rise) < excess(least)) {
      return start + static_cast<std::uint64_t>(rise);
    }
  }
}

/// As many degrees as were seen, each from the fitted tail or from those seen below it.
inline degree_counts resample(random_stream& stream, const degree_counts& seen,
                              const fitted_tail& fit) {
  degree_counts drawn;
  std::uint64_t left = count_from(seen, 1);
  const auto take = [&](std::uint64_t degree, double chance) {
    const std::uint64_t count = draw_binomial(stream, left, chance);
    if (count > 0) drawn.push_back({degree, count});
    left -= count;
  };
  auto seen_left = static_cast<double>(left);
  for (auto each = seen.begin(); each->degree < fit.k_min; ++each) {
    take(each->degree, static_cast<double>(each->count) / seen_left);
    seen_left -= static_cast<double>(each->count);
  }
  std::uint64_t degree = fit.k_min;
  for (; degree < largest_degree; ++degree) {
    const double chance = 1 / scaled_zeta(fit.exponent, static_cast<double>(degree));
    if (static_cast<double>(left) * chance < 1) break;
    take(degree, chance);
  }
  std::vector<std::uint64_t> rare;
  for (; left > 0; --left) rare.push_back(draw_power_law(stream, fit.exponent, degree));
  append_degrees(drawn, std::move(rare));
  return drawn;
}

/// The share of synthetic data sets whose own fit is no closer than `fit`.
inline double share_of_worse_fits(const random_key& key, const degree_counts& seen,
                                  const fitted_tail& fit, std::optional<std::uint64_t> k_min,
                                  std::uint64_t replicates) {
  std::uint64_t worse = 0;
  random_stream stream(key, 0);
  // The real data was enough for a fit, so only such sets are compared with it.
  for (std::uint64_t done = 0, tries = 0; done < replicates; ++tries) {
    if (tries > 1000 * (done + 1)) {
      reject("power_law_p_value", "the size of the tail", fit.size,
             "enough for synthetic data to be fitted: too little data");
    }
    const power_law_fitter fitter(resample(stream, seen, fit), k_min);
    if (!fitter.has_enough_data()) continue;
    if (!fitter.fits_within(fit.ks_distance)) ++worse;
    ++done;
  }
  return static_cast<double>(worse) / static_cast<double>(replicates);
}

}  // namespace boost_hv::detail

#endif
