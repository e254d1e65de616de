// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_EXACT_REPLICA_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_EXACT_REPLICA_HPP

#include "edge_source.hpp"
#include "measures.hpp"
#include "memory_limit.hpp"
#include "progress_meter.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/graph_profile.hpp>
#include <boost_hv/sample_profile.hpp>

#include <boost/random/mersenne_twister.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>

inline double edges_of_one_copy(const boost_hv::graph_profile& profile) {
  const auto sum = [](const auto& degrees) {
    return std::accumulate(degrees.begin(), degrees.end(), 0.0);
  };
  return (sum(profile.inside_degree) + sum(profile.outside_degree)) / 2;
}

inline bool is_too_large_to_store(double vertices, double edges) {
  return 60 * vertices + 40 * edges > memory_limit();
}

// Draws a profile with exact degrees. Those shift the clustering a little, so trials on a few
// copies find what to ask for instead.
inline boost_hv::graph_sample exact_replica(boost::mt19937_64& gen, boost_hv::graph_profile profile,
                                            const boost_hv::options& settings,
                                            progress_meter& meter) {
  const auto draw = [&] {
    meter.show("fitting the model");
    const boost_hv::graph_sample model = boost_hv::sample_graph(gen, profile, settings);
    return boost_hv::exact_degrees(gen, model, meter.callback("making the degrees exact"));
  };
  const double wanted = profile.clustering;
  if (wanted == 0) return draw();

  const std::size_t copies = profile.copies;
  const double enough_edges = 200'000;
  profile.copies = (std::min)(
      copies, 2 + static_cast<std::size_t>(enough_edges / (1 + edges_of_one_copy(profile))));
  std::optional<boost_hv::graph_sample> best;
  double least_miss = 1;
  // A trial that comes no nearer shows the limit of the model, but in a small graph only chance.
  const bool is_small = static_cast<double>(profile.copies) * edges_of_one_copy(profile) < 20'000;
  for (int trial = 0; trial < (is_small ? 8 : 4) && least_miss > 0.004; ++trial) {
    const boost_hv::graph_sample drawn = draw();
    const double miss = wanted - clustering_of(source_of(drawn, meter));
    const bool is_nearer = !best || std::abs(miss) < least_miss;
    if (is_nearer) {
      best = drawn;
      least_miss = std::abs(miss);
    } else if (!is_small) {
      break;
    }
    profile.clustering = std::clamp(profile.clustering + (is_nearer ? miss : miss / 2), 0.0, 1.0);
  }
  if (best && profile.copies == copies) return *best;
  profile.copies = copies;
  return draw();
}

#endif
