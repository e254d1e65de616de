// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_SETTING_SEARCH_HPP
#define BOOST_HV_DETAIL_SOLVE_SETTING_SEARCH_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/solve/bisection.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost_hv::detail {

/// Finds the value of a link's setting, such as delta, that gives a wanted number of edges. The
/// count must not rise with the setting. Each count takes O(n) time, so the search saves counts by
/// interpolating their logarithm, which is nearly linear in the setting.
class setting_search {
public:
  /// count(setting, cap) is the expected number of edges. Above the cap it may return infinity.
  using counter = std::function<double(double, double)>;

  struct outcome {
    double setting;
    double edges;
    bool is_at_limit;  ///< The target lies beyond all settings.
  };

  setting_search(counter count, double least, double most)
      : count_(std::move(count)), least_(least), most_(most) {}

  /// If the count jumps over the target, returns a setting on the side whose count is nearer.
  outcome find(double start, double target) const {
    const outcome best = close_in(start, target);
    if (best.is_at_limit || is_close(best, target)) return best;
    // `best` lies right at the jump, where rounding could put it on the other side. A search for
    // its own count finds a setting clear of the jump.
    const outcome clear = close_in(start, best.edges);
    return {clear.setting, clear.edges, false};
  }

private:
  static constexpr int false_position_steps = 16;
  static constexpr int halving_steps = 8;
  static constexpr double tolerance = 5e-4;
  // Counting stops at this multiple of the target, to save time.
  static constexpr double cap_factor = 8;
  // The stride to take when the count is 0 or above the cap, and so does not tell how far the
  // target is. It is not round, so that a threshold does not land exactly on a user's round values.
  static constexpr double blind_stride = 1.3713;

  static bool is_close(const outcome& tried, double target) {
    return std::abs(tried.edges - target) <= tolerance * target;
  }

  outcome at(double setting, double cap) const {
    setting = std::clamp(setting, least_, most_);
    return {setting, count_(setting, cap), false};
  }

  // Walks towards the target in growing strides, until one of them passes it.
  outcome close_in(double start, double target) const {
    const double cap = cap_factor * target;
    outcome last = at(start, cap);
    const bool has_too_many = last.edges > target;
    for (double boost = 1; !is_close(last, target); boost *= boost < 64 ? 2 : boost) {
      if (last.setting == (has_too_many ? most_ : least_)) {
        return {last.setting, std::isinf(last.edges) ? count_(last.setting, infinity) : last.edges,
                true};
      }
      const double gap = std::abs(std::log(last.edges / target));
      const double stride = boost * (std::isfinite(gap) ? gap : blind_stride);
      const outcome next = at(last.setting + (has_too_many ? stride : -stride), cap);
      if (is_close(next, target)) return step_back(last, next, target);
      if ((next.edges > target) != has_too_many) {
        return has_too_many ? narrow(last, next, target) : narrow(next, last, target);
      }
      last = next;
    }
    return last;
  }

  // Once all pairs are linked the count stays the same, so a long stride can end far beyond the
  // first setting that gives it. This goes back to near that one, since with_mixing must still
  // be able to unlink pairs inside groups with a finite affinity.
  outcome step_back(outcome before, outcome close, double target) const {
    constexpr double near_enough = 8;
    constexpr int most_steps = 64;
    for (int step = 0; step < most_steps; ++step) {
      if (std::abs(close.setting - before.setting) <= near_enough) break;
      const outcome middle = at(before.setting / 2 + close.setting / 2, cap_factor * target);
      (is_close(middle, target) ? close : before) = middle;
    }
    return close;
  }

  // The target lies between `many` and `few`. Interpolating (false position, in the Illinois form)
  // is quick where the count is smooth. Halving then finds a jump, or a root of any magnitude.
  outcome narrow(outcome many, outcome few, double target) const {
    double excess = std::log(many.edges / target);
    double lack = std::log(target / few.edges);
    bool had_too_many = false;
    const auto capped = [&](double setting) { return at(setting, cap_factor * target); };
    for (int step = 0;
         step < false_position_steps + halving_steps && !are_neighbours(many.setting, few.setting);
         ++step) {
      const double share = step < false_position_steps && std::isfinite(excess + lack)
                               ? excess / (excess + lack)
                               : 0.5;
      double setting = (1 - share) * many.setting + share * few.setting;
      if (!(setting > many.setting && setting < few.setting))
        setting = halfway(many.setting, few.setting);
      const outcome middle = capped(setting);
      if (is_close(middle, target)) return middle;
      const bool has_too_many = middle.edges > target;
      (has_too_many ? many : few) = middle;
      (has_too_many ? excess : lack) = std::abs(std::log(middle.edges / target));
      if (step > 0 && has_too_many == had_too_many) (has_too_many ? lack : excess) /= 2;
      had_too_many = has_too_many;
    }
    if (const auto found = bisect(many, few, target, capped, is_close)) return *found;
    return many.edges - target < target - few.edges ? many : few;
  }

  counter count_;
  double least_;
  double most_;
};

}  // namespace boost_hv::detail

#endif
