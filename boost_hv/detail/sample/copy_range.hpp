// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_COPY_RANGE_HPP
#define BOOST_HV_DETAIL_SAMPLE_COPY_RANGE_HPP

#include <boost_hv/detail/sample/vertex_values.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/is_valid.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace boost_hv::detail {

template <class Range>
using size_call = decltype(std::size(std::declval<Range&>()));

template <class Range>
using element_as_double = decltype(static_cast<double>(*std::begin(std::declval<Range&>())));

/// A user's numbers, one for each vertex.
template <class Range>
buffer<double> copy_range(Range& range) {
  static_assert(is_valid<element_as_double, Range>,
                "Fitness values must be a range of numbers, and a distribution needs the number "
                "of vertices before it.");
  buffer<double> copy;
  if constexpr (is_valid<size_call, Range>) {
    require_storable(static_cast<std::uint64_t>(std::size(range)));
    copy.reserve(static_cast<std::size_t>(std::size(range)));
  }
  if constexpr (is_valid<element_as_double, Range>) {
    for (auto&& value : range) copy.push_back(static_cast<double>(value));
  }
  require_storable(copy.size());
  return copy;
}

}  // namespace boost_hv::detail

#endif
