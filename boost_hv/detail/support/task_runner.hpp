// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_TASK_RUNNER_HPP
#define BOOST_HV_DETAIL_SUPPORT_TASK_RUNNER_HPP

#include <boost_hv/detail/support/run_tasks.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_hv::detail {

/// Runs the set-up's tasks. A program compiles the threads only if it makes a runner from a number
/// of them, which the iterator never does.
class task_runner {
public:
  using task = void (*)(const void* work, std::size_t index);
  using method = void (*)(unsigned threads, std::size_t tasks, task call, const void* work);

  task_runner() = default;
  task_runner(unsigned threads, method how) : threads_(threads), method_(how) {}

  template <class Count, class = std::enable_if_t<std::is_same_v<Count, unsigned>>>
  task_runner(Count threads)  // NOLINT(google-explicit-constructor)
      : task_runner(threads, [](Count count, std::size_t tasks, task call, const void* work) {
          run_tasks(count, tasks, [=](std::uint64_t index, Count /*worker*/) {
            call(work, static_cast<std::size_t>(index));
          });
        }) {}

  /// Into how many tasks to cut `size` items, of which `least` pay for a thread.
  std::size_t tasks_for(std::size_t size, std::size_t least) const {
    return std::clamp<std::size_t>(size / least, 1, threads_);
  }

  /// Calls work(index) for each index below `tasks`.
  template <class Work>
  void operator()(std::size_t tasks, const Work& work) const {
    run(
        tasks,
        [](const void* held, std::size_t index) { (*static_cast<const Work*>(held))(index); },
        &work);
  }

  /// Calls work(first, end) for the stretches of `length` items that make up `size`.
  template <class Work>
  void in_stretches(std::size_t size, std::size_t length, const Work& work) const {
    (*this)((size + length - 1) / length, [&](std::size_t index) {
      work(index * length, index * length + (std::min)(length, size - index * length));
    });
  }

private:
  void run(std::size_t tasks, task call, const void* work) const {
    if (threads_ > 1 && tasks > 1) return method_(threads_, tasks, call, work);
    for (std::size_t index = 0; index < tasks; ++index) call(work, index);
  }

  unsigned threads_ = 1;
  method method_ = nullptr;
};

/// Where share number `index` of `shares` starts.
inline std::size_t share_start(std::size_t size, std::size_t index, std::size_t shares) {
  return static_cast<std::size_t>(std::uint64_t{size} * index / shares);
}

}  // namespace boost_hv::detail

#endif
