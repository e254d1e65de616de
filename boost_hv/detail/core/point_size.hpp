// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_POINT_SIZE_HPP
#define BOOST_HV_DETAIL_CORE_POINT_SIZE_HPP

#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <iterator>
#include <utility>

namespace boost_hv::detail {

template <class Point>
using point_size_call = decltype(std::size(std::declval<const Point&>()));

template <class Point>
using dimensions_of = decltype(Point::dimensions);

template <class Point>
using resize_call = decltype(std::declval<Point&>().resize(std::size_t{0}));

/// The number of coordinates of a container or of a point of BGL's topologies; else `unknown`.
template <class Point>
std::size_t point_size([[maybe_unused]] const Point& place, [[maybe_unused]] std::size_t unknown) {
  if constexpr (boost::mp11::mp_valid<point_size_call, Point>::value) {
    return static_cast<std::size_t>(std::size(place));
  } else if constexpr (boost::mp11::mp_valid<dimensions_of, Point>::value) {
    return static_cast<std::size_t>(Point::dimensions);
  } else {
    return unknown;
  }
}

}  // namespace boost_hv::detail

#endif
