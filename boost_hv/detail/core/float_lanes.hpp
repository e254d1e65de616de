// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_FLOAT_LANES_HPP
#define BOOST_HV_DETAIL_CORE_FLOAT_LANES_HPP

#include <boost_hv/detail/core/lanes.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>

// Sixteen 32-bit lanes, under the same conditions as those of lanes.hpp.
#if defined(BOOST_HV_DETAIL_LANES)

namespace boost_hv::detail {

using float_lanes = float __attribute__((vector_size(64)));
using int_lanes = std::int32_t __attribute__((vector_size(64)));

BOOST_HV_DETAIL_LANES inline float_lanes load_floats(const float* from) {
  float_lanes values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

BOOST_HV_DETAIL_LANES inline int_lanes load_sixteen_bytes(const std::uint8_t* from) {
  int_lanes values;
  __asm__("vpmovzxbd {%1, %0|%0, %1}"
          : "=v"(values)
          : "m"(*reinterpret_cast<const char(*)[16]>(from)));
  return values;
}

BOOST_HV_DETAIL_LANES inline int_lanes bits_of(float_lanes values) {
  int_lanes bits;
  std::memcpy(&bits, &values, sizeof bits);
  return bits;
}

BOOST_HV_DETAIL_LANES inline float_lanes magnitude(float_lanes values) {
  const int_lanes bits = bits_of(values) & 0x7fffffff;
  std::memcpy(&values, &bits, sizeof values);
  return values;
}

/// Reads a table of 32 entries, in two halves, at the low five bits of each index.
BOOST_HV_DETAIL_LANES inline float_lanes look_up(float_lanes low, float_lanes high,
                                                 int_lanes indices) {
  __asm__("vpermt2ps {%2, %1, %0|%0, %1, %2}" : "+v"(low) : "v"(indices), "v"(high));
  return low;
}

/// Stores sixteen items, first those whose value is not above its limit, and returns their number.
/// NaN is above nothing.
BOOST_HV_DETAIL_LANES inline std::size_t store_unless_above(std::uint16_t* to, int_lanes items,
                                                            float_lanes values,
                                                            float_lanes limits) {
  using narrow_lanes = std::uint16_t __attribute__((vector_size(32)));
  std::uint16_t mask = 0;
  __asm__("vcmpngtps {%2, %1, %0|%0, %1, %2}" : "=k"(mask) : "v"(values), "v"(limits));
  __asm__("vpcompressd {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(items) : "Yk"(mask));
  const narrow_lanes narrowed = __builtin_convertvector(items, narrow_lanes);
  std::memcpy(to, &narrowed, sizeof narrowed);
  return static_cast<std::size_t>(__builtin_popcount(mask));
}

}  // namespace boost_hv::detail

#endif

#endif
