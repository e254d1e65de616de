// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_METRIC_HPP
#define BOOST_HV_DETAIL_VERTICES_METRIC_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

// Distances between points, and lower bounds on them for boxes of points. A point of a sphere is
// stored as a unit vector in three dimensions. The chord of two points is the straight line between
// them: their distance in a flat space, and the way through the ball on a sphere.

namespace boost_hv::detail {

inline constexpr std::size_t most_axes = 5;

/// Room for the coordinates of a point in any space.
using point_array = std::array<double, most_axes>;

/// Calls work(axis) for each axis. With a constant bound the loop unrolls, and is then about as
/// fast as one for a known dimension.
template <class Work>
BOOST_FORCEINLINE void for_each_axis(std::size_t axes, const Work& work) {
  BOOST_HV_DETAIL_UNROLL(5)
  for (std::size_t axis = 0; axis < most_axes; ++axis) {
    work(axis);
    if (axis + 1 == axes) break;
  }
}

/// The points from `low` to `high` along each axis. It owns no coordinates.
struct box {
  const double* low;
  const double* high;
};

/// One type serves all spaces, so that the engine is compiled once. A point is passed as the
/// address of its first coordinate.
struct metric {
  std::size_t axes;          ///< 3 on a sphere.
  double period = infinity;  ///< The length after which an axis wraps round: 1 on the torus.
  double radius = 0;         ///< Of a sphere, and 0 in the flat spaces.

  bool is_sphere() const { return radius > 0; }
  std::size_t dimension() const { return is_sphere() ? 2 : axes; }

  /// The squared chord of two points, or the least one between two boxes. Unlike `distance`, it may
  /// overflow or underflow.
  template <class Place>
  BOOST_FORCEINLINE double squared_chord(const Place a, const Place b) const {
    double sum = -0.0;  // Adding to this is no operation.
    for_each_axis(axes, [&](std::size_t axis) { sum += square(separation(a, b, axis)); });
    return sum;
  }

  double distance(const double* a, const double* b) const {
    const double chord = chord_of(a, b);
    return is_sphere() ? arc(a, b, chord) : chord;
  }

  /// No more than the distance from any point of one box to any of the other.
  double gap(const box a, const box b) const {
    // The factor keeps the result below `distance`, which rounds differently.
    const double chord = chord_of(a, b) * (1 - 1e-14);
    // The arc is 2 asin(chord / 2). All terms of its series are positive, so two give a lower
    // bound.
    return is_sphere() ? radius * (chord * (1 + chord * chord / 24)) : chord;
  }

private:
  static double square(double value) { return value * value; }

  // Along one axis, the shorter of the direct way and the way round the torus.
  BOOST_FORCEINLINE double separation(const box a, const box b, std::size_t axis) const {
    const double direct = (std::max)(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]);
    const double span = (std::max)(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis]);
    const double least = (std::min)(direct, period - span);
    // `least` is negative where the boxes overlap. Clearing its bits then gives max(least, 0)
    // without a branch, which the processor would often mispredict.
    return from_bits(bits_of(least) & mask_if(bits_of(least) < sign_bit));
  }

  BOOST_FORCEINLINE double separation(const double* a, const double* b, std::size_t axis) const {
    const double direct = std::abs(a[axis] - b[axis]);
    return (std::min)(direct, period - direct);
  }

  template <class Place>
  BOOST_FORCEINLINE double chord_of(const Place a, const Place b) const {
    double longest = std::abs(separation(a, b, 0));
    if (axes == 1) return longest;
    double sum = square(longest);
    for (std::size_t axis = 1; axis < axes; ++axis) {
      const double apart = std::abs(separation(a, b, axis));
      sum += square(apart);
      longest = (std::max)(longest, apart);
    }
    // Squares underflow below 1e-150 and overflow above 1e150, so such vectors are scaled first.
    // is_tiny is 0 < longest < 1e-150 in one comparison: positive doubles are ordered as their
    // bits are, and the bits of 0, less 1, wrap round to the largest integer.
    const bool is_tiny = bits_of(longest) - 1 < bits_of(1e-150);
    if (BOOST_LIKELY(!is_tiny && longest < 1e150)) return std::sqrt(sum);
    return scaled_chord(a, b, longest > 1 ? 0x1p-600 : 0x1p600);
  }

  // The scale is a power of 2, so it adds no rounding.
  template <class Place>
  BOOST_NOINLINE double scaled_chord(const Place a, const Place b, double scale) const {
    double sum = 0;
    for (std::size_t axis = 0; axis < axes; ++axis) sum += square(separation(a, b, axis) * scale);
    return std::sqrt(sum) / scale;
  }

  BOOST_NOINLINE double arc(const double* a, const double* b, double chord) const {
    if (chord < 1.5) return radius * (2 * std::asin(chord / 2));
    // For nearly opposite points the chord hardly changes with the angle, which would lose digits.
    // So this measures from a to the point_array opposite b, and takes that from a half turn.
    const point_array opposite{-b[0], -b[1], -b[2]};
    return radius * (std::acos(-1.0) - 2 * std::asin(chord_of(a, opposite.data()) / 2));
  }
};

}  // namespace boost_hv::detail

#endif
