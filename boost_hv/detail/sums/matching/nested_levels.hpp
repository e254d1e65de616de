// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_NESTED_LEVELS_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_NESTED_LEVELS_HPP

#include <boost_hv/detail/sums/matching/degree_classes.hpp>
#include <boost_hv/detail/sums/matching/tight_cuts.hpp>
#include <boost_hv/detail/support/large_vector.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// Where the cuts put each class. A pair is certain if its source is on a lower level than its
/// target, impossible if on a higher one, and left to the solver if on the same.
struct nested_levels {
  struct place {
    std::size_t level;
    double open_degree;  ///< What the certain pairs leave of the degree.
  };
  large_vector<place> sources;
  large_vector<place> targets;
  std::size_t levels;

  /// The sources between cuts i and i + 1 are on level 2 i + 1. A target that just those before cut
  /// i fill is on level 2 i.
  nested_levels(const degree_classes& classes, const tight_cuts& cuts, bool bars_loops)
      : sources(classes.sources.size()),
        targets(classes.targets.size()),
        levels(2 * cuts.after.size()) {
    const auto less = [&](double degree, double certain) {
      return std::abs(degree - certain) <= cuts.dust * degree ? 0 : degree - certain;
    };
    large_vector<double> before_class(sources.size() + 1);
    for (std::size_t c = 0; c < sources.size(); ++c) {
      before_class[c + 1] = before_class[c] + classes.sources.count[c];
    }
    large_vector<double> targets_above(levels + 1);
    for (std::size_t c = 0; c < targets.size(); ++c) {
      const auto open_after = [&](std::size_t cut) {
        return less(classes.targets.degree[c], before_class[cut] - (bars_loops && c < cut ? 1 : 0));
      };
      auto cut = std::partition_point(cuts.after.begin(), cuts.after.end(),
                                      [&](std::size_t each) { return open_after(each) > 0; });
      const bool is_filled = cut != cuts.after.end() && open_after(*cut) == 0;
      if (!is_filled) --cut;
      const auto index = static_cast<std::size_t>(cut - cuts.after.begin());
      targets[c] = {2 * index + (is_filled ? 0 : 1), open_after(*cut)};
      targets_above[targets[c].level] += classes.targets.count[c];
    }
    for (std::size_t level = levels; level-- > 0;) targets_above[level] += targets_above[level + 1];
    for (std::size_t c = 0, index = 0; c < sources.size(); ++c) {
      if (c == cuts.after[index + 1]) ++index;
      const std::size_t level = 2 * index + 1;
      const double itself = bars_loops && targets[c].level > level ? 1 : 0;
      sources[c] = {level, less(classes.sources.degree[c], targets_above[level + 1] - itself)};
    }
  }
};

}  // namespace boost_hv::detail

#endif
