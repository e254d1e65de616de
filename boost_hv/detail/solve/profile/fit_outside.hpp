// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_FIT_OUTSIDE_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_FIT_OUTSIDE_HPP

#include <boost_hv/detail/solve/profile/fit_inside.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

// Fits a value o to each vertex of a profile, such that the chances logistic(o + o') of its pairs
// with other groups add up to its outside degree. One system covers all groups and copies.

/// The sums over the pairs between groups, as those over all pairs of all copies minus those inside
/// each group. That avoids a block for each pair of groups.
class between_sums final : public equation_sums {
public:
  /// Each side of `classes` is a group.
  between_sums(const degree_equations& classes, double copies)
      : copies_(copies), all_(as_one_side(classes)), own_(side_by_side(classes)) {}

  void move_to(const buffer<double>& unknowns) override {
    for (part* each : {&all_, &own_}) each->sums.move_to(each->padded(unknowns));
  }

  void expected(buffer<double>& result) override {
    for (part* each : {&all_, &own_}) each->sums.expected(each->result);
    combine(all_.result, own_.result, result);
  }

  void variances(buffer<double>& result) override {
    for (part* each : {&all_, &own_}) each->sums.variances(each->variance);
    combine(all_.variance, own_.variance, result);
  }

  void change(const buffer<double>& step, const buffer<double>& /*variance*/,
              buffer<double>& result) override {
    for (part* each : {&all_, &own_})
      each->sums.change(each->padded(step), each->variance, each->result);
    combine(all_.result, own_.result, result);
  }

  /// The edges that the last values would give inside the groups of one copy.
  double edges_inside() {
    own_.sums.expected(own_.result);
    return std::accumulate(own_.result.data() + own_.equations.classes(),
                           own_.result.data() + own_.result.size(), 0.0);
  }

private:
  struct part {
    degree_equations equations;
    pair_sums sums{equations};
    buffer<double> result;
    buffer<double> variance;

    explicit part(degree_equations blocks) : equations(std::move(blocks)) {}

    /// Appends a 0 for the unknown of each block.
    buffer<double> padded(buffer<double> by_class) const {
      by_class.resize(equations.unknowns(), 0);
      return by_class;
    }
  };

  static degree_equations as_one_side(degree_equations classes) {
    classes.side_start = {0, classes.classes()};
    classes.add_block(0, 0, 0);
    return classes;
  }

  static degree_equations side_by_side(degree_equations classes) {
    for (std::size_t side = 0; side < classes.sides(); ++side) classes.add_block(side, side, 0);
    return classes;
  }

  void combine(const buffer<double>& all, const buffer<double>& own, buffer<double>& result) const {
    result.resize(all_.equations.classes());
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = copies_ * all[i] - own[i];
  }

  double copies_;
  part all_;
  part own_;
};

struct outside_fit {
  buffer<double> o;
  double edges_inside = 0;  ///< That these values would give if groups were ignored, for one copy.
};

/// Throws std::invalid_argument unless the group's vertices find enough partners outside it.
inline void require_partners(const linked_members& members, std::size_t group,
                             const buffer<double>& own, double all_degrees, double copies,
                             std::size_t label) {
  const auto top = std::max_element(own.begin(), own.end());
  const double partners = copies * to_double(members.size()) - to_double(own.size());
  if (*top > partners) {
    reject(
        sampling_profile,
        "the profile's outside_degree[" + show_count(members.begin(group)[top - own.begin()]) + "]",
        *top,
        "at most " + show(partners) +
            ", the number of vertices in other groups that have an outside degree");
  }
  const double sum = std::accumulate(own.begin(), own.end(), 0.0);
  if (2 * sum > copies * all_degrees * (1 + 1e-9)) {
    reject(sampling_profile,
           "the sum of the profile's outside degrees in group " + show_count(label), sum,
           "at most " + show(copies * all_degrees - sum) + ", their sum in the other groups");
  }
}

/// Throws std::invalid_argument for degrees that no graph has on average.
inline outside_fit fit_outside(const group_labels& labels, const buffer<double>& degrees,
                               double copies) {
  const linked_members members(labels, degrees);
  const double all_degrees = std::accumulate(degrees.begin(), degrees.end(), 0.0);
  degree_equations equations;
  // Until the end, a vertex's entry is the number of its class.
  outside_fit fit{buffer<double>(degrees.size(), 0)};
  for (std::size_t group = 0; group < members.groups(); ++group) {
    if (members.size(group) == 0) continue;
    const buffer<double> own = members.gather(group, degrees);
    require_partners(members, group, own, all_degrees, copies, labels.label_of[group]);
    const class_list classes = gather_classes(own, [&](std::size_t i) { return own[i]; });
    for (std::size_t i = 0; i < own.size(); ++i)
      fit.o[members.begin(group)[i]] = to_double(equations.unknowns() + classes.class_of[i]);
    for (std::size_t c = 0; c < classes.size(); ++c)
      equations.add_class(classes.count[c], classes.degree[c]);
    equations.close_side();
  }
  if (equations.unknowns() > 0) {
    buffer<double> start = equations.wanted;
    for (double& each : start) each = std::log(each) - std::log(copies * all_degrees) / 2;
    auto made = std::make_unique<between_sums>(equations, copies);
    between_sums& sums = *made;
    degree_solver solver(equations, std::move(start),
                         300 + 20'000'000 / (1000 + equations.unknowns()), std::move(made));
    const bool is_solved = solver.approach(fit_tolerance, 1);
    std::size_t worst = 0;
    for (std::size_t i = 0; i < equations.unknowns(); ++i)
      worst = solver.miss(i) > solver.miss(worst) ? i : worst;
    for (std::size_t vertex = 0; vertex < degrees.size(); ++vertex) {
      if (degrees[vertex] == 0) continue;
      const auto own = static_cast<std::size_t>(fit.o[vertex]);
      if (!is_solved && own == worst) {
        reject(sampling_profile, "the profile's outside_degree[" + show_count(vertex) + "]",
               degrees[vertex],
               "one that the other groups' outside degrees leave room for: no graph has them all, "
               "even on average");
      }
      fit.o[vertex] = solver.unknowns()[own];
    }
    fit.edges_inside = sums.edges_inside();
  }
  isolate_in_space(degrees, fit.o, 0);
  return fit;
}

}  // namespace boost_hv::detail

#endif
