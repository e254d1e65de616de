// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_WANTED_DEGREES_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_WANTED_DEGREES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

namespace boost_hv::detail {

/// A sum that is exact for integers, and for other numbers errs only in their fractions.
class split_sum {
public:
  void add(double value) {
    const double whole = std::nearbyint(value);
    fraction_ += value - whole;
    const double carry = std::nearbyint(fraction_);
    fraction_ -= carry;
    whole_ += static_cast<std::int64_t>(whole + carry);
  }
  double value() const { return static_cast<double>(whole_) + fraction_; }

private:
  std::int64_t whole_ = 0;
  double fraction_ = 0;
};

inline constexpr const char* matching_degrees = "match_degrees";

/// A smaller degree is taken as 0, since products of it would underflow.
inline constexpr double least_degree = 1e-200;

/// The weight of a whole-numbered degree in inexact_sum.
inline constexpr double integer_share = 1e-7;

inline bool is_integer(double value) { return value == std::floor(value); }

/// The degrees that a user asks for, by vertex.
struct wanted_degrees : pair_rule {
  buffer<double> out;  ///< Out-degrees, left degrees if bipartite, or degrees if undirected.
  buffer<double> in;   ///< In-degrees, or right degrees if bipartite. Empty if undirected.

  const buffer<double>& of(bool targets) const { return targets && !is_undirected() ? in : out; }

  std::string name(bool targets) const {
    if (is_directed()) return targets ? "in-degree" : "out-degree";
    return is_undirected() ? "degree" : targets ? "right degree" : "left degree";
  }
  std::string name(bool targets, std::size_t vertex) const {
    return "the " + name(targets) + " at index " + show_count(vertex);
  }

  /// The scale of the rounding errors in the degrees: the sum of those that are not integers. If
  /// there are any, the integers count a little too, as each may be a sum that lost a tiny term.
  double inexact_sum() const {
    double integers = 0;
    double others = 0;
    for (const bool targets : {false, true}) {
      for (const double degree : of(targets)) (is_integer(degree) ? integers : others) += degree;
    }
    return others > 0 ? others + integer_share * integers : 0;
  }
};

/// How far two sums that should be equal may differ, if terms that add up to `inexact` are rounded.
inline double sum_allowance(double inexact) {
  return (std::max)((std::min)(1e-7 * inexact, 0.01), 1e-12 * inexact);
}

/// Throws unless each degree is possible by itself.
inline void check_each_degree(wanted_degrees& wanted) {
  for (const bool targets : {false, true}) {
    buffer<double>& degrees = targets ? wanted.in : wanted.out;
    const double most =
        static_cast<double>(wanted.of(!targets).size()) - (wanted.bars_loops() ? 1 : 0);
    for (std::size_t v = 0; v < degrees.size(); ++v) {
      if (!(degrees[v] >= 0)) {
        reject(matching_degrees, wanted.name(targets, v), degrees[v], "at least 0");
      }
      if (degrees[v] > most * (1 + 1e-12)) {
        reject(matching_degrees, wanted.name(targets, v), degrees[v],
               "at most " + show(most) + ", the number of vertices that it can link to");
      }
      degrees[v] = degrees[v] < least_degree ? 0 : (std::min)(degrees[v], most);
    }
  }
}

/// Throws unless the two sides' sums are equal but for rounding, which it spreads over the degrees
/// that are not integers.
inline void balance_sums(wanted_degrees& wanted) {
  if (wanted.is_undirected()) return;
  split_sum out_sum;
  for (const double degree : wanted.out) out_sum.add(degree);
  split_sum excess = out_sum;
  for (const double degree : wanted.in) excess.add(-degree);
  if (excess.value() == 0) return;
  const double inexact = wanted.inexact_sum();
  if (std::abs(excess.value()) > sum_allowance(inexact)) {
    reject(matching_degrees, "the sum of the " + wanted.name(true) + "s",
           out_sum.value() - excess.value(),
           "equal to that of the " + wanted.name(false) + "s, " + show(out_sum.value()));
  }
  for (const bool targets : {false, true}) {
    const double factor = 1 + (targets ? 1 : -1) * excess.value() / inexact;
    for (double& degree : targets ? wanted.in : wanted.out) {
      degree = std::clamp(degree * factor, std::floor(degree), std::ceil(degree));
    }
  }
}

}  // namespace boost_hv::detail

#endif
