// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VARIATES_HPP
#define BOOST_HV_DETAIL_VARIATES_HPP

#include <boost_hv/detail/bits.hpp>
#include <boost_hv/detail/random_stream.hpp>

#include <boost/config.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

// Boost.Random and the standard libraries have these variates, but their streams differ between
// versions, and a seed must fix the graph.

namespace boost_hv::detail {

/// -ln(y) for y in (0, 1], at compile time, where no library's rounding enters.
constexpr double negative_log(double y) {
  int halvings = 0;
  for (; y < 0.7; ++halvings) y *= 2;
  const double ratio = (y - 1) / (y + 1);
  double series = 0;
  for (int odd = 27; odd > 0; odd -= 2) series = series * ratio * ratio + 1.0 / odd;
  return halvings * 0.6931471805599453 - 2 * ratio * series;
}

/// Marsaglia and Tsang's cover of exp(-x) by layers of equal area. Layer i is `width[i]` wide and
/// reaches from `height[i]` to `height[i + 1]`; layer 0 stands for the tail too.
struct exponential_ziggurat {
  static constexpr std::size_t layers = 256;
  static constexpr double tail_start = 7.69711747013104972;
  static constexpr double layer_area = 3.9496598225815571993e-3;

  std::array<double, layers + 1> width{};
  std::array<double, layers + 1> height{};
  std::array<double, layers> step{};  ///< width / 2^53

  constexpr exponential_ziggurat() {
    width[0] = tail_start + 1;
    for (std::size_t i = 0; i < layers; ++i) {
      const bool is_top = i + 1 == layers;
      height[i + 1] = is_top ? 1 : height[i] + layer_area / width[i];
      width[i + 1] = is_top ? 0 : negative_log(height[i + 1]);
      step[i] = width[i] * 0x1p-53;
    }
  }
};

inline constexpr exponential_ziggurat ziggurat{};

struct ziggurat_point {
  std::size_t layer;
  double x;

  explicit ziggurat_point(std::uint64_t word)
      : layer(static_cast<std::size_t>(word % exponential_ziggurat::layers)),
        x(unfused_product(to_double(word >> 11), ziggurat.step[layer])) {}
  bool in_core() const { return x < ziggurat.width[layer + 1]; }
};

// One draw in 45 comes here. It gets a stream of its own, so the caller's can stay in registers.
BOOST_NOINLINE inline double finish_exponential(ziggurat_point point, std::uint64_t seed) {
  random_stream stream({seed, seed}, 1);
  double tails = 0;
  for (; !point.in_core(); point = ziggurat_point(stream())) {
    if (point.layer == 0) {
      tails += ziggurat.width[1];
      continue;
    }
    const double bottom = ziggurat.height[point.layer];
    if (bottom + stream.uniform() * (ziggurat.height[point.layer + 1] - bottom) <
        std::exp(-point.x))
      break;
  }
  return tails + point.x;
}

/// Exp(1), with the same bits on every platform.
BOOST_FORCEINLINE double draw_exponential(random_stream& stream) {
  const ziggurat_point point(stream());
  return BOOST_LIKELY(point.in_core()) ? point.x : finish_exponential(point, stream());
}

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
    if (-draw_exponential(stream) < normal * normal / 2 + centre * deficit)
      return centre * (1 + w) * (1 + w) * (1 + w);
  }
}

}  // namespace boost_hv::detail

#endif
