// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_POINT_SIZE_HPP
#define BOOST_HV_DETAIL_CORE_POINT_SIZE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/narrowing.hpp>

#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Point>
using point_size_call = decltype(std::size(std::declval<const Point&>()));

template <class Point>
using dimensions_of = decltype(Point::dimensions);

template <class Point>
using resize_call = decltype(std::declval<Point&>().resize(std::size_t{0}));

template <class Point>
using read_axis_call = decltype(static_cast<double>(std::declval<Point&>()[std::size_t{0}]));

template <class Point>
using axis_type = std::remove_reference_t<decltype(std::declval<Point&>()[std::size_t{0}])>;

template <class Point>
using write_axis_call =
    decltype(std::declval<Point&>()[std::size_t{0}] = static_cast<axis_type<Point>>(0.0));

/// What a point's type says of its coordinates. One that says nothing fits every space.
enum class point_system { unnamed, cartesian, angular };

/// How a user's points are read and written. On a sphere, axis 0 is the latitude and axis 1 the
/// longitude, in degrees. geometry.hpp specialises this for Boost.Geometry's points.
template <class Point, class Enable = void>
struct point_traits {
  static constexpr point_system system = point_system::unnamed;
  static constexpr bool is_readable = boost::mp11::mp_valid<read_axis_call, Point>::value;
  static constexpr bool is_writable = boost::mp11::mp_valid<write_axis_call, Point>::value;

  /// The number of coordinates of a container or of a point of BGL's topologies; else `unknown`.
  static std::size_t size([[maybe_unused]] const Point& place,
                          [[maybe_unused]] std::size_t unknown) {
    if constexpr (boost::mp11::mp_valid<point_size_call, Point>::value) {
      return static_cast<std::size_t>(std::size(place));
    } else if constexpr (boost::mp11::mp_valid<dimensions_of, Point>::value) {
      return static_cast<std::size_t>(Point::dimensions);
    } else {
      return unknown;
    }
  }

  /// The place is const only if the user's range makes it so.
  template <class Place>
  static double read(Place& place, std::size_t axis) {
    return static_cast<double>(place[axis]);
  }

  /// Readies a new point for so many coordinates.
  static void prepare([[maybe_unused]] Point& place, [[maybe_unused]] std::size_t axes) {
    if constexpr (boost::mp11::mp_valid<resize_call, Point>::value) place.resize(axes);
  }

  static void write(Point& place, std::size_t axis, double coordinate) {
    using number = axis_type<Point>;
    if (!holds<number>(coordinate))
      reject("position_map", "a coordinate", coordinate, what_fits<number>() + ", to fit a Point");
    place[axis] = static_cast<number>(coordinate);
  }
};

/// A point in braces.
template <class Number>
struct point_traits<std::initializer_list<Number>> {
  static constexpr point_system system = point_system::unnamed;
  static constexpr bool is_readable = std::is_arithmetic_v<Number>;
  static constexpr bool is_writable = false;

  static std::size_t size(std::initializer_list<Number> place, std::size_t /*unknown*/) {
    return place.size();
  }
  static double read(std::initializer_list<Number> place, std::size_t axis) {
    return static_cast<double>(place.begin()[axis]);
  }
};

}  // namespace boost_hv::detail

#endif
