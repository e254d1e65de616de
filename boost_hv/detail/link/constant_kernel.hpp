// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_CONSTANT_KERNEL_HPP
#define BOOST_HV_DETAIL_LINK_CONSTANT_KERNEL_HPP

#include <algorithm>
#include <cmath>

namespace boost_hv::detail {

struct constant_kernel {
  double p;

  double operator()(double /*x*/, double /*y*/) const { return p; }

  double with_affinity(double /*x*/, double /*y*/, double log_affinity) const {
    return p > 0 ? (std::min)(1.0, p * std::exp(log_affinity)) : 0;
  }
};

}  // namespace boost_hv::detail

#endif
