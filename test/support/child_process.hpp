// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_CHILD_PROCESS_HPP
#define BOOST_HV_TEST_SUPPORT_CHILD_PROCESS_HPP

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <functional>
#include <stdexcept>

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
inline double peak_bytes(const std::function<void()>& work) {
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

#endif
