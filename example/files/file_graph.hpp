// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_FILE_GRAPH_HPP
#define BOOST_HV_EXAMPLE_FILES_FILE_GRAPH_HPP

#include "../support/edge_source.hpp"
#include "../support/text.hpp"
#include "name_table.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// What a reader found in a file.
struct file_graph {
  std::string format;
  name_table names;
  edge_vector edges;
  bool is_symmetric = false;  // The format says that there are no directions.
  std::vector<std::string> left_out;
  std::vector<std::string> warnings;

  void number_vertices_from_one(std::size_t n) {
    for (std::uint64_t v = 1; v <= n; ++v) names.add(v);
  }

  // Leaves each edge once, with its lower end first and in ascending order, and notes what went.
  void simplify() {
    const std::size_t loops = erase_from(std::remove_if(
        edges.begin(), edges.end(), [](const auto& e) { return e.first == e.second; }));
    const auto order = [](const auto& e) {
      const std::uint64_t forwards = std::uint64_t{e.first} << 32 | e.second << 1;
      const std::uint64_t backwards = std::uint64_t{e.second} << 32 | e.first << 1 | 1;
      return (std::min)(forwards, backwards);
    };
    boost::sort::pdqsort_branchless(edges.begin(), edges.end(), [&](const auto& a, const auto& b) {
      return order(a) < order(b);
    });
    const std::size_t repeats = erase_from(std::unique(edges.begin(), edges.end()));
    for (auto& [u, v] : edges) {
      if (u > v) std::swap(u, v);
    }
    const std::size_t both_ways = erase_from(std::unique(edges.begin(), edges.end()));

    if (both_ways > 0) {
      left_out.push_back("directions (" + counted(both_ways, "pair is", "pairs are") +
                         " listed both ways)");
    } else if (!is_symmetric) {
      left_out.emplace_back("any directions");
    }
    if (loops > 0) left_out.push_back(counted(loops, "loop"));
    if (repeats > 0) left_out.push_back(counted(repeats, "repeat"));
  }

private:
  std::size_t erase_from(edge_vector::iterator first) {
    const auto count = static_cast<std::size_t>(edges.end() - first);
    edges.erase(first, edges.end());
    return count;
  }
};

#endif
