// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_GROUP_SOLVER_HPP
#define BOOST_HV_DETAIL_SOLVE_GROUP_SOLVER_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/group_vertices.hpp>
#include <boost_hv/detail/engines/groups/row_sums.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/link/affinity_table.hpp>
#include <boost_hv/detail/solve/setting_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace boost_hv::detail {

struct edges_by_part {
  double inside = 0;
  double between = 0;

  double total() const { return inside + between; }
};

/// The pairs that some setting can link: those with an affinity, and with no weight of 0.
inline edges_by_part possible_pairs(const group_pairs& pairs) {
  const group_vertices& vertices = *pairs.vertices;
  const std::size_t groups = vertices.lines.size();
  const auto counts = [&](double value) {
    return vertices.form.input != link_input::weights || value > 0 ? 1.0 : 0.0;
  };
  const double share = pairs.is_directed() ? 1 : 0.5;
  std::vector<double> sources(groups);
  std::vector<double> targets(groups);
  double all_targets = 0;
  edges_by_part result;
  for (std::size_t r = 0; r < groups; ++r) {
    double loops = 0;
    for (std::uint32_t index = vertices.lines[r].first; index < vertices.lines[r].end; ++index) {
      const double as_source = counts(vertices.source_value(vertices.members[index]));
      const double as_target = counts(vertices.members[index].value);
      sources[r] += as_source;
      targets[r] += as_target;
      loops += as_source * as_target;
    }
    all_targets += targets[r];
    if (pairs.sources[r].inside.is_zero()) continue;
    result.inside += share * (sources[r] * targets[r] - loops) + (pairs.self_loops ? loops : 0);
  }
  for (std::size_t r = 0; r < groups; ++r) {
    const entry_range others = pairs.sources[r].after;
    if (!pairs.affinities.has_one_between) {
      for (std::uint32_t index = others.first; index < others.end; ++index) {
        result.between += sources[r] * targets[pairs.partners[index].group];
      }
    } else if (!pairs.partners.empty()) {
      result.between += share * sources[r] * (all_targets - targets[r]);
    }
  }
  return result;
}

/// Solves for the setting of a link_family on vertices in groups.
class group_solver {
public:
  struct mixed_setting {
    double setting;
    affinity_table affinities;
  };

  group_solver(handle<group_vertices> vertices, std::function<handle<pair_law>(double)> law_at,
               const options& settings)
      : vertices_(std::move(vertices)),
        law_at_(std::move(law_at)),
        settings_(settings),
        edges_per_degree_(to_double(vertices_->size()) /
                          (settings.kind == edge_kind::directed ? 1 : 2)) {}

  double for_mean_degree(const group_pairs& pairs, double mean_degree) const {
    constexpr const char* where = "with_mean_degree";
    if (vertices_->size() == 0) return infinity;
    const double target = mean_degree * edges_per_degree_;
    const double most = possible_pairs(pairs).total();
    if (is_above(target, most)) reject_degree(where, mean_degree, 0, most);
    const setting_search::outcome best = solve(row_sums(pairs), pair_part::all, target);
    if (std::abs(best.edges - target) <= close_enough * target) return best.setting;
    if (best.is_at_limit) {
      reject_degree(where, mean_degree, best.edges > target ? best.edges : 0,
                    best.edges > target && vertices_->form.slope > 0 ? most : best.edges);
    }
    return best.setting;
  }

  /// First solves the setting for the edges between groups. Then solves c for the edges inside,
  /// where a group's affinity with itself is c n / (its size).
  mixed_setting for_mixing(double mean_degree, double mixing) const {
    const double target = mean_degree * edges_per_degree_;
    const affinity one = affinity::from_log(0);
    group_pairs pairs(vertices_, {[one](std::size_t, std::size_t) { return one; }, true},
                      pair_rule::of(settings_));
    edges_by_part most = possible_pairs(pairs);
    require_in_reach(most, mean_degree, mixing);

    const row_sums sums(pairs);
    const auto set_inside = [&](double log_c) {
      for (std::size_t group = 0; group < pairs.sources.size(); ++group) {
        pairs.sources[group].inside = affinity::from_plain(inside_of(group, log_c));
      }
    };
    setting_search::outcome between{0, 0, false};
    setting_search::outcome inside{-infinity, 0, false};
    if (mixing == 0) {
      set_inside(0);
      inside = solve(sums, pair_part::inside, target);
      between.setting = std::exchange(inside.setting, 0);
    } else {
      between = solve(sums, pair_part::between, mixing * target);
    }
    if (mixing > 0 && mixing < 1 && target > 0) {
      const handle<pair_law> law = law_at_(between.setting);
      const auto count = [&](double minus_log_c, double cap) {
        set_inside(-minus_log_c);
        return sums.total(*law, pair_part::inside, settings_.threads, cap);
      };
      inside = setting_search(count, -largest_log_c, largest_log_c)
                   .find(std::log(mixing) - std::log1p(-mixing) + off_round, (1 - mixing) * target);
      inside.setting = -inside.setting;
    }

    const edges_by_part reached{inside.edges, between.edges};
    if (std::abs(reached.total() - target) > degree_tolerance * target ||
        std::abs(reached.between - mixing * reached.total()) > mixing_tolerance * reached.total()) {
      if (inside.is_at_limit && inside.edges < (1 - mixing) * target) most.inside = inside.edges;
      if (between.is_at_limit && between.edges < mixing * target) most.between = between.edges;
      require_in_reach(most, mean_degree, mixing);
      reject_jump(reached, mean_degree, mixing);
    }
    std::vector<double> by_group(pairs.sources.size());
    for (std::size_t r = 0; r < by_group.size(); ++r) by_group[r] = inside_of(r, inside.setting);
    return {between.setting,
            {vertices_->labels->label_of, std::move(by_group), mixing > 0 ? 1.0 : 0.0}};
  }

private:
  static constexpr double largest_log_c = 680;  // c n stays finite.
  static constexpr double least_log = -744;     // Of a double above 0.
  static constexpr double largest_log = 709;
  static constexpr double close_enough = 0.001;
  // These are tighter than what with_mixing promises, to leave room for the error of row_sums.
  static constexpr double degree_tolerance = 0.005;
  static constexpr double mixing_tolerance = 0.003;
  // Added to where a search starts, to keep round values off a threshold.
  static constexpr double off_round = 0.0123;

  static bool is_above(double wanted, double most) { return wanted > most * (1 + 1e-9); }

  double inside_of(std::size_t group, double log_c) const {
    return std::exp(log_c) * (to_double(vertices_->size()) / vertices_->labels->size_of[group]);
  }

  setting_search::outcome solve(const row_sums& sums, pair_part part, double target) const {
    const auto count = [&](double setting, double cap) {
      return sums.total(*law_at_(setting), part, settings_.threads, cap);
    };
    if (target == 0) return {infinity, count(infinity, infinity), true};
    const law_form& form = vertices_->form;
    double top_source = -infinity;
    double top_target = -infinity;
    for (std::size_t index = 0; index < vertices_->size(); ++index) {
      top_source = (std::max)(top_source, vertices_->source_value(vertices_->members[index]));
      top_target = (std::max)(top_target, vertices_->members[index].value);
    }
    // The search starts where the likeliest pair begins to be linked.
    const double start = form.key_of(top_source) + form.key_of(top_target) + off_round;
    if (form.input == link_input::weights) {
      return setting_search(count, least_log, largest_log).find(start, target);
    }
    if (form.input == link_input::values) {
      return setting_search(count, 0, -least_log).find(start, target);
    }
    constexpr double largest = (std::numeric_limits<double>::max)();
    return setting_search(count, -largest, largest).find(start, target);
  }

  [[noreturn]] void reject_degree(const char* where, double mean_degree, double fewest_edges,
                                  double most_edges) const {
    reject(where, "the mean degree", mean_degree,
           "in the reachable range [" + show(fewest_edges / edges_per_degree_) + ", " +
               show(most_edges / edges_per_degree_) + "]");
  }

  void require_in_reach(const edges_by_part& most, double mean_degree, double mixing) const {
    const double target = mean_degree * edges_per_degree_;
    if (is_above(target, most.total())) reject_degree("with_mixing", mean_degree, 0, most.total());
    if (is_above(mixing * target, most.between) || is_above((1 - mixing) * target, most.inside)) {
      reject("with_mixing", "the mixing", mixing,
             "in the reachable range [" + show((std::max)(0.0, 1 - most.inside / target)) + ", " +
                 show((std::min)(1.0, most.between / target)) + "] at a mean degree of " +
                 show(mean_degree));
    }
  }

  [[noreturn]] void reject_jump(const edges_by_part& reached, double mean_degree,
                                double mixing) const {
    const double share = reached.total() > 0 ? reached.between / reached.total() : 0;
    reject("with_mixing", "the mean degree with the mixing",
           show(mean_degree) + " with " + show(mixing),
           "in the reachable range, which has gaps under this link: the nearest is " +
               show(reached.total() / edges_per_degree_) + " with " + show(share));
  }

  handle<group_vertices> vertices_;
  std::function<handle<pair_law>(double)> law_at_;
  options settings_;
  double edges_per_degree_;
};

}  // namespace boost_hv::detail

#endif
