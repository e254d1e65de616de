// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_PRODUCT_KERNEL_HPP
#define BOOST_HV_DETAIL_LINK_PRODUCT_KERNEL_HPP

#include <boost_hv/detail/support/error.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_hv::detail {

/// f = Link::probability(q), with q = x y / S.
template <class Link>
struct product_kernel {
  double inverse_root_scale;

  double operator()(double x, double y) const { return Link::probability(scaled_product(x, y)); }

  double with_affinity(double x, double y, double log_affinity) const {
    const double q = scaled_product(x, y);
    if (BOOST_LIKELY(std::isnormal(q) && std::abs(log_affinity) < 700)) {
      return Link::probability(q * std::exp(log_affinity));
    }
    if (x == 0 || y == 0 || inverse_root_scale == 0) return 0;
    return Link::probability(
        std::exp(std::log(x) + std::log(y) + 2 * std::log(inverse_root_scale) + log_affinity));
  }

private:
  double scaled_product(double x, double y) const {
    // Scaling each factor first keeps x y from overflowing.
    const double left = x * inverse_root_scale;
    const double right = y * inverse_root_scale;
    const double q = left * right;
    if (BOOST_LIKELY((std::min)(left, right) >= (std::numeric_limits<double>::min)() &&
                     q < infinity)) {
      return q;
    }
    return x > 0 && y > 0 ? product_by_parts(x, y) : 0;
  }

  // For a factor that leaves the range of a double when it is scaled.
  BOOST_NOINLINE double product_by_parts(double x, double y) const {
    // The solver starts from these two.
    if (inverse_root_scale == 0 || inverse_root_scale == infinity) return inverse_root_scale;
    int x_exponent = 0;
    int y_exponent = 0;
    int scale_exponent = 0;
    const double scale = std::frexp(inverse_root_scale, &scale_exponent);
    const double digits =
        (std::frexp(x, &x_exponent) * scale) * (std::frexp(y, &y_exponent) * scale);
    return std::ldexp(digits, x_exponent + y_exponent + 2 * scale_exponent);
  }
};

}  // namespace boost_hv::detail

#endif
