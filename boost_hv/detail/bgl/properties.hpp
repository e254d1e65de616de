// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_PROPERTIES_HPP
#define BOOST_HV_DETAIL_BGL_PROPERTIES_HPP

#include <boost/graph/properties.hpp>
#include <boost/pending/property.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

// The properties that a container keeps inside itself.

namespace boost_hv::detail {

/// In place of a function: the edges get default properties.
struct default_properties {};

/// Tells a function of an edge's ends from the other arguments that can stand in its place.
template <class PropertyOf>
inline constexpr bool is_edge_function =
    std::is_invocable_v<PropertyOf&, std::uint64_t, std::uint64_t>;

template <class Function>
using call_operator = decltype(&Function::operator());

template <class Properties, class Tag>
using integer_property = std::enable_if_t<
    boost::lookup_one_property<Properties, Tag>::found &&
        std::is_integral_v<typename boost::lookup_one_property<Properties, Tag>::type>,
    typename boost::lookup_one_property<Properties, Tag>::type>;

/// Valid where the container has an index that BGL leaves to its user to number.
template <class Graph>
using stored_vertex_index =
    std::enable_if_t<!std::is_integral_v<typename Graph::vertex_descriptor>,
                     integer_property<typename Graph::vertex_property_type, boost::vertex_index_t>>;
template <class Graph>
using stored_edge_index = integer_property<typename Graph::edge_property_type, boost::edge_index_t>;

/// Makes a bundle, or a list of tagged properties, from what the user's function returned.
template <class Property>
struct property_maker {
  template <class Value>
  static Property from(Value&& value) {
    static_assert(std::is_constructible_v<Property, Value>,
                  "The edge function must return the edge bundle, or the value of its "
                  "edge property.");
    return static_cast<Property>(std::forward<Value>(value));
  }
};

template <class Tag, class T, class Rest>
struct property_maker<boost::property<Tag, T, Rest>> {
  using list = boost::property<Tag, T, Rest>;

  template <class Value>
  static list from(Value&& value) {
    if constexpr (std::is_same_v<std::decay_t<Value>, list>) {
      return std::forward<Value>(value);
    } else if constexpr (std::is_same_v<Tag, boost::edge_index_t> &&
                         !std::is_same_v<Rest, boost::no_property>) {
      return list(T(), property_maker<Rest>::from(std::forward<Value>(value)));
    } else {
      return list(property_maker<T>::from(std::forward<Value>(value)));
    }
  }
};

template <class Property, class PropertyOf>
Property edge_property(PropertyOf& property_of, std::uint64_t source, std::uint64_t target) {
  static_assert(!std::is_same_v<Property, boost::no_property>,
                "An edge function needs a graph with an edge bundle or an edge property.");
  return property_maker<Property>::from(property_of(source, target));
}

}  // namespace boost_hv::detail

#endif
