// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_AVX2_LANES_HPP
#define BOOST_HV_DETAIL_CORE_AVX2_LANES_HPP

#include <boost_hv/detail/core/instruction_set.hpp>
#include <boost_hv/detail/core/lane_vector.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(BOOST_HV_DETAIL_AVX2)

namespace boost_hv::detail {

/// The lane type for AVX2. It moves data between lanes as little as it can, since that is slow.
class avx2_lanes {
  // What the compilers' built-in functions take.
  using i64x4 = lane_vector<long long, 4>::native;
  using i32x8 = lane_vector<int, 8>::native;
  using i32x4 = lane_vector<int, 4>::native;
  using i8x16 = lane_vector<char, 16>::native;
  using f32x4 = lane_vector<float, 4>::native;
  using f64x4 = lane_vector<double, 4>::native;

public:
  using words = lane_vector<std::uint64_t, 4>;
  using floats = lane_vector<float, 8>;
  using mask = lane_vector<std::int64_t, 4>;  ///< Chooses among the lanes of words.

  static constexpr bool can_compress = false;

  /// Calls `work`, and compiles all that it inlines for this instruction set.
  template <class Work>
  BOOST_HV_DETAIL_AVX2 __attribute__((flatten, noinline)) static auto run(const Work& work) {
    return work(avx2_lanes());
  }

  /// The same number in every lane.
  BOOST_HV_DETAIL_AVX2 static words spread(std::uint64_t word) { return words::native{} + word; }

  /// Loads a narrow number into each lane.
  BOOST_HV_DETAIL_AVX2 static words widen(const std::uint8_t* from) {
#if defined(__clang__)
    return __builtin_convertvector(lane_vector<std::uint8_t, 4>::load(from).all, words::native);
#else
    int bytes = 0;
    std::memcpy(&bytes, from, sizeof bytes);
    return words::native(__builtin_ia32_pmovzxbq256(i8x16(i32x4{bytes, 0, 0, 0})));
#endif
  }

  BOOST_HV_DETAIL_AVX2 static words widen(const std::uint32_t* from) {
    const auto halves = lane_vector<std::uint32_t, 4>::load(from).all;
#if defined(__clang__)
    return __builtin_convertvector(halves, words::native);
#else
    return words::native(__builtin_ia32_pmovzxdq256(i32x4(halves)));
#endif
  }

  /// Stores the low one or two bytes of each lane.
  template <class Narrow>
  BOOST_HV_DETAIL_AVX2 static void narrow(Narrow* to, const words& values) {
    constexpr int even_ones = 0x88;
    const auto all = floats::native(values.all);
    const f32x4 halves =
        __builtin_ia32_shufps(lane_vector<float, 4>::load(&all).all,
                              __builtin_ia32_vextractf128_ps256(all, 1), even_ones);
    const i8x16 order = sizeof(Narrow) == 1 ? i8x16{0, 4, 8, 12} : i8x16{0, 1, 4, 5, 8, 9, 12, 13};
    const i8x16 packed = __builtin_ia32_pshufb128(i8x16(halves), order);
    std::memcpy(to, &packed, words::count * sizeof(Narrow));
  }

  /// Stores a[0], b[0], a[1], b[1] and so on.
  BOOST_HV_DETAIL_AVX2 static void store_pairs(void* to, const words& a, const words& b) {
#if defined(__clang__)
    const words low = __builtin_shufflevector(a.all, b.all, 0, 4, 1, 5);
    const words high = __builtin_shufflevector(a.all, b.all, 2, 6, 3, 7);
#else
    const words low = __builtin_shuffle(a.all, b.all, i64x4{0, 4, 1, 5});
    const words high = __builtin_shuffle(a.all, b.all, i64x4{2, 6, 3, 7});
#endif
    low.store(to);
    high.store(static_cast<char*>(to) + sizeof low);
  }

  /// The product of the low 32 bits of each.
  BOOST_HV_DETAIL_AVX2 static words low_product(const words& a, const words& b) {
    return words::native(__builtin_ia32_pmuludq256(i32x8(a.all), i32x8(b.all)));
  }

  /// Lane i is table[indices[i]].
  BOOST_HV_DETAIL_AVX2 static words permute(const words& table, const words& indices) {
    const words::native halves = (indices.all << 1 | indices.all << 33) + (std::uint64_t{1} << 32);
    return words::native(__builtin_ia32_permvarsi256(i32x8(table.all), i32x8(halves)));
  }

  /// For words below 2^63.
  BOOST_HV_DETAIL_AVX2 static mask less(const words& a, const words& b) {
    return mask::native(i64x4(a.all) < i64x4(b.all));
  }

  BOOST_HV_DETAIL_AVX2 static mask at_least(const words& a, const words& b) {
    return mask::native(a.all >= b.all);
  }

  /// The lanes of `a` that are not in `b`.
  BOOST_HV_DETAIL_AVX2 static mask unless(const mask& a, const mask& b) { return a.all & ~b.all; }

  BOOST_HV_DETAIL_AVX2 static words select(const mask& chosen, const words& then,
                                           const words& others) {
    return words::native(
        __builtin_ia32_blendvpd256(f64x4(others.all), f64x4(then.all), f64x4(chosen.all)));
  }

  /// Stores a byte for each lane: 1 if it is chosen, and otherwise 0.
  BOOST_HV_DETAIL_AVX2 static void store_flags(std::uint8_t* to, const mask& chosen) {
    const std::uint32_t flags = bits_of(chosen) * 0x00204081 & 0x01010101;
    std::memcpy(to, &flags, sizeof flags);
  }

  /// Lists the chosen lanes, numbered from `first`, and returns how many they are. It may write an
  /// entry for every lane.
  BOOST_HV_DETAIL_AVX2 static std::size_t list(std::uint16_t* to, std::size_t first,
                                               const mask& chosen) {
    // By the bits of a mask, its lanes in order, as four digits of 16 bits.
    static constexpr std::array<std::uint64_t, 16> lists{
        0, 0,       1,       0x10000,     2,       0x20000,     0x20001,     0x200010000,
        3, 0x30000, 0x30001, 0x300010000, 0x30002, 0x300020000, 0x300020001, 0x3000200010000};
    const unsigned bits = bits_of(chosen);
    const std::uint64_t numbers = lists[bits] + first * 0x1000100010001;
    std::memcpy(to, &numbers, sizeof numbers);
    return static_cast<std::size_t>(__builtin_popcount(bits));
  }

  BOOST_HV_DETAIL_AVX2 static floats spread(float value) { return value - floats::native{}; }

  BOOST_HV_DETAIL_AVX2 static floats magnitude(const floats& values) {
    return floats::native(i32x8(values.all) & 0x7fffffff);
  }

  BOOST_HV_DETAIL_AVX2 static floats least(const floats& a, const floats& b) {
    return __builtin_ia32_minps256(a.all, b.all);
  }

  /// A bit for each lane whose value is above its limit. NaN is above nothing.
  BOOST_HV_DETAIL_AVX2 static std::uint32_t above(const floats& values, const floats& limits) {
    return static_cast<std::uint32_t>(
        __builtin_ia32_movmskps256(floats::native(values.all > limits.all)));
  }

private:
  BOOST_HV_DETAIL_AVX2 static unsigned bits_of(const mask& chosen) {
    return static_cast<unsigned>(__builtin_ia32_movmskpd256(f64x4(chosen.all)));
  }
};

}  // namespace boost_hv::detail

#endif

#endif
