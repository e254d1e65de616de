// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_COUNTS_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_COUNTS_HPP

#include <boost_hv/detail/sample/join_groups.hpp>
#include <boost_hv/detail/solve/degrees/count_matrix.hpp>
#include <boost_hv/detail/solve/degrees/fit_groups.hpp>
#include <boost_hv/link/soft_threshold.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Fits the degrees, and the numbers of edges between the groups.
template <class = void>
linked_model join_with_counts(wanted_degrees degrees, const handle<group_labels>& labels,
                              const count_matrix& counts, const options& settings) {
  if (degrees.form == pairing::bipartite)
    reject(matching_degrees, "the graph", "bipartite", "undirected or directed for edge_counts");
  const std::size_t groups = labels->groups();
  require_matrix_fits(matching_degrees, "the number of groups", groups);
  // Equal out- and in-degrees leave the counts free to be unsymmetric.
  if (settings.kind == edge_kind::directed && degrees.is_undirected()) {
    degrees.form = pairing::ordered;
    degrees.in = degrees.out;
  }
  const bool is_undirected = degrees.is_undirected();
  fitted_groups fitted =
      fit_groups({std::move(degrees), labels->group_of.data(), labels->label_of.data(), groups,
                  counts.blocks(*labels, is_undirected)},
                 settings.threads);

  const handle<pair_law> law = law_of<reads_groups>(soft_threshold(1, 0), {});
  std::optional<vertex_values> targets;
  if (!is_undirected) targets = {std::move(fitted.t.in), {}, {}};
  const handle<group_vertices> vertices = new group_vertices(
      labels, law->form, {std::move(fitted.t.out), {}, {}}, std::move(targets), settings.threads);
  held_link link = held_link::of(affinity_access::with_table(
      soft_threshold(1, 0),
      std::make_shared<const affinity_table>(
          labels->label_of, std::vector<double>(fitted.w.begin(), fitted.w.end()))));
  const auto w = std::make_shared<const buffer<double>>(std::move(fitted.w));
  const auto of = [w, groups](std::size_t r, std::size_t s) {
    return affinity::from_log((*w)[r * groups + s]);
  };
  return {new group_model(
              group_pairs(vertices, {of, false}, pair_rule::of(settings), settings.threads), law),
          std::move(link)};
}

}  // namespace boost_hv::detail

#endif
