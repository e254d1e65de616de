// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_GIVEN_VALUES_HPP
#define BOOST_HV_VERTICES_GIVEN_VALUES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv {

/// A copy of a range of numbers: what a range becomes where it stands for the fitness values.
class given_values : public detail::value_set {
public:
  template <class Range,
            class = std::enable_if_t<!std::is_base_of_v<given_values, std::decay_t<Range>>>>
  explicit given_values(Range&& range) : values_(detail::copy_range(range)) {}

  std::uint64_t size() const { return values_.size(); }

private:
  friend struct detail::value_access;

  static constexpr bool has_scores = true;
  static constexpr bool draws_scores = false;
  static constexpr bool is_additive = true;

  static detail::class_scale scale() { return {}; }

  detail::vertex_values take_values(const detail::value_request& request) && {
    return detail::checked_values(std::move(values_), request);
  }

  detail::buffer<double> values_;
};

}  // namespace boost_hv

#endif
