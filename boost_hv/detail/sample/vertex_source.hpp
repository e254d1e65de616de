// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_VERTEX_SOURCE_HPP
#define BOOST_HV_DETAIL_SAMPLE_VERTEX_SOURCE_HPP

#include <boost_hv/detail/sample/drawn_values.hpp>
#include <boost_hv/detail/sample/given_values.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/two_populations.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

// Treats one population and two alike.

namespace boost_hv::detail {

struct pairs_with_context {
  pair_space pairs;
  link_context context;
};

/// The primary template serves one fitness source.
template <class Source>
struct vertex_source {
  static constexpr bool has_scores = Source::has_scores;
  static constexpr bool has_one_combination = true;

  static std::uint64_t size(const Source& source) { return source.size(); }

  static pairs_with_context make_pairs(Source source, const random_key& key, link_input input,
                                       const options& settings, side_maker without_storing) {
    const class_scale scale = source.scale();
    const side_with_sum made = std::move(source).make_side(
        {key.part(purpose::sources), input, without_storing, 1, "fitness"});
    const pairing form =
        settings.kind == edge_kind::directed ? pairing::ordered : pairing::unordered;
    return {{made.side, made.side, form, settings.allow_self_loops}, {scale, made.sum}};
  }
};

template <class Sources, class Targets, pairing Form>
struct vertex_source<two_populations<Sources, Targets, Form>> {
  using source_type = two_populations<Sources, Targets, Form>;
  static constexpr bool is_bipartite = Form == pairing::bipartite;
  static constexpr bool has_scores = Sources::has_scores && Targets::has_scores;
  static constexpr bool has_one_combination = Sources::is_additive == Targets::is_additive;

  static std::uint64_t size(const source_type& both) {
    // A count that is too large alone, as a negative one is, must not wrap round in the sum.
    const std::uint64_t larger = (std::max)(both.sources.size(), both.targets.size());
    return is_bipartite && larger < sign_bit ? both.sources.size() + both.targets.size() : larger;
  }

  static pairs_with_context make_pairs(source_type both, const random_key& key, link_input input,
                                       const options& settings, side_maker without_storing) {
    if (!is_bipartite && settings.kind != edge_kind::directed) {
      reject("out_in", "the kind of edge", "undirected or symmetric", "directed");
    }
    const class_scale scale = both.sources.scale();
    // Where the alphas differ, ln z is the sum of the scores only after one is rescaled.
    const double unit = both.targets.scale().sharpness(1) / scale.sharpness(1);
    const side_with_sum sources =
        std::move(both.sources)
            .make_side({key.part(purpose::sources), input, without_storing, 1,
                        is_bipartite ? "left fitness" : "out-fitness"});
    const side_with_sum targets =
        std::move(both.targets)
            .make_side({key.part(purpose::targets), input, without_storing, unit,
                        is_bipartite ? "right fitness" : "in-fitness"});
    // Two degree sequences each sum to the number of edges, which is the S that gives them back.
    std::optional<double> sum;
    if (sources.sum && targets.sum) sum = *sources.sum / 2 + *targets.sum / 2;
    return {{sources.side, targets.side, Form, settings.allow_self_loops}, {scale, sum}};
  }
};

template <class T>
inline constexpr bool is_two_populations = false;
template <class Sources, class Targets, pairing Form>
inline constexpr bool is_two_populations<two_populations<Sources, Targets, Form>> = true;

template <class Values>
using source_for = std::conditional_t<is_two_populations<std::decay_t<Values>>,
                                      std::decay_t<Values>, given_values>;

template <class Values>
source_for<Values> source_of(Values&& values) {
  if constexpr (is_two_populations<std::decay_t<Values>>) {
    return std::forward<Values>(values);
  } else {
    return given_values::from(values);
  }
}

/// Tells the overloads that take values from those that take a count.
template <class Values>
using unless_count = std::enable_if_t<!std::is_convertible_v<Values, std::uint64_t>>;

template <class Source>
inline constexpr edge_kind default_kind = edge_kind::undirected;
template <class Sources, class Targets>
inline constexpr edge_kind default_kind<out_in_populations<Sources, Targets>> = edge_kind::directed;

}  // namespace boost_hv::detail

#endif
