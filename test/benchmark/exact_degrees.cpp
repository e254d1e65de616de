// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The cost of exact degrees, and how soon their chain forgets its start. The fit is not timed.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/lfr_profile.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_profile.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#if defined(HAVE_IGRAPH)
#include <igraph/igraph.h>
#endif

namespace {

/// The mean degree is 20, but for the hubs that are cut to a quarter of the vertices.
hv::graph_sample heavy_tailed(std::size_t n, double exponent = 2.5) {
  boost::mt19937 gen(1);
  hv::power_law_distribution<> law(exponent, 20 * (exponent - 2) / (exponent - 1));
  std::vector<double> degrees(n);
  for (double& degree : degrees)
    degree = std::round(std::min(law(gen), static_cast<double>(n) / 4));
  degrees[0] += std::fmod(std::accumulate(degrees.begin(), degrees.end(), 0.0), 2);
  return draw(degrees, hv::match_degrees());
}

/// Degrees of exponent 2.5 up to 1,000 in groups of up to 5,000.
hv::graph_sample clustered(std::size_t n, double clustering = 0.3, unsigned threads = 1) {
  boost::mt19937 gen(1);
  return draw(hv::lfr_profile(gen, {n, 20, 1000, 2.5, 50, 5000, 1.5, 0.2, clustering}),
              on_threads(threads));
}

hv::graph_sample exactly(const hv::graph_sample& model, std::size_t sweeps = hv::default_sweeps,
                         std::uint32_t seed = 1) {
  boost::mt19937 gen(seed);
  return hv::exact_degrees(gen, model, sweeps);
}

workload drawing(const hv::graph_sample& model) {
  return counting([=] { return read_all(exactly(model).edges().begin()); });
}

comparison against_y(const workload& work, double limit) {
  return {work, "Y", erdos_renyi(), limit, 3};
}

/// This includes the fit, since what it frees would hide part of the peak.
template <class Make>
figure peak_for_each_edge(const Make& make) {
  const double edges = in_child([&] { return make().expected_edges(); });
  return {peak_bytes([&] { exactly(make()); }) / edges, "bytes", 40};
}

comparison on_two_threads(double clustering) {
  return {drawing(clustered(million, clustering, 2)), "one thread",
          drawing(clustered(million, clustering)), 0.67, 3};
}

comparison ten_times_larger(const hv::graph_sample& large, const hv::graph_sample& small) {
  return {drawing(large), "10^6", drawing(small), 1.5, 1};
}

#if defined(HAVE_IGRAPH)
/// As many switches as ours, from a graph that has the degrees already.
comparison igraph_switches() {
  const hv::graph_sample start = exactly(heavy_tailed(million));
  const workload work = [start] {
    std::vector<igraph_integer_t> ends;
    for (const auto& [u, v] : start.edges())
      ends.insert(ends.end(), {static_cast<igraph_integer_t>(u), static_cast<igraph_integer_t>(v)});
    igraph_vector_int_t view;
    igraph_vector_int_view(&view, ends.data(), static_cast<igraph_integer_t>(ends.size()));
    igraph_t graph;
    igraph_create(&graph, &view, million, false);
    const run result = counting([&] {
      const igraph_integer_t edges = igraph_ecount(&graph);
      igraph_rewire(&graph, edges * igraph_integer_t{hv::default_sweeps}, IGRAPH_REWIRING_SIMPLE);
      return edges;
    })();
    igraph_destroy(&graph);
    return result;
  };
  return {work, "Y", erdos_renyi(), 0, 1};
}
#endif

std::vector<row> cost_rows() {
  std::vector<row> rows{
      {"match_degrees", [] { return against_y(drawing(heavy_tailed(million)), 60); }},
      {"a clustered profile", [] { return against_y(drawing(clustered(million)), 200); }},
      {"unclustered profile on two threads", [] { return on_two_threads(0); }},
      {"clustered on two threads", [] { return on_two_threads(0.3); }},
      {"match_degrees at 10^7 vertices",
       [] { return ten_times_larger(heavy_tailed(10 * million), heavy_tailed(million)); }},
      {"clustered at 10^7 vertices",
       [] { return ten_times_larger(clustered(10 * million), clustered(million)); }}};
#if defined(HAVE_IGRAPH)
  rows.emplace_back("igraph_rewire", igraph_switches);
#endif
  return rows;
}

/// Edges come sorted.
double shared_edges(const hv::graph_sample& first, const hv::graph_sample& second) {
  std::vector<std::pair<std::uint64_t, std::uint64_t>> both;
  std::set_intersection(first.edges().begin(), first.edges().end(), second.edges().begin(),
                        second.edges().end(), std::back_inserter(both));
  return static_cast<double>(both.size());
}

/// The edges of its start that a chain still has, beyond those that another chain has by chance.
figure start_left(const hv::graph_sample& model, std::size_t sweeps) {
  const hv::graph_sample start = exactly(model, 0);
  const double kept = shared_edges(start, exactly(model, sweeps));
  const double by_chance = shared_edges(start, exactly(model, 32, 2));
  return {100 * (kept - by_chance) / (start.expected_edges() - by_chance), "percent"};
}

std::vector<row> start_rows() {
  constexpr std::size_t n = 20'000;
  std::vector<row> rows;
  const auto add = [&](const std::string& name, const auto& make) {
    for (const std::size_t sweeps : {1U, 2U, 4U, 8U, 16U, 32U}) {
      rows.emplace_back(name + ", sweeps " + std::to_string(sweeps),
                        [=] { return start_left(make(), sweeps); });
    }
  };
  add("exponent 2.5", [] { return heavy_tailed(n); });
  add("exponent 2.1", [] { return heavy_tailed(n, 2.1); });
  add("exponent 2.5 in batches", [] { return heavy_tailed(10 * n); });
  add("clustering 0.3", [] { return clustered(n); });
  add("clustering 0.45", [] { return clustered(n, 0.45); });
  return rows;
}

// Memory is measured early, before other rows have left a heap to reuse.
const topic exact_memory(1, "MEMORY OF EXACT DEGREES",
                         {
                             {"match_degrees, peak for each edge",
                              [] {
                                return peak_for_each_edge([] { return heavy_tailed(million); });
                              }},
                             {"clustered, peak for each edge",
                              [] { return peak_for_each_edge([] { return clustered(million); }); }},
                         });
const topic exact_cost(46, "EXACT DEGREES", cost_rows());
const topic exact_start(47, "WHAT IS LEFT OF THE START", start_rows());

}  // namespace
