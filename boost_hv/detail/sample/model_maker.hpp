// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_MODEL_MAKER_HPP
#define BOOST_HV_DETAIL_SAMPLE_MODEL_MAKER_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/banded_model.hpp>
#include <boost_hv/detail/sample/make_pairs.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/solve_link.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/options.hpp>

#include <cstdint>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

/// The link without its with_mean_degree.
template <class Link>
struct solved_link {
  using type = Link;
};

template <class Link>
struct solved_link<with_mean_degree<Link>> : solved_link<Link> {};

template <class Link>
using solved_type = typename solved_link<Link>::type;

template <class Vertices>
inline constexpr bool has_one_combination = true;

template <template <class, class> class Both, class Sources, class Targets>
inline constexpr bool has_one_combination<Both<Sources, Targets>> =
    value_access::is_additive<Sources>() == value_access::is_additive<Targets>();

/// The link_input of a Link, after a check that the Values can give it.
template <class Values, class Link>
constexpr link_input checked_input() {
  constexpr link_input input = link_traits<solved_type<Link>>::input;
  static_assert(input != link_input::scores || value_access::has_scores<Values>(),
                "A threshold link needs a distribution with fitness_traits, so specialise them or "
                "use from_cdf or additive_fitness.");
  static_assert(
      input != link_input::scores || !value_access::has_scores<Values>() ||
          has_one_combination<Values>,
      "A threshold link needs both populations additive or neither, so convert one with as_class.");
  return input;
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

/// Joins a vertex_set and a link. Vertices or links of another kind specialise it. This one serves
/// one or two populations that have nothing but their values.
template <class Vertices, class Link, class Enable = void>
struct model_maker {
  static_assert(!is_group_link<Link>, "by_group and with_mixing need vertices in_groups.");
  static_assert(is_link<Link> || !is_spatial_link<Link>,
                "A link that reads a distance needs vertices in_space.");
  static_assert(is_link<Link>,
                "The link must be one of boost_hv's links or a const callable that takes two "
                "doubles and returns a probability.");

  /// The key fixes all that is random in the vertices.
  static linked_model make(Vertices vertices, const Link& link, const random_key& key,
                           const options& settings) {
    constexpr link_input input = checked_input<Vertices, Link>();
    if constexpr (is_bare_callable<solved_type<Link>>) require_few_pairs(vertices);
    const pairs_with_context made = make_pairs(std::move(vertices), key, input, settings);
    const solved_type<Link> solved = solve_link(link, made, settings);
    return {new banded_model(made.pairs, law_of(solved, made.context),
                             settings.kind == edge_kind::directed, key.part(purpose::rows),
                             settings.threads),
            held_link::of(solved)};
  }
};

}  // namespace boost_hv::detail

#endif
