// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_BENCHMARK_MEASURE_HPP
#define BOOST_HV_TEST_BENCHMARK_MEASURE_HPP

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <stdexcept>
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

/// Runs in a process of its own, so that no run inherits the heap that another left.
template <class Work>
auto in_child(const Work& work) {
  decltype(work()) result{};
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("no pipe");
  const pid_t child = fork();
  if (child == 0) {
    result = work();
    _exit(write(ends[1], &result, sizeof result) == sizeof result ? 0 : 1);
  }
  close(ends[1]);
  const bool is_whole = read(ends[0], &result, sizeof result) == sizeof result;
  close(ends[0]);
  waitpid(child, nullptr, 0);
  if (!is_whole) throw std::runtime_error("a child process failed");
  return result;
}

/// By how many bytes the work raises the peak of resident memory.
inline double peak_bytes(const workload& work) {
  const auto peak = [] {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return 1024 * static_cast<double>(usage.ru_maxrss);
  };
  return in_child([&] {
    const double before = peak();
    work();
    return peak() - before;
  });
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
