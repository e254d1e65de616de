// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_DISTANCE_LAW_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_DISTANCE_LAW_HPP

#include <boost_hv/detail/theory/numerics/chebyshev.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/vertices/space.hpp>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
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

/// The distance d between two random points of a space, in a variable x that makes its density
/// smooth between whole numbers.
///
/// Up to x = 0, d is proportional to exp(x). That is all of a sphere, and the balls that fit in a
/// cube. From there each unit of x is one piece of cube_distances.
class distance_law {
public:
  explicit distance_law(const sphere& space)
      : dimension_(2), log_diameter_(std::log(pi) + std::log(space.radius())) {}
  explicit distance_law(const torus& space)
      : distance_law(space.dimension(), 0.5, [](double /*u*/) { return 1.0; }) {}
  explicit distance_law(const euclidean& space)
      : distance_law(space.dimension(), 1, [](double u) { return 2 * (1 - u); }) {}

  double dimension() const { return dimension_; }
  /// Of the largest distance.
  double log_diameter() const { return log_diameter_; }
  /// The x of the largest distance.
  int last() const { return cube_ ? static_cast<int>(dimension_) - 1 : 0; }

  /// ln(d / diameter).
  double log_ratio(double x) const {
    if (x <= 0) return x - inner_offset_;
    const double k = std::ceil(x);
    const double v = x - (k - 1);
    return std::log1p((k - dimension_ + v * v) / dimension_) / 2;
  }

  double density(double x) const {
    if (!cube_) {
      const double angle = pi * std::exp(x);
      return (std::max)(angle * std::sin(angle) / 2, 0.0);
    }
    if (x <= 0) return 2 * std::exp(dimension_ * x) * cube_->inner_factor(std::exp(x));
    const double k = std::ceil(x);
    const double v = x - (k - 1);
    return 2 * v * (*cube_)(static_cast<std::size_t>(k), v);
  }

  /// Calls `add(weight, log_ratio)` for the nodes of a rule that averages over the distance. It
  /// serves functions that are near a constant below the log_ratio `kink`, and whose logarithm
  /// changes no faster than at `rate`, and only ever more slowly away from the kink.
  template <class Add>
  void for_each_node(double kink, double rate, Add add) const {
    const std::vector<double> edges = edges_about(kink, rate);
    for (std::size_t i = 1; i < edges.size(); ++i) {
      const double half = (edges[i] - edges[i - 1]) / 2;
      for (const gauss_node& node : gauss_nodes) {
        for (const double side : {-1.0, 1.0}) {
          const double x = edges[i - 1] + half * (1 + side * node.place);
          add(half * node.weight * density(x), log_ratio(x));
        }
      }
    }
  }

private:
  static constexpr double pi = boost::math::double_constants::pi;

  distance_law(std::size_t dimension, double largest_gap, double (*gap)(double))
      : dimension_(static_cast<double>(dimension)),
        inner_offset_(std::log(dimension_) / 2),
        log_diameter_(std::log(largest_gap) + inner_offset_),
        cube_(std::in_place, dimension, gap) {}

  double x_at(double ratio) const {
    if (ratio <= -inner_offset_) return ratio + inner_offset_;
    const double t = dimension_ * std::exp(2 * ratio);
    const double k = std::clamp(std::floor(t), 1.0, dimension_ - 1);
    return k - 1 + std::sqrt(std::clamp(t - k, 0.0, 1.0));
  }

  // Panels double in width away from the kink, and away from x = 0, which is where all exponential
  // growth ends.
  std::vector<double> edges_about(double kink, double rate) const {
    const double centre = std::clamp(kink, -last_score / dimension_, 0.0);
    const double lowest = (std::min)(centre, -inner_offset_) - 32 / dimension_;
    std::vector<double> edges{x_at(lowest), x_at(centre)};
    for (int x = 0; x <= last(); ++x) edges.push_back(x);
    for (double step = 2 / std::clamp(rate, dimension_, 1e12); step < -lowest; step *= 2) {
      if (centre - step > lowest) edges.push_back(x_at(centre - step));
      if (centre + step < 0) edges.push_back(x_at(centre + step));
    }
    for (double x = -1 / dimension_; x > x_at(centre) / 2 - 1; x *= 3) edges.push_back(x);
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
  }

  double dimension_;
  double inner_offset_ = 0;  ///< Minus the log_ratio at x = 0.
  double log_diameter_;
  std::optional<cube_distances> cube_;
};

}  // namespace boost_hv::detail

#endif
