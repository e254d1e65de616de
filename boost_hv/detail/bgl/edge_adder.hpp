// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_EDGE_ADDER_HPP
#define BOOST_HV_DETAIL_BGL_EDGE_ADDER_HPP

#include <boost_hv/detail/bgl/properties.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;

/// Index i names the i-th of vertices(graph).
template <class Graph>
class vertex_lookup {
public:
  explicit vertex_lookup([[maybe_unused]] const Graph& graph) {
    if constexpr (!std::is_integral_v<vertex_of<Graph>>) {
      descriptors_.assign(vertices(graph).first, vertices(graph).second);
    }
  }

  vertex_of<Graph> operator[](std::size_t index) const {
    if constexpr (std::is_integral_v<vertex_of<Graph>>) {
      return static_cast<vertex_of<Graph>>(index);
    } else {
      return descriptors_[index];
    }
  }

private:
  std::vector<vertex_of<Graph>> descriptors_;
};

/// The edge_index of the next edge: past all that are in use, since removals leave gaps.
template <class Graph>
std::uint64_t next_edge_index([[maybe_unused]] Graph& graph) {
  std::uint64_t next = 0;
  if constexpr (boost::mp11::mp_valid<stored_edge_index, Graph>::value) {
    next = num_edges(graph);
    if (next == 0) return 0;
    const auto index = get(boost::edge_index, graph);
    for (auto [each, end] = edges(graph); each != end; ++each) {
      next = (std::max)(next, static_cast<std::uint64_t>(get(index, *each)) + 1);
    }
  }
  return next;
}

/// Adds edges by the indices of their ends, each with its property and its edge_index.
template <class Graph, class PropertyOf>
class edge_adder {
public:
  const vertex_lookup<Graph> vertex;

  edge_adder(Graph& graph, PropertyOf& property_of)
      : vertex(graph),
        graph_(graph),
        property_of_(property_of),
        next_index_(next_edge_index(graph)) {}

  void operator()(std::uint32_t source, std::uint32_t target) {
    if constexpr (!std::is_same_v<PropertyOf, default_properties>) {
      using property = typename Graph::edge_property_type;
      add(source, target, edge_property<property>(property_of_, source, target));
    } else if constexpr (boost::mp11::mp_valid<stored_edge_index, Graph>::value) {
      add(source, target, typename Graph::edge_property_type());
    } else {
      add_edge(vertex[source], vertex[target], graph_);
    }
  }

private:
  template <class Property>
  void add(std::uint32_t source, std::uint32_t target, Property property) {
    if constexpr (boost::mp11::mp_valid<stored_edge_index, Graph>::value) {
      using index = stored_edge_index<Graph>;
      // Where the index is the only property, it is what the user's function gave.
      if constexpr (std::is_same_v<PropertyOf, default_properties> ||
                    !std::is_same_v<Property, boost::property<boost::edge_index_t, index>>) {
        get_property_value(property, boost::edge_index) = static_cast<index>(next_index_);
      }
    }
    if (add_edge(vertex[source], vertex[target], property, graph_).second) ++next_index_;
  }

  Graph& graph_;
  PropertyOf& property_of_;
  std::uint64_t next_index_;
};

}  // namespace boost_hv::detail

#endif
