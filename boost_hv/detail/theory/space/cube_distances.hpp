// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_CUBE_DISTANCES_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_CUBE_DISTANCES_HPP

#include <boost_hv/detail/theory/numerics/chebyshev.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_hv::detail {

/// The density of t, a sum of the squares of independent gaps in [0, 1]: the squared distance of
/// two random points in a cube. From each whole number k to the next it is smooth in v = sqrt(t -
/// k), so it is kept as one polynomial for each k, and convolved once for each axis.
class cube_distances {
public:
  /// A gap has the density `gap(u)`.
  cube_distances(std::size_t dimension, double (*gap)(double))
      : pieces_{piece([gap](double v) { return gap(v) / 2; })} {
    while (pieces_.size() < dimension) add_axis(gap);
  }

  /// The density at t = k + v^2.
  double operator()(std::size_t k, double v) const {
    const double value = (std::max)(pieces_[k](v), 0.0);
    return k == 0 ? value * near_zero(pieces_.size(), v) : value;
  }

  /// The density at t = v^2 <= 1, over v^(dimension - 2).
  double inner_factor(double v) const { return (std::max)(pieces_[0](v), 0.0); }

private:
  using piece = chebyshev<20>;

  static double near_zero(std::size_t dimension, double v) {
    return std::pow(v, static_cast<double>(dimension) - 2);
  }

  void add_axis(double (*gap)(double)) {
    constexpr double right_angle = boost::math::double_constants::half_pi;
    // The new gap is radius sin(angle), which leaves radius cos(angle) as the v of piece k.
    const auto arc = [&](std::size_t k, double radius, double margin) {
      const auto along = [&](double angle) {
        const double rest = radius * std::cos(angle);
        return gap(radius * std::sin(angle)) * (*this)(k, rest) * rest;
      };
      const double middle = right_angle / 2;
      return margin < middle ? gauss_rule(along, margin, middle) +
                                   gauss_rule(along, middle, right_angle - margin)
                             : 0;
    };
    std::vector<piece> next;
    for (std::size_t k = 0; k <= pieces_.size(); ++k) {
      next.emplace_back([&](double place) {
        const double v = (std::max)(place, 1e-30);
        if (k == 0) return arc(0, v, 0) / near_zero(pieces_.size() + 1, v);
        return (k < pieces_.size() ? arc(k, v, 0) : 0) +
               arc(k - 1, std::sqrt(1 + v * v), std::atan(v));
      });
    }
    pieces_ = next;
  }

  std::vector<piece> pieces_;
};

}  // namespace boost_hv::detail

#endif
