// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_VERTEX_SET_HPP
#define BOOST_HV_DETAIL_VERTICES_VERTEX_SET_HPP

#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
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

/// A vertex_set with one value for each vertex, from which larger ones are put together. Each has
/// the private members that value_access reads.
struct value_set : vertex_set {};

struct value_access {
  template <class Values>
  static constexpr bool has_scores() {
    return Values::has_scores;
  }

  template <class Values>
  static constexpr bool is_additive() {
    return Values::is_additive;
  }

  /// If so, `reading` takes it, and its vertices need not be stored.
  template <class Values>
  static constexpr bool draws_scores() {
    return Values::draws_scores;
  }

  template <class Values>
  static class_scale scale(const Values& values) {
    return values.scale();
  }

  template <class Values>
  static vertex_values take(Values values, const value_request& request) {
    return std::move(values).take_values(request);
  }

  template <class Values>
  static score_reading reading(Values values, const value_request& request) {
    return std::move(values).reading(request);
  }
};

/// The vertex_set that an argument is, or becomes if it is a range.
template <class Values>
using vertex_set_for = std::conditional_t<std::is_base_of_v<vertex_set, std::decay_t<Values>>,
                                          std::decay_t<Values>, given_values>;

template <class Values>
vertex_set_for<Values> to_vertex_set(Values&& values) {
  return vertex_set_for<Values>(std::forward<Values>(values));
}

/// Tells the overloads that take values from those that take a count or a profile.
template <class Values>
using unless_count = std::enable_if_t<!std::is_convertible_v<Values, std::uint64_t> &&
                                      !std::is_same_v<std::decay_t<Values>, graph_profile>>;

}  // namespace boost_hv::detail

#endif
