// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Linked into a test program, this makes it take the path that BOOST_HV_TEST_PATH names, if that is
// set. The program ends with 77 if it cannot, which vector_paths.cmake reports as skipped.

#include "support/vector_paths.hpp"

#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

bool force_named_path() noexcept {
  const char* const name = std::getenv("BOOST_HV_TEST_PATH");
  if (name == nullptr) return false;
  for (const vector_path& path : vector_paths) {
    if (std::strcmp(name, path.name) != 0) continue;
    static const forced_path forced(path);
    if (forced.is_taken()) return true;
    std::printf("This build or this processor has no %s path.\n", name);
    std::exit(77);
  }
  std::printf("No path is named %s.\n", name);
  std::exit(EXIT_FAILURE);
}

[[maybe_unused]] const bool is_forced = force_named_path();

}  // namespace
