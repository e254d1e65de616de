// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_LEVEL_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_LEVEL_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/solve/degrees/degree_classes.hpp>
#include <boost_hv/detail/solve/degrees/degree_equations.hpp>
#include <boost_hv/detail/solve/degrees/degree_solver.hpp>
#include <boost_hv/detail/solve/degrees/settle.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// A class on a level: the degree that it still wants, and its number.
using level_member = std::pair<double, std::uint32_t>;

/// The classes whose pairs are left to one system of equations, in ascending order.
struct level_members {
  buffer<level_member> sources;
  buffer<level_member> targets;
};

/// Scales down the side that wants more, since the equations tolerate no rounding in the sums.
inline double equalise_sides(degree_equations& equations) {
  const double sums[] = {equations.degree_sum(0), equations.degree_sum(1)};
  if (sums[0] == sums[1]) return sums[0];
  const std::size_t side = sums[0] > sums[1] ? 0 : 1;
  for (std::size_t i = equations.side_start[side]; i < equations.side_start[side + 1]; ++i) {
    equations.wanted[i] *= sums[1 - side] / sums[side];
  }
  return sums[1 - side];
}

/// One block for the members: inside one side if `is_mirrored`, and otherwise between two.
/// `unknown_of_target` is scratch, by class, and holds 0 before and after.
inline degree_equations equations_for(const level_members& members, const degree_classes& classes,
                                      bool is_mirrored, bool bars_loops,
                                      buffer<std::size_t>& unknown_of_target) {
  degree_equations equations;
  equations.reserve(members.sources.size() + members.targets.size() + 1);
  equations.loops.reserve(bars_loops ? members.sources.size() : 0);
  for (const auto& [degree, c] : members.sources) {
    const std::size_t unknown = equations.add_class(classes.sources.count[c], degree);
    if (is_mirrored && bars_loops) equations.loops.push_back({unknown, unknown, 0});
  }
  equations.close_side();
  if (is_mirrored) {
    equations.add_block(0, 0, equations.degree_sum(0) / 2);
    return equations;
  }
  for (const auto& [degree, c] : members.targets) {
    unknown_of_target[c] = equations.add_class(classes.targets.count[c], degree);
  }
  equations.close_side();
  for (std::size_t i = 0; bars_loops && i < members.sources.size(); ++i) {
    const std::size_t twin = unknown_of_target[members.sources[i].second];
    if (twin != 0) equations.loops.push_back({i, twin, 0});
  }
  for (const level_member& member : members.targets) unknown_of_target[member.second] = 0;
  equations.add_block(0, 1, equalise_sides(equations));
  return equations;
}

/// The solution where all chances are small, and in proportion to both ends' degrees.
inline buffer<double> sparse_solution(const degree_equations& equations) {
  buffer<double> unknowns(equations.unknowns());
  for (std::size_t side = 0; side < equations.sides(); ++side) {
    const double log_sum = std::log(equations.degree_sum(side));
    for (std::size_t i = equations.side_start[side]; i < equations.side_start[side + 1]; ++i) {
      unknowns[i] = std::log(equations.wanted[i]) - log_sum;
    }
  }
  for (std::size_t i = equations.classes(); i < unknowns.size(); ++i) {
    const bool is_inside = equations.blocks[i - equations.classes()].is_inside();
    unknowns[i] = std::log((is_inside ? 2 : 1) * equations.wanted[i]);
  }
  return unknowns;
}

/// The t of each class of equations with one block, in which w is 0 and both sides' t have the same
/// mean.
inline buffer<double> solve_one_block(const degree_equations& equations, double tolerance) {
  constexpr double weak_spring = 1e-12;
  constexpr double good_miss = 1e-7;
  constexpr double grid = 0x1p-34;
  // Small systems get more passes, as theirs are cheap.
  const std::size_t most_passes = 2000 + 100'000'000 / (1000 + equations.unknowns());
  degree_solver solver(equations, sparse_solution(equations), most_passes);
  solver.relax(weak_spring, tolerance);
  if (tolerance == 0 && solver.worst_miss() > good_miss) solver.relax(weak_spring / 10);
  if (tolerance > 0 && solver.relative_error() > tolerance)
    solver.reject_error(matching_degrees, tolerance);
  buffer<double> t = solver.unknowns();

  double means[2] = {};
  for (std::size_t side = 0; side < equations.sides(); ++side) {
    split_sum sum;
    double vertices = 0;
    for (std::size_t i = equations.side_start[side]; i < equations.side_start[side + 1]; ++i) {
      sum.add(equations.count[i] * t[i]);
      vertices += equations.count[i];
    }
    means[side] = sum.value() / vertices;
  }
  for (std::size_t side = 0; side < equations.sides(); ++side) {
    const double lead = equations.sides() == 2 ? means[side] - means[1 - side] : 0;
    double* const first = t.data() + equations.side_start[side];
    double* const last = t.data() + equations.side_start[side + 1];
    std::for_each(first, last, [&](double& each) { each += (t.back() - lead) / 2; });
    settle(first, last, grid);
  }
  t.pop_back();
  return t;
}

}  // namespace boost_hv::detail

#endif
