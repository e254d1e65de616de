// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_GROUP_ACCESS_HPP
#define BOOST_HV_DETAIL_SAMPLE_GROUP_ACCESS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/fwd.hpp>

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

}  // namespace boost_hv::detail

#endif
