// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_SERIAL_SHARE_HPP
#define BOOST_HV_TEST_BENCHMARK_SERIAL_SHARE_HPP

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/detail/support/task_runner.hpp>

#include <cstddef>
#include <utility>
#include <vector>

inline double seconds_in_tasks = 0;

inline void time_tasks(unsigned /*threads*/, std::size_t tasks, hv::detail::task_runner::task call,
                       const void* work) {
  const double start = seconds_now();
  for (std::size_t index = 0; index < tasks; ++index) call(work, index);
  seconds_in_tasks += seconds_now() - start;
}

// The work is cut up as for eight threads, and one runs it all. Any rows can be drawn at any time,
// so the serial part is the set-up's time outside its tasks.
template <class Vertices, class Link>
figure serial_share(const Vertices& vertices, const Link& link, double limit = 0) {
  std::vector<double> shares(5);
  for (double& share : shares) {
    boost::mt19937 gen(1);
    Vertices copy = vertices;
    seconds_in_tasks = 0;
    const double start = seconds_now();
    const hv::graph_sample sample = hv::detail::sample_access::make(
        hv::detail::draw_sample(gen, std::move(copy), link, {hv::options(), {8, time_tasks}}));
    const double serial = seconds_now() - start - seconds_in_tasks;
    read_all(sample.edges().begin());
    share = 100 * serial / (seconds_now() - start);
  }
  return {median(shares), "%", limit};
}

#endif
