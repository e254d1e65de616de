// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_MEMORY_HPP
#define BOOST_HV_DETAIL_SUPPORT_MEMORY_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <new>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost_hv::detail {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

inline std::size_t bytes_to_next_page(const void* place) {
  return (0 - reinterpret_cast<std::uintptr_t>(place)) % huge_page;
}

/// On Linux, asks for huge pages for memory that is not yet touched: faulting in small ones can
/// cost more than the sampling. A refusal changes only the speed.
inline void advise_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  const std::size_t lead = bytes_to_next_page(start);
  if (bytes >= lead + huge_page) {
    ::madvise(static_cast<char*>(start) + lead, (bytes - lead) / huge_page * huge_page,
              MADV_HUGEPAGE);
  }
#endif
}

inline std::size_t in_whole_pages(std::size_t bytes) {
  return (bytes + huge_page - 1) / huge_page * huge_page;
}

/// On Linux a megabyte or more gets huge pages of its own. The heap would put its small headers
/// in them, and each header costs a whole huge page's worth of small faults.
BOOST_NOINLINE inline void* allocate_bytes(std::size_t bytes) {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  if (bytes >= huge_page / 2 && bytes <= PTRDIFF_MAX) {
    const std::size_t whole = in_whole_pages(bytes);
    void* const mapped = ::mmap(nullptr, whole + huge_page, PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) throw std::bad_alloc();
    const std::size_t lead = bytes_to_next_page(mapped);
    char* const start = static_cast<char*>(mapped) + lead;
    if (lead > 0) ::munmap(mapped, lead);
    ::munmap(start + whole, huge_page - lead);
    advise_huge_pages(start, whole);
    return start;
  }
#endif
  return ::operator new(bytes);
}

BOOST_NOINLINE inline void free_bytes(void* start, [[maybe_unused]] std::size_t bytes) noexcept {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  if (bytes >= huge_page / 2) {
    ::munmap(start, in_whole_pages(bytes));
    return;
  }
#endif
  ::operator delete(start);
}

/// Starts to load memory that will soon be needed.
BOOST_FORCEINLINE void prefetch([[maybe_unused]] const void* place) {
#if defined(__GNUC__)
  __builtin_prefetch(place, 0, 2);
#endif
}

}  // namespace boost_hv::detail

#endif
