// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_PROGRESS_METER_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_PROGRESS_METER_HPP

#include <boost_hv/progress.hpp>

#include <atomic>
#include <chrono>
#include <cstdio>
#include <future>

// Says on the standard error what is being done, once a second, so short runs stay silent. It has a
// thread of its own, and so also speaks during calls that report no progress.
class progress_meter {
public:
  progress_meter()
      : reporter_(std::async(std::launch::async, [this, end = end_.get_future()] {
          for (int seconds = 1;
               end.wait_for(std::chrono::seconds(1)) == std::future_status::timeout; ++seconds) {
            report(seconds);
          }
        })) {}
  ~progress_meter() { end_.set_value(); }

  // The stage is a string literal, or null for silence. `done` is its finished share, if known.
  void show(const char* stage, double done = -1) {
    stage_.store(stage, std::memory_order_relaxed);
    done_.store(done, std::memory_order_relaxed);
  }

  boost_hv::progress_callback callback(const char* stage) {
    show(stage);
    return [this, stage](double done) {
      show(stage, done);
      return true;
    };
  }

private:
  void report(int seconds) const {
    const char* const stage = stage_;
    const double done = done_;
    if (stage == nullptr) return;
    if (done < 0) {
      std::fprintf(stderr, "%s (%d s)\n", stage, seconds);
    } else {
      std::fprintf(stderr, "%s: %d%% (%d s)\n", stage, static_cast<int>(100 * done), seconds);
    }
  }

  std::atomic<const char*> stage_{nullptr};
  std::atomic<double> done_{-1};
  std::promise<void> end_;
  std::future<void> reporter_;  // Last, since its destructor waits for the thread.
};

#endif
