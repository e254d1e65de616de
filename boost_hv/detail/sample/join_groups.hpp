// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_GROUPS_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_GROUPS_HPP

#include <boost_hv/detail/engines/groups/between_tables.hpp>
#include <boost_hv/detail/engines/groups/group_model.hpp>
#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/sample/make_law.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/solve/group_solver.hpp>
#include <boost_hv/detail/vertices/ranking.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/link/with_mixing.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

// Joins vertices to a link that reads their groups.

inline group_pairs pairs_under(const shared_affinities& table,
                               const handle<group_vertices>& vertices, const options& settings,
                               bool only_inside = false) {
  const bool is_directed = settings.kind == edge_kind::directed;
  if (!is_directed) table->require_symmetric();
  const auto of = [table, labels = vertices->labels, is_directed](std::size_t r, std::size_t s) {
    if (!is_directed && r > s) std::swap(r, s);
    const double plain = (*table)(labels->label_of[r], labels->label_of[s]);
    if (!table->holds_logarithms() || std::isnormal(plain)) return affinity::from_plain(plain);
    return affinity::from_log(table->logarithm(labels->label_of[r], labels->label_of[s]));
  };
  return {
      vertices, {of, !table->is_matrix()}, pair_rule::of(settings), settings.threads, only_inside};
}

/// Lays the vertices out once, for any kind of group link on a Link.
template <class Link>
class group_joiner {
public:
  group_joiner(vertex_table table, const Link& link, bool has_matrix, const options& settings)
      : link_(link), context_(table.context), settings_(settings) {
    // Ranked now, so that the values need not be kept twice.
    buffer<std::uint32_t> rank_of;
    if (link_traits<Link>::is_proven && !has_matrix && !table.targets &&
        table.labels->groups() > 1) {
      ranking ranked(table.sources.values, resolution_for(table.sources.values.size()), 0,
                     settings.threads);
      bands_ = std::move(ranked.bands);
      rank_of = std::move(ranked.rank_of);
    }
    vertices_ =
        new group_vertices(std::move(table.labels), law_at_key(1)->form, std::move(table.sources),
                           std::move(table.targets), settings.threads, std::move(rank_of));
  }

  linked_model with_table(const shared_affinities& table) {
    return joined(link_traits<Link>::resolved(link_, context_), table);
  }

  linked_model with_degree(const shared_affinities& table, double mean_degree) {
    const double setting =
        solver().for_mean_degree(pairs_under(table, vertices_, settings_), mean_degree);
    return joined(link_at_key(setting), table);
  }

  linked_model with_degree(double mean_degree, double mixing) {
    auto solved = solver().for_mixing(mean_degree, mixing);
    // link_at would refuse this too, but in the name of with_mean_degree.
    if (link_traits<Link>::input == link_input::scores)
      delta_of("with_mixing", context_, solved.setting);
    const auto table = std::make_shared<const affinity_table>(std::move(solved.affinities));
    return joined(link_at_key(solved.setting), table);
  }

private:
  // The group solver's setting is on the scale of a key: a threshold as a sum of two scores, ln S,
  // or -ln p.
  static double own_setting(double setting) {
    return link_traits<Link>::input == link_input::weights ? std::exp(setting) : setting;
  }

  Link link_at_key(double setting) const {
    if constexpr (std::is_same_v<Link, constant>) {
      return constant(std::exp(-setting));
    } else {
      return link_traits<Link>::link_at(link_, context_, own_setting(setting));
    }
  }

  handle<pair_law> law_at_key(double setting) const {
    if constexpr (std::is_same_v<Link, constant>) {
      return law_of<reads_groups>(link_at_key(setting), context_);
    } else {
      return law_at<reads_groups>(link_, context_, own_setting(setting));
    }
  }

  group_solver solver() const {
    return {vertices_, [this](double setting) { return law_at_key(setting); }, settings_};
  }

  linked_model joined(const Link& link, const shared_affinities& table) {
    const boost::intrusive_ptr<pair_law> law = law_of<reads_groups>(link, context_);
    held_link held = held_link::of(affinity_access::with_table(link, table));
    if (!bands_.empty()) {
      group_pairs inside = pairs_under(table, vertices_, settings_, true);
      law->shared = inside.affinities.of(0, 1);
      if (auto between = between_tables(inside, law, std::move(bands_), settings_)) {
        return {new group_model(std::move(inside), law, std::move(between)), std::move(held)};
      }
    }
    return {new group_model(pairs_under(table, vertices_, settings_), law), std::move(held)};
  }

  const Link& link_;
  link_context context_;
  options settings_;
  handle<group_vertices> vertices_;
  buffer<band> bands_;  ///< Empty unless between_tables may serve.
};

template <class Link>
linked_model join(reads_groups /*engine*/, vertex_table table, const by_group<Link>& link,
                  const random_key& /*key*/, const options& settings) {
  const shared_affinities& affinities = affinity_access::table(link);
  return group_joiner(std::move(table), link.link(), affinities->is_matrix(), settings)
      .with_table(affinities);
}

template <class Link>
linked_model join(reads_groups /*engine*/, vertex_table table,
                  const with_mean_degree<by_group<Link>>& wanted, const random_key& /*key*/,
                  const options& settings) {
  const shared_affinities& affinities = affinity_access::table(wanted.link());
  return group_joiner(std::move(table), wanted.link().link(), affinities->is_matrix(), settings)
      .with_degree(affinities, wanted.mean_degree());
}

template <class Link>
linked_model join(reads_groups /*engine*/, vertex_table table, const with_mixing<Link>& wanted,
                  const random_key& /*key*/, const options& settings) {
  return group_joiner(std::move(table), wanted.link(), false, settings)
      .with_degree(wanted.mean_degree(), wanted.mixing());
}

}  // namespace boost_hv::detail

#endif
