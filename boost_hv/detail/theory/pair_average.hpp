// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_PAIR_AVERAGE_HPP
#define BOOST_HV_DETAIL_THEORY_PAIR_AVERAGE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/numerics/lattice_average.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>
#include <boost_hv/detail/theory/score_average.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// The mean of a link over two Exp(1) scores, as an integral of integrals, in bounded work.
///
/// A Link has `is_monotone`; `coordinate(score)`; `probability(x, y)` of two coordinates; and
/// `work()`, the count of what those have cost, in calls of the user's function.
///
/// A monotone link can hide nothing between two nodes. Any other is read every 0.005 in both
/// scores, as far as the pairs could matter.
template <class Link>
class pair_average {
public:
  explicit pair_average(Link& link) : link_(link) {}

  /// Right to 1e-6, or to 1% if the link is seen to jump down. Throws std::domain_error otherwise.
  double value() {
    // A first look bounds the mean from below, which tells where precision is needed.
    least_ = integrate(rough_goal, false).least();
    const estimate mean = integrate(3e-7, !Link::is_monotone);
    if (!has_failed_ && mean.is_within(has_dropped_ ? 3e-3 : accepted_error)) return mean.value;
    if (!has_dropped_) reject_unconverged(has_failed_ ? 1 : mean.error / mean.value);
    const double depth = scan_depth();
    estimate sampled = lattice_average(
        [&](double h, double t) {
          return link_.probability(link_.coordinate(h), link_.coordinate(t));
        },
        depth);
    sampled.error += (1 + depth) * std::exp(-depth);
    if (!sampled.is_within(0.01)) reject_unconverged(sampled.error / sampled.value);
    return sampled.value;
  }

private:
  static constexpr double rough_goal = 0.05;
  static constexpr int dense_panels = 37;  ///< To a unit: the fewest that put nodes within 0.005.
  static constexpr int deepest_scan = 34;  ///< Under 10^-13 of all pairs have a larger sum.
  static constexpr int far = 48;           ///< From here on, a panel is eight units wide.

  /// All inner integrals start from the same panels, so their coordinates are kept.
  struct known_panel {
    double from;
    double to;
    std::array<double, lobatto_panel::size> weights;
    std::array<double, lobatto_panel::size> coordinates;
  };

  /// About two seconds' worth. A link that has dropped leaves time for the lattice.
  std::uint64_t most_work() const { return has_dropped_ ? 70'000'000 : 130'000'000; }

  void note_drop(bool is_seen) { has_dropped_ = has_dropped_ || (is_seen && !Link::is_monotone); }

  static int next_unit(int unit) { return unit < far ? unit + 1 : unit + 8; }

  template <class Cover>
  static void cover_step(int unit, bool is_dense, Cover cover) {
    if (unit >= far) return cover(unit, next_unit(unit), 1);
    cover_unit(unit, is_dense ? dense_panels : 1, cover);
  }

  const std::vector<known_panel>& panels_of(int unit, bool is_dense) {
    std::vector<known_panel>& known =
        known_[2 * static_cast<std::size_t>(unit) + (is_dense ? 1 : 0)];
    if (!known.empty()) return known;
    cover_step(unit, is_dense, [&](double from, double to, int panels) {
      for (int i = 0; i < panels; ++i) {
        known_panel panel{
            from + (to - from) * i / panels, from + (to - from) * (i + 1) / panels, {}, {}};
        for (std::size_t node = 0; node < lobatto_panel::size; ++node) {
          const double t = lobatto_panel::node(panel.from, panel.to, node);
          panel.weights[node] = std::exp(-t);
          panel.coordinates[node] = link_.coordinate(t);
        }
        known.push_back(panel);
      }
    });
    return known;
  }

  /// The sum of scores past which all pairs together are too few for their features to matter.
  double scan_depth() const {
    double depth = 8;
    while (depth < deepest_scan && (1 + depth) * std::exp(-depth) > 3e-4 * least_) depth += 0.5;
    return depth;
  }

  /// The chance that a vertex of score h is linked to a random other.
  double link_chance(double h, double goal, double dense_until) {
    has_failed_ = has_failed_ || link_.work() > most_work();
    if (has_failed_) return 0;
    const double x = link_.coordinate(h);
    scanning_integral integral(
        [&](double t) { return std::exp(-t) * link_.probability(x, link_.coordinate(t)); });
    // Each unit of h may also add a 64th of the error that the mean is allowed.
    const double slack = least_ > 0 ? goal / 64 * std::exp(h + std::log(least_)) : 0;
    lobatto_panel panel{0, 0, {}};
    panel.samples.back() = link_.probability(x, link_.coordinate(0));
    for (int unit = 0;
         h + unit < last_score && std::exp(-unit) > (goal * integral.sum().least() + slack) / 8;
         unit = next_unit(unit)) {
      for (const known_panel& known : panels_of(unit, h + unit < dense_until)) {
        panel.from = known.from;
        panel.to = known.to;
        panel.samples.front() = panel.samples.back();
        for (std::size_t i = 1; i < lobatto_panel::size; ++i) {
          panel.samples[i] = known.weights[i] * link_.probability(x, known.coordinates[i]);
        }
        // Links between similar vertices are common, and can be narrower than any scan.
        if (!Link::is_monotone && known.from < h && h < known.to) {
          integral.cover(known.from, h);
          integral.cover(h, known.to);
        } else {
          integral.add(panel);
        }
      }
    }
    const bool is_rough = goal >= rough_goal / 4;
    const bool has_converged = integral.refine_within(is_rough ? 40 : 20'000, goal, slack);
    note_drop(integral.has_dropped());
    has_failed_ = !has_converged && !is_rough;
    return has_converged ? integral.sum().value : integral.sum().least();
  }

  estimate integrate(double goal, bool scans) {
    double dense_until = scans ? scan_depth() : 0;
    scanning_integral integral(
        [&](double h) { return std::exp(-h) * link_chance(h, goal / 4, dense_until); });
    for (int unit = 0;
         unit < last_score && !has_failed_ && std::exp(-unit) > goal / 16 * integral.sum().least();
         unit = next_unit(unit)) {
      cover_step(unit, unit < dense_until,
                 [&](double from, double to, int panels) { integral.cover(from, to, panels); });
      if (scans && !has_failed_) {
        least_ = (std::max)(least_, integral.sum().least());
        dense_until = scan_depth();
      }
    }
    // It stops in time to keep what it has, and sooner where 1% will do.
    integral.refine(goal, 0, [&] {
      if (goal == rough_goal) return integral.cuts().size() < 40;
      note_drop(integral.has_dropped());
      const bool will_do = has_dropped_ && integral.sum().is_within(1e-3);
      return !has_failed_ && link_.work() < most_work() / 16 * (will_do ? 4 : 15);
    });
    note_drop(integral.has_dropped());
    return integral.sum();
  }

  Link& link_;
  std::vector<std::vector<known_panel>> known_{2 * static_cast<std::size_t>(last_score)};
  double least_ = 0;  ///< The mean is at least this.
  bool has_dropped_ = false;
  bool has_failed_ = false;  ///< An inner integral did not converge, or the work ran out.
};

}  // namespace boost_hv::detail

#endif
