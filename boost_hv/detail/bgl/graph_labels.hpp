// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_GRAPH_LABELS_HPP
#define BOOST_HV_DETAIL_BGL_GRAPH_LABELS_HPP

#include <boost_hv/detail/bgl/graph_reader.hpp>
#include <boost_hv/detail/bgl/property_kinds.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <map>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

template <class Map>
using label_in_map = decltype(std::declval<typename boost::property_traits<Map>::category>(),
                              std::declval<typename boost::property_traits<Map>::value_type>());

/// Integers are labels as they are, and other values are numbered in ascending order. A vertex that
/// a filter hides has no label to read, and gets the least.
template <class Graph, class Map>
handle<group_labels> labels_of(const Graph& graph, const graph_reader<Graph>& reader, Map map) {
  if constexpr (names_a_map<Map>) {
    return detail::labels_of(graph, reader, get(map, graph));
  } else {
    static_assert(boost::mp11::mp_valid<label_in_map, Map>::value,
                  "This function takes the groups as a property map, such as a vector's data(), a "
                  "member of the vertex bundle or a property tag.");
    using value = std::decay_t<label_in_map<Map>>;
    std::map<value, std::size_t> label_for;
    for (auto [v, end] = vertices(graph); v != end; ++v) {
      const value each = detail::read_property(map, *v);
      if constexpr (std::is_floating_point_v<value>) {
        require_number(reader.where(), "a label", static_cast<double>(each));
      }
      label_for.try_emplace(each);
    }
    std::size_t next = 0;
    for (auto& [each, label] : label_for) {
      if constexpr (std::is_integral_v<value> || std::is_enum_v<value>) {
        const auto name_of = [] { return "a label"; };
        label = checked_count(reader.where(), name_of, each);
      } else {
        label = next++;
      }
    }
    std::vector<std::size_t> labels(reader.size(),
                                    label_for.empty() ? 0 : label_for.begin()->second);
    for (auto [v, end] = vertices(graph); v != end; ++v) {
      labels[reader.number(*v)] = label_for[detail::read_property(map, *v)];
    }
    return read_labels(labels);
  }
}

}  // namespace boost_hv::detail

#endif
