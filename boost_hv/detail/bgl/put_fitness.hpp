// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_PUT_FITNESS_HPP
#define BOOST_HV_DETAIL_BGL_PUT_FITNESS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/narrowing.hpp>
#include <boost_hv/detail/core/point_size.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Graph, class Property>
using traits_of_property =
    boost::property_traits<decltype(get(std::declval<Property>(), std::declval<Graph&>()))>;

/// Valid for a property in which each vertex can keep a number. A cast from a number to a container
/// compiles too, but sets its size.
template <class Graph, class Property, class Traits = traits_of_property<Graph, Property>,
          class Value = typename Traits::value_type>
using number_of_vertex = std::enable_if_t<
    std::is_convertible_v<typename boost::graph_traits<Graph>::vertex_descriptor,
                          typename Traits::key_type> &&
        !std::is_same_v<typename Traits::category, boost::readable_property_map_tag> &&
        (std::is_convertible_v<double, Value> ||
         !boost::mp11::mp_valid<point_size_call, Value>::value),
    decltype(static_cast<Value>(0.0))>;

template <class Graph, class Property>
void put_fitness(const sample_state& sample, Property property, Graph& graph) {
  constexpr bool takes_a_number = boost::mp11::mp_valid<number_of_vertex, Graph, Property>::value;
  static_assert(takes_a_number,
                "This argument of make_graph takes the fitness, so it must name a number in the "
                "vertex bundle or a vertex property.");
  if constexpr (takes_a_number) {
    using value = number_of_vertex<Graph, Property>;
    auto map = get(property, graph);
    std::uint64_t index = 0;
    for (auto [vertex, end] = vertices(graph); vertex != end; ++vertex, ++index) {
      const double fitness = sample.model->fitness(index, false);
      if (!holds<value>(fitness)) {
        reject("make_graph", "the fitness of vertex " + show_count(index), fitness,
               what_fits<value>() +
                   ", as the second argument takes the fitness, and its type holds no other");
      }
      put(map, *vertex, static_cast<value>(fitness));
    }
  }
}

}  // namespace boost_hv::detail

#endif
