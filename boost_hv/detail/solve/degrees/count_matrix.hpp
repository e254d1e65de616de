// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_COUNT_MATRIX_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_COUNT_MATRIX_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/detail/solve/degrees/wanted_counts.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_hv::detail {

/// Edge counts by the labels of both ends.
struct count_matrix {
  std::size_t rows = 0;
  buffer<block_count> entries;  ///< Those above 0, row by row.

  static count_matrix from(const count_matrix& counts) { return counts; }

  template <class Matrix>
  static count_matrix from(const Matrix& matrix) {
    static_assert(
        boost::mp11::mp_valid<entry_as_double, Matrix>::value,
        "match_degrees takes nothing, or the edge counts as a range of ranges of numbers.");
    count_matrix copy;
    if constexpr (boost::mp11::mp_valid<entry_as_double, Matrix>::value) {
      copy.rows = rows_of(matrix);
      read_square_matrix(matrix, counts_name, [&](std::size_t r, std::size_t s, double edges) {
        if (edges >= least_degree) copy.entries.push_back({r, s, edges});
      });
    }
    return copy;
  }

  /// The entries by group, and for an undirected graph each pair of groups once.
  buffer<block_count> blocks(const group_labels& labels, bool is_undirected) const {
    if (labels.groups() > 0 && labels.label_of.back() >= rows) {
      reject(matching_degrees, "a label", show_count(labels.label_of.back()),
             "below the number of rows of edge_counts, " + show_count(rows));
    }
    buffer<block_count> by_group;
    for (const block_count& entry : entries) {
      if (is_undirected) require_mirrored(entry);
      const auto group_of = [&](std::size_t label) {
        const auto place = std::lower_bound(labels.label_of.begin(), labels.label_of.end(), label);
        if (place == labels.label_of.end() || *place != label) {
          reject(matching_degrees, counts_name.entry(entry.from, entry.to), entry.edges,
                 "0, as no vertex has the label " + show_count(label));
        }
        return static_cast<std::size_t>(place - labels.label_of.begin());
      };
      if (is_undirected && entry.from > entry.to) continue;
      by_group.push_back({group_of(entry.from), group_of(entry.to), entry.edges});
    }
    return by_group;
  }

private:
  // Allows for the rounding of counts that were computed.
  void require_mirrored(const block_count& entry) const {
    const auto place =
        std::partition_point(entries.begin(), entries.end(), [&](const block_count& each) {
          return std::pair(each.from, each.to) < std::pair(entry.to, entry.from);
        });
    const bool is_listed =
        place != entries.end() && place->from == entry.to && place->to == entry.from;
    const double mirrored = is_listed ? place->edges : 0;
    if (std::abs(entry.edges - mirrored) <= sum_allowance(mirrored)) return;
    counts_name.reject_unsymmetric(entry.from, entry.to, entry.edges, mirrored);
  }
};

}  // namespace boost_hv::detail

#endif
