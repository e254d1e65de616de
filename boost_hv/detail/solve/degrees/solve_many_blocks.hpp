// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_SOLVE_MANY_BLOCKS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_SOLVE_MANY_BLOCKS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/solve/degrees/degree_equations.hpp>
#include <boost_hv/detail/solve/degrees/degree_solver.hpp>
#include <boost_hv/detail/solve/degrees/settle.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

// No short list of inequalities tells which pairs the degrees and counts force, and real graphs
// with small groups force many. So the solver's springs are slackened, and the unknowns that keep
// moving show the way to the boundary.

namespace boost_hv::detail {

/// A miss of this, in the solver's units, is within the promise.
inline constexpr double small_miss = 5e-7;
inline constexpr double firm_spring = 1e-4;

/// Each time the springs get ten times weaker, the z of a forced pair moves on by ln 10 or more,
/// and those of the others hardly at all. This goes on as if they had been weakened several times
/// more, and solves from there with firm springs. Weak ones would magnify the rounding errors,
/// which differ between platforms; the coarse grid drops those that they have left so far.
inline bool leap_to_boundary(degree_solver& solver, const buffer<double>& before) {
  constexpr double steps = 6;
  constexpr double grid = 0x1p-6;
  constexpr double real_gain = 0.7;
  const buffer<double> from = solver.unknowns();
  buffer<double> ahead(from.size());
  for (std::size_t i = 0; i < from.size(); ++i) {
    ahead[i] = grid * std::nearbyint((from[i] + steps * (from[i] - before[i])) / grid);
  }
  solver.jump_to(std::move(ahead));
  for (double miss = infinity; !solver.is_exhausted();) {
    solver.relax(firm_spring);
    const double last = std::exchange(miss, solver.worst_miss());
    if (miss < small_miss / 10) return true;
    if (miss > real_gain * last) {
      if (miss < small_miss) return true;
      break;
    }
  }
  solver.jump_to(from);
  return false;
}

/// What is added to a side can be taken from its blocks. On average, each side keeps the t that it
/// started with.
inline void centre_sides(const degree_equations& equations, const buffer<double>& start,
                         buffer<double>& unknowns) {
  buffer<double> shifts(equations.sides(), 0);
  for (std::size_t side = 0; side < shifts.size(); ++side) {
    const std::size_t first = equations.side_start[side];
    const std::size_t last = equations.side_start[side + 1];
    double vertices = 0;
    for (std::size_t i = first; i < last; ++i) {
      shifts[side] += equations.count[i] * (start[i] - unknowns[i]);
      vertices += equations.count[i];
    }
    shifts[side] /= (std::max)(vertices, 1.0);
    for (std::size_t i = first; i < last; ++i) unknowns[i] += shifts[side];
  }
  for (std::size_t b = 0; b < equations.blocks.size(); ++b) {
    unknowns[equations.classes() + b] -=
        shifts[equations.blocks[b].from] + shifts[equations.blocks[b].to];
  }
}

struct block_solution {
  buffer<double> unknowns;
  bool is_exhausted = false;  ///< Whether the solver ran out of time.
};

/// Where the equations have no solution, the result misses by about as little as can be.
inline block_solution solve_many_blocks(const degree_equations& equations,
                                        const buffer<double>& start) {
  if (equations.blocks.empty()) return {start};
  constexpr int most_rounds = 10;
  constexpr double real_gain = 0.9;
  // Small systems get more passes, as theirs are cheap.
  const std::size_t most_passes = 20'000 + 500'000'000 / (2000 + equations.unknowns());
  degree_solver solver(equations, start, most_passes);
  double miss = infinity;
  for (int round = 0; round < most_rounds && !solver.is_exhausted(); ++round) {
    const buffer<double> before = solver.unknowns();
    solver.relax(firm_spring * std::pow(0.1, round));
    const double last = std::exchange(miss, solver.worst_miss());
    // Where the numbers can be met, weaker springs miss by less.
    if (miss < small_miss / 10 || miss > real_gain * last) break;
    if (round > 0 && (leap_to_boundary(solver, before) || miss < small_miss)) break;
  }
  block_solution solution{solver.unknowns(), solver.is_exhausted()};
  centre_sides(equations, start, solution.unknowns);
  // As coarse as the largest number can bear: 2^-16 of an edge, but from 2^-34 to 2^-26.
  const double largest = *std::max_element(equations.wanted.begin(), equations.wanted.end());
  const double grid = std::ldexp(1.0, -std::clamp(std::ilogb(largest) + 17, 26, 34));
  settle(solution.unknowns.data(), solution.unknowns.data() + solution.unknowns.size(), grid);
  return solution;
}

}  // namespace boost_hv::detail

#endif
