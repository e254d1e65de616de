// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_PROPERTY_KINDS_HPP
#define BOOST_HV_DETAIL_BGL_PROPERTY_KINDS_HPP

#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Tag>
using kind_of_tag = typename Tag::kind;

/// Whether get(property, graph) is the way to its map. BGL's own tags are enumerations.
template <class Property>
inline constexpr bool names_a_map =
    std::is_member_pointer_v<Property> || std::is_enum_v<Property> ||
    boost::mp11::mp_valid<kind_of_tag, Property>::value;

template <class Map>
using number_in_map =
    decltype(static_cast<double>(std::declval<typename boost::property_traits<Map>::value_type>()),
             std::declval<typename boost::property_traits<Map>::category>());

/// Boost's get() for a pointer takes a signed index, and compilers warn of that.
template <class Map, class Vertex>
std::decay_t<typename boost::property_traits<Map>::value_type> read_property(const Map& map,
                                                                             const Vertex& v) {
  if constexpr (std::is_pointer_v<Map>) {
    return map[v];
  } else {
    using boost::get;
    return get(map, v);
  }
}

}  // namespace boost_hv::detail

#endif
