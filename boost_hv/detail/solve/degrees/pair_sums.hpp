// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_PAIR_SUMS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_PAIR_SUMS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/solve/degrees/degree_equations.hpp>
#include <boost_hv/detail/solve/degrees/equation_sums.hpp>
#include <boost_hv/detail/solve/degrees/logistic_series.hpp>
#include <boost_hv/detail/solve/degrees/logistic_sweep.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// The left sides of the degree equations, and their derivatives, in time linear in the classes of
/// each block.
class pair_sums final : public equation_sums {
public:
  explicit pair_sums(const degree_equations& equations)
      : equations_(equations), sides_(equations.sides()), spared_(equations.blocks.size()) {
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      const std::size_t first = equations.side_start[side];
      sides_[side].resize(equations.side_start[side + 1] - first);
      for_each_index(equations.threads, sides_[side].size(), [&](std::size_t i) {
        sides_[side][i] = {0, 0, 0, equations.count[first + i], 0, 0, first + i};
      });
    }
  }

  void move_to(const buffer<double>& unknowns) override {
    BOOST_ASSERT(unknowns.size() == equations_.unknowns());
    for_each_point([&](sweep_point& point) { point.t = unknowns[point.unknown]; });
    for_each_side([&](std::size_t side, unsigned threads) { arrange(sides_[side], threads); });
    w_.assign(unknowns.begin() + static_cast<std::ptrdiff_t>(equations_.classes()), unknowns.end());
    std::fill(spared_.begin(), spared_.end(), spared_rows{});
    loop_decay_.resize(equations_.loops.size());
    // A class that stands alone is one vertex, so no two loops write the same entry.
    for_each_index(equations_.threads, loop_decay_.size(), [&](std::size_t i) {
      const barred_loop& loop = equations_.loops[i];
      const degree_equations::block& block = equations_.blocks[loop.block];
      prefetch_target(i, unknowns);
      if (stands_alone(sides_[block.to], loop.to)) spared_[loop.block].from = loop.from;
      if (stands_alone(sides_[block.from], loop.from)) spared_[loop.block].to = loop.to;
      const double z = unknowns[loop.from] + unknowns[loop.to] + w_[loop.block];
      loop_decay_[i] = std::copysign(std::exp(-std::abs(z)), z);
    });
    tops_.resize(w_.size());
    for_each_index(equations_.threads, w_.size(), [&](std::size_t b) {
      const degree_equations::block& block = equations_.blocks[b];
      tops_[b] = std::exp(sides_[block.from].back().t + sides_[block.to].back().t + w_[b]);
    });
  }

  chain_correction chain(const buffer<double>& damping) const override {
    if (w_.size() != 1) return {};
    return {sides_[equations_.blocks[0].from], sides_[equations_.blocks[0].to], w_[0], damping};
  }

  void expected(buffer<double>& result) override {
    sum_pairs<logistic_value>(nullptr, result);
    find_loop_terms<logistic_value>();
    for (std::size_t i = 0; i < loop_decay_.size(); ++i) {
      prefetch_target(i, result);
      take_back(equations_.loops[i], loop_terms_[i], nullptr, result);
    }
    halve_blocks(result);
  }

  void variances(buffer<double>& result) override {
    sum_pairs<logistic_slope>(nullptr, result);
    find_loop_terms<logistic_slope>();
    // Subtracting a barred loop is skipped if its term is below the error of the slope's series.
    constexpr double slight = 1e-5;
    weighty_loops_.clear();
    for (std::size_t i = 0; i < loop_decay_.size(); ++i) {
      const barred_loop& loop = equations_.loops[i];
      prefetch_target(i, result);
      const double term = loop_terms_[i];
      if (term < slight * (std::min)(result[loop.from], result[loop.to]) &&
          spared_[loop.block].from != loop.from && spared_[loop.block].to != loop.to) {
        continue;
      }
      weighty_loops_.push_back(i);
      take_back(loop, term, nullptr, result);
    }
    halve_blocks(result);
  }

  void change(const buffer<double>& step, const buffer<double>& variance,
              buffer<double>& result) override {
    sum_pairs<logistic_slope>(step.data(), result);
    for (const std::size_t i : weighty_loops_) {
      take_back(equations_.loops[i], loop_terms_[i], step.data(), result);
    }
    const std::size_t classes = equations_.classes();
    // sum_pairs visits each pair from both ends, so it has counted a block's own step twice.
    for_each_index(equations_.threads, result.size(), [&](std::size_t i) {
      result[i] += (i < classes ? variance[i] : -variance[i]) * step[i];
    });
  }

private:
  using barred_loop = degree_equations::barred_loop;

  // Small systems do not pay for a thread.
  unsigned threads_for_sides() const {
    return equations_.unknowns() > 1 << 14 ? equations_.threads : 1;
  }

  // Calls work(side, threads). The threads share the sides, or each side if there are few.
  template <class Work>
  void for_each_side(const Work& work) const {
    const bool are_few = sides_.size() <= 2;
    run_tasks(are_few ? 1 : threads_for_sides(), sides_.size(),
              [&](std::size_t side) { work(side, are_few ? equations_.threads : 1); });
  }

  template <class Work>
  void for_each_point(const Work& work) {
    for_each_side([&](std::size_t side, unsigned threads) {
      sweep_points& points = sides_[side];
      for_each_index(threads, points.size(), [&](std::size_t i) { work(points[i]); });
    });
  }

  // For both ends of each pair, adds Function(z) to the results of that end's class and of the
  // pair's block. If `step` is not null, the term is first multiplied by the sum of the steps of
  // the other end and the block.
  template <class Function>
  void sum_pairs(const double* step, buffer<double>& result) {
    const std::size_t classes = equations_.classes();
    result.resize(equations_.unknowns());
    for_each_point([&](sweep_point& point) {
      point.weight = point.count * (step != nullptr ? step[point.unknown] : 1);
      point.sum = 0;
    });
    buffer<side_series<Function>> series(w_.size() > 1 ? sides_.size() : 0);
    run_tasks(threads_for_sides(), series.size(),
              [&](std::size_t side) { series[side] = side_series<Function>(sides_[side]); });
    // A side gets its sums from one thread and in the order of the blocks, which fixes the
    // rounding.
    const std::size_t shares = std::clamp<std::size_t>(sides_.size(), 1, threads_for_sides());
    way_back_.resize(w_.size());
    run_tasks(equations_.threads, shares, [&](std::size_t share) {
      const std::size_t first = share_start(sides_.size(), share, shares);
      const std::size_t count = share_start(sides_.size(), share + 1, shares) - first;
      for (std::size_t b = 0; b < w_.size(); ++b) {
        const auto one_way = [&](std::size_t rows, std::size_t columns, std::size_t spared) {
          const double extra = step != nullptr ? step[classes + b] : 0;
          return !series.empty() && tops_[b] <= 1 && spared == no_unknown
                     ? series[rows].meet(series[columns], tops_[b], extra)
                     : sweep_sparing<Function>(spared, sides_[rows], sides_[columns], w_[b], extra);
        };
        const auto [from, to] = equations_.blocks[b];
        if (from - first < count) result[classes + b] = one_way(from, to, spared_[b].from);
        if (to - first < count) way_back_[b] = from == to ? 0 : one_way(to, from, spared_[b].to);
      }
    });
    for_each_index(equations_.threads, w_.size(),
                   [&](std::size_t b) { result[classes + b] += way_back_[b]; });
    run_tasks(threads_for_sides(), series.size(),
              [&](std::size_t side) { series[side].add_sums(sides_[side]); });
    for_each_point([&](sweep_point& point) { result[point.unknown] = point.count * point.sum; });
  }

  void halve_blocks(buffer<double>& result) const {
    for (std::size_t i = equations_.classes(); i < result.size(); ++i) result[i] /= 2;
  }

  // A barred self-loop is summed like any pair, and subtracted afterwards. But if one vertex has a
  // far higher t than the rest of its side, the loop is nearly all of its row, and subtracting it
  // would leave only rounding error. These are the rows that skip their loop instead.
  struct spared_rows {
    std::size_t from = no_unknown;
    std::size_t to = no_unknown;
  };

  static bool stands_alone(const sweep_points& side, std::size_t unknown) {
    constexpr double far_apart = 4;
    return side.back().unknown == unknown && side.back().count == 1 &&
           (side.size() == 1 || side.back().t - side[side.size() - 2].t > far_apart);
  }

  // The loops are in the order of their sources, and their targets lie anywhere.
  BOOST_FORCEINLINE void prefetch_target(std::size_t loop, const buffer<double>& by_unknown) const {
    constexpr std::size_t lead = 24;
    if (loop + lead < loop_decay_.size()) prefetch(&by_unknown[equations_.loops[loop + lead].to]);
  }

  template <class Function>
  void find_loop_terms() {
    loop_terms_.resize(loop_decay_.size());
    for_each_index(equations_.threads, loop_terms_.size(), [&](std::size_t i) {
      loop_terms_[i] =
          equations_.count[equations_.loops[i].from] *
          function_at<Function>(!std::signbit(loop_decay_[i]), std::abs(loop_decay_[i]));
    });
  }

  void take_back(const barred_loop& loop, double term, const double* step,
                 buffer<double>& result) const {
    const std::size_t block = equations_.classes() + loop.block;
    const auto from_end = [&](std::size_t end, std::size_t other) {
      const double share = step != nullptr ? term * (step[other] + step[block]) : term;
      result[end] -= share;
      result[block] -= share;
    };
    if (spared_[loop.block].from != loop.from) from_end(loop.from, loop.to);
    if (loop.from != loop.to && spared_[loop.block].to != loop.to) from_end(loop.to, loop.from);
  }

  const degree_equations& equations_;
  buffer<sweep_points> sides_;
  buffer<double> w_;
  buffer<double> tops_;        // By block, exp of the greatest z.
  buffer<double> loop_decay_;  // exp(-|z|), with the sign of z.
  buffer<double> loop_terms_;  // As the last call of `expected` or `variances` found them.
  buffer<double> way_back_;    // By block, the sum from its second side.
  buffer<std::size_t> weighty_loops_;
  buffer<spared_rows> spared_;  // By block.
};

}  // namespace boost_hv::detail

#endif
