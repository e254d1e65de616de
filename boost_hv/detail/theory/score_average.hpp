// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SCORE_AVERAGE_HPP
#define BOOST_HV_DETAIL_THEORY_SCORE_AVERAGE_HPP

#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The mean of a user's probability over an Exp(1) score.
struct score_average {
  double value;
  double end;                ///< The last score that was read.
  std::vector<double> cuts;  ///< Between these, the probability is smooth.
};

/// With this many panels to a unit of score, no two nodes are 0.003 apart.
inline constexpr int fine_scan = 64;

/// Covers the scores from `unit` to `unit + 1`, with narrow panels near 0, where a small alpha or a
/// thin tail squeezes all that happens.
template <class Cover>
void cover_unit(int unit, int panels, Cover cover) {
  if (unit > 0) return cover(unit, unit + 1, panels);
  const double first = 1.0 / panels;
  double from = 0;
  for (double to = panels > 1 ? first / 1024 : first / 4; to <= first; to *= 4) {
    cover(from, to, 1);
    from = to;
  }
  if (panels > 1) cover(first, 1, panels - 1);
}

/// Aims for a relative error of `goal`, and throws std::domain_error unless it gets to an accepted
/// one. It goes on only while the rest could matter, so a user's function never sees values that no
/// graph would have. It always reads the score `likely`, if it gets that far.
inline score_average scan_scores(const integrand& probability, int panels_per_unit, double goal,
                                 double likely = 0) {
  scanning_integral integral([&](double t) { return std::exp(-t) * probability(t); });
  int end = 0;
  for (; end < last_score && std::exp(-end) > goal / 100 * integral.sum().value; ++end) {
    cover_unit(end, panels_per_unit, [&](double from, double to, int panels) {
      const bool holds_likely = from < likely && likely < to;
      if (holds_likely) integral.cover(from, likely, panels);
      integral.cover(holds_likely ? likely : from, to, panels);
    });
  }
  if (!integral.refine_within(80'000, goal) && !integral.sum().is_within(accepted_error)) {
    reject_unconverged(integral.sum().error / integral.sum().value);
  }
  return {integral.sum().value, static_cast<double>(end), integral.cuts()};
}

}  // namespace boost_hv::detail

#endif
