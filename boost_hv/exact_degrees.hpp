// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXACT_DEGREES_HPP
#define BOOST_HV_EXACT_DEGREES_HPP

#include <boost_hv/detail/exact/exact_model.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/exact/given_degrees.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/progress.hpp>
#include <boost_hv/vertices/degrees_of.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>

namespace boost_hv {

/// In a sweep, the chain of exact_degrees tries about one switch for each edge.
inline constexpr std::size_t default_sweeps = 8;

/// A simple graph of the sample's model, given that each vertex has just the degree that the sample
/// was matched to. For a profile, the inside and the outside degree are each exact. A graph's
/// chance is in proportion to the product of its edges' odds, p / (1 - p), so under match_degrees
/// all graphs are equally likely. A Markov chain gets nearer to that law with each sweep.
///
/// The result stores its edges, and has the sample's fitness, groups and places. It has no
/// self-loop, even if the sample allows them. Its `probability` throws, and its `redraw` runs a new
/// chain. The graph is the same for any options::threads, but only within one release.
///
/// Throws std::invalid_argument if the degrees are not whole, or if no graph that the model allows
/// has them; std::length_error for 2^31 vertices or edges; and `cancelled` if `progress` asks. It
/// takes 128 bits from the engine, which is left as it was if the call throws.
template <class RandomGenerator>
graph_sample exact_degrees(RandomGenerator& gen, const graph_sample& sample,
                           std::size_t sweeps = default_sweeps,
                           const progress_callback& progress = {}) {
  const detail::sample_state& state = *detail::sample_access::state(sample);
  return detail::sample_access::make(
      detail::draw_exact(gen, state, detail::matched_request(state, sweeps), progress));
}

/// The same for any sample, with the degrees as a range, `degrees_of(g)`, or `out_in` or
/// `bipartite` of two ranges. For a directed sample, one range gives both the out- and the
/// in-degrees. A pair of probability 0 is never linked, and one of probability 1 always.
template <class RandomGenerator, class Degrees = std::initializer_list<double>,
          class = detail::unless_sweeps_or_progress<Degrees>>
graph_sample exact_degrees(RandomGenerator& gen, const graph_sample& sample, Degrees&& degrees,
                           std::size_t sweeps = default_sweeps,
                           const progress_callback& progress = {}) {
  const detail::sample_state& state = *detail::sample_access::state(sample);
  detail::exact_request request =
      detail::given_request(state, detail::copy_degrees(std::forward<Degrees>(degrees)), sweeps);
  return detail::sample_access::make(detail::draw_exact(gen, state, std::move(request), progress));
}

/// Both with the default number of sweeps.
template <class RandomGenerator>
graph_sample exact_degrees(RandomGenerator& gen, const graph_sample& sample,
                           const progress_callback& progress) {
  return exact_degrees(gen, sample, default_sweeps, progress);
}

template <class RandomGenerator, class Degrees = std::initializer_list<double>,
          class = detail::unless_sweeps_or_progress<Degrees>>
graph_sample exact_degrees(RandomGenerator& gen, const graph_sample& sample, Degrees&& degrees,
                           const progress_callback& progress) {
  return exact_degrees(gen, sample, std::forward<Degrees>(degrees), default_sweeps, progress);
}

}  // namespace boost_hv

#endif
