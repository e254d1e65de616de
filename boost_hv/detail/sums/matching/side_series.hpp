// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_SIDE_SERIES_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_SIDE_SERIES_HPP

#include <boost_hv/detail/sums/matching/logistic_series.hpp>
#include <boost_hv/detail/sums/matching/logistic_sweep.hpp>

#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// A whole side as a few moments. A block in which no z is above 0 needs nothing else, so it takes
/// constant time, however many classes it has. With many groups, nearly all blocks are such.
template <class Function>
class side_series {
public:
  explicit side_series(const sweep_points& side) {
    for_each_point(side, [&](const sweep_point& point, double q) {
      add_powers(weights_, point.weight, q);
      add_powers(counts_, point.count, q);
    });
  }

  /// Does what `sweep` does, but holds back the rows' sums. `top` is exp of the greatest z.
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
  // Calls visit(point, exp(its t - the greatest)).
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
