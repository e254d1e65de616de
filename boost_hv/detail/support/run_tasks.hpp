// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_RUN_TASKS_HPP
#define BOOST_HV_DETAIL_SUPPORT_RUN_TASKS_HPP

#include <atomic>
#include <cstdint>
#include <exception>
#include <functional>
#include <thread>
#include <vector>

namespace boost_hv::detail {

/// Calls work(task, worker) for each task below `tasks`, on up to `threads` workers, of which the
/// caller is number 0. After an exception no task starts, and the first is thrown here.
inline void run_tasks(unsigned threads, std::uint64_t tasks,
                      const std::function<void(std::uint64_t, unsigned)>& work) {
  std::atomic<std::uint64_t> next_task{0};
  std::atomic<bool> has_failed{false};
  std::exception_ptr failure;
  const auto note_failure = [&] {
    if (!has_failed.exchange(true)) failure = std::current_exception();
  };
  const auto take_tasks = [&](unsigned worker) {
    try {
      for (std::uint64_t task = 0; !has_failed && (task = next_task++) < tasks;) work(task, worker);
    } catch (...) {
      note_failure();
    }
  };
  std::vector<std::thread> helpers;
  try {
    for (unsigned worker = 1; worker < threads && worker < tasks; ++worker) {
      helpers.emplace_back(take_tasks, worker);
    }
  } catch (...) {
    note_failure();
  }
  take_tasks(0);
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace boost_hv::detail

#endif
