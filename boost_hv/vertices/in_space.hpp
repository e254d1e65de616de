// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_IN_SPACE_HPP
#define BOOST_HV_VERTICES_IN_SPACE_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/sample/join_space.hpp>
#include <boost_hv/detail/vertices/coordinates.hpp>
#include <boost_hv/detail/vertices/unit_values.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/waxman.hpp>
#include <boost_hv/link/within.hpp>
#include <boost_hv/vertices/drawn_values.hpp>
#include <boost_hv/vertices/given_values.hpp>
#include <boost_hv/vertices/space.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace boost_hv {

/// Vertices that each have a value and a place: what in_space returns.
template <class Values, class Space>
class spatial_vertices : public detail::vertex_set {
  static_assert(std::is_base_of_v<detail::value_set, Values>,
                "in_space takes one value for each vertex, and not two populations or groups.");
  static_assert(std::is_same_v<Space, torus> || std::is_same_v<Space, euclidean> ||
                    std::is_same_v<Space, sphere>,
                "The last argument of in_space must be a torus, euclidean or sphere.");

public:
  /// The points will be drawn.
  spatial_vertices(Values values, const Space& space)
      : values_(std::move(values)), points_{detail::metric_of(space)} {}

  template <class Points>
  spatial_vertices(Values values, Points&& points, const Space& space)
      : spatial_vertices(std::move(values), space) {
    points_.are_given = true;
    points_.places = detail::copy_points<Space>(points, points_.space);
    const std::uint64_t count = points_.places.size() / space.dimension();
    if constexpr (std::is_same_v<Values, detail::unit_values>) values_ = Values(count);
    if (count != size()) {
      detail::reject("in_space", "the number of points", detail::show_count(count),
                     "that of the values, " + detail::show_count(size()));
    }
  }

  std::uint64_t size() const { return values_.size(); }

private:
  friend struct detail::point_access;

  Values values_;
  detail::point_column points_;
  detail::point_order order_ = detail::point_order::along_curve;
};

/// Stands in for the values: n vertices, each with a fitness from rho and a uniform point. They are
/// numbered along a space-filling curve, so close indices are often close in space.
template <class Rho, class Space>
spatial_vertices<drawn_values<Rho>, Space> in_space(std::uint64_t n, Rho rho, const Space& space) {
  return {{n, std::move(rho)}, space};
}

/// Stands in for the values: vertex i has values[i] and lies at points[i]. Both ranges are copied,
/// and values_from(...) may take the place of the first. A point is anything with [axis].
///
/// Throws std::invalid_argument for a point that is not in the space, or has another number of
/// coordinates, and if the lengths differ.
template <class Values = std::initializer_list<double>,
          class Points = std::initializer_list<std::initializer_list<double>>, class Space,
          class = detail::unless_count<Values>>
spatial_vertices<detail::vertex_set_for<Values>, Space> in_space(Values&& values, Points&& points,
                                                                 const Space& space) {
  return {detail::to_vertex_set(std::forward<Values>(values)), std::forward<Points>(points), space};
}

/// n vertices without a fitness, each at a uniform point. Every value is 1, and they are numbered
/// along the curve.
template <class Space>
spatial_vertices<detail::unit_values, Space> in_space(std::uint64_t n, const Space& space) {
  return {detail::unit_values(n), space};
}

/// Vertex i lies at points[i], and every value is 1.
template <class Points, class Space, class = std::enable_if_t<detail::holds_points<Points>>>
spatial_vertices<detail::unit_values, Space> in_space(Points&& points, const Space& space) {
  return {detail::unit_values(0), std::forward<Points>(points), space};
}

/// The same with the points in braces.
template <class Space>
spatial_vertices<detail::unit_values, Space> in_space(
    std::initializer_list<std::initializer_list<double>> points, const Space& space) {
  return {detail::unit_values(0), points, space};
}

/// Vertex i has values[i] and a uniform point, which is independent of i, so the values may come
/// sorted. A range of plain numbers is values, in one dimension too.
template <class Values = std::initializer_list<double>, class Space,
          class = detail::unless_count<Values>,
          class = std::enable_if_t<!detail::holds_points<Values>>>
spatial_vertices<detail::vertex_set_for<Values>, Space> in_space(Values&& values,
                                                                 const Space& space) {
  return detail::point_access::in_random_order(
      spatial_vertices<detail::vertex_set_for<Values>, Space>(
          detail::to_vertex_set(std::forward<Values>(values)), space));
}

}  // namespace boost_hv

#endif
