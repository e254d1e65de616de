// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_FRIENDS_GRAPH_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_FRIENDS_GRAPH_HPP

#include "edge_source.hpp"

#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

// Stands in for a real graph, and owes nothing to the library's models. People join clubs. Each
// meets a member, mostly a popular one, and some of that member's friends, and now and then a
// stranger. Returns the edges of a connected graph.
inline edge_vector friends_graph(std::uint32_t n, std::uint32_t clubs) {
  boost::mt19937 gen(1);
  const auto below = [&](std::size_t bound) {
    return boost::random::uniform_int_distribution<std::uint32_t>(
        0, static_cast<std::uint32_t>(bound - 1))(gen);
  };
  std::vector<std::vector<std::uint32_t>> friends(n);
  std::vector<std::vector<std::uint32_t>> tickets(clubs);  // One for each member and each meeting.
  edge_vector edges;
  for (std::uint32_t v = 0; v < n; ++v) {
    const auto meet = [&](std::uint32_t u) {
      if (u == v || std::count(friends[v].begin(), friends[v].end(), u) > 0) return;
      friends[v].push_back(u);
      friends[u].push_back(v);
      edges.emplace_back(u, v);
    };
    std::vector<std::uint32_t>& club = tickets[v < clubs ? v : below(clubs)];
    if (!club.empty()) {
      const std::uint32_t host = club[below(club.size())];
      meet(host);
      club.push_back(host);
      for (std::uint32_t more = below(4); more > 0; --more) {
        meet(below(3) == 0 ? club[below(club.size())] : friends[host][below(friends[host].size())]);
      }
    }
    if (v > 0 && (club.empty() || below(12) == 0)) meet(below(v));
    club.push_back(v);
  }
  return edges;
}

#endif
