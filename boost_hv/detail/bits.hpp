// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BITS_HPP
#define BOOST_HV_DETAIL_BITS_HPP

#include <cstdint>
#include <cstring>

namespace boost_hv::detail {

inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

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

/// The rounded product, which the compiler cannot fuse with a later addition. A fused
/// multiply-add rounds differently, and would tie a seeded graph to the compiler's flags.
inline double unfused_product(double a, double b) {
#if defined(__GNUC__) && defined(__SSE2_MATH__)
  double product = a * b;
  __asm__("" : "+x"(product));
#else
  const volatile double product = a * b;
#endif
  return product;
}

}  // namespace boost_hv::detail

#endif
