// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_SHAPE_SCAN_HPP
#define BOOST_HV_DETAIL_SUMS_SHAPE_SCAN_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/sums/value_sums.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

namespace boost_hv::detail {

/// Where a law of the sum x + y is high, from its values at descending sums: an even grid, sums
/// that occur, and more and more points towards each sharp change.
class shape_scan {
public:
  struct point {
    double z;
    double level = 0;
    double pairs_above = -1;  ///< Negative until someone has counted them.
  };

  shape_scan(const value_sums& sums, random_stream& stream) {
    constexpr double largest = (std::numeric_limits<double>::max)();
    const double low = std::clamp(sums.low(), -largest, largest);
    const double high = std::clamp(sums.high(), -largest, largest);
    buffer<double> all;
    for (std::size_t i = 0; i <= grid; ++i) {
      const double share = to_double(i) / grid;
      all.push_back(low * (1 - share) + high * share);
    }
    for (std::size_t i = 0; i < grid; ++i) all.push_back(std::clamp(sums.any(stream), low, high));
    // An interval leaves out its lower end, and a sum may overflow.
    for (const double z : {std::nextafter(low, -infinity), sums.high()}) all.push_back(z);
    std::sort(all.begin(), all.end());
    for (std::size_t i = all.size(); i-- > 0;) {
      if (points_.empty() || all[i] < points_.back().z) points_.push_back({all[i]});
    }
  }

  /// The points that it adds stay, as what is left of a feature at a higher setting is near its
  /// edge.
  void read(const pair_law& law) {
    buffer<point> old = std::move(points_);
    points_.reserve(old.size() + 1024);
    spare_ = most_points - (std::min)(most_points, old.size());
    for (point each : old) {
      each.level = level_at(law, each.z);
      if (!points_.empty()) approach_change(law, each, 40);
      points_.push_back(each);
    }
  }

  std::size_t size() const { return points_.size(); }
  point& operator[](std::size_t index) { return points_[index]; }

private:
  static constexpr std::size_t grid = 1 << 15;
  static constexpr std::size_t most_points = 1 << 19;

  static double level_at(const pair_law& law, double z) {
    return clamp_probability(law.probability(z, 0));
  }

  // Adds points between the last one and `next`.
  void approach_change(const pair_law& law, const point& next, int depth) {
    const point last = points_.back();
    if ((std::max)(last.level, next.level) <= 15 * (std::min)(last.level, next.level)) return;
    const double z = last.z / 2 + next.z / 2;
    if (depth == 0 || spare_ == 0 || !(next.z < z && z < last.z)) return;
    --spare_;
    const point middle{z, level_at(law, z)};
    approach_change(law, middle, depth - 1);
    points_.push_back(middle);
    approach_change(law, next, depth - 1);
  }

  buffer<point> points_;
  std::size_t spare_ = 0;
};

}  // namespace boost_hv::detail

#endif
