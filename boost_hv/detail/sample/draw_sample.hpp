// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP
#define BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/sample/combinations.hpp>
#include <boost_hv/detail/sample/join_values.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/vertices/group_column.hpp>
#include <boost_hv/detail/vertices/make_table.hpp>
#include <boost_hv/options.hpp>

#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

inline void require_options(const options& settings) {
  const edge_kind kind = settings.kind;
  require(
      kind == edge_kind::undirected || kind == edge_kind::directed || kind == edge_kind::symmetric,
      "sample_graph", "the kind of edge", static_cast<int>(kind),
      "undirected, directed or symmetric");
  require_threads("sample_graph", settings.threads);
}

inline constexpr std::uint64_t most_vertices_for_callable = 200'000;
inline constexpr const char* quadratic_advice =
    " for a bare callable, which tries every pair: wrap it in monotone, bounded or all_pairs";

template <class Vertices>
void require_few_pairs(const Vertices& vertices) {
  require_vertex_count(vertices.size(), most_vertices_for_callable, quadratic_advice);
}

template <class Left, class Right>
void require_few_pairs(const bipartite_values<Left, Right>& both) {
  const double pairs = to_double(both.sources.size()) * to_double(both.targets.size());
  const double most = to_double(most_vertices_for_callable * most_vertices_for_callable);
  if (pairs > most) {
    reject<std::length_error>("sample_graph", "the number of pairs", pairs,
                              "at most " + show(most) + quadratic_advice);
  }
}

template <class Values>
void require_few_pairs(grouped_values<Values>& grouped) {
  require_few_pairs(group_access::parts(grouped).values);
}

template <class... Arguments>
linked_model join(refused /*engine*/, const Arguments&... /*arguments*/) {
  std::abort();  // No program that calls this compiles.
}

/// Fills the table of the vertices, and joins it to the link. The key fixes all that is random.
template <class Engine, class Vertices, class Link>
handle<sample_state> draw_sample(Engine& engine, Vertices vertices, const Link& link,
                                 const options& settings) {
  constexpr auto reader = engine_for<Vertices, Link>();
  require_options(settings);
  require_vertex_count(vertices.size(), most_unstored_vertices, "");
  if constexpr (is_degree_link<Link>) {
    if (!settings.store_vertices) reject("match_degrees", "store_vertices", "false", "true");
  } else if constexpr (is_bare_callable<solved_type<Link>>) {
    require_few_pairs(vertices);
  }
  const random_key key = draw_key(engine);
  vertex_table table = make_table(
      std::move(vertices), table_request{key, link_traits<solved_type<Link>>::input, settings,
                                         is_degree_link<Link> ? "degree" : "fitness"});
  handle<group_labels> labels = table.labels;
  linked_model made = join(reader, std::move(table), link, key, settings);
  made.labels = std::move(labels);
  return new sample_state(std::move(made), settings, key);
}

}  // namespace boost_hv::detail

#endif
