// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_UNIT_VALUES_HPP
#define BOOST_HV_DETAIL_VERTICES_UNIT_VALUES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Vertices without a fitness. A link reads them as given values that are all 1.
class unit_values : public value_set {
public:
  explicit unit_values(std::uint64_t n) : size_(n) {}

  std::uint64_t size() const { return size_; }

private:
  friend struct value_access;

  static constexpr bool has_scores = true;
  static constexpr bool draws_scores = false;
  static constexpr bool is_additive = true;

  static class_scale scale() { return {}; }

  vertex_values take_values(const value_request& /*request*/) const {
    return {buffer<double>(static_cast<std::size_t>(size_), 1.0), {}, to_double(size_)};
  }

  std::uint64_t size_;
};

}  // namespace boost_hv::detail

#endif
