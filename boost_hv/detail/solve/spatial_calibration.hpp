// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_SPATIAL_CALIBRATION_HPP
#define BOOST_HV_DETAIL_SOLVE_SPATIAL_CALIBRATION_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/pair_survey.hpp>
#include <boost_hv/detail/solve/bisection.hpp>
#include <boost_hv/detail/solve/calibration.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Weighted pairs that stand in for all, under any law that is nowhere above the one they came
/// from.
struct pair_panel {
  struct member {
    double x;
    double y;
    double distance;
    double weight;
  };

  buffer<member> members;

  double edges_under(const pair_law& law, unsigned threads) const {
    // The parts are the same for any number of threads, and so is the rounding.
    constexpr std::size_t per_task = 1 << 14;
    std::vector<double> parts(members.size() / per_task + 1);
    in_stretches(threads, members.size(), per_task, [&](std::size_t first, std::size_t end) {
      std::array<pair_query, 128> pairs;
      std::array<double, 128> values;
      double total = 0;
      for (std::size_t start = first; start < end; start += pairs.size()) {
        const member* const some = &members[start];
        const std::size_t count = (std::min)(pairs.size(), end - start);
        for (std::size_t i = 0; i < count; ++i) pairs[i] = {some[i].x, some[i].y, some[i].distance};
        law.probabilities(pairs.data(), count, values.data());
        for (std::size_t i = 0; i < count; ++i)
          total += some[i].weight * checked_value(law, pairs[i], values[i]);
      }
      parts[first / per_task] = total;
    });
    return std::accumulate(parts.begin(), parts.end(), 0.0);
  }
};

/// Finds the setting of a link in space that gives a mean degree. Rough surveys lead to a setting
/// that gives somewhat too many edges. A panel of its pairs then serves for all sparser ones.
class spatial_calibration {
public:
  using family = std::function<handle<pair_law>(double)>;

  spatial_calibration(const site_forest& sites, const pair_rule& rule, family law_at,
                      double least_setting, double mean_degree, unsigned threads)
      : sites_(sites),
        rule_(rule),
        law_at_(std::move(law_at)),
        least_(least_setting),
        mean_degree_(mean_degree),
        degree_per_edge_((rule_.is_directed() ? 1.0 : 2.0) / sites.size()),
        target_(mean_degree / degree_per_edge_),
        threads_(threads) {}

  double solve() const {
    if (target_ > rule_.count(sites_.size()) * (1 + 1e-12)) reject_target(infinity, least_);
    // To show that a count is precisely 0, a survey may have to look at all close pairs.
    const double fewest = rough_edges(infinity) < target_ / 2 ? 0 : precise_edges(infinity);
    if (std::abs(fewest - target_) <= sampling_tolerance * target_) return infinity;
    if (fewest > target_) {
      require_fall(least_, precise_edges(least_), infinity, fewest);
      reject_target(infinity, least_);
    }

    // The rough estimates are right to 5%, so one within this window is surely above the target.
    const auto [dense, sparse] = close_in({least_, infinity}, 1.3 * target_, 1.9 * target_,
                                          [&](double setting) { return rough_edges(setting); });
    // Unless the count jumps over the window, or never gets there, the two are the same.
    const pair_panel panel = panel_at(sparse);
    const auto edges_at = [&](double setting) {
      return panel.edges_under(*law_at_(setting), threads_);
    };
    const double at_sparse = edges_at(sparse);
    if (at_sparse >= target_) {
      // Bisection starts with huge settings. One pass over the panel nearly always rules them out.
      const double low = target_ * (1 - tolerance);
      const double nearby = sparse + std::abs(sparse);
      const bool is_too_sparse = edges_at(nearby) < low;
      const bracket found =
          close_in({sparse, infinity}, low, target_ * (1 + tolerance), [&](double setting) {
            return is_too_sparse && setting >= nearby ? 0 : edges_at(setting);
          });
      return found.dense == found.sparse
                 ? found.dense
                 : nearer_side(found, edges_at(found.dense), edges_at(found.sparse));
    }
    if (at_sparse >= target_ * (1 - sampling_tolerance))
      return dense == least_ ? least_ : off_jump(sparse, 1);
    const double at_dense = precise_edges(dense);
    if (at_dense < target_ * (1 - sampling_tolerance)) reject_target(infinity, least_);
    return nearer_side({dense, sparse}, at_dense, at_sparse);
  }

private:
  static constexpr double tolerance = 5e-4;
  static constexpr double sampling_tolerance = 3e-3;

  struct bracket {
    double dense;
    double sparse;
  };

  // Returns a setting twice if its edges are in [low, high], and else the two sides of the jump.
  static bracket close_in(bracket ends, double low, double high,
                          const std::function<double(double)>& edges_at) {
    struct outcome {
      double setting;
      double edges;
    };
    outcome dense{ends.dense, infinity};
    outcome sparse{ends.sparse, 0};
    const auto found = bisect(
        dense, sparse, high,
        [&](double setting) {
          return outcome{setting, edges_at(setting)};
        },
        [low](const outcome& tried, double most) {
          return tried.edges >= low && tried.edges <= most;
        });
    return found ? bracket{found->setting, found->setting} : bracket{dense.setting, sparse.setting};
  }

  double rough_edges(double setting) const {
    const handle<pair_law> law = law_at_(setting);
    // A survey of equal values starts with 32 looks a vertex if most pairs are linked. A glance at
    // a few thousand pairs is enough to see that those are far too many.
    if (sites_.size() > 4096) {
      const double density = 4096 / to_double(sites_.size()) / sites_.size();
      double edges = 0;
      pair_survey(sites_, *law, rule_)
          .look(
              density,
              [&](const pair_query& /*pair*/, double value, double looked) {
                edges += value / looked;
              },
              threads_);
      if (edges > 8 * target_ && edges * density > 40.5) return edges;
    }
    return pair_survey(sites_, *law, rule_).sum(0.05, target_, threads_);
  }

  double precise_edges(double setting) const {
    return pair_survey(sites_, *law_at_(setting), rule_).sum(survey_error, 0, threads_);
  }

  // Each pair is kept with the chance min(1, f * density).
  pair_panel panel_at(double setting) const {
    const double density = 1.2 / (survey_error * survey_error) / (std::max)(target_, 1e-280);
    const handle<pair_law> law = law_at_(setting);
    random_stream stream({1, 2}, 0);
    pair_panel panel;
    panel.members.reserve(
        static_cast<std::size_t>((std::min)(2 * target_ * density, rule_.count(sites_.size()))));
    pair_survey(sites_, *law, rule_)
        .look(
            density,
            [&](const pair_query& pair, double value, double looked) {
              const double chance = (std::min)(1.0, value * density);
              if (stream.uniform() * looked >= chance) return;
              panel.members.push_back({pair.x, pair.y, pair.distance, 1 / chance});
            },
            threads_);
    return panel;
  }

  double nearer_side(const bracket& jump, double most, double fewest) const {
    // No finite setting keeps coinciding points apart.
    if (jump.sparse == infinity && most > target_ * (1 + sampling_tolerance))
      reject_target(jump.dense, least_);
    return most - target_ < target_ - fewest ? off_jump(jump.dense, -1) : off_jump(jump.sparse, 1);
  }

  // Right on a jump, the rounding of delta could undo the choice.
  double off_jump(double setting, double direction) const {
    const double scale = std::abs(setting) + (least_ < 0 ? 1 : 0);
    return std::isinf(setting) ? setting : (std::max)(setting + direction * 1e-11 * scale, least_);
  }

  [[noreturn]] void reject_target(double sparsest, double densest) const {
    // The estimates have three digits at best.
    const auto degree_at = [&](double setting) {
      const double degree =
          (std::min)(precise_edges(setting), rule_.count(sites_.size())) * degree_per_edge_;
      const double most = rule_.count(sites_.size()) * degree_per_edge_;
      return show(degree > 0.99 * most ? most : degree);
    };
    reject("with_mean_degree", "the mean degree", mean_degree_,
           "in the reachable range [" + degree_at(sparsest) + ", " + degree_at(densest) + "]");
  }

  const site_forest& sites_;
  pair_rule rule_;
  family law_at_;
  double least_;
  double mean_degree_;
  double degree_per_edge_;
  double target_;
  unsigned threads_;
};

}  // namespace boost_hv::detail

#endif
