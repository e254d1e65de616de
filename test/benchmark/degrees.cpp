// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What match_degrees adds before the first edge, in whole runs of the yardstick.

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_twin.hpp>
#include <boost_hv/sample_views.hpp>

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
comparison twin(std::size_t groups) {
  std::vector<std::size_t> labels(million);
  for (std::size_t v = 0; v < million; ++v) labels[v] = v % groups;
  const hv::graph_sample graph =
      draw(hv::in_groups(real_weights(), labels), hv::with_mixing(hv::chung_lu(), 20, 0.2));
  return {counting([=] {
            boost::mt19937 gen(1);
            return hv::sample_twin(gen, hv::as_undirected(graph), labels.data()).num_vertices();
          }),
          "runs of Y",
          erdos_renyi(),
          0,
          1,
          true};
}

const topic matching(
    40, "MATCH DEGREES",
    {
        {"fit integer degrees", [] { return fit(integers(), 3); }},
        {"fit directed integer degrees", [] { return fit(directed(integers()), 20); }},
        {"fit all-distinct degrees", [] { return fit(real_weights(), 20); }},
        {"fit directed all-distinct degrees", [] { return fit(directed(real_weights()), 20); }},
        {"fit a threshold graph's degrees", [] { return fit(nested(), 20); }},
        {"fit a twin, 10 groups", [] { return twin(10); }},
        {"fit a twin, 1,000 groups", [] { return twin(1000); }},
    });

}  // namespace
