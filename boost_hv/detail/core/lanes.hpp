// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_LANES_HPP
#define BOOST_HV_DETAIL_CORE_LANES_HPP

#include <boost_hv/detail/core/avx2_lanes.hpp>
#include <boost_hv/detail/core/avx512_lanes.hpp>
#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/instruction_set.hpp>

// A vector loop is a BOOST_FORCEINLINE template over a lane type: avx2_lanes or avx512_lanes. These
// use the compilers' vector types and built-in functions, since <immintrin.h> is slow to include.

#if defined(BOOST_HV_DETAIL_AVX2)
/// BOOST_FORCEINLINE for a lambda, after its parameters.
#define BOOST_HV_DETAIL_INLINED __attribute__((always_inline))
#else
#define BOOST_HV_DETAIL_INLINED
#endif

namespace boost_hv::detail {

/// Stands for the lane type where there is none, and so picks the plain overload of a loop.
struct no_lanes {
  static constexpr bool can_compress = false;
};

/// Returns `work(lanes)` for the widest lane type that may be used. What `work` inlines is compiled
/// for that instruction set, so it also serves loops that the compiler vectorises by itself.
template <class Work>
auto with_widest_lanes(const Work& work) {
#if defined(BOOST_HV_DETAIL_AVX512)
  if (widest_instruction_set() == instruction_set::avx512) return avx512_lanes::run(work);
#endif
#if defined(BOOST_HV_DETAIL_AVX2)
  if (widest_instruction_set() == instruction_set::avx2) return avx2_lanes::run(work);
#endif
  return work(no_lanes());
}

}  // namespace boost_hv::detail

#endif
