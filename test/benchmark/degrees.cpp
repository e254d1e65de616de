// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What match_degrees adds before the first edge, in whole runs of the yardstick. In space the
// drawing is included, and the figure is for each edge.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_twin.hpp>
#include <boost_hv/sample_views.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace {

using numbers = std::vector<double>;

numbers integers() {
  numbers degrees = real_weights();
  for (double& degree : degrees) degree = std::round(degree);
  return degrees;
}

// The same degrees, on vertices that have nothing to do with the first.
auto directed(const numbers& out) { return hv::out_in(out, numbers(out.rbegin(), out.rend())); }

numbers nested() {
  numbers degrees(million);
  for (std::size_t v = 0; v < million; ++v) {
    degrees[v] = static_cast<double>(2 * v < million - 1 ? v + 1 : v);
  }
  return degrees;
}

template <class Degrees>
comparison fit(const Degrees& degrees, double limit) {
  return {counting([=] { return draw(degrees, hv::match_degrees()).num_vertices(); }),
          "runs of Y",
          erdos_renyi(),
          limit,
          3,
          true};
}

// Includes a pass over the graph's edges.
workload twin(std::size_t groups, unsigned threads = 1) {
  std::vector<std::size_t> labels(million);
  for (std::size_t v = 0; v < million; ++v) labels[v] = v % groups;
  const hv::graph_sample graph =
      draw(hv::in_groups(real_weights(), labels), hv::with_mixing(hv::chung_lu(), 20, 0.2));
  return counting([=] {
    boost::mt19937 gen(1);
    return hv::sample_twin(gen, hv::as_undirected(graph), labels.data(), on_threads(threads))
        .num_vertices();
  });
}

comparison fit_twin(std::size_t groups) {
  return {twin(groups), "runs of Y", erdos_renyi(), 0, 1, true};
}

template <class Degrees>
workload fitting(const Degrees& degrees, hv::edge_kind kind, unsigned threads) {
  return counting([=] {
    return draw(degrees, hv::match_degrees(), hv::options{kind, false, true, threads})
        .num_vertices();
  });
}

template <class Degrees>
comparison fit_on_two_threads(const Degrees& degrees, hv::edge_kind kind) {
  return {fitting(degrees, kind, 2), "one thread", fitting(degrees, kind, 1), 0.67, 7};
}

hv::graph_sample on_torus(const numbers& degrees, std::size_t dimension, unsigned threads = 1) {
  return draw(hv::in_space(degrees, hv::torus(dimension)),
              hv::decaying(hv::match_degrees(), 1 + static_cast<double>(dimension)),
              on_threads(threads));
}

workload in_space(std::size_t dimension, std::size_t n = million) {
  return counting([=, degrees = real_weights(n)] {
    return read_all(on_torus(degrees, dimension).edges().begin());
  });
}

workload fitting_in_space(unsigned threads) {
  return counting(
      [=, degrees = real_weights()] { return on_torus(degrees, 1, threads).num_vertices(); });
}

comparison summing_in_space() {
  const hv::graph_sample sample =
      draw(hv::in_space(million, rho, hv::torus(2)),
           hv::with_mean_degree(hv::decaying(hv::soft_threshold(2 / 1.5, 0), 3), 20));
  return {counting([=] { return sample.expected_degrees().size(); }),
          "drawings",
          counting([=] { return read_all(sample.edges().begin()); }),
          0,
          1,
          true};
}

const topic matching_in_space(
    41, "DEGREES IN SPACE",
    {
        {"on a circle, power 2",
         [] {
           return comparison{in_space(1), "Y", erdos_renyi(), 50, 1};
         }},
        {"in the plane, power 3",
         [] {
           return comparison{in_space(2), "Y", erdos_renyi(), 150, 1};
         }},
        {"in the plane, peak for each vertex",
         [] {
           return figure{peak_bytes(in_space(2)) / million, "bytes", 200};
         }},
        {"on a circle, fit on two threads",
         [] {
           return comparison{fitting_in_space(2), "one thread", fitting_in_space(1), 0.67, 1};
         }},
        {"on a circle, n = 10^7",
         [] {
           return comparison{in_space(1, 10 * million), "n = 10^6", in_space(1), 1.5, 1};
         }},
        {"expected_degrees in the plane", summing_in_space},
    });

const topic matching(
    40, "MATCH DEGREES",
    {
        {"fit integer degrees", [] { return fit(integers(), 3); }},
        {"fit directed integer degrees", [] { return fit(directed(integers()), 20); }},
        {"fit all-distinct degrees", [] { return fit(real_weights(), 20); }},
        {"fit directed all-distinct degrees", [] { return fit(directed(real_weights()), 20); }},
        {"fit all-distinct on two threads",
         [] { return fit_on_two_threads(real_weights(), hv::edge_kind::undirected); }},
        {"fit directed all-distinct on two threads",
         [] { return fit_on_two_threads(directed(real_weights()), hv::edge_kind::directed); }},
        {"fit a threshold graph's degrees", [] { return fit(nested(), 20); }},
        {"fit a twin, 10 groups", [] { return fit_twin(10); }},
        {"fit a twin, 1,000 groups", [] { return fit_twin(1000); }},
        {"fit a twin, 1,000 groups, on two threads",
         [] {
           return comparison{twin(1000, 2), "one thread", twin(1000), 0.67, 1};
         }},
    });

}  // namespace
