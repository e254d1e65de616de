// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_VALUES_OF_HPP
#define BOOST_HV_VERTICES_VALUES_OF_HPP

#include <boost_hv/detail/bgl/property_kinds.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <vector>

namespace boost_hv {

/// Fitness values from the vertices of a BGL graph, in the order of vertices(graph), which is the
/// order in which add_edges knows them. `property` is a readable property map of numbers, a pointer
/// to a member of the vertex bundle, or a property tag.
///
/// The vertices that a filter hides get no entry here, but may get one from degrees_of.
template <class Graph, class Property>
std::vector<double> values_of(const Graph& graph, Property property) {
  if constexpr (detail::names_a_map<Property>) {
    return boost_hv::values_of(graph, get(property, graph));
  } else {
    static_assert(boost::mp11::mp_valid<detail::number_in_map, Property>::value,
                  "values_of takes a property map of numbers, a member of the vertex bundle or a "
                  "property tag.");
    std::vector<double> values;
    values.reserve(static_cast<std::size_t>(num_vertices(graph)));
    for (auto [vertex, end] = vertices(graph); vertex != end; ++vertex) {
      values.push_back(static_cast<double>(detail::read_property(property, *vertex)));
    }
    return values;
  }
}

}  // namespace boost_hv

#endif
