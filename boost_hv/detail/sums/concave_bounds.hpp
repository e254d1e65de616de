// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_CONCAVE_BOUNDS_HPP
#define BOOST_HV_DETAIL_SUMS_CONCAVE_BOUNDS_HPP

#include <boost_hv/detail/link/concavity.hpp>
#include <boost_hv/detail/sums/value_summary.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// Two shorter summaries, between whose sums a summary's own must lie if the law is concave in some
/// u(x). A run of nodes is moved to its mean u, which raises the sum (Jensen), or shared between
/// its two ends with the same mean, which lowers it. The gap shrinks as the square of the runs'
/// width.
struct concave_bounds {
  value_summary lower;
  value_summary upper;

  /// False where rounding in the logarithms, or in the kernel, could pass 1e-10.
  static bool suit(const value_summary& nodes, const concavity& form) {
    if (form.kind == concavity::unknown) return false;
    if (form.kind == concavity::in_exponential && !(form.rate > 1e-100)) return false;
    const double most = form.kind == concavity::in_value ? 600 : 1e4;
    return std::all_of(nodes.values.begin(), nodes.values.end(),
                       [&](double x) { return x == 0 || std::abs(log_u(form, x)) < most; });
  }

  /// `width` is the most that ln u changes along a run.
  concave_bounds(const value_summary& nodes, const concavity& form, double width) {
    for (std::size_t first = 0, end = 0; first < nodes.values.size(); first = end) {
      const double top = log_u(form, nodes.values[first]);
      // How far u lies below its value at the top, as a share of that.
      double drop = 0;
      double mean_drop = 0;
      double weight = nodes.weights[first];
      for (end = first + 1; end < nodes.values.size(); ++end) {
        const double fall = log_u(form, nodes.values[end]) - top;
        if (!(fall >= -width)) break;
        drop = -std::expm1(fall);
        mean_drop += nodes.weights[end] * drop;
        weight += nodes.weights[end];
      }
      mean_drop /= weight;
      const double high = nodes.values[first];
      if (!(drop > 0)) {
        upper.add(high, weight);
        lower.add(high, weight);
        continue;
      }
      upper.add(form.kind == concavity::in_value ? high * (1 - mean_drop)
                                                 : high + std::log1p(-mean_drop) / form.rate,
                weight);
      lower.add(high, weight * (1 - mean_drop / drop));
      lower.add(nodes.values[end - 1], weight * (mean_drop / drop));
    }
  }

private:
  static double log_u(const concavity& form, double x) {
    return form.kind == concavity::in_value ? std::log(x) : form.rate * x;
  }
};

}  // namespace boost_hv::detail

#endif
