// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_CALIBRATION_HPP
#define BOOST_HV_DETAIL_SUMS_CALIBRATION_HPP

#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/sums/value_summary.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The expected number of edges under any monotone law, within 0.9%, in O(log^2 n) time.
class edge_count_estimator {
public:
  explicit edge_count_estimator(const pair_space& pairs) : pairs_(pairs) {
    const buffer<band> sources = pairs.sources->fine_bands();
    const buffer<band> targets = pairs.is_one_population() ? sources : pairs.targets->fine_bands();
    for (const unsigned resolution : {8U, 32U, 128U}) {
      levels_.push_back({{sources, resolution}, {targets, resolution}, 1.2 / resolution});
    }
    if (pairs.form == pairing::bipartite) return;
    // Below the top 2048 targets, a vertex's pair with itself is under 1/2048 of its row.
    const std::uint64_t end = pairs.targets->size();
    for (std::uint64_t rank = end - (std::min<std::uint64_t>)(end, 2048); rank < end; ++rank) {
      const std::uint64_t vertex = pairs.targets->vertex_at(rank);
      self_x_.push_back(pairs.sources->value_of(vertex));
      self_y_.push_back(pairs.targets->value_of(vertex));
    }
  }

  /// A rough answer is returned if it is surely on the right side of `target`.
  double operator()(const pair_law& law, double target) const {
    std::vector<double> self(self_x_.size());
    law.probabilities(self_x_.data(), self_y_.data(), self.size(), self.data());
    double diagonal = 0;
    for (const double probability : self) diagonal += clamp_probability(probability);

    const double share = pairs_.form == pairing::unordered ? 0.5 : 1;
    const double correction = pairs_.omits_self_pairs() ? -share : 1 - share;
    double edges = 0;
    for (const level& each : levels_) {
      const double square = share * sum_over_square(law, each);
      edges = std::clamp(square + correction * diagonal, 0.0, pairs_.size());
      if (std::abs(edges - target) > each.error * square) break;
    }
    return edges;
  }

private:
  struct level {
    value_summary sources;
    value_summary targets;
    double error;
  };

  double sum_over_square(const pair_law& law, const level& nodes) const {
    double total = 0;
    for (std::size_t i = 0; i < nodes.sources.values.size(); ++i) {
      const double x = nodes.sources.values[i];
      const double weight = nodes.sources.weights[i];
      if (pairs_.is_one_population() && law.is_symmetric()) {
        double own = 0;
        law.probabilities(&x, &x, 1, &own);
        total +=
            weight * (weight * clamp_probability(own) + 2 * nodes.targets.sum(law, x, true, i + 1));
      } else {
        total += weight * nodes.targets.sum(law, x, true);
      }
    }
    return total;
  }

  const pair_space& pairs_;
  std::vector<level> levels_;
  std::vector<double> self_x_;
  std::vector<double> self_y_;
};

/// Laws whose probabilities never rise as a setting goes from `least` to infinity.
struct law_family {
  std::function<handle<pair_law>(double)> at;
  double least;
  bool may_jump;
};

/// Finds the setting that gives a mean degree.
class calibration {
public:
  calibration(const pair_space& pairs, law_family family, double degree_per_edge)
      : estimator_(pairs),
        family_(std::move(family)),
        degree_per_edge_(degree_per_edge),
        all_pairs_(pairs.size()) {}

  double solve(double mean_degree) const {
    const double target = mean_degree / degree_per_edge_;
    const outcome most = at(family_.least, target);
    const outcome fewest = at(infinity, target);
    if (target > (std::min)(most.edges * (1 + tolerance), all_pairs_ * (1 + 1e-12)) ||
        target < fewest.edges * (1 - tolerance)) {
      reject_target(mean_degree, "in the reachable range [" + degree_at(infinity) + ", " +
                                     degree_at(family_.least) + "]");
    }
    const outcome best = bisect(most, fewest, target);
    if (is_close(best, target)) return best.setting;
    if (!family_.may_jump) {
      reject_target(mean_degree, "within reach of a finite S: scale the values down");
    }
    // Solving for the nearer count moves the setting off the jump, where rounding could undo it.
    return bisect(at(family_.least, best.edges), at(infinity, best.edges), best.edges).setting;
  }

private:
  static constexpr double tolerance = 5e-4;

  struct outcome {
    double setting;
    double edges;
  };

  outcome at(double setting, double target) const {
    return {setting, estimator_(*family_.at(setting), target)};
  }

  // Nothing is surely on one side of NaN, so the estimate is the finest.
  outcome precisely_at(double setting) const { return at(setting, std::nan("")); }

  std::string degree_at(double setting) const {
    return show(precisely_at(setting).edges * degree_per_edge_);
  }

  static bool is_close(const outcome& tried, double target) {
    return std::abs(tried.edges - target) <= tolerance * target;
  }

  [[noreturn]] static void reject_target(double mean_degree, const std::string& rule) {
    reject("with_mean_degree", "the mean degree", mean_degree, rule);
  }

  // Halving the doubles' ordinals finds a root of any magnitude, or a jump, in 64 steps.
  outcome bisect(outcome most, outcome fewest, double target) const {
    if (is_close(fewest, target)) return fewest;
    if (is_close(most, target)) return most;
    for (;;) {
      const std::uint64_t gap = ordinal_of(fewest.setting) - ordinal_of(most.setting);
      if (gap < 2) break;
      const outcome middle = at(from_ordinal(ordinal_of(most.setting) + gap / 2), target);
      if (is_close(middle, target)) return middle;
      (middle.edges > target ? most : fewest) = middle;
    }
    most = precisely_at(most.setting);
    fewest = precisely_at(fewest.setting);
    return most.edges - target < target - fewest.edges ? most : fewest;
  }

  edge_count_estimator estimator_;
  law_family family_;
  double degree_per_edge_;
  double all_pairs_;
};

}  // namespace boost_hv::detail

#endif
