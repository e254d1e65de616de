// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_COUNTS_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_COUNTS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/groups/group_model.hpp>
#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/detail/sample/group_access.hpp>
#include <boost_hv/detail/sample/group_model_maker.hpp>
#include <boost_hv/detail/sample/join_degrees.hpp>
#include <boost_hv/detail/solve/degrees/count_matrix.hpp>
#include <boost_hv/detail/solve/degrees/fit_groups.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/soft_threshold.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

inline vertex_values as_scores(const buffer<double>& t) {
  return {copy_range(t), {}, std::nullopt};
}

/// The link as the user can ask for it. The model reads w itself, whose exp may overflow.
inline by_group<soft_threshold> link_with(const group_labels& labels, const buffer<double>& w) {
  std::vector<double> affinities(w.size());
  for (std::size_t i = 0; i < w.size(); ++i) {
    affinities[i] = (std::min)(std::exp(w[i]), (std::numeric_limits<double>::max)());
  }
  return affinity_access::with_table(
      soft_threshold(1, 0),
      std::make_shared<const affinity_table>(labels.label_of, std::move(affinities)));
}

inline linked_model join_with_counts(wanted_degrees degrees, const handle<group_labels>& labels,
                                     const count_matrix& counts, const options& settings) {
  if (degrees.form == wanted_degrees::graph::bipartite) {
    reject(matching_degrees, "the graph", "bipartite", "undirected or directed for edge_counts");
  }
  const std::size_t groups = labels->groups();
  require_matrix_fits(matching_degrees, "the number of groups", groups);
  // Equal out- and in-degrees leave the counts free to be unsymmetric.
  if (settings.kind == edge_kind::directed && degrees.is_undirected()) {
    degrees.form = wanted_degrees::graph::directed;
    degrees.in = degrees.out;
  }
  const bool is_undirected = degrees.is_undirected();
  fitted_groups fitted =
      fit_groups({std::move(degrees), labels->group_of.data(), labels->label_of.data(), groups,
                  counts.blocks(*labels, is_undirected)});

  const soft_threshold logistic(1, 0);
  const handle<group_law> law =
      group_law_of<soft_threshold>(link_traits<soft_threshold>::kernel(logistic, {}));
  const handle<group_vertices> vertices = new group_vertices(
      labels, law->form(), as_scores(fitted.t.out),
      is_undirected ? std::nullopt : std::optional(as_scores(fitted.t.in)), settings.threads);
  held_link link = held_link::of(link_with(*labels, fitted.w));
  const auto w = std::make_shared<const buffer<double>>(std::move(fitted.w));
  const auto of = [w, groups](std::size_t r, std::size_t s) {
    return affinity::from_log((*w)[r * groups + s]);
  };
  return {new group_model(group_pairs(vertices, {of, false}, settings), law), std::move(link)};
}

template <>
inline constexpr bool ignores_groups<match_degrees> = false;

template <class Values>
struct model_maker<grouped_values<Values>, match_degrees> : degree_check<Values> {
  template <class Link>
  static linked_model make(grouped_values<Values> grouped, const Link& link, const random_key& key,
                           const options& settings) {
    if (link.counts_) {
      return join_with_counts(wanted_by(std::move(group_access::parts(grouped).values), settings),
                              group_access::parts(grouped).labels, *link.counts_, settings);
    }
    return join_without_groups(std::move(grouped), link, key, settings);
  }
};

}  // namespace boost_hv::detail

#endif
