// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_MEMORY_LIMIT_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_MEMORY_LIMIT_HPP

#include <algorithm>
#include <cstddef>
#include <limits>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#include <unistd.h>
#endif

// The bytes that this process can have, as far as the system tells. Asking first is better than
// trying, since Linux grants more than it has, and then ends the process without a word.
inline double memory_limit() {
  auto bytes = static_cast<double>((std::numeric_limits<std::size_t>::max)());
#if defined(_SC_PHYS_PAGES) && defined(RLIMIT_AS)
  if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
    bytes =
        (std::min)(bytes, static_cast<double>(pages) * static_cast<double>(sysconf(_SC_PAGESIZE)));
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
    bytes = (std::min)(bytes, static_cast<double>(limit.rlim_cur));
  }
#endif
  return bytes;
}

#endif
