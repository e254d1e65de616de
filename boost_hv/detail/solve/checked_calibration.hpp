// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_CHECKED_CALIBRATION_HPP
#define BOOST_HV_DETAIL_SOLVE_CHECKED_CALIBRATION_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/solve/bisection.hpp>
#include <boost_hv/detail/solve/calibration.hpp>
#include <boost_hv/detail/solve/count_estimate.hpp>
#include <boost_hv/detail/solve/envelope_counter.hpp>
#include <boost_hv/detail/solve/shape_counter.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <stdexcept>

namespace boost_hv::detail {

/// Finds the setting that gives a mean degree under laws that are not monotone. The Counter samples
/// pairs, and is asked for more of them until each question has a sure answer.
template <class Counter>
class checked_calibration {
public:
  checked_calibration(Counter& counter, const law_family& family, const degree_goal& goal)
      : counter_(counter), family_(family), goal_(goal), target_(goal.edges()) {}

  /// The proposal is kept if it is within 1%, or if no setting does better.
  double solve(std::optional<double> proposal) {
    if (!proposal) return solve_anew().setting;
    const outcome proposed = measure(*proposal, target_, [&](double miss, double margin) {
      return std::abs(miss - promised * target_) > margin;
    });
    if (miss_of(proposed) <= promised * target_) return *proposal;
    const outcome best = solve_anew();
    if (miss_of(best) <= promised * target_) return best.setting;
    const outcome again = precisely_at(*proposal);
    return miss_of(again) <= miss_of(best) + best.margin + again.margin + 1e-9 * target_
               ? *proposal
               : best.setting;
  }

private:
  static constexpr double promised = 0.01;
  static constexpr double tolerance = 0.002;
  static constexpr double enough_margin = 0.006;
  static constexpr double draws_on_the_border = 0x1p24;
  static constexpr double most_draws = 0x1p28;
  static constexpr double most_work = 0x1p32;

  struct outcome {
    double setting;
    double edges;
    double margin;
  };

  double miss_of(const outcome& tried) const { return std::abs(tried.edges - target_); }

  // Counts with more and more draws, until is_settled(|count - scale|, margin of error) is true.
  template <class Rule>
  outcome measure(double setting, double scale, Rule is_settled) {
    const handle<pair_law> law = family_.at(setting);
    counter_.use(*law, setting);
    for (std::uint64_t draws = 1 << 12;; draws *= 4) {
      const count_estimate count = counter_.count(to_double(draws), (std::max)(scale, 1e-280));
      const double margin = count.margin();
      // A count right at the limit that is_settled tests would never settle, so a small margin ends
      // the search too.
      const bool is_border = to_double(draws) >= draws_on_the_border && margin <= tolerance * scale;
      // Nor can a sample prove that there is no edge at all.
      const bool is_none =
          scale == 0 && count.value == 0 && to_double(draws) >= draws_on_the_border;
      if (margin == 0 || is_border || is_none ||
          is_settled(std::abs(count.value - scale), margin)) {
        return {setting, count.value, margin};
      }
      work_ += count.work;
      if (to_double(draws) >= most_draws || work_ > most_work) {
        reject<std::length_error>(
            "with_mean_degree", "the number of pairs to try", "over " + show(work_),
            "less: the link is nearly 0 under most of its envelope, so give it a closer one");
      }
    }
  }

  // Counts until it is sure whether the result is above or below `edges`, or until it is precise.
  outcome compared(double setting, double edges) {
    return measure(setting, edges, [&](double miss, double margin) {
      return miss > margin + tolerance * edges || margin <= enough_margin * edges;
    });
  }

  // Counts to within 1%. The counter must be told the order of magnitude, so each round passes it
  // the result of the one before.
  outcome precisely_at(double setting) {
    outcome result{setting, (std::max)(target_, 1e-9), 0};
    for (int round = 0; round < 24; ++round) {
      const double scale = result.edges > 0 ? result.edges : result.margin / 1000;
      result = measure(setting, scale, [&](double /*miss*/, double margin) {
        return margin <= enough_margin * scale;
      });
      if (result.edges + result.margin == 0 ||
          (result.edges <= 2 * scale && result.margin <= promised * result.edges))
        break;
    }
    return result;
  }

  // A count for an error message. If a precise one costs too much, the rough one serves, so that
  // the user still gets that message.
  double end_of_range(const outcome& rough) {
    try {
      return precisely_at(rough.setting).edges;
    } catch (const std::length_error&) {
      return rough.edges;
    }
  }

  static bool is_close(const outcome& tried, double edges) {
    return std::abs(tried.edges - edges) <=
               (tried.margin > 0 ? tolerance : calibration::tolerance) * edges &&
           tried.margin <= enough_margin * edges;
  }

  outcome solve_anew() {
    const outcome most = compared(family_.least, target_);
    const outcome fewest = compared(infinity, target_);
    if (target_ > goal_.all_pairs * (1 + 1e-12) ||
        (most.edges + most.margin < target_ && !is_close(most, target_)) ||
        (fewest.edges - fewest.margin > target_ && !is_close(fewest, target_))) {
      goal_.reject_range(end_of_range(fewest), end_of_range(most));
    }
    const outcome best = close_in(most, fewest, target_);
    if (miss_of(best) + best.margin <= promised * target_ && is_close(best, target_)) return best;
    if (!family_.may_jump && miss_of(best) > promised * target_) goal_.reject_jump();
    // A setting right at a jump could be rounded to its other side. A search for the nearer count
    // itself finds one clear of the jump.
    const outcome clear =
        close_in(compared(family_.least, best.edges), compared(infinity, best.edges), best.edges);
    return is_close(clear, best.edges) ? outcome{clear.setting, best.edges, best.margin} : best;
  }

  outcome close_in(outcome most, const outcome& last, double edges) {
    if (is_close(last, edges) || last.edges > edges) return last;
    if (is_close(most, edges) || most.edges < edges) return most;
    const auto at = [&](double setting) { return compared(setting, edges); };
    for (outcome fewest = last;;) {
      if (const auto found = bisect(most, fewest, edges, at, is_close)) return *found;
      fewest = compared(fewest.setting, edges);
      if (fewest.edges <= edges * (1 + promised) || fewest.setting == last.setting)
        return nearer(most, fewest, edges);
      // A recount at the upper end gave too many edges: the counter has found a narrow peak of the
      // link that it had missed. So the search goes on above that setting.
      most = fewest;
      fewest = last;
    }
  }

  outcome nearer(const outcome& above, const outcome& below, double edges) {
    const outcome fewest = precisely_at(below.setting);
    if (above.edges - above.margin > 2 * edges) return fewest;
    const outcome most = precisely_at(above.setting);
    return most.edges - edges < edges - fewest.edges ? most : fewest;
  }

  Counter& counter_;
  const law_family& family_;
  degree_goal goal_;
  double target_;
  double work_ = 0;
};

/// Whether a few draws under the envelope show the setting to be within 1%, as for most shapes.
inline bool is_plainly_right(envelope_counter& counter, const law_family& family, double setting,
                             double edges) {
  const handle<pair_law> law = family.at(setting);
  counter.use(*law, setting);
  const count_estimate rough = counter.count(0x1p17, edges);
  if (std::abs(rough.value - edges) + rough.margin() <= 0.01 * edges) return true;
  // The margin falls as the root of the draws.
  const double draws = 0x1p17 * std::pow(rough.margin() / (0.007 * edges), 2);
  if (!(draws > 0x1p17 && draws < 0x1p23)) return false;
  const count_estimate fine = counter.count(draws, edges);
  return std::abs(fine.value - edges) + fine.margin() <= 0.01 * edges;
}

/// The setting for laws that are not monotone. `proposal` is the result of the solver for monotone
/// laws. It is kept wherever it is right, so that a seed keeps its graph.
template <bool DependsOnSum>
double solve_checked(const pair_space& pairs, const law_family& family, const degree_goal& goal,
                     std::optional<double> proposal) {
  envelope_counter under_envelope(pairs);
  if constexpr (DependsOnSum) {
    if (proposal && is_plainly_right(under_envelope, family, *proposal, goal.edges()))
      return *proposal;
    if (shape_counter::suits(pairs, goal.edges())) {
      shape_counter by_sum(pairs, goal.edges());
      return checked_calibration<shape_counter>(by_sum, family, goal).solve(proposal);
    }
  }
  return checked_calibration<envelope_counter>(under_envelope, family, goal).solve(proposal);
}

}  // namespace boost_hv::detail

#endif
