// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_SPACE_HPP
#define BOOST_HV_VERTICES_SPACE_HPP

#include <boost_hv/detail/core/error.hpp>

#include <cstddef>
#include <cstdint>

// The spaces in which vertices can lie.

namespace boost_hv {

/// Euclidean space. Drawn points are uniform in the unit cube, and given ones may lie anywhere.
class euclidean {
public:
  /// Throws std::invalid_argument unless the dimension is from 1 to 5.
  explicit euclidean(std::uint64_t dimension)
      : dimension_(detail::checked_dimension("euclidean", dimension)) {}

  std::size_t dimension() const { return dimension_; }

private:
  std::size_t dimension_;
};

/// The unit cube with its opposite faces joined, so that no place is at a border. A distance is the
/// shortest Euclidean one.
class torus {
public:
  /// Throws std::invalid_argument unless the dimension is from 1 to 5.
  explicit torus(std::uint64_t dimension)
      : dimension_(detail::checked_dimension("torus", dimension)) {}

  std::size_t dimension() const { return dimension_; }

private:
  std::size_t dimension_;
};

/// A sphere's surface, with distances along great circles. A point is (latitude, longitude) in
/// degrees.
class sphere {
public:
  sphere() = default;

  /// Throws std::invalid_argument unless the radius is positive and finite.
  explicit sphere(double radius) : radius_(radius) {
    detail::require_positive("sphere", "the radius", radius);
  }

  static std::size_t dimension() { return 2; }
  double radius() const { return radius_; }

private:
  double radius_ = 1;
};

}  // namespace boost_hv

#endif
