// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_VECTOR_PATHS_HPP
#define BOOST_HV_TEST_SUPPORT_VECTOR_PATHS_HPP

#include <boost_hv/detail/core/instruction_set.hpp>

#include <array>

struct vector_path {
  const char* name;
  boost_hv::detail::instruction_set set;
};

inline constexpr std::array<vector_path, 3> vector_paths{
    {{"plain", boost_hv::detail::instruction_set::plain},
     {"avx2", boost_hv::detail::instruction_set::avx2},
     {"avx512", boost_hv::detail::instruction_set::avx512}}};

/// Allows the library nothing wider than one path, for as long as it lives.
class forced_path {
public:
  explicit forced_path(const vector_path& path) noexcept : wanted_(path.set) {
    boost_hv::detail::instruction_set_limit = wanted_;
  }
  forced_path(const forced_path&) = delete;
  forced_path& operator=(const forced_path&) = delete;
  ~forced_path() { boost_hv::detail::instruction_set_limit = before_; }

  /// False if the build or the processor lacks the path.
  bool is_taken() const { return boost_hv::detail::widest_instruction_set() == wanted_; }

private:
  boost_hv::detail::instruction_set wanted_;
  boost_hv::detail::instruction_set before_ = boost_hv::detail::instruction_set_limit;
};

#endif
