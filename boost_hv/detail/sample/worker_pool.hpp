// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_WORKER_POOL_HPP
#define BOOST_HV_DETAIL_SAMPLE_WORKER_POOL_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/progress.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <mutex>

namespace boost_hv::detail {

/// Runs the stages of one call on threads, reports their progress, and stops all at the first
/// exception.
class worker_pool {
public:
  /// A stage's share of the whole call, and its own size in any unit.
  struct stage {
    double share;
    std::uint64_t units;
  };

  worker_pool(const char* where, unsigned threads, const progress_callback& progress)
      : threads_(threads), progress_(progress) {
    require_threads(where, threads);
  }

  unsigned threads() const { return threads_; }

  /// Calls work(task, worker) for each task. The calling thread is worker 0.
  void run(const stage& next, std::uint64_t tasks, task_ref work) {
    finished_share_ += stage_.share;
    stage_ = next;
    done_ = reported_ = 0;
    report(finished_share_);
    run_on_workers(threads_, tasks, [&](std::uint64_t task, unsigned worker) {
      if (!stopped_) stop_if_throws([&] { work(task, worker); });
    });
  }

  /// To be called after each batch. Returns false once the worker should give up.
  bool advance(std::uint64_t units) {
    if (progress_) {
      const std::lock_guard<std::mutex> lock(progress_mutex_);
      done_ += units;
      // Counting calls too keeps a graph that takes hours open to cancelling.
      if (!stopped_ && (done_ - reported_ > stage_.units / 200 || ++calls_ % 1024 == 0)) {
        reported_ = done_;
        stop_if_throws([&] {
          report(finished_share_ +
                 stage_.share *
                     (to_double(done_) / to_double((std::max<std::uint64_t>)(stage_.units, 1))));
        });
      }
    }
    return !stopped_;
  }

  void finish() const { tell(1); }

private:
  // Only finish() tells 1, and so only once.
  void report(double fraction) const { tell((std::min)(fraction, 0.999)); }

  void tell(double fraction) const {
    if (progress_ && !progress_(fraction)) BOOST_THROW_EXCEPTION(cancelled());
  }

  template <class Action>
  void stop_if_throws(const Action& action) {
    try {
      action();
    } catch (...) {
      stopped_ = true;
      throw;
    }
  }

  unsigned threads_;
  const progress_callback& progress_;
  std::mutex progress_mutex_;
  stage stage_{0, 0};
  double finished_share_ = 0;
  std::uint64_t done_ = 0;
  std::uint64_t reported_ = 0;
  std::uint64_t calls_ = 0;
  std::atomic<bool> stopped_{false};
};

}  // namespace boost_hv::detail

#endif
