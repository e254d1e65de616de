// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_BITS_HPP
#define BOOST_HV_DETAIL_CORE_BITS_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>

/// Unrolls the loop that follows, up to this many times.
#if defined(__GNUC__) && !defined(__CUDACC__)
#define BOOST_HV_DETAIL_PRAGMA(words) _Pragma(#words)
#define BOOST_HV_DETAIL_UNROLL(times) BOOST_HV_DETAIL_PRAGMA(GCC unroll times)
#else
#define BOOST_HV_DETAIL_UNROLL(times)
#endif

namespace boost_hv::detail {

inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;
/// Of a double, after its leading 1.
inline constexpr unsigned fraction_bits = 52;

inline std::uint64_t bits_of(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

inline double from_bits(std::uint64_t bits) {
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

/// Numbers the doubles in ascending order. Both zeros get the same ordinal.
inline std::uint64_t ordinal_of(double value) {
  const std::uint64_t bits = bits_of(value);
  return bits >= sign_bit ? 0 - bits : bits + sign_bit;
}

inline double from_ordinal(std::uint64_t ordinal) {
  return from_bits(ordinal >= sign_bit ? ordinal - sign_bit : 0 - ordinal);
}

// Counts here stay below 2^63, and the signed conversions are single instructions.
inline double to_double(std::uint64_t count) {
  return static_cast<double>(static_cast<std::int64_t>(count));
}
inline std::uint64_t to_count(double value) {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(value));
}

inline std::uint64_t portable_high_product(std::uint64_t a, std::uint64_t b) {
  constexpr std::uint64_t half = 0xffffffff;
  const std::uint64_t inner = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
  const std::uint64_t outer = (a & half) * (b >> 32) + (inner & half);
  return (a >> 32) * (b >> 32) + (inner >> 32) + (outer >> 32);
}

struct wide_word {
  std::uint64_t high;
  std::uint64_t low;
};

inline wide_word wide_product(std::uint64_t a, std::uint64_t b) {
#if defined(__SIZEOF_INT128__)
  const __uint128_t product = static_cast<__uint128_t>(a) * b;
  return {static_cast<std::uint64_t>(product >> 64), static_cast<std::uint64_t>(product)};
#else
  return {portable_high_product(a, b), a * b};
#endif
}

/// The place of the lowest bit that is set.
inline std::size_t lowest_bit(std::uint64_t word) {
#if defined(__GNUC__)
  return static_cast<std::size_t>(__builtin_ctzll(word));
#else
  return static_cast<std::size_t>(
      (bits_of(static_cast<double>(word & (0 - word))) - bits_of(1.0)) >> fraction_bits);
#endif
}

/// All ones if the condition holds, else 0: for choices that a branch would often mispredict.
inline std::uint64_t mask_if(bool condition) { return 0 - static_cast<std::uint64_t>(condition); }

}  // namespace boost_hv::detail

#endif
