// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_CUMULATIVE_HAZARD_HPP
#define BOOST_HV_DETAIL_FITNESS_CUMULATIVE_HAZARD_HPP

#include <boost/math/distributions/complement.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Distribution>
using quantile_call = decltype(quantile(std::declval<const Distribution&>(), 0.5));

/// Any type will do for what is no distribution, so that from_cdf's own message comes first.
template <class Distribution, class = void>
struct real_of {
  using type = double;
};

template <class Distribution>
struct real_of<Distribution, std::void_t<typename Distribution::value_type>> {
  using type = typename Distribution::value_type;
};

// Both directions work from the nearer tail, where Boost.Math keeps its relative accuracy.
template <class Distribution>
struct cumulative_hazard {
  Distribution distribution;

  double operator()(double x) const {
    const auto point = static_cast<typename Distribution::value_type>(x);
    const auto below = static_cast<double>(cdf(distribution, point));
    if (below < 0.5) return -std::log1p(-below);
    return -std::log(static_cast<double>(cdf(boost::math::complement(distribution, point))));
  }
};

template <class Distribution>
struct inverse_cumulative_hazard {
  Distribution distribution;

  double operator()(double h) const {
    const auto above = static_cast<real>(std::exp(-h));
    const auto below = static_cast<real>(-std::expm1(-h));
    // Boost.Math throws for the quantile at an infinite end of the support.
    if (below <= 0) return static_cast<double>(support(distribution).first);
    if (above <= 0) return static_cast<double>(support(distribution).second);
    // Its root finders give up in some far tails, where the distribution function is still good.
    try {
      const auto x = static_cast<double>(
          below < above ? quantile(distribution, below)
                        : quantile(boost::math::complement(distribution, above)));
      // No vertex has a score of 100, but predictions read them, and infinity may be a failure too.
      if (std::isfinite(x) || h < 100) return x;
    } catch (const std::runtime_error&) {
      if (below < above)
        return bisect(support(distribution).first,
                      [&](real x) { return cdf(distribution, x) <= below; });
    }
    return bisect(support(distribution).second,
                  [&](real x) { return cdf(boost::math::complement(distribution, x)) <= above; });
  }

private:
  using real = typename real_of<Distribution>::type;

  /// The first point from the median towards `end` at which `is_past` holds, or else the end.
  template <class Predicate>
  double bisect(real end, Predicate is_past) const {
    // Nearer to overflow, the distribution functions themselves fail.
    constexpr real most = (std::numeric_limits<real>::max)() / real(1e9);
    real inner = quantile(distribution, real(0.5));
    real outer = std::clamp(end, -most, most);
    for (;;) {
      const real middle = midway(inner, outer);
      if (middle == inner || middle == outer) {
        return static_cast<double>(std::abs(outer) == most ? end : outer);
      }
      (is_past(middle) ? outer : inner) = middle;
    }
  }

  // Halves the range of exponents first, since a tail may be anywhere in it.
  static real midway(real a, real b) {
    if ((a < 0 && b > 0) || (a > 0 && b < 0)) return 0;
    const real small =
        (std::max)((std::min)(std::abs(a), std::abs(b)), (std::numeric_limits<real>::min)());
    const real large = (std::max)(std::abs(a), std::abs(b));
    if (large / 4 <= small) return a + (b - a) / 2;
    return std::copysign(std::sqrt(small) * std::sqrt(large), a < 0 || b < 0 ? real(-1) : real(1));
  }
};

}  // namespace boost_hv::detail

#endif
