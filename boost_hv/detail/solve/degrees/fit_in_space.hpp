// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_IN_SPACE_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_FIT_IN_SPACE_HPP

#include <boost_hv/detail/engines/space/sum_walker.hpp>
#include <boost_hv/detail/solve/degrees/degree_solver.hpp>
#include <boost_hv/detail/solve/degrees/fit_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

// Finds the t with which the chances 1 / (1 + d^power exp(-(t + t'))) add up to the wanted degrees.

/// Steeper links are as good as hard, and their fit would take too long.
inline constexpr double most_fitted_power = 32;

/// The law of the fitted values.
inline law_form logistic_in_space(double power, double least_distance) {
  law_form form = form_of(soft_kernel{1, 0});
  form.decay = {least_distance > 0 ? 0 : power / 2, false, false, power, infinity, least_distance};
  return form;
}

/// The unknowns are in the order of the tree.
class spatial_sums final : public equation_sums {
public:
  spatial_sums(sum_tree& tree, const buffer<double>& wanted, const law_form& form, bool self_loops,
               unsigned threads)
      : tree_(tree),
        wanted_(wanted),
        form_(form),
        self_loops_(self_loops),
        threads_(threads),
        slopes_(tree.size()) {
    if (tree.levels.size() > 2) accuracy = rough;
  }

  void move_to(const buffer<double>& unknowns) override {
    for_each_index(threads_, tree_.size(), [&](std::size_t i) {
      tree_.set(i, sum_walker::weight_of(unknowns[i], form_, tree_), 1);
    });
  }

  void expected(buffer<double>& result) override {
    result.resize(tree_.size());
    walk([&](std::size_t i, const sum_walker::sums& row) {
      result[i] = row.chances;
      slopes_[i] = static_cast<float>(row.slopes / wanted_[i]);
    });
  }

  void variances(buffer<double>& result) override {
    result.resize(tree_.size());
    for (std::size_t i = 0; i < tree_.size(); ++i) result[i] = slopes_[i] * wanted_[i];
  }

  void change(const buffer<double>& step, const buffer<double>& variance,
              buffer<double>& result) override {
    for (std::size_t i = 0; i < tree_.size(); ++i) tree_.set(i, tree_.weight(i), step[i]);
    walk([&](std::size_t i, const sum_walker::sums& row) {
      result[i] = variance[i] * step[i] + row.slopes;
    });
  }

  /// Shifts all the unknowns alike until some of the degrees are right on average, which spares the
  /// solver its first passes.
  void centre(buffer<double>& unknowns, double pace) {
    for (int round = 0; round < 2 && tree_.size() > 4096; ++round) {
      move_to(unknowns);
      tree_.summarise(threads_);
      sum_walker sum(tree_, form_, self_loops_);
      double gap = 0;
      double slope = 0;
      for (std::size_t i = 0; i < tree_.size(); i += tree_.size() / 256) {
        const sum_walker::sums row = sum(i, wanted_[i], sum_blocks::rough);
        if (!(row.chances > 0)) continue;
        gap += std::clamp(std::log(wanted_[i] / row.chances), -3.0, 3.0);
        slope += (std::max)(row.slopes / row.chances, 0.5 / pace);
      }
      for (double& each : unknowns) each += slope > 0 ? gap / (2 * slope) : 0;
    }
  }

private:
  template <class Take>
  void walk(const Take& take) {
    const sum_blocks::limits limits[] = {sum_blocks::rough, sum_blocks::fine, sum_blocks::finest};
    tree_.summarise(threads_);
    in_stretches(threads_, tree_.size(), 1024, [&](std::size_t first, std::size_t end) {
      sum_walker sum(tree_, form_, self_loops_);
      for (std::size_t i = first; i < end; ++i) take(i, sum(i, wanted_[i], limits[accuracy]));
    });
  }

  sum_tree& tree_;
  const buffer<double>& wanted_;
  law_form form_;
  bool self_loops_;
  unsigned threads_;
  buffer<float> slopes_;
};

/// A first t for the point at `index`, from its t without a space. It takes the points to lie
/// everywhere as densely as around this one, so that no row starts with far too many partners.
inline double first_guess(const sum_tree& tree, std::size_t index, double degree, double plain_t,
                          const law_form& form) {
  constexpr std::size_t width = sum_tree::width;
  const double power = form.decay.power;
  const auto dimension = to_double(tree.space.dimension());
  double log_side = 0;
  std::size_t points = width;
  for (std::size_t height = 1; height < tree.levels.size(); ++height, points *= width) {
    const std::size_t cluster = (std::min)(index / points, tree.size() / points - 1);
    const double radius = tree.levels[height].clusters[cluster / width].radius[cluster % width];
    log_side = (radius + 1) * std::log(2.0) +
               std::log(to_double(tree.size()) / to_double(points)) / dimension;
    if (to_double(points) > degree / 4) break;
  }
  log_side = (std::max)(log_side + tree.log_unit * std::log(2.0),
                        (std::max)(std::log(form.decay.least_distance), -700.0));
  return (std::max)(1.0, power / dimension) * (plain_t - std::log(2.0) * dimension / 2) +
         power / 2 * log_side;
}

/// The sums add their own error to this, which leaves a margin to the 1% that is promised.
inline constexpr double fit_tolerance = 0.004;

struct fit_request {
  bool self_loops;
  double tolerance;
  unsigned threads;
  const char* where;
};

/// `degrees` and `t` are by vertex, and `t` starts as the fit without a space. Only the vertices of
/// the tree are touched, and they must have positive degrees.
inline void fit_in_space(sum_tree& tree, const double* degrees, double* t, const law_form& form,
                         const fit_request& request) {
  const auto [self_loops, tolerance, threads, where] = request;
  if (tree.size() == 0) return;
  for (std::size_t i = 0; i < tree.size(); ++i) tree.set(i, 0, 0);
  tree.summarise(threads);
  degree_equations equations;
  equations.reserve(tree.size());
  buffer<double> start(tree.size());
  for (const std::uint32_t vertex : tree.vertex_at) equations.add_class(1, degrees[vertex]);
  for_each_index(threads, tree.size(), [&](std::size_t i) {
    start[i] = first_guess(tree, i, equations.wanted[i], t[tree.vertex_at[i]], form);
  });
  equations.close_side();
  equations.threads = threads;
  const double pace = (std::max)(1.0, form.decay.power / to_double(tree.space.dimension()));
  auto sums = std::make_unique<spatial_sums>(tree, equations.wanted, form, self_loops, threads);
  sums->centre(start, pace);
  // Small systems get more passes, as theirs are cheap.
  degree_solver solver(equations, std::move(start), 1000 + 20'000'000 / (1000 + tree.size()),
                       std::move(sums));
  if (!solver.approach(tolerance, pace)) solver.reject_error(where, tolerance);
  for (std::size_t i = 0; i < tree.size(); ++i) t[tree.vertex_at[i]] = solver.unknowns()[i];
}

/// Gives the vertices of degree 0, and those whose t is -infinity, a finite t with which every
/// chance is exactly 0.
inline void isolate_in_space(const buffer<double>& degrees, buffer<double>& t, double power) {
  double top = 0;
  for (const double each : t) top = (std::max)(top, each);
  for (std::size_t vertex = 0; vertex < t.size(); ++vertex) {
    if (degrees[vertex] == 0 || t[vertex] == -infinity)
      t[vertex] = -std::round(never_margin * (1 + power) + top);
  }
}

}  // namespace boost_hv::detail

#endif
