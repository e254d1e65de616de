// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_EDGE_COUNT_ESTIMATOR_HPP
#define BOOST_HV_DETAIL_SOLVE_EDGE_COUNT_ESTIMATOR_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/value_summary.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/solve/self_pairs.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace boost_hv::detail {

/// Two shorter summaries, between whose sums a summary's own must lie if the law is concave in some
/// u(x). A run of nodes is moved to its mean u, which raises the sum (Jensen), or shared between
/// its two ends with the same mean, which lowers it. The gap shrinks as the square of the runs'
/// width.
struct concave_bounds {
  value_summary lower;
  value_summary upper;

  /// False where rounding in the logarithms, or in the kernel, could pass 1e-10.
  static bool suit(const value_summary& nodes, const concavity& form) {
    if (form.kind == concavity::unknown) return false;
    if (form.kind == concavity::in_exponential && !(form.rate > 1e-100)) return false;
    const double most = form.kind == concavity::in_value ? 600 : 1e4;
    return std::all_of(nodes.values.begin(), nodes.values.end(),
                       [&](double x) { return x == 0 || std::abs(log_u(form, x)) < most; });
  }

  /// `width` is the most that ln u changes along a run.
  concave_bounds(const value_summary& nodes, const concavity& form, double width) {
    for (std::size_t first = 0, end = 0; first < nodes.values.size(); first = end) {
      const double top = log_u(form, nodes.values[first]);
      // How far u lies below its value at the top, as a share of that.
      double drop = 0;
      double mean_drop = 0;
      double weight = nodes.weights[first];
      for (end = first + 1; end < nodes.values.size(); ++end) {
        const double fall = log_u(form, nodes.values[end]) - top;
        if (!(fall >= -width)) break;
        drop = -std::expm1(fall);
        mean_drop += nodes.weights[end] * drop;
        weight += nodes.weights[end];
      }
      mean_drop /= weight;
      const double high = nodes.values[first];
      if (!(drop > 0)) {
        upper.add(high, weight);
        lower.add(high, weight);
        continue;
      }
      upper.add(form.kind == concavity::in_value ? high * (1 - mean_drop)
                                                 : high + std::log1p(-mean_drop) / form.rate,
                weight);
      lower.add(high, weight * (1 - mean_drop / drop));
      lower.add(nodes.values[end - 1], weight * (mean_drop / drop));
    }
  }

private:
  static double log_u(const concavity& form, double x) {
    return form.kind == concavity::in_value ? std::log(x) : form.rate * x;
  }
};

/// The expected number of edges under any monotone law, within 0.9%, in O(log^2 n) time. Any change
/// to its results, even in their rounding, could change the graph of a seed.
///
/// It has three levels, which summarise the values more and more finely. Each level has a ladder of
/// rungs: shorter summaries that bound its sum from both sides, more and more closely. The "square"
/// is the sum over all sources and all targets, before self_pairs corrects it.
class edge_count_estimator {
public:
  /// The share by which a count may miss its target.
  static constexpr double tolerance = 5e-4;

  // Below the top 2048 targets, a vertex's pair with itself is under 1/2048 of its row.
  edge_count_estimator(const pair_space& pairs, const concavity& form, unsigned threads)
      : pairs_(pairs), self_(pairs, 2048), form_(form), threads_(threads) {
    const buffer<band> sources = pairs.sources->fine_bands(threads);
    const buffer<band> others =
        pairs.is_one_population() ? buffer<band>() : pairs.targets->fine_bands(threads);
    unsigned resolution = 8;
    for (level& each : levels_) {
      each.sources = {sources, resolution};
      if (!pairs.is_one_population()) each.other_targets = {others, resolution};
      each.error = 1.2 / resolution;
      each.has_bounds = concave_bounds::suit(each.sources, form) &&
                        concave_bounds::suit(each.other_targets, form);
      resolution *= 4;
    }
  }

  /// -1, 0 or 1 for a count that is too low, close enough or too high.
  static int side_of(double edges, double target) {
    if (std::abs(edges - target) <= tolerance * target) return 0;
    return edges > target ? 1 : -1;
  }

  double finest(const pair_law& law) const {
    return edges_of(finest_square(law), self_.correction(law));
  }

  /// Without the correction for each vertex's pair with itself.
  double finest_square(const pair_law& law) const {
    return square(law, levels_.back().sources, targets_of(levels_.back()));
  }

  /// The count of the first level that is sure of its side of `target`, or else of the last level.
  /// If only the side matters, another count on that side may stand in for it.
  double compared_with(const pair_law& law, double target, bool only_side_matters) {
    const double correction = self_.correction(law);
    for (level& each : levels_) {
      for (std::size_t rung = only_side_matters ? 0 : rungs; rung <= rungs; ++rung) {
        const auto [low, high] = square_bounds(law, each, rung);
        const double fewest = edges_of(low, correction);
        const double most = edges_of(high, correction);
        const bool is_last = &each == &levels_.back();
        if (!is_last && (std::max)(most - target, target - fewest) <= each.error * low) break;
        const bool is_sure = (std::max)(fewest - target, target - most) > each.error * high;
        if ((is_sure || is_last) && side_of(fewest, target) == side_of(most, target)) return fewest;
      }
    }
    return finest(law);
  }

private:
  static constexpr std::size_t rungs = 4;
  static constexpr std::size_t pairs_per_task = 1 << 14;

  struct rung_nodes {
    concave_bounds sources;
    concave_bounds other_targets;
  };

  struct level {
    value_summary sources;
    value_summary other_targets;  ///< Empty for one population.
    double error = 0;
    bool has_bounds = false;
    std::array<std::optional<rung_nodes>, rungs> ladder;
  };

  template <class Nodes>
  const decltype(Nodes::sources)& targets_of(const Nodes& nodes) const {
    return pairs_.is_one_population() ? nodes.sources : nodes.other_targets;
  }

  double edges_of(double square, double correction) const {
    return std::clamp(square + correction, 0.0, pairs_.size());
  }

  // Each rung is closer than the one before, and the last is the level's own sum.
  bounds square_bounds(const pair_law& law, level& nodes, std::size_t rung) const {
    if (rung == rungs) {
      const double exact = square(law, nodes.sources, targets_of(nodes));
      return {exact, exact};
    }
    if (!nodes.has_bounds) return {0, infinity};
    std::optional<rung_nodes>& few = nodes.ladder[rung];
    if (!few) {
      const double width = std::array<double, rungs>{1.2, 0.4, 0.15, 0.05}[rung];
      few = rung_nodes{{nodes.sources, form_, width}, {nodes.other_targets, form_, width}};
    }
    const auto area = [](const value_summary& a, const value_summary& b) {
      return to_double(a.values.size()) * to_double(b.values.size());
    };
    if (2 * area(few->sources.lower, targets_of(*few).lower) >
        area(nodes.sources, targets_of(nodes)))
      return {0, infinity};
    // Room for rounding, and for probabilities that underflow.
    return {square(law, few->sources.lower, targets_of(*few).lower) * (1 - 1e-8) - 1e-270,
            square(law, few->sources.upper, targets_of(*few).upper) * (1 + 1e-8) + 1e-270};
  }

  // The rows are added in order, so the rounding is the same for any number of threads.
  double square(const pair_law& law, const value_summary& sources,
                const value_summary& targets) const {
    const bool is_mirrored = pairs_.is_one_population() && law.form.is_symmetric;
    buffer<double> rows(sources.values.size());
    const std::size_t tasks =
        shares_for(threads_, rows.size() * targets.values.size(), pairs_per_task);
    run_tasks(threads_, tasks, [&](std::size_t task) {
      for (std::size_t i = task; i < rows.size(); i += tasks) {
        const double x = sources.values[i];
        rows[i] = is_mirrored ? sources.weights[i] * clamp_probability(law.probability(x, x)) +
                                    2 * row_sum(law, x, targets, i + 1)
                              : row_sum(law, x, targets, 0);
      }
    });
    double total = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) total += sources.weights[i] * rows[i];
    return self_.share() * total;
  }

  // Along a row a steep law is 1, then falls, then is 0. The weights are whole numbers, so those of
  // the first part add up exactly, and the law is evaluated only where it falls.
  static double row_sum(const pair_law& law, double x, const value_summary& targets,
                        std::size_t first) {
    const double* const begin = targets.values.data();
    const double* from = begin + first;
    const double* to = begin + targets.values.size();
    const auto is_certain = [&](double y) { return law.probability(x, y) >= 1; };
    const auto is_possible = [&](double y) { return law.probability(x, y) > 0; };
    if (law.form.is_proven && to - from > 64) {
      if (is_certain(*from)) from = std::partition_point(from, to, is_certain);
      if (!is_possible(to[-1])) to = std::partition_point(from, to, is_possible);
    }
    const auto falls_from = static_cast<std::size_t>(from - begin);
    return targets.add_terms(targets.above[falls_from] - targets.above[first], law, x, true,
                             falls_from, static_cast<std::size_t>(to - begin));
  }

  const pair_space& pairs_;
  self_pairs self_;
  concavity form_;
  unsigned threads_;
  std::array<level, 3> levels_;
};

}  // namespace boost_hv::detail

#endif
