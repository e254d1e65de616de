// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_HPP

#include <boost_hv/detail/sample/combinations.hpp>
#include <boost_hv/detail/sample/join_counts.hpp>
#include <boost_hv/detail/sample/join_values.hpp>
#include <boost_hv/detail/solve/degrees/fit_degrees.hpp>

#include <memory>
#include <utility>

namespace boost_hv::detail {

// Joins vertices whose values are their wanted degrees.

/// Takes the values from the table. In a directed graph, one column gives both the out- and the
/// in-degrees, and so the same equations as in an undirected one.
inline wanted_degrees take_degrees(vertex_table& table) {
  if (!table.targets)
    return {{pairing::unordered, table.rule.self_loops}, std::move(table.sources.values), {}};
  return {table.rule, std::move(table.sources.values), std::move(table.targets->values)};
}

inline matched_part part_for(const wanted_degrees& wanted, bool is_uniform) {
  return {nullptr, pair_scope::all, is_uniform, std::make_shared<const buffer<double>>(wanted.out),
          wanted.is_undirected() ? nullptr : std::make_shared<const buffer<double>>(wanted.in)};
}

inline linked_model with_part(linked_model made, matched_part part) {
  part.model = made.model;
  made.matched.push_back(std::move(part));
  return made;
}

struct count_access {
  template <class Link>
  static const count_matrix* of(const Link& link) {
    return link.counts_.get();
  }
};

template <class Link>
linked_model join(matches_degrees /*engine*/, vertex_table table, const Link& link,
                  const random_key& key, const options& settings) {
  const count_matrix* const counts = count_access::of(link);
  if (counts != nullptr && !table.labels) {
    reject(matching_degrees, "the range of degrees", "without groups",
           "passed as in_groups(degrees, labels), as edge_counts counts the edges between groups");
  }
  wanted_degrees wanted = take_degrees(table);
  matched_part part = part_for(wanted, counts == nullptr);
  if (counts != nullptr)
    return with_part(join_with_counts(std::move(wanted), table.labels, *counts, settings),
                     std::move(part));
  fitted_values fitted = fit_degrees(std::move(wanted), settings.threads);
  table.sources.values = std::move(fitted.out);
  if (table.targets) table.targets->values = std::move(fitted.in);
  return with_part(join(reads_values(), std::move(table), soft_threshold(1, 0), key, settings),
                   std::move(part));
}

}  // namespace boost_hv::detail

#endif
