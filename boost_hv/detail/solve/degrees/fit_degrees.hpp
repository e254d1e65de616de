// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_DEGREES_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_DEGREES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/solve/degrees/degree_classes.hpp>
#include <boost_hv/detail/solve/degrees/fit_level.hpp>
#include <boost_hv/detail/solve/degrees/pair_sums.hpp>
#include <boost_hv/detail/solve/degrees/tight_cuts.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>

namespace boost_hv::detail {

/// A t for each source and each target.
struct fitted_values {
  buffer<double> out;
  buffer<double> in;  ///< Empty if undirected.
};

/// A pair with |t + t'| above this has a chance of 0 or 1, to within 2e-22.
inline constexpr double decided_margin = 50;

/// exp of minus this is 0 in a double.
inline constexpr double never_margin = 750;

/// Finds the t with which the chances logistic(t + t') add up to the wanted degrees.
class degree_fit {
public:
  /// With a tolerance it stops at that relative error, and else at the rounding of the sums.
  explicit degree_fit(const wanted_degrees& wanted, double tolerance = 0, unsigned threads = 1)
      : wanted_(wanted),
        tolerance_(tolerance),
        threads_(threads),
        classes_(wanted, threads),
        cuts_(find_tight_cuts(wanted, classes_)),
        out_(classes_.sources.size(), 0),
        in_(classes_.targets.size(), 0),
        scratch_(in_.size(), 0) {
    const buffer<level_members> levels = members_by_level();
    for (const level_members& level : levels) solve(level);
    stack(levels);
    if (wanted.is_undirected()) {
      for (std::size_t c = 0; c < out_.size(); ++c) out_[c] = in_[c] = (out_[c] + in_[c]) / 2;
    }
    isolate(classes_.sources, out_, in_);
    isolate(classes_.targets, in_, out_);
    if (tolerance == 0) check(levels);
  }

  fitted_values by_vertex() const {
    return {classes_.sources.by_vertex(out_, threads_),
            wanted_.is_undirected() ? buffer<double>() : classes_.targets.by_vertex(in_, threads_)};
  }

private:
  // Leaves out the empty levels.
  buffer<level_members> members_by_level() const {
    const nested_levels nesting(classes_, cuts_, wanted_.bars_loops());
    buffer<level_members> levels(2 * nesting.levels);
    const auto add = [&](const buffer<nested_levels::place>& places,
                         buffer<level_member> level_members::*side) {
      for (std::size_t c = places.size(); c-- > 0;) {
        // A source whose certain edges make up its whole degree must link to no target of its
        // level, so it gets a level of its own, just after that one.
        const bool is_done = side == &level_members::sources && places[c].open_degree <= 0;
        (levels[2 * places[c].level + (is_done ? 1 : 0)].*side)
            .emplace_back(places[c].open_degree, static_cast<std::uint32_t>(c));
      }
      for (level_members& level : levels) {
        buffer<level_member>& members = level.*side;
        if (!std::is_sorted(members.begin(), members.end())) {
          sort_on(threads_, members.data(), members.data() + members.size(), std::less<>());
        }
      }
    };
    add(nesting.sources, &level_members::sources);
    add(nesting.targets, &level_members::targets);
    const auto is_empty = [](const level_members& level) {
      return level.sources.empty() && level.targets.empty();
    };
    levels.erase(std::remove_if(levels.begin(), levels.end(), is_empty), levels.end());
    return levels;
  }

  degree_equations equations_of(const level_members& members, bool is_mirrored) {
    degree_equations equations =
        equations_for(members, classes_, is_mirrored, wanted_.bars_loops(), scratch_);
    equations.threads = threads_;
    return equations;
  }

  void solve(const level_members& level) {
    if (level.sources.empty() || level.targets.empty()) return;
    const bool is_mirrored = wanted_.is_undirected() && level.sources == level.targets;
    const buffer<double> t = solve_one_block(equations_of(level, is_mirrored), tolerance_);
    std::size_t i = 0;
    for (const level_member& member : level.sources) out_[member.second] = t[i++];
    if (is_mirrored) i = 0;
    for (const level_member& member : level.targets) in_[member.second] = t[i++];
  }

  // Adding a number to the t of a level's sources, and subtracting it from its targets', changes no
  // pair within the level. This shifts the levels so far apart that each pair between two of them
  // has the chance 0 or 1. The level with the most pairs is not shifted.
  void stack(const buffer<level_members>& levels) {
    buffer<double> shifts;
    double floor = 0;
    double most_pairs = -1;
    double origin = 0;
    for (const level_members& level : levels) {
      double low = infinity;
      double high = -infinity;
      const auto vertices = [&](const buffer<level_member>& members, const class_list& list,
                                const buffer<double>& t, double sign) {
        double sum = 0;
        for (const level_member& member : members) {
          low = (std::min)(low, sign * t[member.second]);
          high = (std::max)(high, sign * t[member.second]);
          sum += list.count[member.second];
        }
        return sum;
      };
      const double pairs = vertices(level.sources, classes_.sources, out_, 1) *
                           vertices(level.targets, classes_.targets, in_, -1);
      shifts.push_back(floor - decided_margin - std::round(high));
      floor = shifts.back() + std::round(low);
      if (pairs > most_pairs) {
        most_pairs = pairs;
        origin = shifts.back();
      }
    }
    for (std::size_t i = 0; i < levels.size(); ++i) {
      for (const level_member& member : levels[i].sources) {
        out_[member.second] += shifts[i] - origin;
      }
      for (const level_member& member : levels[i].targets) in_[member.second] -= shifts[i] - origin;
    }
  }

  // Degree 0 gets a chance of exactly 0.
  static void isolate(const class_list& list, buffer<double>& t, const buffer<double>& others) {
    double top = 0;
    for (const double other : others) top = (std::max)(top, other);
    for (std::size_t c = 0; c < t.size(); ++c) {
      if (list.degree[c] == 0) t[c] = -never_margin - std::round(top);
    }
  }

  // Sums over all pairs once more, with the values that the sample will have.
  void check(const buffer<level_members>& levels) {
    // Half of what match_degrees promises, and what rounding may leave of a tiny degree.
    constexpr double relative = 5e-7;
    const double absolute = cuts_.is_boundary ? 5e-5 : 1e-15;
    if (out_.empty() || in_.empty()) return;
    level_members all;
    buffer<double> t;
    for (auto level = levels.rbegin(); level != levels.rend(); ++level) {
      for (const auto& [open, c] : level->sources) {
        all.sources.emplace_back(classes_.sources.degree[c], c);
        t.push_back(out_[c]);
      }
    }
    for (std::size_t i = 0; i < levels.size() && !wanted_.is_undirected(); ++i) {
      for (const auto& [open, c] : levels[i].targets) {
        all.targets.emplace_back(classes_.targets.degree[c], c);
        t.push_back(in_[c]);
      }
    }
    t.push_back(0);
    const degree_equations equations = equations_of(all, wanted_.is_undirected());
    pair_sums sums(equations);
    sums.move_to(t);
    buffer<double> expected;
    sums.expected(expected);
    for (std::size_t i = 0; i < equations.classes(); ++i) {
      // The wanted degree as given, since the equations may hold a scaled one.
      const bool is_target = i >= all.sources.size();
      const double degree =
          (is_target ? all.targets[i - all.sources.size()] : all.sources[i]).first;
      const double allowed = (std::max)(relative * degree, absolute);
      if (std::abs(expected[i] / equations.count[i] - degree) <= allowed) continue;
      reject<std::domain_error>(matching_degrees, "a fitted " + wanted_.name(is_target),
                                expected[i] / equations.count[i],
                                show(degree) + ": the solver did not converge");
    }
  }

  const wanted_degrees& wanted_;
  double tolerance_;
  unsigned threads_;
  degree_classes classes_;
  tight_cuts cuts_;
  buffer<double> out_;  // By class.
  buffer<double> in_;
  buffer<std::size_t> scratch_;
};

/// Throws std::invalid_argument for degrees that no graph has on average.
inline fitted_values fit_degrees(wanted_degrees wanted, unsigned threads) {
  check_each_degree(wanted);
  balance_sums(wanted);
  return degree_fit(wanted, 0, threads).by_vertex();
}

}  // namespace boost_hv::detail

#endif
