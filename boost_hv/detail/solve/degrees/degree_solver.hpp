// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_SOLVER_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_SOLVER_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/degrees/chain_correction.hpp>
#include <boost_hv/detail/solve/degrees/degree_equations.hpp>
#include <boost_hv/detail/solve/degrees/pair_sums.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

/// Solves the degree equations by Newton's method, with conjugate gradients for each step.
///
/// They set the gradient of a convex function to 0. A weak spring ties each unknown to where it
/// started, so that there is just one finite solution even on the boundary, and the result depends
/// on neither the path taken nor its rounding errors.
class degree_solver {
public:
  /// `most_passes` bounds the number of sums over all pairs, and so the time.
  /// Without `sums`, a pair's chance depends on its unknowns alone.
  degree_solver(const degree_equations& equations, buffer<double> start, std::size_t most_passes,
                std::unique_ptr<equation_sums> sums = nullptr)
      : equations_(equations),
        sums_(sums ? std::move(sums) : std::make_unique<pair_sums>(equations)),
        unknowns_(std::move(start)),
        passes_left_(most_passes) {}

  const buffer<double>& unknowns() const { return unknowns_; }
  void jump_to(buffer<double> unknowns) { unknowns_ = std::move(unknowns); }
  bool is_exhausted() const { return passes_left_ == 0; }

  /// How far an expected number is from the wanted one, in units of `scale_of` it.
  double miss(std::size_t i) const {
    return std::abs(expected_[i] / equations_.count[i] - equations_.wanted[i]) / scale_of(i);
  }
  double worst_miss() const {
    return largest([&](std::size_t i) { return miss(i); });
  }

  double relative_error() const {
    return largest([&](std::size_t i) { return std::abs(shortfall_[i]) / total(i); });
  }

  [[noreturn]] void reject_error(const char* where, double tolerance) const {
    reject<std::domain_error>(where, "the relative error of a fitted degree", relative_error(),
                              "at most " + show(tolerance) + ": the solver did not converge");
  }

  /// Brings every number within `tolerance` of the wanted one, relative to it, or returns false. It
  /// is for equations without blocks. `pace` is about how far t must move for a degree to grow
  /// e-fold.
  bool approach(double tolerance, double pace) {
    if (step_singly(tolerance, pace)) return true;
    // Each round starts with slack springs.
    for (int round = 0; round < 8 && !is_exhausted(); ++round) {
      relax(tolerance / (100 * pace), tolerance / 2, round == 0 ? 4 : 30);
      for (std::size_t i = 0; i < size(); ++i) shortfall_[i] = total(i) - expected_[i];
      if (relative_error() <= tolerance) return true;
      // The small jumps of an estimated sum may be what keeps it from settling.
      sums_->accuracy = equation_sums::finest;
    }
    return false;
  }

  /// Leaves a miss of `stiffness` times the distance that an unknown has moved in this call. It may
  /// stop at a relative error of `enough`.
  void relax(double stiffness, double enough = 0, int most_idle_steps = 30) {
    constexpr double real_gain = 0.75;
    constexpr double nearly_solved = 1e-10;
    constexpr double finest_step = 1e-4;  // The relative accuracy of a step follows the error.
    constexpr double coarsest_step = 0.1;
    stiffness_ = stiffness;
    rest_ = unknowns_;
    evaluate();
    double best = infinity;
    for (int idle_steps = 0; !is_exhausted();) {
      rescale();
      const double error = relative_error();
      idle_steps = error < real_gain * best ? 0 : idle_steps + 1;
      best = idle_steps == 0 ? error : best;
      // Near the end, a step that gains little has met the rounding of the sums.
      if (error < (std::max)(rounding(), enough) ||
          idle_steps > (error < nearly_solved ? 0 : most_idle_steps))
        break;
      find_step(enough > 0 ? 3 * coarsest_step : std::clamp(error, finest_step, coarsest_step));
      advance();
    }
  }

private:
  std::size_t size() const { return unknowns_.size(); }
  double total(std::size_t i) const { return equations_.count[i] * equations_.wanted[i]; }
  // A miss of 1e-6 is then within both 1e-6 relative and 1e-4 of an edge.
  double scale_of(std::size_t i) const { return (std::min)(equations_.wanted[i], 100.0); }
  double spring(std::size_t i) const { return stiffness_ * equations_.count[i] * scale_of(i); }
  // About the relative error that rounding leaves in a sum.
  double rounding() const {
    const double farthest = largest([&](std::size_t i) { return std::abs(unknowns_[i]); });
    const std::size_t terms = equations_.classes() / (std::max)(equations_.sides(), std::size_t{1});
    return 2e-16 * (10 + farthest) + 1e-17 * static_cast<double>(terms);
  }
  void spend_pass() { passes_left_ -= passes_left_ > 0 ? 1U : 0U; }

  template <class Work>
  void for_each_unknown(const Work& work) const {
    for_each_index(equations_.threads, size(), work);
  }

  template <class Size>
  double largest(const Size& size_of) const {
    constexpr std::size_t length = 1 << 16;
    buffer<double> tops(size() / length + 1, 0);
    in_stretches(equations_.threads, size(), length, [&](std::size_t first, std::size_t end) {
      double top = 0;
      for (std::size_t i = first; i < end; ++i) top = (std::max)(top, size_of(i));
      tops[first / length] = top;
    });
    return *std::max_element(tops.begin(), tops.end());
  }

  // Sums stay on one thread, as their order decides their rounding.
  static double dot(const buffer<double>& a, const buffer<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
  }

  void evaluate() {
    spend_pass();
    sums_->move_to(unknowns_);
    sums_->expected(expected_);
    shortfall_.resize(size());
    for_each_unknown([&](std::size_t i) {
      shortfall_[i] = total(i) - expected_[i] - spring(i) * (unknowns_[i] - rest_[i]);
    });
  }

  // Moves each unknown as if the others stood still, for as long as that gains much. Such a step
  // takes one pass, and Newton's takes several. Its length alternates, to remove both the errors
  // that neighbours share and those that they do not. An error far above the mean is seldom shared,
  // so that part of it always gets the long step.
  bool step_singly(double tolerance, double pace) {
    constexpr double lengths[] = {0.6, 0.9};
    rest_ = unknowns_;
    double misses[] = {infinity, infinity};
    for (std::size_t round = 0; !is_exhausted(); ++round) {
      evaluate();
      const double error = relative_error();
      double mean = 0;
      for (std::size_t i = 0; i < size(); ++i)
        mean += std::abs(shortfall_[i]) / total(i) / to_double(size());
      const bool has_stalled = mean > 0.6 * std::exchange(misses[round % 2], mean) && round >= 4;
      const bool was_rough = sums_->accuracy == equation_sums::rough;
      if (!was_rough && error <= tolerance) return true;
      if (was_rough && (has_stalled || mean < 0.02)) {
        sums_->accuracy = equation_sums::fine;
        misses[0] = misses[1] = infinity;
      }
      if (has_stalled || (mean < tolerance / 100 && error > 4 * tolerance && !was_rough)) break;
      sums_->variances(variance_);
      for_each_unknown([&](std::size_t i) {
        const double expected = (std::max)(expected_[i], 1e-12 * total(i));
        const double miss = std::log(total(i) / expected);
        const double shared = std::clamp(miss, -3 * mean, 3 * mean);
        const double gap = expected * (lengths[round % 2] * shared + lengths[1] * (miss - shared));
        const double variance =
            (std::max)(variance_[i], 0.0) + expected * std::abs(miss) / (2 * pace);
        if (gap != 0) unknowns_[i] += gap / variance;
      });
    }
    return false;
  }

  // Newton's method is poor for a number that is off by a large factor. Adding a third of the
  // factor's logarithm to each of a pair's three unknowns never overshoots.
  void rescale() {
    constexpr int most_rounds = 8;
    constexpr double least_ratio = 1e-12;
    // By a factor of 5, either way.
    const auto is_far = [&](std::size_t i) {
      return shortfall_[i] > 0.8 * total(i) || shortfall_[i] < -4 * total(i);
    };
    for (int round = 0; round < most_rounds; ++round) {
      bool has_moved = false;
      for (std::size_t i = 0; i < size(); ++i) {
        if (!is_far(i)) continue;
        unknowns_[i] -= std::log((std::max)(1 - shortfall_[i] / total(i), least_ratio)) / 3;
        has_moved = true;
      }
      if (!has_moved) return;
      evaluate();
    }
  }

  // Damping by the shortfall keeps a saturated class from leaping, and fades near the solution.
  void find_step(double accuracy) {
    constexpr double least_damping = 1e-14;
    constexpr double tiny_share = 1e-3;
    spend_pass();
    sums_->variances(variance_);
    damping_.resize(size());
    for_each_unknown([&](std::size_t i) {
      damping_[i] = spring(i) + caution_ * std::abs(shortfall_[i]) + least_damping * total(i);
    });
    const chain_correction chain = sums_->chain(damping_);
    const auto alone = [&](std::size_t i) { return (std::max)(variance_[i], 0.0) + damping_[i]; };

    for (buffer<double>* each : {&step_, &direction_, &left_, &work_}) each->resize(size());
    for_each_unknown([&](std::size_t i) {
      step_[i] = direction_[i] = 0;
      left_[i] = shortfall_[i];
    });
    double energy = infinity;
    double goal = -1;
    double noise = 0;  // The energy of the rounding errors, which is not worth removing.
    for (std::size_t i = 0; i < size(); ++i) noise += total(i) * (total(i) / alone(i));
    noise *= std::pow(rounding() / 10, 2);
    while (!is_exhausted()) {
      for_each_unknown([&](std::size_t i) { work_[i] = left_[i] / alone(i); });
      chain.add(left_, work_);
      const double before = std::exchange(energy, dot(left_, work_));
      if (goal < 0) goal = (std::max)(energy * accuracy * accuracy, (std::min)(noise, energy / 4));
      if (energy <= goal) break;
      for_each_unknown(
          [&](std::size_t i) { direction_[i] = work_[i] + energy / before * direction_[i]; });
      spend_pass();
      sums_->change(direction_, variance_, work_);
      for_each_unknown([&](std::size_t i) { work_[i] += damping_[i] * direction_[i]; });
      const double curvature = dot(direction_, work_);
      if (!(curvature > 0)) break;
      for_each_unknown([&](std::size_t i) {
        step_[i] += energy / curvature * direction_[i];
        left_[i] -= energy / curvature * work_[i];
      });
    }
    // A class of tiny degree weighs nothing in the products above, and moves no other.
    const double mean = std::abs(expected_.back()) / static_cast<double>(size());
    for_each_unknown([&](std::size_t i) {
      if (total(i) < tiny_share * mean) step_[i] += left_[i] / alone(i);
    });
  }

  // Goes along the step for as long as the convex function is sure to fall.
  void advance() {
    constexpr double short_step = 0.3;
    constexpr double least_caution = 1e-9;
    buffer<double>& from = work_;
    from = unknowns_;
    const double slope = dot(shortfall_, step_);
    const double longest = largest([&](std::size_t i) { return std::abs(step_[i]); });
    double share = 1;
    for (;;) {
      for_each_unknown([&](std::size_t i) { unknowns_[i] = from[i] + share * step_[i]; });
      evaluate();
      const double slope_here = dot(shortfall_, step_);
      // Over a short step no variance changes much, so the quadratic model holds.
      if (slope_here >= 0 || share * longest < short_step || is_exhausted()) break;
      // Back to just before where the slope would be 0, if it were linear.
      share *= slope > 0 ? std::clamp(0.95 * slope / (slope - slope_here), 0.1, 0.9) : 0.1;
    }
    caution_ = std::clamp(caution_ * (share < 0.5 ? 8 : 0.25), least_caution, 1.0);
  }

  const degree_equations& equations_;
  std::unique_ptr<equation_sums> sums_;
  buffer<double> unknowns_;
  buffer<double> rest_;  // Where the springs are slack.
  buffer<double> expected_;
  buffer<double> shortfall_;  // Wanted less expected, less the springs' pull.
  buffer<double> variance_;
  buffer<double> damping_;
  buffer<double> step_;
  buffer<double> left_;  // What the step leaves of the shortfall.
  buffer<double> direction_;
  buffer<double> work_;
  double stiffness_ = 0;
  double caution_ = 0.125;  // Rises after a step that had to be cut, and falls otherwise.
  std::size_t passes_left_;
};

}  // namespace boost_hv::detail

#endif
