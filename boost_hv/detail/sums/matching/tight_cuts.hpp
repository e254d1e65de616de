// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_TIGHT_CUTS_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_TIGHT_CUTS_HPP

#include <boost_hv/detail/sums/matching/degree_classes.hpp>
#include <boost_hv/detail/sums/matching/split_sum.hpp>
#include <boost_hv/detail/sums/matching/wanted_degrees.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/large_vector.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

// The first k sources can send a target no more than its degree, nor more than one edge each. These
// inequalities (Erdos-Gallai, Gale-Ryser, Fulkerson) bound the degrees that graphs can have on
// average. Where one is tight, every pair across that cut is certain or impossible.

namespace boost_hv::detail {

/// Held in two parts, so that a tiny degree is not lost beside a count.
struct source_room {
  double whole = 0;
  double fractions = 0;
};

/// What the targets can take from each source in turn, if all before it have sent what they can.
inline large_vector<source_room> room_by_source(const class_list& targets, std::size_t sources,
                                                bool bars_loops) {
  large_vector<source_room> room(sources + 2);
  large_vector<double> filled(sources + 2);  // Targets with less than 1 left from here on.
  std::size_t own_place = 0;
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
  /// The numbers of source classes before each cut, from 0 to all.
  large_vector<std::size_t> after{0};
  /// Whether the degrees are on the boundary, as far as rounding lets one tell.
  bool is_boundary = false;
  /// A part of a degree that is this small, relative to it, is taken for rounding.
  double dust = 0;
};

[[noreturn]] inline void reject_cut(const wanted_degrees& wanted, std::size_t sources, double sum,
                                    double room) {
  const bool is_directed = wanted.form == wanted_degrees::graph::directed;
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
  const large_vector<source_room> room =
      room_by_source(classes.targets, wanted.out.size(), wanted.bars_loops());

  const double inexact = wanted.inexact_sum();
  // An inequality may be broken by as much as degrees in single precision would explain.
  const double rounding = (std::min)(1e-7 * inexact, 1e-5);
  double least = 1;
  for (const class_list* side : {&sources, &classes.targets}) {
    for (const double degree : side->degree) least = degree > 0 ? (std::min)(least, degree) : least;
  }
  // A cut loses its slack, which must be nothing beside any degree. So must the rounding.
  const double negligible = 1e-8 * least;
  constexpr double dust = 1e-13;
  const bool can_cut = negligible > dust * (std::min)(inexact, 1.0);

  tight_cuts cuts;
  cuts.dust = can_cut && inexact > 0 ? dust : 0;
  split_sum slack;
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

}  // namespace boost_hv::detail

#endif
