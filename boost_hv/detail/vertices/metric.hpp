// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_METRIC_HPP
#define BOOST_HV_DETAIL_VERTICES_METRIC_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>

#include <boost/config.hpp>
#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

// Distances between points, and lower bounds on them for boxes of points. A point of a sphere is
// stored as a unit vector in three dimensions. The chord of two points is the straight line between
// them: their distance in a flat space, and the way through the ball on a sphere.

namespace boost_hv::detail {

inline constexpr std::size_t most_axes = 5;

template <std::size_t Axes>
using point = std::array<double, Axes>;

/// Calls action(index) for each index. It stands in for a loop over the axes, which GCC does not
/// unroll at -O2.
template <class Action, std::size_t... Index>
BOOST_FORCEINLINE void unrolled(std::index_sequence<Index...> /*indices*/, const Action& action) {
  (action(Index), ...);
}

/// The points from `low` to `high` along each axis.
template <std::size_t Axes>
struct box {
  point<Axes> low;
  point<Axes> high;

  void cover(const box& other) {
    unrolled(std::make_index_sequence<Axes>(), [&](std::size_t axis) {
      low[axis] = (std::min)(low[axis], other.low[axis]);
      high[axis] = (std::max)(high[axis], other.high[axis]);
    });
  }

  std::size_t longest_axis() const {
    std::size_t longest = 0;
    for (std::size_t axis = 1; axis < Axes; ++axis) {
      if (high[axis] - low[axis] > high[longest] - low[longest]) longest = axis;
    }
    return longest;
  }

  /// The length of the longest side.
  double extent() const {
    double longest = 0;
    unrolled(std::make_index_sequence<Axes>(),
             [&](std::size_t axis) { longest = (std::max)(longest, high[axis] - low[axis]); });
    return longest;
  }
};

/// One type serves all three spaces, so that the engine is compiled once for each number of axes.
struct metric {
  double period = infinity;  ///< The length after which an axis wraps round: 1 on the torus.
  double radius = 0;         ///< Of a sphere, and 0 in the flat spaces.

  bool is_sphere() const { return radius > 0; }

  /// The squared chord of two points, or the least one between two boxes. Unlike `distance`, it may
  /// overflow or underflow.
  template <class Place>
  BOOST_FORCEINLINE double squared_chord(const Place& a, const Place& b) const {
    return sum_of_squares(separation(a, b));
  }

  template <std::size_t Axes>
  double distance(const point<Axes>& a, const point<Axes>& b) const {
    const double chord = length(separation(a, b));
    if (!is_sphere()) return chord;
    if (chord < 1.5) return radius * (2 * std::asin(chord / 2));
    // For nearly opposite points the chord hardly changes with the angle, which would lose digits.
    // So this measures from a to the point opposite b, and takes that from a half turn.
    point<Axes> sum;
    for (std::size_t axis = 0; axis < Axes; ++axis) sum[axis] = a[axis] + b[axis];
    return radius * (boost::math::double_constants::pi - 2 * std::asin(length(sum) / 2));
  }

  /// No more than the distance from any point of one box to any of the other.
  template <std::size_t Axes>
  double gap(const box<Axes>& a, const box<Axes>& b) const {
    // The factor keeps the result below `distance`, which rounds differently.
    const double chord = length(separation(a, b)) * (1 - 1e-14);
    // The arc is 2 asin(chord / 2). All terms of its series are positive, so two give a lower
    // bound.
    return is_sphere() ? radius * (chord * (1 + chord * chord / 24)) : chord;
  }

private:
  // Along each axis, the shorter of the direct way and the way round the torus.
  template <std::size_t Axes>
  BOOST_FORCEINLINE point<Axes> separation(const box<Axes>& a, const box<Axes>& b) const {
    point<Axes> apart;
    unrolled(std::make_index_sequence<Axes>(), [&](std::size_t axis) {
      const double direct = (std::max)(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]);
      const double span = (std::max)(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis]);
      const double least = (std::min)(direct, period - span);
      // `least` is negative where the boxes overlap. Clearing its bits then gives max(least, 0)
      // without a branch, which the processor would often mispredict.
      apart[axis] = from_bits(bits_of(least) & mask_if(bits_of(least) < sign_bit));
    });
    return apart;
  }

  template <std::size_t Axes>
  BOOST_FORCEINLINE point<Axes> separation(const point<Axes>& a, const point<Axes>& b) const {
    point<Axes> apart;
    unrolled(std::make_index_sequence<Axes>(), [&](std::size_t axis) {
      const double direct = std::abs(a[axis] - b[axis]);
      apart[axis] = (std::min)(direct, period - direct);
    });
    return apart;
  }

  template <std::size_t Axes>
  BOOST_FORCEINLINE static double sum_of_squares(const point<Axes>& vector) {
    double sum = vector[0] * vector[0];
    unrolled(std::make_index_sequence<Axes - 1>(),
             [&](std::size_t axis) { sum += vector[axis + 1] * vector[axis + 1]; });
    return sum;
  }

  template <std::size_t Axes>
  BOOST_FORCEINLINE static double length(const point<Axes>& vector) {
    if constexpr (Axes == 1) {
      return std::abs(vector[0]);
    } else {
      const double square = sum_of_squares(vector);
      double longest = 0;
      unrolled(std::make_index_sequence<Axes>(),
               [&](std::size_t axis) { longest = (std::max)(longest, std::abs(vector[axis])); });
      // Squares underflow below 1e-150 and overflow above 1e150, so such vectors are scaled first.
      // is_tiny is 0 < longest < 1e-150 in one comparison: positive doubles are ordered as their
      // bits are, and the bits of 0, less 1, wrap round to the largest integer.
      const bool is_tiny = bits_of(longest) - 1 < bits_of(1e-150);
      if (BOOST_LIKELY(!is_tiny && longest < 1e150)) return std::sqrt(square);
      return extreme_length(vector, longest > 1 ? 0x1p-600 : 0x1p600);
    }
  }

  // The scale is a power of 2, so it adds no rounding.
  template <std::size_t Axes>
  BOOST_NOINLINE static double extreme_length(point<Axes> vector, double scale) {
    for (double& part : vector) part *= scale;
    return std::sqrt(sum_of_squares(vector)) / scale;
  }
};

}  // namespace boost_hv::detail

#endif
