// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_IN_GROUPS_HPP
#define BOOST_HV_VERTICES_IN_GROUPS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/sample/join_groups.hpp>
#include <boost_hv/detail/vertices/group_column.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/with_mixing.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/vertices/drawn_values.hpp>
#include <boost_hv/vertices/given_values.hpp>

#include <cstdint>
#include <initializer_list>
#include <utility>
#include <vector>

namespace boost_hv {

/// What in_groups returns: Values, and a label for each of their vertices.
template <class Values>
class grouped_values : public detail::vertex_set {
public:
  static constexpr edge_kind default_kind = Values::default_kind;

  std::uint64_t size() const { return parts_.labels->vertices(); }

private:
  friend struct detail::group_access;

  explicit grouped_values(detail::labelled_values<Values> parts) : parts_(std::move(parts)) {}

  detail::labelled_values<Values> parts_;
};

/// Stands in for the values, and puts each vertex in a group, for by_group and with_mixing. Any
/// other link ignores the groups. It has two forms:
///
/// - in_groups(values, labels): vertex i has values[i] and the label labels[i], an integer from 0.
///   The values are a range, values_from(...) or out_in(...).
/// - in_groups(rho, sizes): the first sizes[0] vertices have label 0, the next sizes[1] label 1,
///   and so on, and each draws its fitness from rho.
///
/// The ranges are copied. A label need not be used. Throws std::invalid_argument for a negative
/// label or size, or unless there are as many labels as values, and std::length_error for 2^32
/// vertices or more.
template <class ValuesOrRho = std::initializer_list<double>, class Integers>
grouped_values<detail::grouped_set_for<ValuesOrRho>> in_groups(ValuesOrRho&& values_or_rho,
                                                               Integers&& labels_or_sizes) {
  if constexpr (detail::stands_for_values<ValuesOrRho>) {
    auto labels = detail::read_labels(labels_or_sizes);
    return detail::group_access::join(
        detail::to_vertex_set(std::forward<ValuesOrRho>(values_or_rho)), std::move(labels));
  } else {
    const auto labels = detail::labels_in_turn(detail::copy_counts(labels_or_sizes, "sizes"));
    return detail::group_access::join(
        drawn_values(labels->vertices(), std::forward<ValuesOrRho>(values_or_rho)), labels);
  }
}

/// The same with the labels or sizes in braces.
template <class ValuesOrRho = std::initializer_list<double>, class Integer = int>
grouped_values<detail::grouped_set_for<ValuesOrRho>> in_groups(
    ValuesOrRho&& values_or_rho, std::initializer_list<Integer> labels_or_sizes) {
  return in_groups(std::forward<ValuesOrRho>(values_or_rho), std::vector<Integer>(labels_or_sizes));
}

}  // namespace boost_hv

#endif
