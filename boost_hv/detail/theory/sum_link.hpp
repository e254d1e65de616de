// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SUM_LINK_HPP
#define BOOST_HV_DETAIL_THEORY_SUM_LINK_HPP

#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/shaped_link_chance.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>

#include <algorithm>

// What follows for a link that depends on the sum of two scores.

namespace boost_hv::detail {

template <class Kernel>
double mean_link_chance_of(const Kernel& kernel) {
  return mean_link_chance(curve_of(kernel, 0));
}

inline double mean_link_chance_of(const threshold_kernel<hard_shape>& kernel) {
  return hard_mean_link_chance(kernel.threshold);
}

inline double mean_link_chance_of(const soft_kernel& kernel) {
  return kernel.sharpness < infinity ? mean_link_chance(curve_of(kernel, 0))
                                     : hard_mean_link_chance(kernel.threshold);
}

template <class Shape>
double exponent_of(const threshold<Shape>& /*link*/, const class_scale& /*scale*/) {
  return 2;
}

inline double exponent_of(const soft_threshold& link, const class_scale& scale) {
  return link.beta() == 0 ? infinity : 1 + (std::max)(1.0, 1 / scale.sharpness(link.beta()));
}

}  // namespace boost_hv::detail

#endif
