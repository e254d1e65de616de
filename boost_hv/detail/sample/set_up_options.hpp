// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_SET_UP_OPTIONS_HPP
#define BOOST_HV_DETAIL_SAMPLE_SET_UP_OPTIONS_HPP

#include <boost_hv/detail/support/task_runner.hpp>
#include <boost_hv/options.hpp>

#include <type_traits>

namespace boost_hv::detail {

/// The user's options, with the means to use their threads.
struct set_up_options : options {
  task_runner tasks;

  set_up_options(const options& settings, const task_runner& runner)
      : options(settings), tasks(runner) {}

  /// A template, so that only its callers compile the threads.
  template <class Options, class = std::enable_if_t<std::is_same_v<Options, options>>>
  set_up_options(const Options& settings)  // NOLINT(google-explicit-constructor)
      : options(settings), tasks(settings.threads) {}
};

}  // namespace boost_hv::detail

#endif
