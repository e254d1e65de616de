// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/shared_library.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/sample_graph.hpp>

#include <atomic>
#include <random>

namespace hv = boost_hv;

hv::graph_sample soft_sample_from_library(double beta) {
  std::mt19937 gen(1);
  return hv::sample_graph(gen, 500, std::exponential_distribution<>(), hv::soft_threshold(beta, 9));
}

hv::graph_sample solved_sample_from_library() {
  std::mt19937 gen(1);
  return hv::sample_graph(gen, 500, std::exponential_distribution<>(),
                          hv::with_mean_degree(hv::threshold(0), 6));
}

std::uint64_t count_in_library(const hv::graph_sample& sample,
                               const hv::progress_callback& progress) {
  std::atomic<std::uint64_t> count{0};
  hv::for_each_edge(
      sample, [&](std::uint64_t /*u*/, std::uint64_t /*v*/) { ++count; }, 2, progress);
  return count;
}
