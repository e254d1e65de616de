// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_VALUES_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_VALUES_HPP

#include <boost_hv/detail/engines/bands/banded_model.hpp>
#include <boost_hv/detail/sample/make_law.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/solve/calibration.hpp>
#include <boost_hv/detail/solve/checked_calibration.hpp>
#include <boost_hv/detail/vertices/stored_population.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>
#include <boost_hv/link/with_mean_degree.hpp>

#include <optional>
#include <utility>

namespace boost_hv::detail {

// Joins vertices to a link that reads nothing but their values.

inline pair_side take_side(vertex_values& column, unsigned threads) {
  return {
      column.unstored ? column.unstored : new stored_population(std::move(column.values), threads),
      std::move(column.to_fitness)};
}

inline pair_space take_pairs(vertex_table& table, unsigned threads) {
  const pair_side sources = take_side(table.sources, threads);
  return {table.rule, sources, table.targets ? take_side(*table.targets, threads) : sources};
}

template <class Link>
Link solve_link(const Link& link, const pair_space& /*pairs*/, const link_context& context,
                const options& /*settings*/) {
  return link_traits<Link>::resolved(link, context);
}

template <class Link>
Link solve_link(const with_mean_degree<Link>& wanted, const pair_space& pairs,
                const link_context& context, const options& settings) {
  using traits = link_traits<Link>;
  const Link& link = wanted.link();
  const double vertices = to_double(pairs.num_vertices());
  if (vertices == 0) return traits::link_at(link, context, infinity);
  const law_family family{
      [&](double setting) { return law_at<reads_values>(link, context, setting); },
      traits::least_setting, traits::input != link_input::weights};
  const degree_goal goal{wanted.mean_degree(),
                         (settings.kind == edge_kind::directed ? 1 : 2) / vertices, pairs.size()};
  calibration as_if_monotone(pairs, family, goal, settings.threads);
  if constexpr (traits::is_monotone) {
    return traits::link_at(link, context, as_if_monotone.solve());
  } else {
    // Without pairs, any solver is right.
    if (goal.all_pairs == 0) return traits::link_at(link, context, as_if_monotone.solve());
    const std::optional<double> proposal = as_if_monotone.find();
    if (!proposal) as_if_monotone.require_falling();
    return traits::link_at(link, context,
                           solve_checked<traits::depends_on_sum>(pairs, family, goal, proposal));
  }
}

template <class Link>
linked_model join(reads_values /*engine*/, vertex_table table, const Link& link,
                  const random_key& key, const options& settings) {
  const pair_space pairs = take_pairs(table, settings.threads);
  const auto solved = solve_link(link, pairs, table.context, settings);
  return {new banded_model(pairs, law_of<reads_values>(solved, table.context),
                           settings.kind == edge_kind::directed, key.part(purpose::rows),
                           settings.threads),
          held_link::of(solved)};
}

}  // namespace boost_hv::detail

#endif
