// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_MEASURE_HPP
#define BOOST_HV_TEST_BENCHMARK_MEASURE_HPP

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <ctime>
#include <functional>
#include <vector>

/// One timed run. `edges` is what the time is divided by.
struct run {
  double seconds;
  double edges;

  double per_edge() const { return seconds / edges * 1e9; }
};

using workload = std::function<run()>;

/// Processor time suits a busy machine, but shows no gain from threads.
inline bool uses_processor_time = false;

inline double seconds_now() {
  if (uses_processor_time) return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// The clock stops before the result is destroyed.
template <class Make, class Count>
run timed(Make make, Count count) {
  const double start = seconds_now();
  const auto result = make();
  const double elapsed = seconds_now() - start;
  return {elapsed, static_cast<double>(count(result))};
}

template <class Work>
workload counting(Work work) {
  return [=] { return timed(work, [](auto edges) { return edges; }); };
}

inline volatile std::uint64_t sink = 0;

/// Reads both ends of every edge, and returns their number.
template <class Iterator>
std::uint64_t read_all(Iterator first) {
  std::uint64_t count = 0;
  std::uint64_t sum = 0;
  for (const Iterator last; first != last; ++first, ++count) sum += first->first ^ first->second;
  sink = sum;
  return count;
}

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

#endif
