// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_COORDINATES_HPP
#define BOOST_HV_DETAIL_VERTICES_COORDINATES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/point_size.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/metric.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/vertices/space.hpp>

#include <boost/math/constants/constants.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>

// The points of all vertices, given or drawn, as one array with a vertex's coordinates together.

namespace boost_hv::detail {

inline metric metric_of(const euclidean& space) { return {space.dimension()}; }
inline metric metric_of(const torus& space) { return {space.dimension(), 1}; }
inline metric metric_of(const sphere& space) { return {3, infinity, space.radius()}; }

template <class Range>
using point_of =
    std::remove_cv_t<std::remove_reference_t<decltype(*std::begin(std::declval<Range&>()))>>;

/// Whether in_space(range, space) takes the range as points. Plain numbers are always values.
template <class Range>
inline constexpr bool holds_points = boost::mp11::mp_valid<point_of, Range>::value &&
                                     !boost::mp11::mp_valid<element_as_double, Range>::value;

/// The rule that the coordinate breaks, or null.
inline const char* broken_rule(const metric& space, point_system system, std::size_t axis,
                               double coordinate) {
  if (!std::isfinite(coordinate)) return "finite";
  if (space.is_sphere() && axis == 0 && std::abs(coordinate) > 90) {
    return system == point_system::angular
               ? "from -90 to 90 degrees: Boost.Geometry's points have the longitude first"
               : "a latitude, from -90 to 90: a point on a sphere is (latitude, longitude)";
  }
  if (space.period == 1 && (coordinate < 0 || coordinate > 1)) return "from 0 to 1 on a torus";
  return nullptr;
}

inline std::string point_name(std::uint64_t index) { return "points[" + show_count(index) + "]"; }

inline std::string coordinate_name(point_system system, std::uint64_t index, std::size_t axis) {
  if (system != point_system::angular) return point_name(index) + "[" + show_count(axis) + "]";
  return (axis == 0 ? "the latitude of " : "the longitude of ") + point_name(index);
}

template <class Space, class Points>
buffer<double> copy_points(Points& points, const metric& space) {
  using traits = point_traits<boost::mp11::mp_eval_or<double, point_of, Points>>;
  static_assert(traits::is_readable,
                "The points must be a range of things that give a number for [axis], such as "
                "std::array, or of Boost.Geometry's points with <boost_hv/geometry.hpp>.");
  constexpr bool is_sphere = std::is_same_v<Space, sphere>;
  static_assert(!is_sphere || traits::system != point_system::cartesian,
                "Points on a sphere need a spherical or geographic coordinate system, not a "
                "cartesian one.");
  static_assert(is_sphere || traits::system != point_system::angular,
                "Points with a spherical or geographic coordinate system need a sphere as their "
                "space.");
  buffer<double> coordinates;
  if constexpr (traits::is_readable) {
    const std::size_t dimension = space.dimension();
    if constexpr (boost::mp11::mp_valid<size_call, Points>::value)
      coordinates.reserve(static_cast<std::size_t>(std::size(points)) * dimension);
    std::uint64_t index = 0;
    for (auto&& each : points) {
      if (traits::size(each, dimension) != dimension) {
        reject("in_space", "the number of coordinates of " + point_name(index),
               show_count(traits::size(each, dimension)),
               "the space's dimension, " + show_count(dimension));
      }
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        const double coordinate = traits::read(each, axis);
        if (const char* const rule = broken_rule(space, traits::system, axis, coordinate))
          reject("in_space", coordinate_name(traits::system, index, axis), coordinate, rule);
        coordinates.push_back(coordinate);
      }
      ++index;
    }
  }
  return coordinates;
}

enum class point_order { along_curve, random };

/// Independent points, uniform in the unit cube. To number them along a Z-curve, they are first
/// counted into the curve's tiles, and then drawn inside those.
inline buffer<double> draw_points(std::size_t count, std::size_t axes, const random_key& key,
                                  unsigned threads, point_order order) {
  constexpr std::size_t points_per_tile = 8;
  constexpr std::size_t tiles_per_stream = 4096;
  std::size_t bits = 0;
  while (order == point_order::along_curve && (count / points_per_tile) >> bits > 1) ++bits;
  const std::size_t tiles = std::size_t{1} << bits;
  buffer<std::uint32_t> starts(tiles + 1, 0);
  random_stream counting(key, 0);
  for (std::size_t i = 0; i < count; ++i)
    ++starts[1 + static_cast<std::size_t>(counting() & (tiles - 1))];
  for (std::size_t tile = 0; tile < tiles; ++tile) starts[tile + 1] += starts[tile];

  buffer<double> coordinates(count * axes);
  in_stretches(threads, tiles, tiles_per_stream, [&](std::size_t first, std::size_t end) {
    random_stream stream(key, 1 + first / tiles_per_stream);
    for (std::size_t tile = first; tile < end; ++tile) {
      point_array corner{};
      point_array width{};
      for (std::size_t axis = 0; axis < axes; ++axis) {
        std::size_t place = 0;
        width[axis] = 1;
        for (std::size_t bit = axis; bit < bits; bit += axes, width[axis] /= 2)
          place = 2 * place + (tile >> (bits - 1 - bit) & 1);
        corner[axis] = to_double(place);
      }
      for (std::size_t vertex = starts[tile]; vertex < starts[tile + 1]; ++vertex) {
        for (std::size_t axis = 0; axis < axes; ++axis)
          coordinates[vertex * axes + axis] = (corner[axis] + stream.uniform()) * width[axis];
      }
    }
  });
  return coordinates;
}

/// The map that keeps areas, from the unit square to the sphere.
inline point_array wrap_square(const double* square) {
  const double height = 2 * square[0] - 1;
  const double width = 2 * std::sqrt(square[0] * (1 - square[0]));
  const double angle = boost::math::double_constants::two_pi * (square[1] - 0.5);
  return {width * std::cos(angle), width * std::sin(angle), height};
}

/// Exact at right angles, so that a pole is one point, and the date line one line. The angle
/// is from -180 to 180.
inline std::pair<double, double> cos_and_sin(double degrees) {
  const double rest = std::remainder(degrees, 90.0);
  const auto quarters = static_cast<int>(std::lround((degrees - rest) / 90));
  const double angle = rest * boost::math::double_constants::degree;
  std::pair<double, double> turned{std::cos(angle), std::sin(angle)};
  for (int turn = quarters & 3; turn > 0; --turn) turned = {-turned.second, turned.first};
  return turned;
}

inline point_array unit_vector(const double* degrees) {
  const auto [width, height] = cos_and_sin(degrees[0]);
  const auto [x, y] = cos_and_sin(std::remainder(degrees[1], 360.0));
  return {width * x, width * y, height};
}

inline void to_unit_vectors(point_column& points, std::size_t count, unsigned threads) {
  buffer<double> flat = std::exchange(points.places, buffer<double>(3 * count));
  in_stretches(threads, count, vertices_per_task, [&](std::size_t first, std::size_t end) {
    for (std::size_t vertex = first; vertex < end; ++vertex) {
      const point_array place = (points.are_given ? unit_vector : wrap_square)(&flat[2 * vertex]);
      std::copy_n(place.data(), 3, &points.places[3 * vertex]);
    }
  });
  if (points.are_given) points.given_degrees = std::move(flat);
}

/// Draws the points unless they are given, and turns those of a sphere into unit vectors.
inline void fill_points(point_column& points, std::size_t count, const random_key& key,
                        unsigned threads, point_order order) {
  if (!points.are_given)
    points.places = draw_points(count, points.space.dimension(), key, threads, order);
  if (points.space.is_sphere()) to_unit_vectors(points, count, threads);
  // To the engine, points in no order are like given ones.
  points.are_given |= order == point_order::random;
}

/// The latitude or the longitude of a unit vector.
inline double degrees_at(const double* vector, std::size_t axis) {
  const double angle = axis == 0 ? std::atan2(vector[2], std::hypot(vector[0], vector[1]))
                                 : std::atan2(vector[1], vector[0]);
  return angle * boost::math::double_constants::radian;
}

}  // namespace boost_hv::detail

#endif
