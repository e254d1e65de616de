// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_DART_CLOCK_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_DART_CLOCK_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/random_stream.hpp>

#include <boost/config.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Draws Exp(1) waiting times, in whole ticks, by Marsaglia and Tsang's ziggurat. That is several
/// times as fast as a logarithm. The table is built without std::log too, so it is the same with
/// every standard library.
class dart_clock {
public:
  static constexpr double ticks_per_unit = 0x1p52;

  static const dart_clock& shared() {
    static const dart_clock clock;
    return clock;
  }

  BOOST_FORCEINLINE std::uint64_t wait(random_stream& stream) const {
    for (std::uint64_t passed = 0;;) {
      const std::uint64_t word = stream();
      const auto layer = static_cast<std::size_t>(word % layers);
      const std::uint64_t ticks = wide_product(word - layer, widths_[layer]).high;
      if (BOOST_LIKELY(ticks < widths_[layer + 1])) return passed + ticks;
      if (layer == 0) {
        passed += widths_[1];  // The tail of Exp(1) is Exp(1) again, shifted.
      } else if (is_under_curve(layer, ticks, stream.uniform())) {
        return passed + ticks;
      }
    }
  }

private:
  static constexpr std::size_t layers = 256;

  // Boxes of equal area cover exp(-x), and the lowest includes the tail. The first x is the width
  // of the second box, chosen so that the top box ends at height 1.
  dart_clock() {
    double x = 7.69711747013104972;
    double height = 4.54134353841496753e-4;  // exp(-x)
    const double area = (x + 1) * height;
    widths_[0] = to_count((x + 1) * ticks_per_unit);
    for (std::size_t layer = 1; layer < layers; ++layer) {
      widths_[layer] = to_count(x * ticks_per_unit);
      heights_[layer] = height;
      const double above = height + area / x;
      x -= log_of_ratio(above, height);
      height = above;
    }
    heights_[layers] = 1;
  }

  // ln(larger / smaller) for a ratio up to 3, by the series of 2 atanh. No product is added to
  // anything, so a fused multiply-add cannot change the result.
  static double log_of_ratio(double larger, double smaller) {
    const double z = (larger - smaller) / (larger + smaller);
    double sum = 0;
    double power = z;
    for (int order = 1; order < 60; order += 2, power *= z * z) sum += power / (order / 2.0);
    return sum;
  }

  BOOST_NOINLINE bool is_under_curve(std::size_t layer, std::uint64_t ticks, double uniform) const {
    return heights_[layer] + uniform * (heights_[layer + 1] - heights_[layer]) <
           std::exp(-to_double(ticks) / ticks_per_unit);
  }

  std::array<std::uint64_t, layers + 1> widths_{};
  std::array<double, layers + 1> heights_{};  ///< Of each box's bottom.
};

}  // namespace boost_hv::detail

#endif
