// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_GROUPS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_GROUPS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/solve/degrees/degree_classes.hpp>
#include <boost_hv/detail/solve/degrees/degree_equations.hpp>
#include <boost_hv/detail/solve/degrees/fit_degrees.hpp>
#include <boost_hv/detail/solve/degrees/solve_many_blocks.hpp>
#include <boost_hv/detail/solve/degrees/wanted_counts.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

namespace boost_hv::detail {

struct fitted_groups {
  fitted_values t;
  buffer<double> w;  ///< By from * groups + to; minus infinity where there is no edge.
};

/// Finds the t and w with which the chances logistic(t + t' + w) add up to the wanted degrees and
/// edge counts.
class group_fit {
public:
  group_fit(wanted_counts wanted, unsigned threads)
      : wanted_(std::move(wanted)), given_(wanted_.degrees) {
    equations_.threads = threads;
    check_group_sums(wanted_);
    const fitted_values ungrouped = degree_fit(given_, 0, threads).by_vertex();
    full_ = take_full_blocks(wanted_);
    add_classes();
    add_blocks();
    solution_ = solve_many_blocks(equations_, start_from(ungrouped));
    check();
  }

  fitted_groups result() {
    fitted_groups fitted{{wanted_.degrees.out, wanted_.degrees.in},
                         buffer<double>(wanted_.groups * wanted_.groups, -infinity)};
    const auto t_of = [&](std::size_t side, std::size_t v) -> double& {
      return (side >= wanted_.groups ? fitted.t.in : fitted.t.out)[v];
    };
    const auto set_w = [&](const block_count& block, double w) {
      fitted.w[block.from * wanted_.groups + block.to] = w;
      if (given_.is_undirected()) fitted.w[block.to * wanted_.groups + block.from] = w;
    };
    // Three finite values stand in for infinite ones, and each must outweigh those before it: the t
    // of a vertex that has all its edges in full blocks, the w of a full block, and the t of a
    // vertex of degree 0.
    double size = 0;
    for (const double unknown : solution_.unknowns) size = (std::max)(size, std::abs(unknown));
    const double satisfied = -decided_margin - 2 * std::round(size + 1);
    const double full = decided_margin - 2 * satisfied;
    const double isolated = satisfied - full - never_margin;
    wanted_.for_each_end([&](std::size_t side, std::size_t v, double /*degree*/) {
      const std::size_t unknown = unknown_of(side >= wanted_.groups, v);
      t_of(side, v) = unknown != no_unknown                      ? solution_.unknowns[unknown]
                      : given_.of(side >= wanted_.groups)[v] > 0 ? satisfied
                                                                 : isolated;
    });
    for (std::size_t b = 0; b < wanted_.blocks.size(); ++b) {
      set_w(wanted_.blocks[b], solution_.unknowns[equations_.classes() + b]);
    }
    for (const block_count& block : full_) set_w(block, full);
    return fitted;
  }

private:
  std::size_t unknown_of(bool targets, std::size_t vertex) const {
    const std::size_t end = targets ? wanted_.ends() - 1 : 0;
    return unknown_of_class_[end][classes_[end].class_of[vertex]];
  }

  // The degrees of a side are scaled to its counts, since the equations tolerate no rounding there.
  void add_classes() {
    const wanted_degrees& degrees = wanted_.degrees;
    const buffer<double> ends = ends_by_side(wanted_);
    const buffer<double> sums = degrees_by_side(wanted_);
    for (std::size_t end = 0; end < wanted_.ends(); ++end) {
      const buffer<double>& own = degrees.of(end == 1);
      const buffer<double>& other = degrees.bars_loops() ? degrees.of(end == 0) : own;
      const class_list& classes = classes_[end] = gather_classes(
          own, [&](std::size_t v) { return std::tuple(wanted_.group_of[v], own[v], other[v]); },
          equations_.threads);
      buffer<std::size_t> side_of(classes.size());
      for (std::size_t v = 0; v < own.size(); ++v) {
        side_of[classes.class_of[v]] = wanted_.side(end == 1, wanted_.group_of[v]);
      }
      unknown_of_class_[end].assign(classes.size(), no_unknown);
      for (std::size_t c = classes.size(); c-- > 0;) {
        const std::size_t side = side_of[c];
        while (equations_.sides() < side) equations_.close_side();
        if (classes.degree[c] == 0 || ends[side] == 0) continue;
        unknown_of_class_[end][c] =
            equations_.add_class(classes.count[c], classes.degree[c] * (ends[side] / sums[side]));
      }
    }
    while (equations_.sides() < wanted_.sides()) equations_.close_side();
  }

  void add_blocks() {
    const auto is_empty = [&](std::size_t side) {
      return equations_.side_start[side] == equations_.side_start[side + 1];
    };
    // Only a count that is lost in the rounding of the degrees can be left without vertices.
    const auto has_no_pairs = [&](const block_count& block) {
      return is_empty(wanted_.side(false, block.from)) || is_empty(wanted_.side(true, block.to));
    };
    buffer<block_count>& blocks = wanted_.blocks;
    blocks.erase(std::remove_if(blocks.begin(), blocks.end(), has_no_pairs), blocks.end());
    buffer<std::size_t> inside(wanted_.groups, no_unknown);
    for (const block_count& block : blocks) {
      const std::size_t number = equations_.add_block(wanted_.side(false, block.from),
                                                      wanted_.side(true, block.to), block.edges);
      if (block.from == block.to) inside[block.from] = number;
    }
    buffer<char> is_barred(equations_.classes(), 0);
    for (std::size_t v = 0; given_.bars_loops() && v < given_.out.size(); ++v) {
      const degree_equations::barred_loop loop{unknown_of(false, v), unknown_of(true, v),
                                               inside[wanted_.group_of[v]]};
      if (loop.from == no_unknown || loop.to == no_unknown || loop.block == no_unknown) continue;
      if (std::exchange(is_barred[loop.from], 1) == 0) equations_.loops.push_back(loop);
    }
  }

  // The solver's first guess. Each t comes from the fit without groups, which already separates the
  // pairs that the degrees force. Each w is the logarithm of the block's count over the count that
  // the degrees alone would give.
  buffer<double> start_from(const fitted_values& ungrouped) {
    buffer<double> start(equations_.unknowns(), 0);
    wanted_.for_each_end([&](std::size_t side, std::size_t v, double /*degree*/) {
      const bool targets = side >= wanted_.groups;
      const std::size_t unknown = unknown_of(targets, v);
      if (unknown != no_unknown) start[unknown] = (targets ? ungrouped.in : ungrouped.out)[v];
    });
    const buffer<double> ends = ends_by_side(wanted_);
    const double all =
        std::accumulate(ends.begin(), ends.end(), 0.0) / static_cast<double>(wanted_.ends());
    for (std::size_t b = 0; b < equations_.blocks.size(); ++b) {
      const degree_equations::block& block = equations_.blocks[b];
      const double arcs = (block.is_inside() ? 2 : 1) * wanted_.blocks[b].edges;
      start[equations_.classes() + b] = std::log(arcs / ends[block.from] * (all / ends[block.to]));
    }
    return start;
  }

  void check() const {
    // 80% of the error that match_degrees allows itself.
    constexpr double relative = 8e-7;
    constexpr double absolute = 8e-5;
    pair_sums sums(equations_);
    sums.move_to(solution_.unknowns);
    buffer<double> expected;
    sums.expected(expected);
    std::size_t worst = no_unknown;
    double worst_miss = 0;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      const double miss = std::abs(expected[i] / equations_.count[i] - equations_.wanted[i]);
      if (miss <= (std::max)({relative * equations_.wanted[i], absolute, worst_miss})) continue;
      worst = i;
      worst_miss = miss;
    }
    if (worst == no_unknown) return;
    const std::string name = "the closest fit's miss of " + name_of(worst);
    if (solution_.is_exhausted) {
      reject<std::domain_error>(matching_degrees, name, worst_miss,
                                "0: the solver did not converge");
    }
    reject(matching_degrees, name, worst_miss,
           "0: no graph has both these degrees and these edge_counts, even on average");
  }

  std::string name_of(std::size_t unknown) const {
    if (unknown >= equations_.classes()) {
      return wanted_.name(wanted_.blocks[unknown - equations_.classes()]);
    }
    std::size_t side = 0;
    while (equations_.side_start[side + 1] <= unknown) ++side;
    return "a degree in group " + show_count(wanted_.label_of[side % wanted_.groups]);
  }

  wanted_counts wanted_;  // Without the full blocks.
  wanted_degrees given_;
  buffer<block_count> full_;
  class_list classes_[2];
  buffer<std::size_t> unknown_of_class_[2];
  degree_equations equations_;
  block_solution solution_;
};

/// A self-loop has one end, so only if it counts as half an edge do the counts and degrees always
/// agree. Counts that take it as a whole edge also fix the number of loops, which the model has no
/// freedom to meet. They are accepted if the fit turns out to have just that many.
class whole_loops {
public:
  /// Makes the counts take a loop as a half.
  explicit whole_loops(wanted_counts& wanted) : loops_(wanted.groups, 0) {
    if (!wanted.degrees.is_undirected() || !wanted.degrees.self_loops) return;
    sums_ = degrees_by_side(wanted);
    const buffer<double> ends = ends_by_side(wanted);
    for (block_count& block : wanted.blocks) {
      const double excess = ends[block.from] - sums_[block.from];
      if (block.from != block.to || excess <= sum_allowance(sums_[block.from]) ||
          excess > block.edges * (1 + 1e-9)) {
        continue;
      }
      loops_[block.from] = excess;
      block.edges -= excess / 2;
    }
  }

  void check(const wanted_counts& wanted, const fitted_groups& fitted) const {
    if (sums_.empty()) return;
    buffer<double> found(wanted.groups, 0);
    for (std::size_t v = 0; v < fitted.t.out.size(); ++v) {
      const std::size_t r = wanted.group_of[v];
      found[r] += 1 / (1 + std::exp(-(2 * fitted.t.out[v] + fitted.w[r * wanted.groups + r])));
    }
    for (std::size_t r = 0; r < found.size(); ++r) {
      if (loops_[r] > 0 && std::abs(found[r] - loops_[r]) > 1e-6 * loops_[r]) {
        reject_group_sum(wanted, r, sums_[r], sums_[r] + loops_[r]);
      }
    }
  }

private:
  buffer<double> loops_;  // By group, the self-loops that the counts took as whole edges.
  buffer<double> sums_;
};

/// Throws std::invalid_argument for degrees and counts that no graph has on average.
inline fitted_groups fit_groups(wanted_counts wanted, unsigned threads) {
  check_each_degree(wanted.degrees);
  balance_sums(wanted.degrees);
  const whole_loops loops(wanted);
  fitted_groups fitted = group_fit(wanted, threads).result();
  loops.check(wanted, fitted);
  return fitted;
}

}  // namespace boost_hv::detail

#endif
