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

// Distances between points, and bounds on them. A point of a sphere is a unit vector here.

namespace boost_hv::detail {

inline constexpr std::size_t most_axes = 5;

template <std::size_t Axes>
using point = std::array<double, Axes>;

/// Calls action(index) for each index. At -O2 a short loop would stay a loop.
template <class Action, std::size_t... Index>
BOOST_FORCEINLINE void unrolled(std::index_sequence<Index...> /*indices*/, const Action& action) {
  (action(Index), ...);
}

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

  double extent() const {
    double longest = 0;
    unrolled(std::make_index_sequence<Axes>(),
             [&](std::size_t axis) { longest = (std::max)(longest, high[axis] - low[axis]); });
    return longest;
  }
};

struct metric {
  double period = infinity;  ///< 1 on the torus.
  double radius = 0;         ///< Positive on a sphere.

  bool is_sphere() const { return radius > 0; }

  /// The square of the straight distance between two points, or of the least one between two boxes.
  /// It may overflow or underflow.
  template <class Place>
  BOOST_FORCEINLINE double squared_chord(const Place& a, const Place& b) const {
    return sum_of_squares(separation(a, b));
  }

  template <std::size_t Axes>
  double distance(const point<Axes>& a, const point<Axes>& b) const {
    const double chord = length(separation(a, b));
    if (!is_sphere()) return chord;
    if (chord < 1.5) return radius * (2 * std::asin(chord / 2));
    // Near the antipode, the chord hardly changes with the angle.
    point<Axes> sum;
    for (std::size_t axis = 0; axis < Axes; ++axis) sum[axis] = a[axis] + b[axis];
    return radius * (boost::math::double_constants::pi - 2 * std::asin(length(sum) / 2));
  }

  /// No more than the distance from any point of one box to any of the other.
  template <std::size_t Axes>
  double gap(const box<Axes>& a, const box<Axes>& b) const {
    // The margin keeps this below `distance`, which rounds differently.
    const double chord = length(separation(a, b)) * (1 - 1e-14);
    return is_sphere() ? radius * (chord * (1 + chord * chord / 24)) : chord;
  }

private:
  template <std::size_t Axes>
  BOOST_FORCEINLINE point<Axes> separation(const box<Axes>& a, const box<Axes>& b) const {
    point<Axes> apart;
    unrolled(std::make_index_sequence<Axes>(), [&](std::size_t axis) {
      const double direct = (std::max)(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]);
      const double span = (std::max)(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis]);
      const double least = (std::min)(direct, period - span);
      // This is max(least, 0), without the branch that compilers make of it: whether two boxes
      // overlap cannot be predicted.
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
      // A tiny length would underflow when squared. The length 0 is common and needs no care, so
      // subtracting 1 wraps it round to "not tiny" without a branch.
      const bool is_tiny = bits_of(longest) - 1 < bits_of(1e-150);
      if (BOOST_LIKELY(!is_tiny && longest < 1e150)) return std::sqrt(square);
      return extreme_length(vector, longest > 1 ? 0x1p-600 : 0x1p600);
    }
  }

  template <std::size_t Axes>
  BOOST_NOINLINE static double extreme_length(point<Axes> vector, double scale) {
    for (double& part : vector) part *= scale;
    return std::sqrt(sum_of_squares(vector)) / scale;
  }
};

}  // namespace boost_hv::detail

#endif
