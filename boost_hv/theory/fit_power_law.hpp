// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_FIT_POWER_LAW_HPP
#define BOOST_HV_THEORY_FIT_POWER_LAW_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/power_law/bootstrap.hpp>
#include <boost_hv/detail/theory/power_law/degree_counts.hpp>
#include <boost_hv/detail/theory/power_law/power_law_fitter.hpp>

#include <cstdint>
#include <optional>

// All take a range of integers, ignore its zeros, and throw std::invalid_argument for a negative
// one.

namespace boost_hv {

/// p(k) is proportional to k^-exponent for k >= k_min.
struct power_law_fit {
  double exponent;
  std::uint64_t k_min;
  double standard_error;  ///< Of the exponent, given k_min.
  double ks_distance;     ///< Between the fit and the degrees from k_min on, at those that occur.
};

/// The discrete maximum-likelihood fit of Clauset, Shalizi and Newman. Unless k_min is given, it is
/// the degree of least Kolmogorov-Smirnov distance among those whose tail has ten degrees, and
/// three distinct ones. Any data has such a fit, so ask the two functions below what it is worth.
///
/// Throws std::invalid_argument for too little data: under 50 positive degrees, or under three
/// distinct ones; with k_min, under ten degrees from it on, or under two distinct ones.
template <class Degrees>
power_law_fit fit_power_law(Degrees&& degrees, std::optional<std::uint64_t> k_min) {
  constexpr const char* name = "fit_power_law";
  detail::check_k_min(name, k_min);
  const detail::fitted_tail fit =
      detail::power_law_fitter(detail::count_degrees(name, degrees), k_min).best(name);
  return {fit.exponent, fit.k_min, fit.standard_error(), fit.ks_distance};
}

template <class Degrees>
power_law_fit fit_power_law(Degrees&& degrees) {
  return boost_hv::fit_power_law(degrees, std::nullopt);
}

/// How many of the degrees the fit describes: those from its k_min on.
template <class Degrees>
std::uint64_t power_law_tail_size(Degrees&& degrees, const power_law_fit& fit) {
  return detail::count_from(detail::count_degrees("power_law_tail_size", degrees), fit.k_min);
}

/// Clauset, Shalizi and Newman's bootstrap test of fit_power_law(degrees, k_min): the share of data
/// sets, drawn from that fit, that their own fit suits no better. Below 0.1, they rule out a power
/// law. A high value proves little if the tail is short. Its standard error is at most
/// 0.5 / sqrt(replicates). It takes 128 bits from the engine, and throws as the fit does.
template <class RandomGenerator, class Degrees>
double power_law_p_value(RandomGenerator& gen, Degrees&& degrees,
                         std::optional<std::uint64_t> k_min = std::nullopt,
                         std::uint64_t replicates = 1000) {
  static_assert(detail::is_engine<RandomGenerator>,
                "The first argument of power_law_p_value must be a random engine.");
  constexpr const char* name = "power_law_p_value";
  detail::check_k_min(name, k_min);
  if (replicates < 1 || replicates > 1'000'000'000) {
    detail::reject(name, "replicates", detail::show_count(replicates), "from 1 to 10^9");
  }
  const detail::degree_counts counts = detail::count_degrees(name, degrees);
  const detail::fitted_tail fit = detail::power_law_fitter(counts, k_min).best(name);
  return detail::with_rollback(gen, [&] {
    return detail::share_of_worse_fits(detail::draw_key(gen), counts, fit, k_min, replicates);
  });
}

}  // namespace boost_hv

#endif
