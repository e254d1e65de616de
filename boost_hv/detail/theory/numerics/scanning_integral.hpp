// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_SCANNING_INTEGRAL_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_SCANNING_INTEGRAL_HPP

#include <boost_hv/detail/core/error.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Lobatto's rule of nine nodes on [0, 1]. They are at most 0.182 apart, and include the ends.
struct lobatto_panel {
  static constexpr std::size_t size = 9;
  static constexpr std::array<double, size> nodes{
      0,   0.0501210022942699, 0.1614068602446311, 0.3184412680869109,
      0.5, 0.6815587319130891, 0.8385931397553689, 0.9498789977057301,
      1};

  static double node(double from, double to, std::size_t index) {
    return index == size - 1 ? to : from + (to - from) * nodes[index];
  }

  double from;
  double to;
  std::array<double, size> samples;
  double value = 0;
  double error = 0;

  /// The error is that of the last two Legendre terms. One is odd, since steps that lie evenly
  /// about the middle deceive every pair of symmetric rules.
  void evaluate() {
    const std::array<double, size>& f = samples;
    const double ends = f[8] + f[0];
    const double outer = f[7] + f[1];
    const double middle = f[6] + f[2];
    const double inner = f[5] + f[3];
    const double eighth = ends / 36 - 0.06780186853390578 * outer + 0.08732740318609454 * middle -
                          0.09809696322361733 * inner + 0.10158730158730159 * f[4];
    const double seventh = (f[8] - f[0]) / 36 - 0.06100527331721842 * (f[7] - f[1]) +
                           0.05913691926292551 * (f[6] - f[2]) - 0.0356207204948098 * (f[5] - f[3]);
    value = (to - from) / 2 *
            (ends / 36 + 0.1654953615608055 * outer + 0.2745387125001617 * middle +
             0.3464285109730463 * inner + 0.3715192743764172 * f[4]);
    error = (to - from) * (2 * std::abs(eighth) + 3.75 * std::abs(seventh));
  }
};

// The quadrature for users' functions, which may jump. It is cheap enough to be laid densely over
// the scores, so that a narrow feature cannot lie between its nodes.

struct estimate {
  double value = 0;
  double error = 0;

  bool is_within(double relative) const { return error <= relative * value + 1e-300; }
  double least() const { return (std::max)(value - error, 0.0); }
};

/// An estimate that cannot be improved still keeps the promise of 1e-6 with this relative error.
inline constexpr double accepted_error = 7e-7;

[[noreturn]] inline void reject_unconverged(double relative_error) {
  reject<std::domain_error>("theory", "an integral's relative error", relative_error,
                            "within the stated accuracy: the link is too rough for it to converge");
}

/// The integral of a function that is never negative.
template <class Function>
class scanning_integral {
public:
  explicit scanning_integral(Function function) : function_(std::move(function)) {}

  /// Takes in a panel whose samples are filled in.
  void add(lobatto_panel& panel) {
    panel.evaluate();
    sum_.value += panel.value;
    // What is left of a panel's error may be the rounding of its values, or of a jump's place.
    if (panel.error <=
        1e-12 * panel.value + 1e-14 * std::abs(panel.samples[8] - panel.samples[0])) {
      settled_ += panel.value;
    } else {
      sum_.error += panel.error;
      open_.push_back(panel);
      std::push_heap(open_.begin(), open_.end(), is_better);
    }
  }

  /// Takes in `panels` equal panels.
  void cover(double from, double to, int panels = 1) {
    point left = point_at(from);
    for (int i = 1; i <= panels; ++i) {
      const point right = point_at(i == panels ? to : from + (to - from) * i / panels);
      add(left, right);
      left = right;
    }
  }

  /// Splits the worst panels while `may_go_on()`, until the error is within `goal` times the
  /// value, plus `slack`. Tells whether it got there.
  template <class Predicate>
  bool refine(double goal, double slack, Predicate may_go_on) {
    for (;;) {
      // Summed afresh, as running sums would keep the rounding of early, large errors.
      sum_ = {settled_, 0};
      for (const lobatto_panel& each : open_) {
        sum_.value += each.value;
        sum_.error += each.error;
      }
      const double allowed = goal * sum_.value + slack + 1e-300;
      if (sum_.error <= allowed) return true;
      for (std::size_t splits = 1 + open_.size() / 8; splits > 0 && sum_.error > allowed;
           --splits) {
        if (!std::isfinite(sum_.error) || !may_go_on()) return false;
        if (!open_.empty()) split_worst(allowed / 256);
      }
    }
  }

  /// The same, until it has made `most_cuts` cuts.
  bool refine_within(std::size_t most_cuts, double goal, double slack = 0) {
    return refine(goal, slack, [&] { return cuts_.size() < most_cuts; });
  }

  const estimate& sum() const { return sum_; }
  /// Where it has split panels.
  const std::vector<double>& cuts() const { return cuts_; }
  /// Whether the function was seen to jump down, so that it is neither smooth nor monotone.
  bool has_dropped() const { return has_dropped_; }

private:
  struct point {
    double place;
    double value;
  };

  static bool is_better(const lobatto_panel& a, const lobatto_panel& b) {
    return a.error < b.error;
  }

  point point_at(double place) { return {place, function_(place)}; }

  void add(const point& left, const point& right) {
    if (!(left.place < right.place)) return;
    lobatto_panel panel{left.place, right.place, {left.value}};
    for (std::size_t i = 1; i < 8; ++i) {
      panel.samples[i] = function_(lobatto_panel::node(panel.from, panel.to, i));
    }
    panel.samples[8] = right.value;
    add(panel);
  }

  // Bisects for as long as one half keeps most of the change. So a jump costs one value a bit,
  // where halving its panel would cost fourteen.
  bool close_in_on_jump(point& low, point& high, double negligible) {
    int steps = 0;
    for (;; ++steps) {
      const double change = std::abs(high.value - low.value);
      const double place = low.place + (high.place - low.place) / 2;
      if (steps >= 4 && change * (high.place - low.place) <= negligible) break;
      if (!(low.place < place && place < high.place)) break;
      const point middle = point_at(place);
      const double below = std::abs(middle.value - low.value);
      const double above = std::abs(high.value - middle.value);
      if ((std::max)(below, above) <= 0.75 * change) return steps >= 4;
      (below > above ? high : low) = middle;
    }
    has_dropped_ =
        has_dropped_ || (steps >= 12 && high.value < 0.9999 * low.value && low.place > 0);
    return steps >= 4;
  }

  void split_worst(double negligible) {
    std::pop_heap(open_.begin(), open_.end(), is_better);
    const lobatto_panel worst = open_.back();
    open_.pop_back();
    const auto sample = [&](std::size_t i) {
      return point{lobatto_panel::node(worst.from, worst.to, i), worst.samples[i]};
    };
    const auto change = [&](std::size_t i) {
      return std::abs(worst.samples[i + 1] - worst.samples[i]);
    };
    std::size_t steepest = 0;
    for (std::size_t i = 1; i < 8; ++i) steepest = change(i) > change(steepest) ? i : steepest;
    point low = sample(steepest);
    point high = sample(steepest + 1);
    if (!close_in_on_jump(low, high, negligible)) low = high = sample(4);
    sum_.error -= worst.error;
    if (low.place == high.place && (low.place == worst.from || low.place == worst.to)) {
      settled_ += worst.value;
      return;
    }
    sum_.value -= worst.value;
    cuts_.push_back(low.place);
    if (low.place < high.place) cuts_.push_back(high.place);
    add(sample(0), low);
    const double width = high.place - low.place;
    if (width * std::abs(high.value - low.value) <= negligible && width < 1e-6) {
      settled_ += width * (low.value + high.value) / 2;
    } else {
      add(low, high);
    }
    add(high, sample(8));
  }

  Function function_;
  std::vector<lobatto_panel> open_;  ///< A heap, by error.
  std::vector<double> cuts_;
  double settled_ = 0;
  estimate sum_;
  bool has_dropped_ = false;
};

}  // namespace boost_hv::detail

#endif
