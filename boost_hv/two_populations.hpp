// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TWO_POPULATIONS_HPP
#define BOOST_HV_TWO_POPULATIONS_HPP

#include <boost_hv/detail/sample/drawn_values.hpp>
#include <boost_hv/detail/sample/given_values.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <cstdint>
#include <utility>

namespace boost_hv {
namespace detail {

template <class Sources, class Targets, pairing Form>
struct two_populations {
  Sources sources;
  Targets targets;
};

template <class Sources, class Targets>
using out_in_populations = two_populations<Sources, Targets, pairing::ordered>;
template <class Sources, class Targets>
using bipartite_populations = two_populations<Sources, Targets, pairing::bipartite>;

}  // namespace detail

/// Stands in for the values of a directed graph whose arc (u, v) has probability f(out[u], in[v]).
/// Copies both ranges. Throws std::invalid_argument if their lengths differ.
template <class OutValues, class InValues>
detail::out_in_populations<detail::given_values, detail::given_values> out_in(OutValues&& out,
                                                                              InValues&& in) {
  auto sources = detail::given_values::from(out);
  auto targets = detail::given_values::from(in);
  if (sources.size() != targets.size()) {
    detail::reject("out_in", "the number of in-values", detail::show_count(targets.size()),
                   "that of the out-values, " + detail::show_count(sources.size()));
  }
  return {std::move(sources), std::move(targets)};
}

/// The same for n vertices that each draw their two values independently.
template <class OutRho, class InRho>
detail::out_in_populations<detail::drawn_values<OutRho>, detail::drawn_values<InRho>> out_in(
    std::uint64_t n, OutRho out, InRho in) {
  return {{n, std::move(out)}, {n, std::move(in)}};
}

/// Stands in for the values of a bipartite graph, whose edges go from left to right with
/// probability f(left value, right value). The right vertices are numbered after the left. Copies
/// both ranges.
template <class LeftValues, class RightValues>
detail::bipartite_populations<detail::given_values, detail::given_values> bipartite(
    LeftValues&& left, RightValues&& right) {
  return {detail::given_values::from(left), detail::given_values::from(right)};
}

/// The same with drawn values.
template <class LeftRho, class RightRho>
detail::bipartite_populations<detail::drawn_values<LeftRho>, detail::drawn_values<RightRho>>
bipartite(std::uint64_t n_left, LeftRho left, std::uint64_t n_right, RightRho right) {
  return {{n_left, std::move(left)}, {n_right, std::move(right)}};
}

}  // namespace boost_hv

#endif
