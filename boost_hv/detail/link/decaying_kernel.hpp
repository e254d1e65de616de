// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_DECAYING_KERNEL_HPP
#define BOOST_HV_DETAIL_LINK_DECAYING_KERNEL_HPP

#include <cmath>

namespace boost_hv::detail {

template <class Kernel>
struct decaying_kernel {
  Kernel base;
  double power;

  double operator()(double x, double y, double distance) const {
    return base.with_affinity(x, y, -power * std::log(distance));
  }
};

}  // namespace boost_hv::detail

#endif
