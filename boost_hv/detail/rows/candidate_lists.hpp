// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_CANDIDATE_LISTS_HPP
#define BOOST_HV_DETAIL_ROWS_CANDIDATE_LISTS_HPP

#include <boost_hv/detail/rows/alias_table.hpp>
#include <boost_hv/detail/rows/row_plan.hpp>
#include <boost_hv/detail/rows/segment.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// A batch's ranked edges, and what else the stages that make them pass to each other.
///
/// The loops that fill a list do not branch on a random word. They write each candidate to the next
/// free place, and then lengthen the list or not. A list is never longer than the candidates that
/// came before, so that place exists.
struct candidate_lists : ranked_edges {
  struct origin {
    const segment* darts;  ///< Null for tries.
    const row_plan* plan;
    double source_value;
  };

  // By slot.
  std::array<std::uint64_t, batch_capacity> words;  ///< The dart, or the try's uniform.
  std::array<alias_table::slot, batch_capacity> aliases;

  // By run.
  std::array<origin, most_runs> origins;
  std::array<std::uint64_t, most_runs + run_padding> omitted_firsts;
  std::array<std::uint64_t, most_runs + run_padding> omitted_counts;

  /// The slots of the candidates that fell between their cell's bounds, so that f must decide. None
  /// is a pair that its row omits, for which the link need not be a probability.
  std::array<std::uint16_t, batch_capacity> undecided;
  std::size_t undecided_count = 0;
};

}  // namespace boost_hv::detail

#endif
