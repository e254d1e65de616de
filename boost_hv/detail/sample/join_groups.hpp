// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_GROUPS_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_GROUPS_HPP

#include <boost_hv/detail/engines/groups/between_tables.hpp>
#include <boost_hv/detail/engines/groups/group_law.hpp>
#include <boost_hv/detail/engines/groups/group_model.hpp>
#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/sample/group_access.hpp>
#include <boost_hv/detail/sample/link_family.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/detail/sample/taken_values.hpp>
#include <boost_hv/detail/solve/group_solver.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/link/with_mixing.hpp>

#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

namespace boost_hv::detail {

inline group_pairs pairs_under(const std::shared_ptr<const affinity_table>& table,
                               const handle<group_vertices>& vertices, const options& settings,
                               bool only_inside = false) {
  const bool is_directed = settings.kind == edge_kind::directed;
  if (!is_directed) table->require_symmetric();
  const auto of = [table, labels = vertices->labels, is_directed](std::size_t r, std::size_t s) {
    if (!is_directed && r > s) std::swap(r, s);
    return affinity::from_plain((*table)(labels->label_of[r], labels->label_of[s]));
  };
  return {vertices, {of, !table->is_matrix()}, settings, only_inside};
}

/// Joins vertices in groups, once, to any kind of group link on a Link.
template <class Link>
class group_joiner {
public:
  template <class Values>
  group_joiner(grouped_values<Values> grouped, const Link& link, bool has_matrix,
               const random_key& key, const options& settings)
      : family_{link, {}}, settings_(settings) {
    static_assert(boost::mp11::mp_valid<both_ends_call, Values>::value,
                  "A group link needs in_groups on one population or on out_in.");
    constexpr link_input input = checked_input<Values, Link>();
    taken_values taken =
        take_both_ends(std::move(group_access::parts(grouped).values), key, input, settings);
    family_.context = taken.context;
    // Ranked now, so that the values need not be kept twice.
    buffer<std::uint32_t> rank_of;
    if (link_traits<Link>::is_proven && !has_matrix && !taken.targets &&
        group_access::parts(grouped).labels->groups() > 1) {
      ranking ranked(taken.sources.values, resolution_for(taken.sources.values.size()), 0,
                     settings.threads);
      bands_ = std::move(ranked.bands);
      rank_of = std::move(ranked.rank_of);
    }
    vertices_ = new group_vertices(std::move(group_access::parts(grouped).labels),
                                   family_(1)->form(), std::move(taken.sources),
                                   std::move(taken.targets), settings.threads, std::move(rank_of));
  }

  linked_model join(const by_group<Link>& link) {
    return joined(link_traits<Link>::resolved(link.link(), family_.context),
                  affinity_access::table(link));
  }

  template <class Grouped>
  linked_model join(const with_mean_degree<Grouped>& wanted) {
    const auto& table = affinity_access::table(wanted.link());
    const double setting =
        solver().for_mean_degree(pairs_under(table, vertices_, settings_), wanted.mean_degree());
    return joined(family_.link_at(setting), table);
  }

  linked_model join(const with_mixing<Link>& wanted) {
    auto solved = solver().for_mixing(wanted.mean_degree(), wanted.mixing());
    const auto table = std::make_shared<const affinity_table>(std::move(solved.affinities));
    return joined(family_.link_at(solved.setting), table);
  }

private:
  template <class Values>
  using both_ends_call = decltype(take_both_ends(std::declval<Values>(), {}, {}, options()));

  group_solver solver() const { return {vertices_, family_, settings_}; }

  linked_model joined(const Link& link, const shared_affinities& table) {
    const handle<group_law> law =
        group_law_of<Link>(link_traits<Link>::kernel(link, family_.context));
    held_link held = held_link::of(affinity_access::with_table(link, table));
    if (!bands_.empty()) {
      group_pairs inside = pairs_under(table, vertices_, settings_, true);
      if (auto between = between_tables(inside, law, std::move(bands_), settings_)) {
        return {new group_model(std::move(inside), law, std::move(between)), std::move(held)};
      }
    }
    return {new group_model(pairs_under(table, vertices_, settings_), law), std::move(held)};
  }

  link_family<Link> family_;
  options settings_;
  handle<group_vertices> vertices_;
  buffer<band> bands_;  ///< Empty unless between_tables may serve.
};

}  // namespace boost_hv::detail

#endif
