// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_GIVEN_VALUES_HPP
#define BOOST_HV_DETAIL_SAMPLE_GIVEN_VALUES_HPP

#include <boost_hv/detail/sample/fitness_source.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/is_valid.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace boost_hv::detail {

template <class Range>
using size_call = decltype(std::size(std::declval<Range&>()));
template <class Range>
using element_as_double = decltype(static_cast<double>(*std::begin(std::declval<Range&>())));

/// A copy of a user's range.
class given_values {
public:
  static constexpr bool has_scores = true;
  static constexpr bool is_additive = true;

  template <class Range>
  static given_values from(Range& range) {
    static_assert(is_valid<element_as_double, Range>,
                  "Fitness values must be a range of numbers, and a distribution needs the number "
                  "of vertices before it.");
    given_values copy;
    if constexpr (is_valid<size_call, Range>) {
      require_storable(static_cast<std::uint64_t>(std::size(range)));
      copy.values_.reserve(static_cast<std::size_t>(std::size(range)));
    }
    if constexpr (is_valid<element_as_double, Range>) {
      for (auto&& value : range) copy.values_.push_back(static_cast<double>(value));
    }
    require_storable(copy.size());
    return copy;
  }

  std::uint64_t size() const { return values_.size(); }
  static class_scale scale() { return {}; }

  side_with_sum make_side(const side_request& request) && {
    if (request.without_storing != nullptr) {
      reject("sample_graph", "store_vertices", "false", "true for given values");
    }
    return store_side(std::move(values_), request);
  }

private:
  buffer<double> values_;
};

}  // namespace boost_hv::detail

#endif
