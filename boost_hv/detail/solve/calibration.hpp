// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_CALIBRATION_HPP
#define BOOST_HV_DETAIL_SOLVE_CALIBRATION_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/solve/bisection.hpp>
#include <boost_hv/detail/solve/edge_count_estimator.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <stdexcept>

namespace boost_hv::detail {

/// Laws whose probabilities never rise as a setting goes from `least` to infinity.
struct law_family {
  std::function<handle<pair_law>(double)> at;
  double least;
  bool may_jump;
};

/// Throws std::domain_error if a user's link_at gives clearly more edges at the higher setting.
inline void require_fall(double low, double edges_at_low, double high, double edges_at_high) {
  if (edges_at_high <= 1.05 * edges_at_low + 1e-9) return;
  reject<std::domain_error>(
      "with_mean_degree", "the edge count at link_at's setting " + show(high), edges_at_high,
      "at most " + show(edges_at_low) + ", as at " + show(low) +
          ": no probability may rise as the setting goes from least_setting to infinity");
}

/// The mean degree that is wanted, and the ways to refuse it.
struct degree_goal {
  double mean_degree;
  double degree_per_edge;
  double all_pairs;

  double edges() const { return mean_degree / degree_per_edge; }

  [[noreturn]] void reject_range(double fewest, double most) const {
    reject("with_mean_degree", "the mean degree", mean_degree,
           "in the reachable range [" + show(fewest * degree_per_edge) + ", " +
               show(most * degree_per_edge) + "]");
  }

  [[noreturn]] void reject_jump() const {
    reject("with_mean_degree", "the mean degree", mean_degree,
           "within reach of a finite S: scale the values down");
  }
};

/// Finds the setting that gives a mean degree under monotone laws. Any change to the steps of the
/// search would change the setting, and with it the graph of a seed.
class calibration {
public:
  static constexpr double tolerance = edge_count_estimator::tolerance;

  calibration(const pair_space& pairs, const law_family& family, const degree_goal& goal,
              unsigned threads)
      : estimator_(pairs, family.at(infinity)->form.concave, threads),
        family_(family),
        goal_(goal) {}

  /// Nothing if the goal is out of reach.
  std::optional<double> find() {
    const double target = goal_.edges();
    const outcome most = at(family_.least, target);
    const outcome fewest = at(infinity, target);
    is_in_range_ =
        target <= (std::min)(most.edges * (1 + tolerance), goal_.all_pairs * (1 + 1e-12)) &&
        target >= fewest.edges * (1 - tolerance);
    if (!is_in_range_) return std::nullopt;
    const outcome best = close_in(most, fewest, target);
    if (is_close(best, target)) return best.setting;
    if (!family_.may_jump) return std::nullopt;
    // A setting right at a jump could be rounded to its other side. A search for the nearer count
    // itself finds one clear of the jump.
    return close_in(at(family_.least, best.edges), at(infinity, best.edges), best.edges).setting;
  }

  double solve() {
    if (const std::optional<double> setting = find()) return *setting;
    if (is_in_range_) goal_.reject_jump();
    require_falling();
    goal_.reject_range(precisely_at(infinity).edges, precisely_at(family_.least).edges);
  }

  /// Throws if the count rises with the setting, at a few settings. The family promises that for
  /// each pair, so the check is valid even for laws that are not monotone in the values.
  void require_falling() const {
    outcome before{family_.least, estimator_.finest_square(*family_.at(family_.least))};
    for (const double setting : {-1e3, -1.0, 1e-3, 1.0, 1e3, infinity}) {
      if (setting <= before.setting) continue;
      const outcome next{setting, estimator_.finest_square(*family_.at(setting))};
      require_fall(before.setting, before.edges, next.setting, next.edges);
      before = next;
    }
  }

private:
  struct outcome {
    double setting;
    double edges;
  };

  outcome at(double setting, double target, bool only_side_matters = false) {
    return {setting, estimator_.compared_with(*family_.at(setting), target, only_side_matters)};
  }

  outcome precisely_at(double setting) const {
    return {setting, estimator_.finest(*family_.at(setting))};
  }

  static bool is_close(const outcome& tried, double target) {
    return edge_count_estimator::side_of(tried.edges, target) == 0;
  }

  outcome close_in(outcome most, outcome fewest, double target) {
    if (is_close(fewest, target)) return fewest;
    if (is_close(most, target)) return most;
    const auto rough = [&](double setting) { return at(setting, target, true); };
    if (const auto found = bisect(most, fewest, target, rough, is_close)) return *found;
    most = precisely_at(most.setting);
    fewest = precisely_at(fewest.setting);
    return most.edges - target < target - fewest.edges ? most : fewest;
  }

  edge_count_estimator estimator_;
  const law_family& family_;
  degree_goal goal_;
  bool is_in_range_ = false;
};

}  // namespace boost_hv::detail

#endif
