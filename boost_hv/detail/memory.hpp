// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_MEMORY_HPP
#define BOOST_HV_DETAIL_MEMORY_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <new>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost_hv::detail {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

/// On Linux, asks for huge pages for memory that is not yet touched: faulting in small ones can
/// cost more than the sampling. A refusal changes only the speed.
inline void advise_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  const std::size_t lead = (0 - reinterpret_cast<std::uintptr_t>(start)) % huge_page;
  if (bytes >= lead + huge_page)
    ::madvise(static_cast<char*>(start) + lead, (bytes - lead) / huge_page * huge_page,
              MADV_HUGEPAGE);
#endif
}

/// A megabyte or more gets whole huge pages.
BOOST_NOINLINE inline void* allocate_bytes(std::size_t bytes) {
  if (bytes < huge_page / 2) return ::operator new(bytes);
  if (bytes > PTRDIFF_MAX - huge_page) throw std::bad_alloc();
  const std::size_t whole = (bytes + huge_page - 1) / huge_page * huge_page;
  void* const start = ::operator new (whole, std::align_val_t{huge_page});
  advise_huge_pages(start, whole);
  return start;
}

BOOST_NOINLINE inline void free_bytes(void* start, std::size_t bytes) noexcept {
  if (bytes < huge_page / 2) return ::operator delete(start);
  ::operator delete (start, std::align_val_t{huge_page});
}

/// Starts to load an element. The array may be null.
template <class T>
void prefetch([[maybe_unused]] const T* array, [[maybe_unused]] std::uint64_t index = 0) {
#if defined(__GNUC__)
  // NOLINTNEXTLINE(performance-no-int-to-ptr): arithmetic on a null pointer would be undefined.
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(array) +
                                                   static_cast<std::uintptr_t>(index) * sizeof(T)));
#endif
}

}  // namespace boost_hv::detail

#endif
