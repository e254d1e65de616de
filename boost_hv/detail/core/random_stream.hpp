// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_RANDOM_STREAM_HPP
#define BOOST_HV_DETAIL_CORE_RANDOM_STREAM_HPP

#include <boost_hv/detail/core/bits.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

inline constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15;

/// A bijection in which every bit depends on every other: the finaliser of SplitMix64.
inline std::uint64_t scramble(std::uint64_t word) {
  word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
  word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
  return word ^ (word >> 31);
}

inline std::uint64_t hash_in(std::uint64_t hash, std::uint64_t word) {
  return scramble((hash + golden_step) ^ word);
}

/// In [0, 1), with 53 bits.
inline double uniform_of(std::uint64_t word) { return to_double(word >> 11) * 0x1p-53; }

/// In (0, 1). Near 0 it has 63 bits, so that the tails of 10^12 draws are right.
inline double open_uniform(std::uint64_t word) {
  return to_double(word >> 1 | 1) * 0x1.fffffffffffffp-64;
}

/// The parts of a sample that need random numbers of their own.
enum class purpose : std::uint64_t {
  rows,
  sources,
  targets,
  band_edges,
  labels,
  estimate,
  places = 16
};

/// 128 bits that fix all that is random in a sample.
struct random_key {
  std::uint64_t low = 0;
  std::uint64_t high = 0;

  BOOST_NOINLINE random_key part(purpose use) const {
    const std::uint64_t mixed = hash_in(hash_in(low, static_cast<std::uint64_t>(use)), high);
    return {mixed, hash_in(high, mixed)};
  }
};

/// Stream number `index` of a key: Blackman and Vigna's xoroshiro128++, started from a hash of
/// both. Any stream starts in O(1), and 128 bits of state keep 10^12 of them from overlapping.
class random_stream {
public:
  using result_type = std::uint64_t;

  random_stream() = default;
  random_stream(const random_key& key, std::uint64_t index)
      : low_(scramble(key.low + index * golden_step)),
        high_(scramble(key.high + index * 0xd1b54a32d192ed03) | 1) {}  // The state must not be 0.

  static constexpr result_type(min)() { return 0; }
  static constexpr result_type(max)() { return ~result_type{0}; }

  result_type operator()() {
    const std::uint64_t word = rotate(low_ + high_, 17) + low_;
    const std::uint64_t both = low_ ^ high_;
    low_ = rotate(low_, 49) ^ both ^ (both << 21);
    high_ = rotate(both, 28);
    return word;
  }

  static constexpr std::size_t leap_length = 1 << 15;

  /// Skips leap_length words in 128 steps. A step is linear over GF(2), and the bits below are the
  /// coefficients of x^leap_length modulo its characteristic polynomial.
  void leap() {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    for (unsigned power = 0; power < 128; ++power, (*this)()) {
      const std::uint64_t bits = power < 64 ? 0x1fa02cf78f2fdd17U : 0x7651f43bbc7eb2cfU;
      const std::uint64_t mask = mask_if((bits >> power % 64 & 1) != 0);
      low ^= low_ & mask;
      high ^= high_ & mask;
    }
    low_ = low;
    high_ = high;
  }

  double uniform() { return uniform_of((*this)()); }

private:
  static std::uint64_t rotate(std::uint64_t word, int places) {
    return word << places | word >> (64 - places);
  }

  std::uint64_t low_ = 0;
  std::uint64_t high_ = 1;
};

// Boost.Random and the standard libraries have these variates, but their streams differ between
// versions, and a seed must fix the graph.

/// Exp(1). It is never 0, where a distribution on the whole real line has no finite value.
inline double draw_exponential(random_stream& stream) { return -std::log(open_uniform(stream())); }

/// Gamma(shape) for shape >= 1, by Marsaglia and Tsang's method.
inline double draw_gamma(random_stream& stream, double shape) {
  const double centre = shape - 1.0 / 3;
  for (;;) {
    const double radius = std::sqrt(2 * draw_exponential(stream));
    const double normal = radius * std::cos(6.283185307179586 * stream.uniform());
    const double w = normal / std::sqrt(9 * centre);
    if (w <= -1) continue;
    // 1 - v + ln v for v = (1 + w)^3, arranged not to cancel when the shape is 10^11.
    const double deficit = 3 * (std::log1p(w) - w) - w * w * (3 + w);
    if (-draw_exponential(stream) < normal * normal / 2 + centre * deficit) {
      return centre * (1 + w) * (1 + w) * (1 + w);
    }
  }
}

}  // namespace boost_hv::detail

#endif
