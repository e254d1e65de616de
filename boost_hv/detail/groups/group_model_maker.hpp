// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_GROUP_MODEL_MAKER_HPP
#define BOOST_HV_DETAIL_GROUPS_GROUP_MODEL_MAKER_HPP

#include <boost_hv/detail/groups/group_law.hpp>
#include <boost_hv/detail/groups/group_model.hpp>
#include <boost_hv/detail/groups/group_solver.hpp>
#include <boost_hv/detail/groups/labelled_model.hpp>
#include <boost_hv/detail/groups/link_family.hpp>
#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/link/with_mixing.hpp>
#include <boost_hv/options.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// Whether in_groups got values, and not a distribution.
template <class Argument>
inline constexpr bool stands_for_values =
    std::is_base_of_v<vertex_set, std::decay_t<Argument>> || is_valid<element_of, Argument>;

template <class Argument>
using grouped_set_for = std::conditional_t<stands_for_values<Argument>, vertex_set_for<Argument>,
                                           drawn_values<std::decay_t<Argument>>>;

inline void require_stored_groups(const options& settings) {
  if (!settings.store_vertices) reject("in_groups", "store_vertices", "false", "true");
}

/// The values that a link reads, for one end of the pairs or for both.
struct taken_values {
  vertex_values sources;
  std::optional<vertex_values> targets;
  link_context context;
};

template <class Values, class = std::enable_if_t<std::is_base_of_v<value_set, Values>>>
taken_values take_both_ends(Values values, const random_key& key, link_input input,
                            const options& settings) {
  const class_scale scale = values.scale();
  vertex_values taken =
      std::move(values).take_values({key.part(purpose::sources), input, settings.threads});
  const link_context context{scale, taken.sum};
  return {std::move(taken), std::nullopt, context};
}

template <class Out, class In>
taken_values take_both_ends(two_value_sets<Out, In, pairing::ordered> both, const random_key& key,
                            link_input input, const options& settings) {
  if (settings.kind != edge_kind::directed) {
    reject("out_in", "the kind of edge", "undirected or symmetric", "directed");
  }
  link_context context{both.sources.scale(), std::nullopt};
  const double unit = both.targets.scale().sharpness(1) / context.sharpness(1);
  vertex_values out =
      std::move(both.sources)
          .take_values({key.part(purpose::sources), input, settings.threads, "out-fitness"});
  vertex_values in =
      std::move(both.targets)
          .take_values({key.part(purpose::targets), input, settings.threads, "in-fitness", unit});
  if (out.sum && in.sum) context.fitness_sum = *out.sum / 2 + *in.sum / 2;
  return {std::move(out), std::move(in), context};
}

inline group_pairs pairs_under(const std::shared_ptr<const affinity_table>& table,
                               const handle<group_vertices>& vertices, const options& settings) {
  const bool is_directed = settings.kind == edge_kind::directed;
  if (!is_directed) table->require_symmetric();
  const auto of = [table, labels = vertices->labels, is_directed](std::size_t r, std::size_t s) {
    if (!is_directed && r > s) std::swap(r, s);
    return affinity::from_plain((*table)(labels->label_of[r], labels->label_of[s]));
  };
  return {vertices, {of, !table->is_matrix()}, settings};
}

/// Joins vertices in groups to each kind of group link on a Link.
template <class Link>
class group_joiner {
  using traits = link_traits<by_group<Link>>;

public:
  template <class Values>
  group_joiner(grouped_values<Values> grouped, const Link& link, const random_key& key,
               const options& settings)
      : family_{link, {}}, settings_(settings) {
    static_assert(is_valid<both_ends_call, Values>,
                  "A group link needs in_groups on one population or on out_in.");
    constexpr link_input input = checked_input<Values, Link>();
    taken_values taken = take_both_ends(std::move(grouped.values), key, input, settings);
    family_.context = taken.context;
    vertices_ =
        new group_vertices(std::move(grouped.labels), family_(1)->form(), std::move(taken.sources),
                           std::move(taken.targets), settings.threads);
  }

  linked_model join(const by_group<Link>& link) const {
    return joined(link_traits<Link>::resolved(link.link(), family_.context), traits::table(link),
                  pairs_under(traits::table(link), vertices_, settings_));
  }

  template <class Grouped>
  linked_model join(const with_mean_degree<Grouped>& wanted) const {
    const auto& table = traits::table(wanted.link());
    group_pairs pairs = pairs_under(table, vertices_, settings_);
    const double setting = solver().for_mean_degree(pairs, wanted.mean_degree());
    return joined(family_.link_at(setting), table, std::move(pairs));
  }

  linked_model join(const with_mixing<Link>& wanted) const {
    auto solved = solver().for_mixing(wanted.mean_degree(), wanted.mixing());
    const auto table = std::make_shared<const affinity_table>(std::move(solved.affinities));
    return joined(family_.link_at(solved.setting), table, pairs_under(table, vertices_, settings_));
  }

private:
  template <class Values>
  using both_ends_call = decltype(take_both_ends(std::declval<Values>(), {}, {}, {}));

  group_solver solver() const { return {vertices_, family_, settings_}; }

  linked_model joined(const Link& link, const typename traits::shared_table& table,
                      group_pairs pairs) const {
    const handle<group_law> law =
        group_law_of<Link>(link_traits<Link>::kernel(link, family_.context));
    held_link held = held_link::of(traits::with_table(link, table));
    return {new group_model(std::move(pairs), law), std::move(held)};
  }

  link_family<Link> family_;
  options settings_;
  handle<group_vertices> vertices_;
};

template <class GroupLink>
const auto& link_within(const GroupLink& link) {
  if constexpr (is_calibrated<GroupLink>) {
    return link.link().link();
  } else {
    return link.link();
  }
}

template <class Values, class Link>
struct model_maker<grouped_values<Values>, Link, std::enable_if_t<is_group_link<Link>>> {
  static linked_model make(grouped_values<Values> grouped, const Link& link, const random_key& key,
                           const options& settings) {
    require_stored_groups(settings);
    return group_joiner(std::move(grouped), link_within(link), key, settings).join(link);
  }
};

/// Whether a link draws the same graph with groups as without.
template <class Link>
inline constexpr bool ignores_groups = !is_group_link<Link>;

template <class Values, class Link>
struct model_maker<grouped_values<Values>, Link, std::enable_if_t<ignores_groups<Link>>> {
  static linked_model make(grouped_values<Values> grouped, const Link& link, const random_key& key,
                           const options& settings) {
    require_stored_groups(settings);
    linked_model made =
        model_maker<Values, Link>::make(std::move(grouped.values), link, key, settings);
    made.model = new labelled_model(made.model, std::move(grouped.labels));
    return made;
  }
};

}  // namespace boost_hv::detail

#endif
