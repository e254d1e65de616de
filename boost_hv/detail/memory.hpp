// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_MEMORY_HPP
#define BOOST_HV_DETAIL_MEMORY_HPP

#include <cstddef>
#include <cstdint>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost_hv::detail {

/// Reserves, and on Linux asks for huge pages: these arrays are read at random, and with small
/// pages the faults and TLB misses cost as much as the sampling. A refusal changes only the speed.
template <class T>
void reserve_large(std::vector<T>& array, std::size_t count) {
  array.reserve(count);
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  constexpr std::size_t page = std::size_t{2} << 20;
  auto* const start = reinterpret_cast<char*>(array.data());
  const std::size_t lead = (page - reinterpret_cast<std::uintptr_t>(start) % page) % page;
  const std::size_t bytes = count * sizeof(T);
  if (bytes >= lead + page) ::madvise(start + lead, (bytes - lead) / page * page, MADV_HUGEPAGE);
#endif
}

template <class T>
std::vector<T> large_array(std::size_t count) {
  std::vector<T> array;
  reserve_large(array, count);
  array.resize(count);
  return array;
}

inline void prefetch_for_write([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address, 1);
#endif
}

}  // namespace boost_hv::detail

#endif
