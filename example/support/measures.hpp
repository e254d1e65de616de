// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_MEASURES_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_MEASURES_HPP

// The figures by which a graph and its replica are compared.

#include "edge_source.hpp"
#include "progress_meter.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <boost/range/algorithm/set_algorithm.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

inline constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

inline double ratio(double part, double whole) { return whole > 0 ? part / whole : unknown; }

using group_function = std::function<std::size_t(std::uint64_t)>;

// The vertices of one degree.
struct degree_class {
  double vertices = 0;
  double watched = 0;     // Those whose triangles were counted,
  double clustering = 0;  // and the sum of their local coefficients.
};

// Counts the triangles at each vertex below `watched`. A triangle is found once, from the edge
// between its two lowest vertices. Watched vertices rank above the others, so only their edges are
// held, and hubs rank above the rest, which keeps the lists short.
inline std::vector<std::uint64_t> count_triangles(const edge_source& g,
                                                  const std::vector<std::uint32_t>& degree,
                                                  std::size_t watched) {
  const auto rank = [&](std::uint64_t v) {
    return std::tuple(v < watched, degree[static_cast<std::size_t>(v)], v);
  };
  const neighbour_lists higher(g, 0, g.n, [&](std::uint64_t v, std::uint64_t w) {
    return w < watched && rank(v) < rank(w);
  });
  std::vector<std::uint64_t> triangles(watched);
  std::vector<std::uint32_t> shared;
  g.each_edge("counting triangles", [&](std::uint64_t u, std::uint64_t v) {
    shared.clear();
    boost::set_intersection(higher.of(u), higher.of(v), std::back_inserter(shared));
    if (shared.empty()) return;
    for (const std::uint32_t w : shared) ++triangles[w];
    for (const std::uint64_t end : {u, v}) {
      if (end < watched) triangles[static_cast<std::size_t>(end)] += shared.size();
    }
  });
  return triangles;
}

// Pearson's correlation of the degrees at the two ends of an edge.
inline double assortativity(const edge_source& g, const std::vector<std::uint32_t>& degree) {
  double ends = 0;
  double sum = 0;
  for (const double k : degree) {
    ends += k;
    sum += k * k;
  }
  const double mean = ratio(sum, ends);
  double variance = 0;
  for (const double k : degree) variance += k * (k - mean) * (k - mean);
  double covariance = 0;
  g.each_edge("measuring assortativity", [&](std::uint64_t u, std::uint64_t v) {
    covariance += 2 * (degree[static_cast<std::size_t>(u)] - mean) *
                  (degree[static_cast<std::size_t>(v)] - mean);
  });
  return ratio(covariance, variance);
}

// The share of edges inside groups, less the share that the degrees alone explain.
inline double modularity(const edge_source& g, const std::vector<std::uint32_t>& degree,
                         const group_function& group_of) {
  std::vector<std::uint32_t> group(degree.size());
  std::vector<double> ends_in;
  for (std::size_t v = 0; v < degree.size(); ++v) {
    group[v] = static_cast<std::uint32_t>(group_of(v));
    if (group[v] >= ends_in.size()) ends_in.resize(std::size_t{group[v]} + 1);
    ends_in[group[v]] += degree[v];
  }
  double inside = 0;
  g.each_edge("measuring modularity", [&](std::uint64_t u, std::uint64_t v) {
    if (group[static_cast<std::size_t>(u)] == group[static_cast<std::size_t>(v)]) inside += 2;
  });
  const double ends = std::accumulate(ends_in.begin(), ends_in.end(), 0.0);
  return ratio(inside, ends) -
         ratio(std::inner_product(ends_in.begin(), ends_in.end(), ends_in.begin(), 0.0),
               ends * ends);
}

inline std::vector<std::uint32_t> largest_component_of(const edge_source& g) {
  const auto n = static_cast<std::uint32_t>(g.n);
  std::vector<std::uint32_t> parent(n);
  std::vector<unsigned char> rank(n);
  boost::disjoint_sets<unsigned char*, std::uint32_t*> sets(rank.data(), parent.data());
  for (std::uint32_t v = 0; v < n; ++v) sets.make_set(v);
  g.each_edge("finding components", [&](std::uint64_t u, std::uint64_t v) {
    sets.union_set(static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v));
  });
  std::vector<std::uint32_t> members(n);
  for (std::uint32_t v = 0; v < n; ++v) ++members[sets.find_set(v)];
  const auto largest = static_cast<std::uint32_t>(std::max_element(members.begin(), members.end()) -
                                                  members.begin());
  members.clear();
  for (std::uint32_t v = 0; v < n; ++v) {
    if (sets.find_set(v) == largest) members.push_back(v);
  }
  return members;
}

// Adds up the distances from up to 64 sources, in one search with a bit for each.
inline double sum_distances(const neighbour_lists& neighbours, std::size_t n,
                            std::vector<std::uint32_t> frontier, double& steps) {
  std::vector<std::uint64_t> seen(n);
  std::vector<std::uint64_t> arrived(n);
  for (std::size_t i = 0; i < frontier.size(); ++i) seen[frontier[i]] = std::uint64_t{1} << i;
  std::vector<std::uint32_t> reached;
  double sum = 0;
  for (std::size_t distance = 1; !frontier.empty(); ++distance) {
    for (const std::uint32_t v : frontier) {
      steps += static_cast<double>(neighbours.of(v).size());
      for (const std::uint32_t w : neighbours.of(v)) {
        const std::uint64_t fresh = seen[v] & ~seen[w];
        if (fresh == 0) continue;
        if (arrived[w] == 0) reached.push_back(w);
        arrived[w] |= fresh;
      }
    }
    for (const std::uint32_t w : reached) {
      sum +=
          static_cast<double>(distance) * static_cast<double>(std::bitset<64>(arrived[w]).count());
      seen[w] |= std::exchange(arrived[w], 0);
    }
    frontier.swap(reached);
    reached.clear();
  }
  return sum;
}

struct measures {
  double vertices = unknown;
  double edges = unknown;
  double greatest_degree = unknown;
  double clustering = unknown;  // The mean local coefficient, which is 0 below degree 2.
  double transitivity = unknown;
  double assortativity = unknown;
  double modularity = unknown;
  double largest_component = unknown;
  double mean_distance = unknown;  // Within the largest component.
  bool is_clustering_sampled = false;
  bool is_distance_sampled = false;
  std::map<std::uint32_t, degree_class> by_degree;

  void add_triangles(const std::vector<std::uint32_t>& degree,
                     const std::vector<std::uint64_t>& triangles) {
    double local_sum = 0;
    double closed = 0;
    double pairs = 0;
    for (std::size_t v = 0; v < degree.size(); ++v) {
      degree_class& alike = by_degree[degree[v]];
      ++alike.vertices;
      if (v >= triangles.size()) continue;
      const double own_pairs = degree[v] * (degree[v] - 1.0) / 2;
      const double local = degree[v] < 2 ? 0 : static_cast<double>(triangles[v]) / own_pairs;
      ++alike.watched;
      alike.clustering += local;
      local_sum += local;
      closed += static_cast<double>(triangles[v]);
      pairs += own_pairs;
    }
    clustering = ratio(local_sum, static_cast<double>(triangles.size()));
    transitivity = ratio(closed, pairs);
    is_clustering_sampled = triangles.size() < degree.size();
  }

  // Searches from every vertex of the component if that is quick, and else from random ones.
  void add_distances(const neighbour_lists& neighbours, std::size_t n,
                     std::vector<std::uint32_t> component) {
    boost::mt19937 gen(1);
    const double step_limit = 5e7;
    double steps = 0;
    double sum = 0;
    std::size_t done = 0;
    while (done < component.size() && steps < step_limit) {
      std::vector<std::uint32_t> sources;
      for (; sources.size() < 64 && done < component.size(); ++done) {
        std::swap(component[done], component[boost::random::uniform_int_distribution<std::size_t>(
                                       done, component.size() - 1)(gen)]);
        sources.push_back(component[done]);
      }
      steps += static_cast<double>(n);
      sum += sum_distances(neighbours, n, std::move(sources), steps);
    }
    mean_distance = ratio(sum, static_cast<double>(done) * (largest_component - 1));
    is_distance_sampled = done < component.size();
  }
};

inline double clustering_of(const edge_source& g) {
  measures found;
  const std::vector<std::uint32_t> degree = count_degrees(g);
  found.add_triangles(degree, count_triangles(g, degree, degree.size()));
  return found.clustering;
}

// Holds the edges of only the first `watched` vertices, and counts triangles there. The mean
// distance needs them all.
inline measures measure(const edge_source& g, const group_function& group_of, std::uint64_t watched,
                        progress_meter& meter) {
  const std::vector<std::uint32_t> degree = count_degrees(g);
  measures found;
  found.vertices = static_cast<double>(g.n);
  found.edges = std::accumulate(degree.begin(), degree.end(), 0.0) / 2;
  found.greatest_degree = degree.empty() ? 0 : *std::max_element(degree.begin(), degree.end());
  found.assortativity = assortativity(g, degree);
  found.modularity = modularity(g, degree, group_of);
  std::vector<std::uint32_t> component = largest_component_of(g);
  found.largest_component = static_cast<double>(component.size());
  found.add_triangles(degree, count_triangles(g, degree, static_cast<std::size_t>(watched)));
  if (watched == g.n) {
    const neighbour_lists neighbours(g, 0, g.n);
    meter.show("measuring distances");
    found.add_distances(neighbours, degree.size(), std::move(component));
  }
  return found;
}

#endif
