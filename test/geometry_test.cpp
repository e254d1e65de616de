// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Boost.Geometry's points, against its own distances.

#include "support/spatial_oracle.hpp"

#include <boost_hv/geometry.hpp>

#include <boost/geometry/geometries/adapted/boost_tuple.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/spherical/distance_haversine.hpp>

#include <array>
#include <stdexcept>

namespace {

namespace bg = boost::geometry;

struct airport {
  double latitude;
  double longitude;
};

/// Its [axis] would give the longitude for the latitude.
struct longitude_first : std::array<double, 2> {};

template <class System, class Number = double, std::size_t Dimension = 2>
using point_in = bg::model::point<Number, Dimension, System>;

}  // namespace

BOOST_GEOMETRY_REGISTER_POINT_2D(airport, double, cs::geographic<degree>, longitude, latitude)
BOOST_GEOMETRY_REGISTER_POINT_2D(longitude_first, double, cs::geographic<degree>, at(0), at(1))
BOOST_GEOMETRY_REGISTER_BOOST_TUPLE_CS(cs::cartesian)

namespace {

template <class Point>
Point point_at(double first, double second) {
  using number = typename bg::coordinate_type<Point>::type;
  Point place{};
  bg::set<0>(place, static_cast<number>(first));
  bg::set<1>(place, static_cast<number>(second));
  return place;
}

/// `unit` is a degree in the point's own unit, and `error` is in degrees.
template <class Point>
void check_on_sphere(double unit, bool is_polar, double error = 1e-12) {
  const std::vector<location> cities{{51.47, -0.45}, {35.7, 139.7}, {-33.9, 151.2},
                                     {90, 10},       {-90, 0},      {0, -180}};
  std::vector<Point> points;
  points.reserve(cities.size());
  for (const location& city : cities)
    points.push_back(point_at<Point>(unit * city[1], unit * (is_polar ? 90 - city[0] : city[0])));
  const hv::sphere earth(6371);
  const auto from_points = seeded(1, hv::in_space(points, earth), hv::within(9000));
  const auto from_cities = seeded(1, hv::in_space(cities, earth), hv::within(9000));
  BOOST_CHECK(unordered(list_of(from_points)) == unordered(list_of(from_cities)));
  for (std::size_t v = 0; v < cities.size(); ++v) {
    BOOST_CHECK_SMALL(from_points.coordinate(v, 0) - cities[v][0], error);
    BOOST_CHECK_SMALL(from_points.coordinate(v, 1) - cities[v][1], error);
    const Point back = from_cities.position_map<Point>()[v];
    BOOST_CHECK_SMALL(double{bg::get<0>(back) - bg::get<0>(points[v])}, error * unit);
    BOOST_CHECK_SMALL(double{bg::get<1>(back) - bg::get<1>(points[v])}, error * unit);
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_coordinate_system_names_the_axes_and_their_unit) {
  const double degree = std::acos(-1.0) / 180;
  check_on_sphere<point_in<bg::cs::geographic<bg::degree>>>(1, false);
  check_on_sphere<point_in<bg::cs::geographic<bg::radian>>>(degree, false);
  check_on_sphere<point_in<bg::cs::spherical_equatorial<bg::degree>>>(1, false);
  check_on_sphere<point_in<bg::cs::spherical_equatorial<bg::radian>, float>>(degree, false, 1e-4);
  check_on_sphere<point_in<bg::cs::spherical<bg::degree>>>(1, true);
  check_on_sphere<point_in<bg::cs::spherical<bg::radian>, float>>(degree, true, 1e-4);
  check_on_sphere<airport>(1, false);
  check_on_sphere<longitude_first>(1, false);
}

BOOST_AUTO_TEST_CASE(drawn_points_have_boost_geometrys_distances) {
  const auto sample = seeded(1, hv::in_space(50, hv::sphere(6371)), hv::within(0));
  const auto places = sample.position_map<point_in<bg::cs::spherical_equatorial<bg::radian>>>();
  const bg::strategy::distance::haversine<double> along_the_surface(6371);
  for (std::uint64_t v = 1; v < 50; ++v)
    BOOST_CHECK_CLOSE(along_the_surface.apply(places[0], places[v]), sample.distance(0, v), 1e-8);
}

BOOST_AUTO_TEST_CASE(cartesian_points_go_in_and_come_out) {
  const std::vector<bg::model::d2::point_xy<int>> points{{0, 0}, {3, 4}, {-3, 9}};
  const auto sample = seeded(1, hv::in_space({5, 6, 7}, points, hv::euclidean(2)), hv::within(5));
  BOOST_CHECK(unordered(list_of(sample)) == (arcs{{0, 1}}));
  BOOST_TEST(sample.position_map<bg::model::d2::point_xy<int>>()[2].x() == -3);
  const auto in_three = sample.position_map<point_in<bg::cs::cartesian, double, 3>>()[2];
  BOOST_TEST((bg::get<1>(in_three) == 9 && bg::get<2>(in_three) == 0));

  using tuple = boost::tuple<double, double>;
  const std::vector<tuple> tuples{{0.125, 0.5}, {0.875, 0.5}};
  const auto wrapped = seeded(1, hv::in_space(tuples, hv::torus(2)), hv::within(0));
  BOOST_TEST(wrapped.distance(0, 1) == 0.25);
  BOOST_TEST(boost::get<0>(wrapped.position_map<tuple>()[1]) == 0.875);
}

BOOST_AUTO_TEST_CASE(bad_geometry_points_are_named) {
  using bad = std::invalid_argument;
  using airports = std::vector<airport>;
  CHECK_THROWS(bad, hv::in_space(airports{{0, 0}, {139.7, 35.7}}, hv::sphere()),
               "the latitude of points[1] is 139.7", "longitude first");
  CHECK_THROWS(bad, hv::in_space(airports{{0, inf}}, hv::sphere()), "the longitude of points[0]");
  const std::vector<point_in<bg::cs::cartesian, double, 3>> solid{{1, 2, 3}};
  CHECK_THROWS(bad, hv::in_space(solid, hv::euclidean(2)), "points[0] is 3", "dimension, 2");
  const auto sample = seeded(1, hv::in_space(solid, hv::euclidean(3)), hv::within(1));
  CHECK_THROWS(bad, sample.position_map<point_in<bg::cs::cartesian>>()[0], "the dimension, 3");
  const auto halves = seeded(1, hv::in_space({{1, 2.5}}, hv::euclidean(2)), hv::within(1));
  CHECK_THROWS(bad, halves.position_map<bg::model::d2::point_xy<int>>()[0], "2.5", "whole number");
}
