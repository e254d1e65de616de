// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_MEASURE_HPP
#define BOOST_HV_TEST_BENCHMARK_MEASURE_HPP

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

/// One timed run. `edges` is what the time is divided by.
struct run {
  double seconds;
  double edges;

  double per_edge() const { return seconds / edges * 1e9; }
};

using workload = std::function<run()>;

/// The clock stops before the result is destroyed.
template <class Make, class Count>
run timed(Make make, Count count) {
  const auto start = std::chrono::steady_clock::now();
  const auto result = make();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return {elapsed.count(), static_cast<double>(count(result))};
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

/// Runs the two in turn, and prints the median ratio of their times. A limit of 0 is none.
inline void compare(const std::string& name, const workload& work, const char* unit,
                    const workload& yardstick, double limit, int rounds, bool whole_runs = false) {
  std::vector<double> own;
  std::vector<double> other;
  std::vector<double> ratios;
  for (int round = 0; round < rounds; ++round) {
    const run theirs = yardstick();
    const run ours = work();
    own.push_back(ours.per_edge());
    other.push_back(theirs.per_edge());
    ratios.push_back(whole_runs ? ours.seconds / theirs.seconds : own.back() / other.back());
  }
  const double ratio = median(ratios);
  std::printf("%-42s | %7.1f | %7.1f | %6.2f | %-10s | ", name.c_str(), median(own), median(other),
              ratio, unit);
  if (limit > 0) std::printf("%g %s", limit, ratio <= limit ? "met" : "MISSED");
  std::printf("\n");
  std::fflush(stdout);
}

#endif
