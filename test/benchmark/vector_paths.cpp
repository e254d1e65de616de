// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Whole runs on each vector path that the processor has, against the same on the plain path.

#include "../support/vector_paths.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/vertices/in_space.hpp>

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace {

workload on_path(const vector_path& path, const workload& work) {
  return [=] {
    const forced_path forced(path);
    return work();
  };
}

// As in space.cpp.
workload on_torus(std::size_t dimension, double beta, std::size_t n) {
  using decaying_link = hv::decaying<hv::soft_threshold>;
  const auto vertices = hv::in_space(n, rho, hv::torus(dimension));
  const decaying_link link(hv::soft_threshold(beta, 0), 1.5 * static_cast<double>(dimension));
  return iterate(1, vertices, draw(vertices, hv::with_mean_degree(link, 20)).link<decaying_link>());
}

std::vector<row> path_rows() {
  constexpr double hard = std::numeric_limits<double>::infinity();
  const std::vector<std::pair<const char*, std::function<workload()>>> works{
      {"soft threshold", [] { return iterate(1, million, rho, soft()); }},
      {"hard threshold",
       [] { return iterate(1, million, rho, solved(hv::threshold(0), million, 20)); }},
      {"Chung-Lu", [] { return iterate(1, real_weights(), hv::chung_lu()); }},
      {"2-D hard", [] { return on_torus(2, hard, million); }},
      {"2-D soft", [] { return on_torus(2, 2 / 1.5, million); }},
      {"3-D soft, n = 10^5", [] { return on_torus(3, 2 / 1.5, million / 10); }}};
  std::vector<row> rows;
  for (const vector_path& path : vector_paths) {
    if (path.set == hv::detail::instruction_set::plain || !forced_path(path).is_taken()) continue;
    for (const auto& named : works) {
      rows.emplace_back(std::string(path.name) + ", " + named.first, [path, named] {
        const workload work = named.second();
        return comparison{on_path(path, work), "plain", on_path(vector_paths[0], work), 0, 9};
      });
    }
  }
  return rows;
}

const topic paths(70, "VECTOR PATHS", path_rows());

}  // namespace
