// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_GROUP_COLUMN_HPP
#define BOOST_HV_DETAIL_VERTICES_GROUP_COLUMN_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/detail/vertices/make_table.hpp>
#include <boost_hv/fwd.hpp>

#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <class Values>
struct labelled_values {
  Values values;
  handle<group_labels> labels;
};

/// Makes and opens grouped_values.
struct group_access {
  template <class Values>
  static grouped_values<Values> join(Values values, handle<group_labels> labels) {
    if (values.size() != labels->vertices()) {
      reject("in_groups", "the number of labels", show_count(labels->vertices()),
             "that of the values, " + show_count(values.size()));
    }
    return grouped_values<Values>(labelled_values<Values>{std::move(values), std::move(labels)});
  }

  template <class Values>
  static labelled_values<Values>& parts(grouped_values<Values>& grouped) {
    return grouped.parts_;
  }
};

/// Whether in_groups got values, and not a distribution.
template <class Argument>
inline constexpr bool stands_for_values = std::is_base_of_v<vertex_set, std::decay_t<Argument>> ||
                                          boost::mp11::mp_valid<element_of, Argument>::value;

template <class Argument>
using grouped_set_for = std::conditional_t<stands_for_values<Argument>, vertex_set_for<Argument>,
                                           drawn_values<std::decay_t<Argument>>>;

template <class Values>
vertex_table make_table(grouped_values<Values> grouped, const table_request& request) {
  if (!request.settings.store_vertices) reject("in_groups", "store_vertices", "false", "true");
  vertex_table table = make_table(std::move(group_access::parts(grouped).values), request);
  table.labels = std::move(group_access::parts(grouped).labels);
  return table;
}

}  // namespace boost_hv::detail

#endif
