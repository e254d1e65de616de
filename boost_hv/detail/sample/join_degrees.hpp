// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/detail/solve/degrees/fit_degrees.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/soft_threshold.hpp>

#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Vertices>
inline constexpr bool can_hold_degrees = std::is_same_v<Vertices, given_values>;
template <template <class, class> class Both>
inline constexpr bool can_hold_degrees<Both<given_values, given_values>> = true;

template <class Vertices>
struct degree_check {
  static_assert(can_hold_degrees<Vertices>,
                "match_degrees needs the wanted degrees as a range of numbers, not as a "
                "distribution.");
};

template <class Values>
buffer<double> take_degrees(Values values, const char* name, const options& settings) {
  if (!settings.store_vertices) reject(matching_degrees, "store_vertices", "false", "true");
  return value_access::take(std::move(values), {{}, link_input::values, settings.threads, name})
      .values;
}

/// In a directed graph, one range gives both the out- and the in-degrees.
template <class Values, class = std::enable_if_t<std::is_base_of_v<value_set, Values>>>
wanted_degrees wanted_by(Values values, const options& settings) {
  return {wanted_degrees::graph::undirected,
          settings.allow_self_loops,
          take_degrees(std::move(values), "degree", settings),
          {}};
}

template <class Sources, class Targets, pairing Form>
wanted_degrees wanted_by(two_value_sets<Sources, Targets, Form> both, const options& settings) {
  constexpr bool is_bipartite = Form == pairing::bipartite;
  if (!is_bipartite && settings.kind != edge_kind::directed) {
    reject(matching_degrees, "the kind of edge", "undirected or symmetric",
           "directed for out- and in-degrees");
  }
  return {
      is_bipartite ? wanted_degrees::graph::bipartite : wanted_degrees::graph::directed,
      settings.allow_self_loops,
      take_degrees(std::move(both.sources), is_bipartite ? "left degree" : "out-degree", settings),
      take_degrees(std::move(both.targets), is_bipartite ? "right degree" : "in-degree", settings)};
}

template <class Vertices>
using wanted_call = decltype(wanted_by(std::declval<Vertices>(), options()));

/// Vertices of the same kind as those that held the degrees, with the fitted values.
template <class Vertices>
Vertices with_values(const fitted_values& fitted) {
  if constexpr (std::is_base_of_v<value_set, Vertices>) {
    return Vertices(fitted.out);
  } else {
    using side = decltype(Vertices::sources);
    return Vertices(side(fitted.out), side(fitted.in));
  }
}

template <class Vertices>
struct model_maker<Vertices, match_degrees, std::void_t<wanted_call<Vertices>>>
    : degree_check<Vertices> {
  template <class Link>
  static linked_model make(Vertices vertices, const Link& link, const random_key& key,
                           const options& settings) {
    if (link.counts_) {
      reject(matching_degrees, "the degrees", "in no groups", "in_groups, to match edge_counts");
    }
    const fitted_values fitted = fit_degrees(wanted_by(std::move(vertices), settings));
    return model_maker<Vertices, soft_threshold>::make(with_values<Vertices>(fitted),
                                                       soft_threshold(1, 0), key, settings);
  }
};

}  // namespace boost_hv::detail

#endif
