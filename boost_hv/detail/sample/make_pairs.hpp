// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_MAKE_PAIRS_HPP
#define BOOST_HV_DETAIL_SAMPLE_MAKE_PAIRS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>
#include <boost_hv/detail/vertices/stored_population.hpp>
#include <boost_hv/detail/vertices/unstored_population.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/options.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

// From one value_set, or two, to the pairs that may be linked.

namespace boost_hv::detail {

struct side_with_sum {
  pair_side side;
  std::optional<double> sum;
};

struct pairs_with_context {
  pair_space pairs;
  link_context context;
};

inline side_with_sum stored_side(vertex_values&& made, unsigned threads) {
  return {{new stored_population(std::move(made.values), threads), std::move(made.to_fitness)},
          made.sum};
}

inline side_with_sum unstored_side(std::uint64_t size, const value_request& request,
                                   const score_reading& reading) {
  const handle<population> vertices =
      new unstored_population(request.key, size, reading.from_score);
  for (std::size_t index = 0; index < vertices->bands().size(); ++index) {
    const band& each = vertices->bands()[index];
    if (!is_valid_fitness(each.low, request.input)) {
      reject_fitness(request, vertices->vertex_at(each.first), each.low);
    }
  }
  return {{vertices, {reading.to_fitness}}, std::nullopt};
}

template <class Values>
side_with_sum make_side(Values values, const value_request& request, bool store_vertices) {
  if (store_vertices)
    return stored_side(value_access::take(std::move(values), request), request.threads);
  if constexpr (value_access::draws_scores<Values>()) {
    const std::uint64_t size = values.size();
    return unstored_side(size, request, value_access::reading(std::move(values), request));
  } else {
    reject("sample_graph", "store_vertices", "false",
           "true for given values, and for a distribution without fitness_traits");
  }
}

template <class Values, class = std::enable_if_t<std::is_base_of_v<value_set, Values>>>
pairs_with_context make_pairs(Values values, const random_key& key, link_input input,
                              const options& settings) {
  const class_scale scale = value_access::scale(values);
  const side_with_sum made =
      make_side(std::move(values), {key.part(purpose::sources), input, settings.threads},
                settings.store_vertices);
  const pairing form = settings.kind == edge_kind::directed ? pairing::ordered : pairing::unordered;
  return {{made.side, made.side, form, settings.allow_self_loops}, {scale, made.sum}};
}

/// Base of out_in_values and bipartite_values.
template <class Sources, class Targets, pairing Form>
struct two_value_sets : vertex_set {
  static constexpr bool has_scores =
      value_access::has_scores<Sources>() && value_access::has_scores<Targets>();

  Sources sources;
  Targets targets;

  two_value_sets(Sources first, Targets second)
      : sources(std::move(first)), targets(std::move(second)) {}
};

template <class Sources, class Targets, pairing Form>
pairs_with_context make_pairs(two_value_sets<Sources, Targets, Form> both, const random_key& key,
                              link_input input, const options& settings) {
  constexpr bool is_bipartite = Form == pairing::bipartite;
  if (!is_bipartite && settings.kind != edge_kind::directed) {
    reject("out_in", "the kind of edge", "undirected or symmetric", "directed");
  }
  const class_scale scale = value_access::scale(both.sources);
  // Where the alphas differ, ln z is the sum of the scores only after one is rescaled.
  const double unit = value_access::scale(both.targets).sharpness(1) / scale.sharpness(1);
  const side_with_sum sources = make_side(std::move(both.sources),
                                          {key.part(purpose::sources), input, settings.threads,
                                           is_bipartite ? "left fitness" : "out-fitness"},
                                          settings.store_vertices);
  const side_with_sum targets = make_side(std::move(both.targets),
                                          {key.part(purpose::targets), input, settings.threads,
                                           is_bipartite ? "right fitness" : "in-fitness", unit},
                                          settings.store_vertices);
  // Two degree sequences each sum to the number of edges, which is the S that gives them back.
  std::optional<double> sum;
  if (sources.sum && targets.sum) sum = *sources.sum / 2 + *targets.sum / 2;
  return {{sources.side, targets.side, Form, settings.allow_self_loops}, {scale, sum}};
}

}  // namespace boost_hv::detail

#endif
