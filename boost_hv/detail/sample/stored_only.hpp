// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_STORED_ONLY_HPP
#define BOOST_HV_DETAIL_SAMPLE_STORED_ONLY_HPP

#include <utility>

namespace boost_hv::detail {

/// A value_set for a caller that always stores its vertices, and so need not compile unstored ones.
template <class Values>
struct stored_only : Values {
  static constexpr bool draws_scores = false;

  explicit stored_only(Values values) : Values(std::move(values)) {}
};

}  // namespace boost_hv::detail

#endif
