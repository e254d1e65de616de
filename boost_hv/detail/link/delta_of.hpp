// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_DELTA_OF_HPP
#define BOOST_HV_DETAIL_LINK_DELTA_OF_HPP

#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/support/error.hpp>

#include <cmath>

namespace boost_hv::detail {

/// The delta whose pair score is `threshold`. Throws if no double can hold it.
inline double delta_of(const char* where, const class_scale& scale, double threshold) {
  const double delta = scale.pair_value(threshold);
  if (!scale.additive() && std::isfinite(threshold) && !std::isnormal(delta)) {
    reject(where, "the delta needed", "exp(" + show(threshold * scale.sharpness(1)) + ")",
           "within the range of a double: use a larger alpha, or as_class<additive_tag>(rho)");
  }
  return delta;
}

}  // namespace boost_hv::detail

#endif
