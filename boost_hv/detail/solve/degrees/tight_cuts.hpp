// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_TIGHT_CUTS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_TIGHT_CUTS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/solve/degrees/degree_classes.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

namespace boost_hv::detail {

// Finds the pairs that the wanted degrees force to be linked or unlinked. The chance logistic(t +
// t') is 1 or 0 only at an infinite t, so these pairs are taken out before solving.
//
// Take the k sources of highest degree. A target can receive at most one edge from each of them,
// and at most its own degree in all. That limits the sum of their degrees (the inequalities of
// Erdos-Gallai, Gale-Ryser and Fulkerson). If the sum equals its limit, the k sources are a "tight
// cut": a target of degree k or more links to all of them, and any other links only to them.

/// How many edges the targets can receive from one source. The sum is held in two parts, since
/// rounding would lose a tiny fraction beside a large whole number.
struct source_room {
  double whole = 0;
  double fractions = 0;
};

/// Element k is what the targets can still receive from source k, once each has taken all it can
/// from the sources before. So the first k elements add up to the limit for k sources.
inline buffer<source_room> room_by_source(const class_list& targets, std::size_t sources,
                                          bool bars_loops) {
  buffer<source_room> room(sources + 2, source_room());
  // By source, the number of targets that first have less than a whole edge left for it.
  buffer<double> filled(sources + 2, 0);
  std::size_t own_place = 0;  // The target's position among the sources.
  for (std::size_t c = 0; c < targets.size(); ++c) {
    const auto whole = static_cast<std::size_t>(targets.degree[c]);
    const double fraction = targets.degree[c] - static_cast<double>(whole);
    for (auto left = static_cast<std::size_t>(targets.count[c]); left > 0; --left, ++own_place) {
      const bool skips_itself = bars_loops && own_place <= whole;
      const std::size_t end = whole + (skips_itself ? 1 : 0);
      BOOST_ASSERT(end < filled.size());
      ++filled[end];
      room[end].fractions += fraction;
      if (skips_itself) --room[own_place].whole;
    }
  }
  auto open = static_cast<double>(targets.class_of.size());
  for (std::size_t k = 0; k < room.size(); ++k) room[k].whole += open -= filled[k];
  return room;
}

struct tight_cuts {
  /// For each cut, the number of source classes before it. The list starts at 0 and ends with all.
  buffer<std::size_t> after{0};
  /// Whether some inequality is an equality, to within rounding. The fit is then less precise.
  bool is_boundary = false;
  /// If the forced edges leave less than this share of a degree, the rest is a rounding error.
  double dust = 0;
};

[[noreturn]] inline void reject_cut(const wanted_degrees& wanted, std::size_t sources, double sum,
                                    double room) {
  const bool is_directed = wanted.form == pairing::ordered;
  const std::string name = wanted.name(false);
  reject(matching_degrees,
         sources == 1 ? "the largest " + name
                      : "the sum of the " + show_count(sources) + " largest " + name + "s",
         sum,
         "at most " + show(room) + ", as the " + wanted.name(true) +
             "s leave room for no more: no graph has these degrees, even on average (the " +
             (wanted.is_undirected() ? "Erdos-Gallai"
              : is_directed          ? "Fulkerson"
                                     : "Gale-Ryser") +
             " inequality)");
}

/// Throws std::invalid_argument if an inequality is broken. O(n).
inline tight_cuts find_tight_cuts(const wanted_degrees& wanted, const degree_classes& classes) {
  const class_list& sources = classes.sources;
  const buffer<source_room> room =
      room_by_source(classes.targets, wanted.out.size(), wanted.bars_loops());

  const double inexact = wanted.inexact_sum();
  // An inequality may be broken by as much as degrees in single precision would explain.
  const double rounding = (std::min)(1e-7 * inexact, 1e-5);
  double least = 1;
  for (const class_list* side : {&sources, &classes.targets}) {
    for (const double degree : side->degree) least = degree > 0 ? (std::min)(least, degree) : least;
  }
  // Treating a nearly tight cut as tight drops the room that it had left. That is harmless only if
  // this room, and the rounding of the sums, are far below the smallest degree.
  const double negligible = 1e-8 * least;
  constexpr double dust = 1e-13;
  const bool can_cut = negligible > dust * (std::min)(inexact, 1.0);

  tight_cuts cuts;
  cuts.dust = can_cut && inexact > 0 ? dust : 0;
  split_sum slack;  // The limit for the first k sources, minus the sum of their degrees.
  double sent = 0;
  std::size_t k = 0;
  for (std::size_t c = 0; c < sources.size(); ++c) {
    for (auto left = static_cast<std::size_t>(sources.count[c]); left > 0; --left) {
      slack.add(room[k].whole);
      slack.add(room[k++].fractions);
      slack.add(-sources.degree[c]);
      sent += sources.degree[c];
      if (slack.value() < -rounding) reject_cut(wanted, k, sent, sent + slack.value());
    }
    const bool is_last = c + 1 == sources.size();
    const bool ends_positive = is_last || (sources.degree[c] > 0 && sources.degree[c + 1] == 0);
    if (ends_positive || (can_cut && slack.value() <= negligible)) cuts.after.push_back(c + 1);
    if (!is_last && slack.value() <= (std::max)(1e-4 * rounding, negligible)) {
      cuts.is_boundary = true;
    }
  }
  return cuts;
}

/// Sorts the classes into levels, by the cuts. A pair is certainly linked if its source is on a
/// lower level than its target, and never if on a higher one. Only the pairs within a level are
/// left to the solver.
struct nested_levels {
  struct place {
    std::size_t level;
    double open_degree;  ///< The degree, minus the edges that are certain.
  };
  buffer<place> sources;
  buffer<place> targets;
  std::size_t levels;

  /// The sources between cuts i and i + 1 are on level 2 i + 1. A target is on level 2 i if linking
  /// to all sources before cut i gives it exactly its degree, and on level 2 i + 1 if it needs some
  /// of the next sources too.
  nested_levels(const degree_classes& classes, const tight_cuts& cuts, bool bars_loops)
      : sources(classes.sources.size()),
        targets(classes.targets.size()),
        levels(2 * cuts.after.size()) {
    const auto less = [&](double degree, double certain) {
      return std::abs(degree - certain) <= cuts.dust * degree ? 0 : degree - certain;
    };
    buffer<double> before_class(sources.size() + 1, 0);
    for (std::size_t c = 0; c < sources.size(); ++c) {
      before_class[c + 1] = before_class[c] + classes.sources.count[c];
    }
    buffer<double> targets_above(levels + 1, 0);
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
