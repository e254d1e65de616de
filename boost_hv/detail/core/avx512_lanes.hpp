// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_AVX512_LANES_HPP
#define BOOST_HV_DETAIL_CORE_AVX512_LANES_HPP

#include <boost_hv/detail/core/instruction_set.hpp>
#include <boost_hv/detail/core/lane_vector.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(BOOST_HV_DETAIL_AVX512)

namespace boost_hv::detail {

/// The lane type for AVX-512. avx2_lanes says what the members do that both have.
class avx512_lanes {
  // What the compilers' built-in functions take.
  using i64x8 = lane_vector<long long, 8>::native;
  using i32x16 = lane_vector<int, 16>::native;
  using i32x8 = lane_vector<int, 8>::native;
  using i16x16 = lane_vector<short, 16>::native;
  using i16x8 = lane_vector<short, 8>::native;
  using i8x16 = lane_vector<char, 16>::native;
  static constexpr std::uint8_t every_word = 0xff;
  static constexpr int below = 1;
  static constexpr int not_below = 5;
  static constexpr int not_above = 10;
  static constexpr int usual_rounding = 4;

public:
  using words = lane_vector<std::uint64_t, 8>;
  using floats = lane_vector<float, 16>;
  using mask = std::uint8_t;

  /// Whether it has the members from count_from on.
  static constexpr bool can_compress = true;

  template <class Work>
  BOOST_HV_DETAIL_AVX512 __attribute__((flatten, noinline)) static auto run(const Work& work) {
    return work(avx512_lanes());
  }

  BOOST_HV_DETAIL_AVX512 static words spread(std::uint64_t word) { return words::native{} + word; }

  BOOST_HV_DETAIL_AVX512 static words widen(const std::uint8_t* from) {
#if defined(__clang__)
    return __builtin_convertvector(lane_vector<std::uint8_t, 8>::load(from).all, words::native);
#else
    long long bytes = 0;
    std::memcpy(&bytes, from, sizeof bytes);
    const lane_vector<long long, 2>::native low{bytes, 0};
    return words::native(__builtin_ia32_pmovzxbq512_mask(i8x16(low), i64x8{}, every_word));
#endif
  }

  BOOST_HV_DETAIL_AVX512 static words widen(const std::uint32_t* from) {
    const auto halves = lane_vector<std::uint32_t, 8>::load(from).all;
#if defined(__clang__)
    return __builtin_convertvector(halves, words::native);
#else
    return words::native(__builtin_ia32_pmovzxdq512_mask(i32x8(halves), i64x8{}, every_word));
#endif
  }

  BOOST_HV_DETAIL_AVX512 static void narrow(std::uint8_t* to, const words& values) {
    const i8x16 bytes = __builtin_ia32_pmovqb512_mask(i64x8(values.all), i8x16{}, every_word);
    std::memcpy(to, &bytes, words::count);
  }

  BOOST_HV_DETAIL_AVX512 static void narrow(std::uint16_t* to, const words& values) {
    const i16x8 shorts = __builtin_ia32_pmovqw512_mask(i64x8(values.all), i16x8{}, every_word);
    std::memcpy(to, &shorts, sizeof shorts);
  }

  BOOST_HV_DETAIL_AVX512 static void store_pairs(void* to, const words& a, const words& b) {
#if defined(__clang__)
    const words low = __builtin_shufflevector(a.all, b.all, 0, 8, 1, 9, 2, 10, 3, 11);
    const words high = __builtin_shufflevector(a.all, b.all, 4, 12, 5, 13, 6, 14, 7, 15);
#else
    const words low = __builtin_shuffle(a.all, b.all, i64x8{0, 8, 1, 9, 2, 10, 3, 11});
    const words high = __builtin_shuffle(a.all, b.all, i64x8{4, 12, 5, 13, 6, 14, 7, 15});
#endif
    low.store(to);
    high.store(static_cast<char*>(to) + sizeof low);
  }

  BOOST_HV_DETAIL_AVX512 static words low_product(const words& a, const words& b) {
#if defined(__clang__)
    return (a & 0xffffffff) * (b & 0xffffffff);
#else
    return words::native(
        __builtin_ia32_pmuludq512_mask(i32x16(a.all), i32x16(b.all), i64x8{}, every_word));
#endif
  }

  BOOST_HV_DETAIL_AVX512 static words permute(const words& table, const words& indices) {
#if defined(__clang__)
    return words::native(__builtin_ia32_permvardi512(i64x8(table.all), i64x8(indices.all)));
#else
    return __builtin_shuffle(table.all, indices.all);
#endif
  }

  BOOST_HV_DETAIL_AVX512 static mask less(const words& a, const words& b) {
    return __builtin_ia32_ucmpq512_mask(i64x8(a.all), i64x8(b.all), below, every_word);
  }

  BOOST_HV_DETAIL_AVX512 static mask at_least(const words& a, const words& b) {
    return __builtin_ia32_ucmpq512_mask(i64x8(a.all), i64x8(b.all), not_below, every_word);
  }

  BOOST_HV_DETAIL_AVX512 static mask unless(mask a, mask b) { return static_cast<mask>(a & ~b); }

  BOOST_HV_DETAIL_AVX512 static words select(mask chosen, const words& then, const words& others) {
#if defined(__clang__)
    return words::native(__builtin_ia32_selectq_512(chosen, i64x8(then.all), i64x8(others.all)));
#else
    return words::native(
        __builtin_ia32_movdqa64_512_mask(i64x8(then.all), i64x8(others.all), chosen));
#endif
  }

  BOOST_HV_DETAIL_AVX512 static void store_flags(std::uint8_t* to, mask chosen) {
    narrow(to, select(chosen, words::native{} + 1, words::native{}));
  }

  BOOST_HV_DETAIL_AVX512 static std::size_t list(std::uint16_t* to, std::size_t first,
                                                 mask chosen) {
    narrow(to, compress(count_from(first), chosen));
    return count(chosen);
  }

  BOOST_HV_DETAIL_AVX512 static floats spread(float value) { return value - floats::native{}; }

  BOOST_HV_DETAIL_AVX512 static floats magnitude(const floats& values) {
    return floats::native(i32x16(values.all) & 0x7fffffff);
  }

  BOOST_HV_DETAIL_AVX512 static floats least(const floats& a, const floats& b) {
#if defined(__clang__)
    return __builtin_ia32_minps512(a.all, b.all, usual_rounding);
#else
    return __builtin_ia32_minps512_mask(a.all, b.all, floats::native{}, -1, usual_rounding);
#endif
  }

  BOOST_HV_DETAIL_AVX512 static words count_from(std::uint64_t first) {
    return words::native{0, 1, 2, 3, 4, 5, 6, 7} + first;
  }

  BOOST_HV_DETAIL_AVX512 static mask both(mask a, mask b) { return a & b; }

  BOOST_HV_DETAIL_AVX512 static std::size_t count(mask chosen) {
    return static_cast<std::size_t>(__builtin_popcount(chosen));
  }

  /// Moves the kept lanes to the front.
  BOOST_HV_DETAIL_AVX512 static words compress(const words& values, mask kept) {
    return words::native(
        __builtin_ia32_compressdi512_mask(i64x8(values.all), i64x8(values.all), kept));
  }

  /// Reads a table of 32 entries at each byte's reach_filter::coarse_index, whose shift is given.
  template <unsigned Shift>
  BOOST_HV_DETAIL_AVX512 static floats look_up_coarsely(const float* table,
                                                        const std::uint8_t* from) {
    const auto bytes = lane_vector<std::uint8_t, 16>::load(from).all;
#if defined(__clang__)
    const i32x16 wide = __builtin_convertvector(bytes, i32x16);
#else
    const i32x16 wide = __builtin_ia32_pmovzxbd512_mask(i8x16(bytes), i32x16{}, 0xffff);
#endif
    const i32x16 indices =
        i32x16(__builtin_convertvector(wide + 1 - (wide >> 7), floats::native)) >> Shift;
    const floats low = floats::load(table);
    const floats high = floats::load(table + floats::count);
#if defined(__clang__)
    return __builtin_ia32_vpermi2varps512(low.all, indices, high.all);
#else
    return __builtin_shuffle(low.all, high.all, indices);
#endif
  }

  /// As `list`, for the lanes whose value is not above its limit. NaN is above nothing.
  BOOST_HV_DETAIL_AVX512 static std::size_t list_unless_above(std::uint16_t* to, std::size_t first,
                                                              const floats& values,
                                                              const floats& limits) {
    const std::uint16_t kept =
        __builtin_ia32_cmpps512_mask(values.all, limits.all, not_above, 0xffff, usual_rounding);
    const i32x16 numbers =
        i32x16{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15} + static_cast<int>(first);
    const i16x16 listed = __builtin_ia32_pmovdw512_mask(
        __builtin_ia32_compresssi512_mask(numbers, numbers, kept), i16x16{}, 0xffff);
    std::memcpy(to, &listed, sizeof listed);
    return static_cast<std::size_t>(__builtin_popcount(kept));
  }
};

}  // namespace boost_hv::detail

#endif

#endif
