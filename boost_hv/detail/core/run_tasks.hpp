// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_RUN_TASKS_HPP
#define BOOST_HV_DETAIL_CORE_RUN_TASKS_HPP

#include <boost/config.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <thread>
#include <vector>

namespace boost_hv::detail {

/// Refers to a callable that takes a task and a worker. Unlike a std::function it copies nothing.
class task_ref {
public:
  template <class Work>
  task_ref(const Work& work)  // NOLINT(google-explicit-constructor)
      : work_(&work), call_([](const void* held, std::uint64_t task, unsigned worker) {
          (*static_cast<const Work*>(held))(task, worker);
        }) {}

  void operator()(std::uint64_t task, unsigned worker) const { call_(work_, task, worker); }

private:
  const void* work_;
  void (*call_)(const void*, std::uint64_t, unsigned);
};

/// Calls work(task, worker) for each task below `tasks`, on up to `threads` workers, of which the
/// caller is number 0. After an exception no task starts, and the first is thrown here.
BOOST_NOINLINE inline void run_on_workers(unsigned threads, std::uint64_t tasks, task_ref work) {
  if (threads == 1 || tasks == 1) {
    for (std::uint64_t task = 0; task < tasks; ++task) work(task, 0);
    return;
  }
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

/// Calls work(task) for each task below `tasks`.
template <class Work>
void run_tasks(unsigned threads, std::size_t tasks, const Work& work) {
  run_on_workers(threads, tasks, [&work](std::uint64_t task, unsigned /*worker*/) {
    work(static_cast<std::size_t>(task));
  });
}

/// Calls work(first, end) for the stretches of `length` items that make up `size`.
template <class Work>
void in_stretches(unsigned threads, std::size_t size, std::size_t length, const Work& work) {
  run_tasks(threads, (size + length - 1) / length, [&](std::size_t index) {
    work(index * length, index * length + (std::min)(length, size - index * length));
  });
}

/// Calls work(i) for each i below `size`, where each call is a few operations.
template <class Work>
void for_each_index(unsigned threads, std::size_t size, const Work& work) {
  const auto stretch = [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) work(i);
  };
  constexpr std::size_t length = 1 << 16;
  if (threads == 1 || size <= length) return stretch(0, size);
  in_stretches(threads, size, length, stretch);
}

/// Sorts like std::sort.
template <class Item, class Less>
void sort_on(unsigned threads, Item* first, Item* last, const Less& less) {
  if (threads == 1 || last - first < 1 << 16) return std::sort(first, last, less);
  Item* const middle = first + (last - first) / 2;
  std::nth_element(first, middle, last, less);
  run_tasks(2, 2, [&](std::size_t half) {
    half == 0 ? sort_on(threads / 2, first, middle, less)
              : sort_on(threads - threads / 2, middle, last, less);
  });
}

/// Into how many shares to cut `size` items, of which `least` pay for a thread.
inline std::size_t shares_for(unsigned threads, std::size_t size, std::size_t least) {
  return std::clamp<std::size_t>(size / least, 1, threads);
}

/// Where share number `index` of `shares` starts.
inline std::size_t share_start(std::size_t size, std::size_t index, std::size_t shares) {
  return static_cast<std::size_t>(std::uint64_t{size} * index / shares);
}

}  // namespace boost_hv::detail

#endif
