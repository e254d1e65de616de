// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_LANES_HPP
#define BOOST_HV_DETAIL_CORE_LANES_HPP

#include <boost_hv/detail/core/instruction_set.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>

// Eight 64-bit lanes of AVX-512, for processors that turn out to have it. They are written with the
// compilers' vector types, since <immintrin.h> is slow to include. BOOST_HV_NO_SIMD, defined alike
// in every file of a program, leaves only the portable loops.
#if defined(__x86_64__) && defined(__ELF__) && !defined(BOOST_HV_NO_SIMD) && \
    !defined(__CUDACC__) && !defined(__NVCOMPILER) && !defined(__INTEL_COMPILER)
#if (defined(__clang__) && __clang_major__ >= 10) || (defined(__GNUC__) && __GNUC__ >= 9)
/// Marks a function that may be called only if has_lanes().
#define BOOST_HV_DETAIL_LANES __attribute__((target("avx512f,avx512dq,popcnt")))
#endif
#endif

#if defined(BOOST_HV_DETAIL_LANES)

namespace boost_hv::detail {

inline constexpr std::size_t lane_count = 8;

using lanes = std::uint64_t __attribute__((vector_size(8 * lane_count)));
using short_lanes = std::uint16_t __attribute__((vector_size(2 * lane_count)));
using byte_lanes = std::uint8_t __attribute__((vector_size(lane_count)));

inline constexpr lanes lane_numbers{0, 1, 2, 3, 4, 5, 6, 7};

/// VBMI2 is not used. It marks the processors whose clock does not suffer from wide vectors.
inline bool has_lanes() {
  return __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vbmi2");
}

BOOST_HV_DETAIL_LANES inline lanes load_lanes(const void* from) {
  lanes words;
  std::memcpy(&words, from, sizeof words);
  return words;
}

BOOST_HV_DETAIL_LANES inline lanes load_bytes(const std::uint8_t* from) {
  lanes words;
  __asm__("vpmovzxbq {%1, %0|%0, %1}"
          : "=v"(words)
          : "m"(*reinterpret_cast<const char(*)[lane_count]>(from)));
  return words;
}

BOOST_HV_DETAIL_LANES inline lanes load_halves(const std::uint32_t* from) {
  lanes words;
  __asm__("vpmovzxdq {%1, %0|%0, %1}"
          : "=v"(words)
          : "m"(*reinterpret_cast<const char(*)[4 * lane_count]>(from)));
  return words;
}

/// Stores the low bits of each lane, as many as a lane of Narrow has.
template <class Narrow = lanes>
BOOST_HV_DETAIL_LANES inline void store_lanes(void* to, lanes words) {
  const Narrow narrowed = __builtin_convertvector(words, Narrow);
  std::memcpy(to, &narrowed, sizeof narrowed);
}

/// Lane i is table[indices[i]].
BOOST_HV_DETAIL_LANES inline lanes look_up(lanes table, lanes indices) {
  lanes found;
  __asm__("vpermq {%1, %2, %0|%0, %2, %1}" : "=v"(found) : "v"(table), "v"(indices));
  return found;
}

/// Stores eight pairs of words.
BOOST_HV_DETAIL_LANES inline void store_pairs(void* to, lanes firsts, lanes seconds) {
  lanes low{0, 8, 1, 9, 2, 10, 3, 11};
  lanes high = low + 4;
  __asm__("vpermi2q {%2, %1, %0|%0, %1, %2}" : "+v"(low) : "v"(firsts), "v"(seconds));
  __asm__("vpermi2q {%2, %1, %0|%0, %1, %2}" : "+v"(high) : "v"(firsts), "v"(seconds));
  store_lanes(to, low);
  store_lanes(static_cast<char*>(to) + sizeof low, high);
}

/// Moves the lanes whose flag is not 0 to the front, and returns their number.
BOOST_HV_DETAIL_LANES inline std::size_t keep_lanes(lanes& words, lanes flags) {
  std::uint8_t mask = 0;
  __asm__("vptestmq {%1, %1, %0|%0, %1, %1}" : "=k"(mask) : "v"(flags));
  __asm__("vpcompressq {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(words) : "Yk"(mask));
  return static_cast<std::size_t>(__builtin_popcount(mask));
}

}  // namespace boost_hv::detail

#endif

#endif
