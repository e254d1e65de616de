// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_LANE_VECTOR_HPP
#define BOOST_HV_DETAIL_CORE_LANE_VECTOR_HPP

#include <boost_hv/detail/core/instruction_set.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstring>

#if defined(BOOST_HV_DETAIL_AVX2)

namespace boost_hv::detail {

/// Count values of T, with the arithmetic that is written alike for every instruction set. It is
/// inlined into its caller, and compiled for the caller's set.
template <class T, std::size_t Count>
struct lane_vector {
  static constexpr std::size_t count = Count;
  using native __attribute__((vector_size(sizeof(T) * Count))) = T;

  native all;

  // NOLINTNEXTLINE(google-explicit-constructor)
  BOOST_FORCEINLINE lane_vector(const native& values) : all(values) {}
  // With a copy constructor it is passed by address. A bare vector is passed in registers that
  // depend on the instruction set, so an algorithm that is written for no set could not hold one.
  BOOST_FORCEINLINE lane_vector(const lane_vector& other) : all(other.all) {}
  lane_vector& operator=(const lane_vector&) = default;

  BOOST_FORCEINLINE static lane_vector load(const void* from) {
    native values;
    std::memcpy(&values, from, sizeof values);
    return values;
  }
  BOOST_FORCEINLINE void store(void* to) const { std::memcpy(to, &all, sizeof all); }

  BOOST_FORCEINLINE lane_vector operator+(const lane_vector& b) const { return all + b.all; }
  BOOST_FORCEINLINE lane_vector operator-(const lane_vector& b) const { return all - b.all; }
  BOOST_FORCEINLINE lane_vector operator*(const lane_vector& b) const { return all * b.all; }
  BOOST_FORCEINLINE lane_vector operator&(T bits) const { return all & bits; }
  BOOST_FORCEINLINE lane_vector operator>>(unsigned places) const { return all >> places; }
};

}  // namespace boost_hv::detail

#endif

#endif
