// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_MATCH_DEGREES_HPP
#define BOOST_HV_MATCH_DEGREES_HPP

#include <boost_hv/detail/sample/join_degrees.hpp>
#include <boost_hv/detail/sample/join_degrees_in_space.hpp>
#include <boost_hv/detail/solve/degrees/count_matrix.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/vertices/degrees_of.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <initializer_list>
#include <memory>
#include <utility>

namespace boost_hv {

/// A link that reads the given values as the expected degrees that the vertices shall have. Of all
/// random graphs with those, it gives the one of most entropy:
///
///     f = 1 / (1 + exp(-(t_u + t_v)))
///
/// The sample's `fitness(v)` is the solved t, and its link is `soft_threshold(1, 0)`. A self-loop
/// counts once. The values are a range, `degrees_of(g)`, or `out_in` or `bipartite` of two ranges.
///
/// Each expected degree is within 1e-6 relative. If the degrees force some pairs to be linked or
/// not, as those of a star do, it is within 1e-4. Sampling takes O(n log n) time and O(n) memory,
/// and throws std::invalid_argument for degrees that no graph can have, even on average.
class match_degrees {
public:
  match_degrees() = default;

  /// For degrees in_groups. It also expects edge_counts[r][s] edges from label r to label s, as
  /// closely, by adding a w for each two groups to t_u + t_v. An edge inside a group counts once,
  /// and an undirected self-loop as a half. The sample's link is a `by_group<soft_threshold>` with
  /// the affinities exp(w).
  ///
  /// The matrix is a range of ranges, which is copied. Throws std::invalid_argument unless it is
  /// square and each entry is finite and at least 0. Sampling throws that if a label has no row, an
  /// undirected graph's matrix is not symmetric, or the counts disagree with the degrees; and
  /// std::length_error for more than 4096 groups.
  ///
  /// The work is bounded, but numbers that force many pairs in many small groups can take minutes.
  /// The fit checks its result and throws if it misses, which in rare cases it does for possible
  /// numbers, if some are as tiny as 1e-30.
  template <class Matrix = std::initializer_list<std::initializer_list<double>>>
  explicit match_degrees(const Matrix& edge_counts)
      : counts_(
            std::make_shared<const detail::count_matrix>(detail::count_matrix::from(edge_counts))) {
  }

private:
  friend struct detail::count_access;

  std::shared_ptr<const detail::count_matrix> counts_;
};

}  // namespace boost_hv

#endif
