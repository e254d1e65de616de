// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_MAKE_TABLE_HPP
#define BOOST_HV_DETAIL_VERTICES_MAKE_TABLE_HPP

#include <boost_hv/detail/vertices/unstored_population.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

// From one value_set, or two, to a vertex_table. Groups and places each add a column to that.

struct table_request {
  random_key key;
  link_input input;
  options settings;
  const char* noun = "fitness";  ///< What the values are, for messages.

  value_request column(purpose use, const char* prefix = "", double score_unit = 1) const {
    return {key.part(use), input, settings.threads, prefix + std::string(noun), score_unit};
  }
};

inline vertex_values unstored_values(std::uint64_t size, const value_request& request,
                                     const score_reading& reading) {
  const handle<population> vertices =
      new unstored_population(request.key, size, reading.from_score);
  for (std::size_t index = 0; index < vertices->bands().size(); ++index) {
    const band& each = vertices->bands()[index];
    if (!is_valid_fitness(each.low, request.input))
      reject_fitness(request, vertices->vertex_at(each.first), each.low);
  }
  return {{}, {reading.to_fitness}, std::nullopt, vertices};
}

template <class Values>
vertex_values make_column(Values values, const value_request& request, bool store_vertices) {
  if (store_vertices) return value_access::take(std::move(values), request);
  if constexpr (value_access::draws_scores<Values>()) {
    const std::uint64_t size = values.size();
    return unstored_values(size, request, value_access::reading(std::move(values), request));
  } else {
    reject("sample_graph", "store_vertices", "false",
           "true for given values, and for a distribution without fitness_traits");
  }
}

inline vertex_table table_of(vertex_values column, const class_scale& scale,
                             const options& settings) {
  return {pair_rule::of(settings), {scale, column.sum}, std::move(column)};
}

template <class Values, class = std::enable_if_t<std::is_base_of_v<value_set, Values>>>
vertex_table make_table(Values values, const table_request& request) {
  const class_scale scale = value_access::scale(values);
  return table_of(make_column(std::move(values), request.column(purpose::sources),
                              request.settings.store_vertices),
                  scale, request.settings);
}

/// Base of out_in_values and bipartite_values.
template <class Sources, class Targets, pairing Form>
struct two_value_sets : vertex_set {
  static_assert(
      std::is_base_of_v<value_set, Sources> && std::is_base_of_v<value_set, Targets>,
      "out_in and bipartite take one value for each vertex, and in_groups goes around them.");

  static constexpr bool has_scores =
      value_access::has_scores<Sources>() && value_access::has_scores<Targets>();

  Sources sources;
  Targets targets;

  two_value_sets(Sources first, Targets second)
      : sources(std::move(first)), targets(std::move(second)) {}
};

template <class Sources, class Targets, pairing Form>
vertex_table make_table(two_value_sets<Sources, Targets, Form> both, const table_request& request) {
  constexpr bool is_bipartite = Form == pairing::bipartite;
  const options& settings = request.settings;
  if (!is_bipartite && settings.kind != edge_kind::directed) {
    reject("out_in", "the kind of edge",
           settings.kind == edge_kind::symmetric ? "symmetric" : "undirected",
           "directed: options that you pass replace the default, so add `settings.kind = "
           "boost_hv::edge_kind::directed;`");
  }
  link_context context{value_access::scale(both.sources), std::nullopt};
  // Where the alphas differ, ln z is the sum of the scores only after one is rescaled.
  const double unit = value_access::scale(both.targets).sharpness(1) / context.sharpness(1);
  vertex_values sources = make_column(
      std::move(both.sources), request.column(purpose::sources, is_bipartite ? "left " : "out-"),
      settings.store_vertices);
  vertex_values targets =
      make_column(std::move(both.targets),
                  request.column(purpose::targets, is_bipartite ? "right " : "in-", unit),
                  settings.store_vertices);
  // Two degree sequences each sum to the number of edges, which is the S that gives them back.
  if (sources.sum && targets.sum) context.fitness_sum = *sources.sum / 2 + *targets.sum / 2;
  return {{Form, settings.allow_self_loops}, context, std::move(sources), std::move(targets)};
}

}  // namespace boost_hv::detail

#endif
