// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_ROUGH_MATH_HPP
#define BOOST_HV_DETAIL_CORE_ROUGH_MATH_HPP

#include <boost_hv/detail/core/bits.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace boost_hv::detail {

// Base-2 logarithms and powers, right to about 5e-6. They have no branch and call nothing, so
// compilers vectorise the loops that use them.

/// Stands for the logarithm of 0. Unlike -infinity, it may be multiplied by 0.
inline constexpr float log_of_zero = -1e20F;

BOOST_FORCEINLINE float float_from_bits(std::uint32_t bits) {
  float value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

BOOST_FORCEINLINE std::uint32_t bits_of_float(float value) {
  std::uint32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

/// condition ? a : b, which compilers would leave as a branch, lest the unused side trap.
BOOST_FORCEINLINE float either(bool condition, float a, float b) {
  const std::uint32_t mask = 0 - static_cast<std::uint32_t>(condition);
  return float_from_bits((bits_of_float(a) & mask) | (bits_of_float(b) & ~mask));
}

/// The upper half of a double, from which rough_log2 works.
BOOST_FORCEINLINE std::uint32_t upper_half(double value) {
  return static_cast<std::uint32_t>(bits_of(value) >> 32);
}

BOOST_FORCEINLINE float rough_log2(std::uint32_t upper) {
  // The number is 2^exponent times digits, which lie between the roots of 1/2 and of 2.
  const std::uint32_t shifted = upper + (0x3ff00000 - 0x3fe6a09e);
  const auto exponent = static_cast<float>(static_cast<std::int32_t>(shifted >> 20) - 1023);
  const float digits = float_from_bits(((shifted & 0xfffff) << 3) + 0x3f3504f3);
  const float ratio = (digits - 1) / (digits + 1);
  const float square = ratio * ratio;
  return either(upper == 0, log_of_zero,
                exponent + ratio * (2.88539F + square * (0.96159F + square * 0.5951F)));
}

/// The result is held between 2^-60 and 2^60, so that a product of two stays a normal float.
BOOST_FORCEINLINE float rough_exp2(float exponent) {
  constexpr std::uint32_t sign = 0x80000000;
  const std::uint32_t bits = bits_of_float(exponent);
  const float held = float_from_bits((std::min)(bits & ~sign, bits_of_float(60)) | (bits & sign));
  const auto whole = static_cast<std::int32_t>(held + 64.5F);
  const float rest = held - static_cast<float>(whole - 64);
  const float digits =
      1 + rest * (0.69312114F + rest * (0.2402211F + rest * (0.05592078F + rest * 0.00967589F)));
  return float_from_bits(bits_of_float(digits) + (static_cast<std::uint32_t>(whole - 64) << 23));
}

}  // namespace boost_hv::detail

#endif
