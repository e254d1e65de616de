// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_SHAPE_COUNTER_HPP
#define BOOST_HV_DETAIL_SOLVE_SHAPE_COUNTER_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/solve/count_estimate.hpp>
#include <boost_hv/detail/solve/self_pairs.hpp>
#include <boost_hv/detail/solve/value_sums.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

namespace boost_hv::detail {

/// Finds where a law that reads only z = x + y is high. It evaluates the law at a descending list
/// of z: an even grid, the sums of random pairs, and more points near each sharp change.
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

  /// Evaluates the law at all points, and adds points near sharp changes. These are kept for later
  /// laws: a peak shrinks as the setting rises, and what is left of it lies near its old edge.
  void read(const pair_law& law) {
    const buffer<point> old = std::exchange(points_, {});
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

/// Counts the expected edges of a law that reads only x + y. It samples the pairs where a scan
/// finds the law high, so its time does not grow as the law's features narrow.
class shape_counter {
public:
  /// Unstored vertices may be replaced by their density where so many edges hide the difference.
  static constexpr double least_edges_to_spread = 1e6;

  static bool suits(const pair_space& pairs, double edges) {
    return pairs.targets->vertex_table() != nullptr || edges >= least_edges_to_spread ||
           (std::max)(pairs.sources->size(), pairs.targets->size()) <= 1 << 23;
  }

  shape_counter(const pair_space& pairs, double edges)
      : sums_(pairs, edges >= least_edges_to_spread),
        self_(pairs, sums_.distinct_pairs() < infinity ? pairs.targets->size()
                                                       : sorted_values::most_known_one_by_one) {
    if (sums_.distinct_pairs() > most_to_try_all) scan_.emplace(sums_, stream_);
  }

  /// The law must live until the next call.
  void use(const pair_law& law, double /*setting*/) {
    law_ = &law;
    correction_ = self_.correction(law);
    if (scan_) scan_->read(law);
  }

  /// Takes about `draws` pairs for each `scale` edges, and stops at four times `scale`.
  count_estimate count(double draws, double scale) {
    pair_tally tally(*law_);
    if (scan_) {
      const double step = scale / self_.share() / draws;
      const double ceiling = (4 * scale - correction_) / self_.share();
      add_span(0, scan_->size() - 1, {draws, step, ceiling, tally});
    } else {
      sums_.take_all(tally);
    }
    count_estimate result = tally.result();
    result.value = (std::max)(0.0, self_.share() * result.value + correction_);
    result.variance *= self_.share() * self_.share();
    result.step *= self_.share();
    return result;
  }

private:
  static constexpr double most_to_try_all = 1 << 18;

  struct effort {
    double draws;
    double step;  ///< What a sampled pair should add at most.
    double ceiling;
    pair_tally& tally;
  };

  double pairs_above(std::size_t index) {
    shape_scan::point& at = (*scan_)[index];
    if (at.pairs_above < 0) at.pairs_above = sums_.count_above(at.z);
    return at.pairs_above;
  }

  // Where to split a span. Counting the pairs above a point takes a sweep, so a point near the
  // middle that has been counted already is preferred.
  std::size_t middle_of(std::size_t top, std::size_t bottom) {
    const std::size_t quarter = (bottom - top) / 4;
    for (std::size_t index = top + quarter + 1; index + quarter < bottom; ++index) {
      if ((*scan_)[index].pairs_above >= 0) return index;
    }
    return (top + bottom) / 2;
  }

  // Adds the pairs whose sums lie between two points of the scan. The span is halved as long as
  // sampling it whole would cost more than the sweeps for its halves.
  void add_span(std::size_t top, std::size_t bottom, const effort& wanted) {
    shape_scan& scan = *scan_;
    while (top < bottom && scan[top].level + scan[top + 1].level == 0) ++top;
    while (top < bottom && scan[bottom].level + scan[bottom - 1].level == 0) --bottom;
    if (top == bottom || wanted.tally.result().value > wanted.ceiling) return;
    double level = 0;
    for (std::size_t index = top; index <= bottom; ++index)
      level = (std::max)(level, scan[index].level);
    const double pairs = pairs_above(bottom) - pairs_above(top);
    const double draws = (std::min)(pairs, pairs * level / wanted.step);
    if (bottom > top + 1 && draws > (std::max)(2 * sums_.sweep_cost(), 0x1p15)) {
      const std::size_t middle = middle_of(top, bottom);
      add_span(top, middle, wanted);
      add_span(middle, bottom, wanted);
      return;
    }
    // The stride is a power of two, so that it does not depend on the last bits of the law.
    const double gap =
        pairs / std::clamp(draws, 1024.0, (std::max)(4 * wanted.draws, 2 * sums_.sweep_cost()));
    const double stride = gap > 1 ? std::ldexp(1, std::ilogb(gap)) : 1;
    const bool is_exact = sums_.sample(scan[bottom].z, scan[top].z, stride, stream_, wanted.tally);
    count_estimate& so_far = wanted.tally.result();
    if (!is_exact) so_far.step = (std::max)(so_far.step, stride * level);
    so_far.work += sums_.sweep_cost();
  }

  value_sums sums_;
  self_pairs self_;
  random_stream stream_{random_key{}, 0};
  std::optional<shape_scan> scan_;
  const pair_law* law_ = nullptr;
  double correction_ = 0;
};

}  // namespace boost_hv::detail

#endif
