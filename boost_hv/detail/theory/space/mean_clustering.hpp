// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_MEAN_CLUSTERING_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_MEAN_CLUSTERING_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/theory/space/neighbour_sampler.hpp>
#include <boost_hv/detail/theory/space/spatial_reach.hpp>
#include <boost_hv/detail/theory/space/surroundings.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

// Given its score and place, a vertex's neighbours are independent. So its expected local
// clustering is the chance that it has two, times the chance that two of them are linked.

namespace boost_hv::detail {

inline double weight_of(const std::vector<neighbour>& neighbours) {
  double sum = 0;
  for (const neighbour& each : neighbours) sum += each.weight;
  return sum;
}

/// The chance that a neighbour from one set is linked to one from the other.
inline double linked_share(const spatial_threshold& link, const surroundings& space,
                           const std::vector<neighbour>& left,
                           const std::vector<neighbour>& right) {
  const double at_unit_distance = link.farthest - link.weight * std::log(space.diameter());
  double share = 0;
  for (const neighbour& a : left) {
    double sum = 0;
    for (const neighbour& b : right) {
      const double threshold =
          at_unit_distance + link.weight * std::log(space.distance(a.place, b.place));
      sum += b.weight / (1 + std::exp(link.sharpness * (threshold - a.score - b.score)));
    }
    share += a.weight * (sum / weight_of(right));
  }
  return share / weight_of(left);
}

/// The mean local clustering of n vertices, from random numbers that never change.
inline double mean_clustering(const spatial_threshold& link, surroundings space, double n,
                              double edge_chance) {
  constexpr std::uint64_t vertices = 1024;
  constexpr std::size_t set_size = 24;
  std::vector<neighbour> left;
  std::vector<neighbour> right;
  double sum = 0;
  for (std::uint64_t vertex = 0; vertex < vertices && n > 2; ++vertex) {
    random_stream stream({1, 2}, vertex);
    space.move(stream);
    const double score = -std::log((static_cast<double>(vertex) + 0.5) / vertices);
    const neighbour_sampler sampler(link, space, score, 1e-5 * edge_chance);
    double draws = sampler.draw(stream, set_size, left);
    draws += sampler.draw(stream, set_size, right);
    if (left.empty() || right.empty()) continue;
    const double reach = (std::min)((weight_of(left) + weight_of(right)) / draws, 1.0);
    const double has_two = 1 - std::exp((n - 2) * std::log1p(-reach)) * (1 + (n - 2) * reach);
    sum += has_two * linked_share(link, space, left, right);
  }
  return sum / vertices;
}

}  // namespace boost_hv::detail

#endif
