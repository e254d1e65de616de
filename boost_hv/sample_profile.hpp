// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_PROFILE_HPP
#define BOOST_HV_SAMPLE_PROFILE_HPP

#include <boost_hv/detail/sample/join_profile.hpp>
#include <boost_hv/graph_profile.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/sample_graph.hpp>

namespace boost_hv {

/// What a sample of a graph_profile was fitted to, from `graph_sample::link<fitted_profile>()`.
struct fitted_profile {
  double beta = 0;  ///< How fast links fall with the distance on a group's circle, from 0 to 8.
  /// The mean local clustering that the sample's graphs have on average, within about 0.01. It is
  /// the profile's, or else the nearest that the model has.
  double clustering = 0;
};

/// Draws a graph like the one that the profile describes: each vertex has its group, and on average
/// its inside and outside degree within 1%, and the graph has the clustering. With n vertices and k
/// groups, vertex v + c n is copy c of v, in the group `group[v] + c k`. Time and memory do not
/// grow with the copies until edges are read. A seed gives one graph on any number of threads, but
/// only within one release.
///
/// Throws std::invalid_argument for a profile that no graph has on average, and for options other
/// than the threads and an undirected or symmetric kind.
template <class RandomGenerator>
graph_sample sample_graph(RandomGenerator& gen, const graph_profile& profile,
                          const options& settings = {}) {
  using fitted = detail::deferred<fitted_profile, RandomGenerator>;
  detail::require_profile(profile, settings);
  return detail::with_rollback(gen, [&]() -> graph_sample {
    const detail::random_key key = detail::draw_key(gen);
    return detail::sample_access::make(new detail::sample_state(
        detail::join_profile<fitted>(profile, key, settings.threads), settings, key));
  });
}

}  // namespace boost_hv

#endif
