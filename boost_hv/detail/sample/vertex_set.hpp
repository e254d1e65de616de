// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_VERTEX_SET_HPP
#define BOOST_HV_DETAIL_SAMPLE_VERTEX_SET_HPP

#include <boost_hv/fwd.hpp>
#include <boost_hv/options.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// Base of all that stands in for the values in sample_graph. Each adds `size()`, its number of
/// vertices, and is joined to a link by a model_maker.
struct vertex_set {
  static constexpr edge_kind default_kind = edge_kind::undirected;
};

/// A vertex_set with one value for each vertex, from which larger ones are put together. Each adds
/// `has_scores` and `is_additive`, `scale()`, and `take_values(value_request) &&`.
struct value_set : vertex_set {
  /// If so, it also has `reading(value_request) &&`, and its vertices need not be stored.
  static constexpr bool draws_scores = false;
};

/// The vertex_set that an argument is, or becomes if it is a range.
template <class Values>
using vertex_set_for = std::conditional_t<std::is_base_of_v<vertex_set, std::decay_t<Values>>,
                                          std::decay_t<Values>, given_values>;

template <class Values>
vertex_set_for<Values> to_vertex_set(Values&& values) {
  return vertex_set_for<Values>(std::forward<Values>(values));
}

/// Tells the overloads that take values from those that take a count.
template <class Values>
using unless_count = std::enable_if_t<!std::is_convertible_v<Values, std::uint64_t>>;

}  // namespace boost_hv::detail

#endif
