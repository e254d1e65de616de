// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_LOGISTIC_SWEEP_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_LOGISTIC_SWEEP_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/degrees/logistic_series.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_hv::detail {

// A sweep sums logistic(z), where z = t + t' + w, over all pairs of a row t and a column t', in
// time linear in the rows and columns.
//
// For z <= 0 the logistic is close to a short polynomial in exp(z) = exp(t + w) exp(t'), and for z
// > 0 to one in exp(-z). So a row's sum needs only the sums of the powers of exp(t') over its
// columns, which are called moments. With both lists sorted by t, the columns on one side of z = 0
// are a range that only grows from row to row, so each column is added to the moments once.

/// A class of vertices with the same t, as a row or a column. exp(t) may overflow, so it is held as
/// exp(anchor) times a factor.
struct sweep_point {
  double t;
  double factor;  ///< exp(t - anchor).
  double anchor;  ///< A t at or just above this one, so that no power of the factor underflows.
  double count;   ///< The vertices in the class.
  double weight;  ///< As a column, what its terms are multiplied by.
  double sum;     ///< As a row, its result.
  std::size_t unknown;  ///< The number of the class in the equations.
};

using sweep_points = buffer<sweep_point>;

/// Sorts by t, in linear time if few points are out of place, and sets the anchors and factors.
inline void arrange(sweep_points& points, unsigned threads) {
  const auto by_t = [](const sweep_point& a, const sweep_point& b) {
    return a.t < b.t || (a.t == b.t && a.unknown < b.unknown);
  };
  constexpr std::size_t moves_per_point = 32;
  std::size_t moves_left = moves_per_point * points.size();
  for (std::size_t i = 1; i < points.size() && moves_left > 0; ++i) {
    for (std::size_t j = i; j > 0 && moves_left > 0 && by_t(points[j], points[j - 1]); --j) {
      std::swap(points[j], points[j - 1]);
      --moves_left;
    }
  }
  if (moves_left == 0) sort_on(threads, points.data(), points.data() + points.size(), by_t);

  constexpr double anchor_span = 16;
  for (sweep_point* end = points.data() + points.size(); end != points.data();) {
    const double anchor = end[-1].t;
    const auto is_too_low = [&](const sweep_point& point) {
      return anchor - point.t > anchor_span;
    };
    sweep_point* const first = std::partition_point(points.data(), end - 1, is_too_low);
    for_each_index(threads, static_cast<std::size_t>(end - first), [&](std::size_t i) {
      first[i].anchor = anchor;
      first[i].factor = std::exp(first[i].t - anchor);
    });
    end = first;
  }
}

/// Does `sweep` for the pairs with z > 0 if Above, and otherwise for those with z <= 0. The rows
/// are taken in an order in which each has all the columns of the one before.
template <class Function, bool Above>
double sweep_half(sweep_points& rows, const sweep_point* columns, std::size_t column_count,
                  double w, double extra_weight) {
  BOOST_ASSERT(column_count > 0);
  constexpr double sign = Above ? -1 : 1;
  const auto factor_of = [](const sweep_point& point) {
    return Above ? 1 / point.factor : point.factor;
  };
  power_series<Function::terms> moments{};
  power_series<Function::terms> coefficients{};
  double weights = 0;
  double anchor = 0;             // The anchor to which the moments are scaled.
  double row_anchor = infinity;  // The rows' anchor when between_anchors was computed.
  double between_anchors = 0;
  double total = 0;
  std::size_t taken = 0;
  // In a sparse graph only the last few rows have a z above 0.
  const auto has_none_above = [&](const sweep_point& row) {
    return Above && !(row.t + columns[column_count - 1].t + w > 0);
  };
  const auto first = std::partition_point(rows.begin(), rows.end(), has_none_above);
  for (auto i = static_cast<std::size_t>(first - rows.begin()); i < rows.size(); ++i) {
    sweep_point& row = rows[Above ? i : rows.size() - 1 - i];
    const std::size_t taken_before = taken;
    for (; taken < column_count; ++taken) {
      const sweep_point& column = columns[Above ? column_count - 1 - taken : taken];
      if ((row.t + column.t + w > 0) != Above) break;
      if (taken > 0 && column.anchor != anchor) {
        scale_powers(moments, std::exp(sign * (anchor - column.anchor)));
        row_anchor = infinity;
      }
      anchor = column.anchor;
      const double weight = column.weight + column.count * extra_weight;
      add_powers(moments, weight, factor_of(column));
      weights += weight;
    }
    if (taken == 0) continue;
    if (taken != taken_before) {
      for (std::size_t k = 0; k < Function::terms; ++k) {
        coefficients[k] = moments[k] * Function::series[k];
      }
    }
    if (row.anchor != row_anchor) {
      row_anchor = row.anchor;
      between_anchors = std::exp(sign * (row_anchor + anchor + w));
    }
    double sum = sum_series(coefficients, between_anchors * factor_of(row));
    if (Above) sum = Function::limit * weights + Function::mirror * sum;
    row.sum += sum;
    total += row.count * sum;
  }
  return total;
}

/// For each row, adds up (weight + count * extra_weight) * Function(t + t' + w) over the columns,
/// and adds that to the row's `sum`. Returns the total over the rows, each times its count. O(rows
/// + columns).
template <class Function>
double sweep(sweep_points& rows, const sweep_point* columns, std::size_t column_count, double w,
             double extra_weight) {
  if (column_count == 0) return 0;
  const double below = sweep_half<Function, false>(rows, columns, column_count, w, extra_weight);
  return below + sweep_half<Function, true>(rows, columns, column_count, w, extra_weight);
}

inline constexpr std::size_t no_unknown = ~std::size_t{0};

/// Like `sweep`, but the row whose unknown is `spared` skips the last column, which must be a
/// single vertex. That leaves out a self-loop too large to subtract afterwards without losing the
/// rest of the row to rounding. With no_unknown, nothing is skipped.
template <class Function>
double sweep_sparing(std::size_t spared, sweep_points& rows, const sweep_points& columns, double w,
                     double extra_weight) {
  const std::size_t swept = columns.size() - (spared == no_unknown ? 0 : 1);
  double total = sweep<Function>(rows, columns.data(), swept, w, extra_weight);
  if (spared == no_unknown) return total;
  for (sweep_point& row : rows) {
    if (row.unknown == spared) continue;
    const double z = row.t + columns.back().t + w;
    const double term = (columns.back().weight + extra_weight) *
                        function_at<Function>(z > 0, std::exp(-std::abs(z)));
    row.sum += term;
    total += row.count * term;
  }
  return total;
}

/// The moments of all the classes on one side of a block. If no pair of a block has z > 0, its sum
/// follows from the moments of its two sides, in constant time. With many groups, that holds for
/// nearly all blocks.
template <class Function>
class side_series {
public:
  side_series() = default;
  explicit side_series(const sweep_points& side) {
    for_each_point(side, [&](const sweep_point& point, double q) {
      add_powers(weights_, point.weight, q);
      add_powers(counts_, point.count, q);
    });
  }

  /// Returns what `sweep` would with this side as the rows. Their own sums are stored as one series
  /// until add_sums is called. `top` is exp of the block's greatest z, and at most 1.
  double meet(const side_series& columns, double top, double extra_weight) {
    double total = 0;
    double power = 1;
    for (std::size_t k = 0; k < Function::terms; ++k) {
      power *= top;
      const double term =
          Function::series[k] * power * (columns.weights_[k] + extra_weight * columns.counts_[k]);
      held_[k] += term;
      total += term * counts_[k];
    }
    return total;
  }

  void add_sums(sweep_points& side) const {
    for_each_point(side, [&](sweep_point& point, double q) { point.sum += sum_series(held_, q); });
  }

private:
  // Calls visit(point, exp(t - T)), where T is the greatest t of the side.
  template <class Points, class Visit>
  static void for_each_point(Points& side, Visit visit) {
    for (auto& point : side) {
      const double below = point.anchor - side.back().t;
      visit(point, below == 0 ? point.factor : point.factor * std::exp(below));
    }
  }

  power_series<Function::terms> weights_{};
  power_series<Function::terms> counts_{};
  power_series<Function::terms> held_{};
};

}  // namespace boost_hv::detail

#endif
