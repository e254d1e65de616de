// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_VERTEX_TABLE_HPP
#define BOOST_HV_DETAIL_VERTICES_VERTEX_TABLE_HPP

#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/detail/vertices/metric.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/options.hpp>

#include <optional>

namespace boost_hv::detail {

struct point_column {
  metric space;
  bool are_given = false;
  buffer<double> places{};         ///< By vertex, with its coordinates together.
  buffer<double> given_degrees{};  ///< The user's latitudes and longitudes, if there are any.
};

/// The vertices of any model, with a column for each thing that a link can read of them. Every kind
/// of vertex_set fills one, and each engine takes the columns that it needs.
struct vertex_table {
  pair_rule rule;
  link_context context;
  vertex_values sources;
  std::optional<vertex_values> targets{};  ///< Without them, a vertex has one value for both ends.
  handle<group_labels> labels{};
  std::optional<point_column> points{};
};

}  // namespace boost_hv::detail

#endif
