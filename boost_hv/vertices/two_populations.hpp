// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_TWO_POPULATIONS_HPP
#define BOOST_HV_VERTICES_TWO_POPULATIONS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/vertices/make_table.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/vertices/drawn_values.hpp>
#include <boost_hv/vertices/given_values.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_hv {

/// What out_in returns. Out and In are each given_values, drawn_values or classed_values.
template <class Out, class In>
class out_in_values : public detail::two_value_sets<Out, In, detail::pairing::ordered> {
public:
  static constexpr edge_kind default_kind = edge_kind::directed;

  /// Throws std::invalid_argument if the sizes differ.
  out_in_values(Out out, In in) : out_in_values::two_value_sets(std::move(out), std::move(in)) {
    if (this->targets.size() != size()) {
      detail::reject("out_in", "the number of in-values", detail::show_count(this->targets.size()),
                     "that of the out-values, " + detail::show_count(size()));
    }
  }

  std::uint64_t size() const { return this->sources.size(); }
};

/// What bipartite returns. Left and Right are each given_values, drawn_values or classed_values.
template <class Left, class Right>
class bipartite_values : public detail::two_value_sets<Left, Right, detail::pairing::bipartite> {
public:
  bipartite_values(Left left, Right right)
      : bipartite_values::two_value_sets(std::move(left), std::move(right)) {}

  std::uint64_t size() const {
    // A count that is too large alone, as a negative one is, must not wrap round in the sum.
    const std::uint64_t larger = (std::max)(this->sources.size(), this->targets.size());
    return larger < detail::sign_bit ? this->sources.size() + this->targets.size() : larger;
  }
};

/// Stands in for the values of a directed graph whose arc (u, v) has probability f(out[u], in[v]).
/// Each is a range, which is copied, or values_from(...). Throws std::invalid_argument if their
/// lengths differ.
template <class OutValues, class InValues>
out_in_values<detail::vertex_set_for<OutValues>, detail::vertex_set_for<InValues>> out_in(
    OutValues&& out, InValues&& in) {
  return {detail::to_vertex_set(std::forward<OutValues>(out)),
          detail::to_vertex_set(std::forward<InValues>(in))};
}

/// The same for n vertices that each draw their two values independently.
template <class OutRho, class InRho>
out_in_values<drawn_values<OutRho>, drawn_values<InRho>> out_in(std::uint64_t n, OutRho out,
                                                                InRho in) {
  return {{n, std::move(out)}, {n, std::move(in)}};
}

/// Stands in for the values of a bipartite graph, whose edges go from left to right with
/// probability f(left value, right value). The right vertices are numbered after the left. Each is
/// a range, which is copied, or values_from(...).
template <class LeftValues, class RightValues>
bipartite_values<detail::vertex_set_for<LeftValues>, detail::vertex_set_for<RightValues>> bipartite(
    LeftValues&& left, RightValues&& right) {
  return {detail::to_vertex_set(std::forward<LeftValues>(left)),
          detail::to_vertex_set(std::forward<RightValues>(right))};
}

/// The same with drawn values.
template <class LeftRho, class RightRho>
bipartite_values<drawn_values<LeftRho>, drawn_values<RightRho>> bipartite(std::uint64_t n_left,
                                                                          LeftRho left,
                                                                          std::uint64_t n_right,
                                                                          RightRho right) {
  return {{n_left, std::move(left)}, {n_right, std::move(right)}};
}

}  // namespace boost_hv

#endif
