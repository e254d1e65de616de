// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_REALISABLE_HPP
#define BOOST_HV_TEST_SUPPORT_REALISABLE_HPP

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <vector>

/// Whether a simple graph has these degrees, by building it.
inline bool havel_hakimi(std::vector<int> degrees) {
  std::sort(degrees.begin(), degrees.end());
  while (!degrees.empty() && degrees.front() >= 0) {
    const int wanted = degrees.back();
    degrees.pop_back();
    if (wanted > static_cast<int>(degrees.size())) return false;
    std::for_each(degrees.end() - wanted, degrees.end(), [](int& degree) { --degree; });
    std::inplace_merge(degrees.begin(), degrees.end() - wanted, degrees.end());
  }
  return degrees.empty();
}

/// The same with no edge inside a group. It finds a directed graph with these out- and in-degrees
/// by augmenting paths. Given an even sum, an undirected one then exists too, since any two odd
/// cycles have an allowed pair between them (Fulkerson, Hoffman and McAndrew).
inline bool links_between_groups(const std::vector<int>& degrees,
                                 const std::vector<std::size_t>& group) {
  const std::size_t n = degrees.size();
  std::vector<int> room = degrees;
  std::vector<bool> linked(n * n);
  std::vector<bool> tried;
  const std::function<bool(std::size_t)> add_arc = [&](std::size_t u) {
    tried[u] = true;
    const auto is_free = [&](std::size_t v) { return group[u] != group[v] && !linked[u * n + v]; };
    for (std::size_t v = 0; v < n; ++v) {
      if (!is_free(v) || room[v] == 0) continue;
      --room[v];
      linked[u * n + v] = true;
      return true;
    }
    for (std::size_t v = 0; v < n; ++v) {
      for (std::size_t other = 0; other < n && is_free(v); ++other) {
        if (tried[other] || !linked[other * n + v] || !add_arc(other)) continue;
        linked[other * n + v] = false;
        linked[u * n + v] = true;
        return true;
      }
    }
    return false;
  };
  for (std::size_t u = 0; u < n; ++u) {
    for (int stub = 0; stub < degrees[u]; ++stub) {
      tried.assign(n, false);
      if (!add_arc(u)) return false;
    }
  }
  return std::accumulate(degrees.begin(), degrees.end(), 0) % 2 == 0;
}

#endif
