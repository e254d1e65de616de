// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Built with BOOST_HV_NO_SIMD or BOOST_HV_NO_AVX512.

#include <boost_hv/detail/core/lanes.hpp>

#include <type_traits>

namespace detail = boost_hv::detail;

#if defined(BOOST_HV_NO_SIMD)
constexpr auto widest = detail::instruction_set::plain;
#else
constexpr auto widest = detail::instruction_set::avx2;
#endif

int main() {
  detail::with_widest_lanes([](auto lanes) {
    using lane_type = decltype(lanes);
#if defined(BOOST_HV_NO_AVX512)
    static_assert(!lane_type::can_compress, "The AVX-512 loops are left out.");
#endif
    static_assert(
        std::is_same_v<lane_type, detail::no_lanes> || widest != detail::instruction_set::plain,
        "All vector loops are left out.");
  });
  return detail::widest_instruction_set() <= widest ? 0 : 1;
}
