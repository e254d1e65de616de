// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_GEOMETRY_HPP
#define BOOST_HV_GEOMETRY_HPP

#include <boost_hv/detail/core/narrowing.hpp>
#include <boost_hv/detail/core/point_size.hpp>

#include <boost/geometry/core/access.hpp>
#include <boost/geometry/core/coordinate_dimension.hpp>
#include <boost/geometry/core/coordinate_system.hpp>
#include <boost/geometry/core/coordinate_type.hpp>
#include <boost/geometry/core/cs.hpp>
#include <boost/geometry/core/tag.hpp>
#include <boost/geometry/core/tags.hpp>
#include <boost/math/constants/constants.hpp>
#include <boost/mp11/algorithm.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace boost_hv {

/// With this header, a point of in_space or position_map may be of any type that Boost.Geometry
/// knows as one. A cartesian point serves a torus or a euclidean space. A geographic,
/// spherical_equatorial or spherical one serves a sphere, with its longitude first and in its own
/// unit. The coordinate system decides even for a type with [axis], such as an adapted std::array.
template <class Point>
struct detail::point_traits<
    Point, std::enable_if_t<std::is_same_v<typename boost::geometry::traits::tag<Point>::type,
                                           boost::geometry::point_tag>>> {
private:
  using degree = boost::geometry::degree;
  using radian = boost::geometry::radian;
  using coordinates = typename boost::geometry::coordinate_system<Point>::type;
  using number = typename boost::geometry::coordinate_type<Point>::type;

  template <class Unit>
  using systems_in = boost::mp11::mp_list<boost::geometry::cs::geographic<Unit>,
                                          boost::geometry::cs::spherical_equatorial<Unit>,
                                          boost::geometry::cs::spherical<Unit>>;

  static constexpr std::size_t dimension = boost::geometry::dimension<Point>::value;
  static constexpr bool in_radians =
      boost::mp11::mp_contains<systems_in<radian>, coordinates>::value;
  static constexpr bool is_angular =
      in_radians || boost::mp11::mp_contains<systems_in<degree>, coordinates>::value;
  /// If so, the second coordinate is the angle from the north pole.
  static constexpr bool is_polar =
      std::is_same_v<coordinates, boost::geometry::cs::spherical<degree>> ||
      std::is_same_v<coordinates, boost::geometry::cs::spherical<radian>>;
  static_assert(is_angular || std::is_same_v<coordinates, boost::geometry::cs::cartesian>,
                "The coordinate system of a point must be cartesian, geographic, "
                "spherical_equatorial or spherical.");

  // Rounded as the coordinates are, since a pole in single precision lies past the true one.
  static constexpr double half_turn = std::is_same_v<number, float>
                                          ? double{boost::math::float_constants::pi}
                                          : boost::math::double_constants::pi;

  // Boost.Geometry takes the index of a coordinate as a template argument.
  template <class Action>
  static auto at_axis(std::size_t axis, const Action& action) {
    return boost::mp11::mp_with_index<dimension>(is_angular && axis < 2 ? 1 - axis : axis, action);
  }

  static void set(Point& place, std::size_t axis, double value) {
    if (!holds<number>(value))
      reject("position_map", "a coordinate", value, what_fits<number>() + ", to fit a Point");
    at_axis(axis, [&](auto index) {
      boost::geometry::set<decltype(index)::value>(place, static_cast<number>(value));
    });
  }

public:
  static constexpr point_system system =
      is_angular ? point_system::angular : point_system::cartesian;
  static constexpr bool is_readable = true;
  static constexpr bool is_writable = true;
  static_assert(!is_angular || dimension >= 2, "A point on a sphere needs two coordinates.");

  static std::size_t size(const Point& /*place*/, std::size_t /*unknown*/) { return dimension; }

  static double read(const Point& place, std::size_t axis) {
    double value = at_axis(axis, [&](auto index) {
      return static_cast<double>(boost::geometry::get<decltype(index)::value>(place));
    });
    if (in_radians) value = value / half_turn * 180;
    return is_polar && axis == 0 ? 90 - value : value;
  }

  /// Boost.Geometry's own points start uninitialised, and may have more axes than the space.
  static void prepare(Point& place, std::size_t /*axes*/) {
    for (std::size_t axis = 0; axis < dimension; ++axis) set(place, axis, 0);
  }

  static void write(Point& place, std::size_t axis, double value) {
    if (is_polar && axis == 0) value = 90 - value;
    set(place, axis, in_radians ? value / 180 * half_turn : value);
  }
};

}  // namespace boost_hv

#endif
