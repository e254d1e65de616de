// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_SURROUNDINGS_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_SURROUNDINGS_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/vertices/space.hpp>

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// A space as one of its vertices sees it. Points are offsets from that vertex, and a sphere has
/// the radius 1.
class surroundings {
public:
  using point = std::array<double, 5>;

  explicit surroundings(const sphere& /*space*/) : form_(form::sphere), dimension_(2) {}
  explicit surroundings(const torus& space) : form_(form::torus), dimension_(space.dimension()) {}
  explicit surroundings(const euclidean& space)
      : form_(form::cube), dimension_(space.dimension()) {}

  /// Puts the vertex at a random place. Only a cube has places that differ.
  void move(random_stream& stream) {
    for (double& each : place_) each = form_ == form::cube ? stream.uniform() : 0.5;
  }

  double dimension() const { return static_cast<double>(dimension_); }
  double diameter() const {
    return form_ == form::sphere ? pi : std::sqrt(dimension()) / (form_ == form::torus ? 2 : 1);
  }

  /// Up to this distance, many of the points that point_at gives are in the space.
  double near() const { return form_ == form::sphere ? pi : 0.5; }
  bool has_far_points() const { return near() < diameter(); }

  /// The volume of a shell of radius r, for each unit of ln r, as a share of the space.
  double shell(double r) const {
    constexpr std::array<double, 5> unit_shells{2, 2 * pi, 4 * pi, 2 * pi * pi, 8 * pi * pi / 3};
    if (form_ == form::sphere) return r * std::sin(r) / 2;
    return unit_shells[dimension_ - 1] * std::pow(r, dimension());
  }

  /// A point at the distance r, in a random direction.
  point point_at(double r, random_stream& stream) const {
    point offset{};
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      const double radius = std::sqrt(draw_exponential(stream));
      offset[axis] = radius * std::cos(2 * pi * stream.uniform());
    }
    const double scale = (form_ == form::sphere ? std::sin(r) : r) / length(offset);
    for (double& each : offset) each *= scale;
    if (form_ == form::sphere) offset[2] = -2 * std::sin(r / 2) * std::sin(r / 2);
    return offset;
  }

  /// A uniform point of a space that has far points.
  point any_point(random_stream& stream) const {
    point offset{};
    for (std::size_t axis = 0; axis < dimension_; ++axis)
      offset[axis] = stream.uniform() - place_[axis];
    return offset;
  }

  bool holds(const point& offset) const {
    if (form_ != form::cube) return true;
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      if (std::abs(place_[axis] + offset[axis] - 0.5) > 0.5) return false;
    }
    return true;
  }

  double distance(const point& a, const point& b) const {
    point gap{};
    for (std::size_t axis = 0; axis < gap.size(); ++axis) {
      gap[axis] = std::abs(a[axis] - b[axis]);
      if (form_ == form::torus) gap[axis] = (std::min)(gap[axis], 1 - gap[axis]);
    }
    return form_ == form::sphere ? 2 * std::asin((std::min)(length(gap) / 2, 1.0)) : length(gap);
  }

private:
  static constexpr double pi = boost::math::double_constants::pi;

  enum class form { sphere, torus, cube };

  static double length(const point& offset) {
    double sum = 0;
    for (const double each : offset) sum += each * each;
    return std::sqrt(sum);
  }

  form form_;
  std::size_t dimension_;
  point place_{};
};

}  // namespace boost_hv::detail

#endif
