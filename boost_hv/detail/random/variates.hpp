// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_RANDOM_VARIATES_HPP
#define BOOST_HV_DETAIL_RANDOM_VARIATES_HPP

#include <boost_hv/detail/random/random_stream.hpp>

#include <cmath>

// Boost.Random and the standard libraries have these variates, but their streams differ between
// versions, and a seed must fix the graph.

namespace boost_hv::detail {

/// Exp(1). It is never 0, where a distribution on the whole real line has no finite value.
inline double draw_exponential(random_stream& stream) { return -std::log(open_uniform(stream())); }

/// Gamma(shape) for shape >= 1, by Marsaglia and Tsang's method.
inline double draw_gamma(random_stream& stream, double shape) {
  const double centre = shape - 1.0 / 3;
  for (;;) {
    const double radius = std::sqrt(2 * draw_exponential(stream));
    const double normal = radius * std::cos(6.283185307179586 * stream.uniform());
    const double w = normal / std::sqrt(9 * centre);
    if (w <= -1) continue;
    // 1 - v + ln v for v = (1 + w)^3, arranged not to cancel when the shape is 10^11.
    const double deficit = 3 * (std::log1p(w) - w) - w * w * (3 + w);
    if (-draw_exponential(stream) < normal * normal / 2 + centre * deficit) {
      return centre * (1 + w) * (1 + w) * (1 + w);
    }
  }
}

}  // namespace boost_hv::detail

#endif
