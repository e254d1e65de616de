// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_FIT_GROUPS_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_FIT_GROUPS_HPP

#include <boost_hv/detail/sums/matching/group_fit.hpp>
#include <boost_hv/detail/sums/matching/wanted_counts.hpp>
#include <boost_hv/detail/sums/matching/wanted_degrees.hpp>
#include <boost_hv/detail/support/large_vector.hpp>

#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_hv::detail {

/// A self-loop has one end, so only if it counts as half an edge do the counts and degrees always
/// agree. Counts that take it as a whole edge also fix the number of loops, which the model has no
/// freedom to meet. They are accepted if the fit turns out to have just that many.
class whole_loops {
public:
  /// Makes the counts take a loop as a half.
  explicit whole_loops(wanted_counts& wanted) : loops_(wanted.groups) {
    if (!wanted.degrees.is_undirected() || !wanted.degrees.allows_loops) return;
    sums_ = degrees_by_side(wanted);
    const large_vector<double> ends = ends_by_side(wanted);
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
    large_vector<double> found(wanted.groups);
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
  large_vector<double> loops_;  // By group, where they were counted whole.
  large_vector<double> sums_;
};

/// Throws std::invalid_argument for degrees and counts that no graph has on average.
inline fitted_groups fit_groups(wanted_counts wanted) {
  check_each_degree(wanted.degrees);
  balance_sums(wanted.degrees);
  const whole_loops loops(wanted);
  fitted_groups fitted = group_fit(wanted).result();
  loops.check(wanted, fitted);
  return fitted;
}

}  // namespace boost_hv::detail

#endif
