// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_MEMORY_HPP
#define BOOST_HV_DETAIL_CORE_MEMORY_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <new>

// Faulting in memory a small page at a time can cost more than the sampling, so on Linux large
// arrays ask for huge pages. BOOST_HV_NO_PAGE_HINTS, defined alike in every file of a program,
// leaves all memory to operator new.
#if defined(__linux__) && !defined(BOOST_HV_NO_PAGE_HINTS)
#include <sys/mman.h>
#if defined(MADV_HUGEPAGE)
#define BOOST_HV_DETAIL_PAGE_HINTS
#endif
#endif

namespace boost_hv::detail {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

inline std::size_t bytes_to_next_page(const void* place) {
  return (0 - reinterpret_cast<std::uintptr_t>(place)) % huge_page;
}

/// Asks for the whole huge pages in memory that is not yet touched. A refusal changes only the
/// speed.
inline void advise_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(BOOST_HV_DETAIL_PAGE_HINTS)
  const std::size_t lead = bytes_to_next_page(start);
  if (bytes >= lead + huge_page) {
    ::madvise(static_cast<char*>(start) + lead, (bytes - lead) / huge_page * huge_page,
              MADV_HUGEPAGE);
  }
#endif
}

/// A huge page is resident as a whole, so an array is rounded up to one only if that adds at most a
/// quarter. Otherwise its end stays on small pages.
inline std::size_t mapped_length(std::size_t bytes) {
  constexpr std::size_t any_small_page = std::size_t{64} << 10;
  const std::size_t padding = (0 - bytes) % huge_page;
  return bytes + (padding <= bytes / 4 ? padding : padding % any_small_page);
}

inline bool fills_a_huge_page(std::size_t bytes) {
  return bytes <= PTRDIFF_MAX && mapped_length(bytes) >= huge_page;
}

/// A large array is mapped by itself. The heap would put its small headers in the huge pages, and
/// each header costs a whole huge page's worth of small faults.
BOOST_NOINLINE inline void* allocate_bytes(std::size_t bytes) {
#if defined(BOOST_HV_DETAIL_PAGE_HINTS)
  if (fills_a_huge_page(bytes)) {
    // One page more holds an aligned stretch, and what lies around that is given back.
    const std::size_t length = mapped_length(bytes);
    void* const mapped = ::mmap(nullptr, length + huge_page, PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) BOOST_THROW_EXCEPTION(std::bad_alloc());
    const std::size_t lead = bytes_to_next_page(mapped);
    char* const start = static_cast<char*>(mapped) + lead;
    if (lead > 0) ::munmap(mapped, lead);
    ::munmap(start + length, huge_page - lead);
    advise_huge_pages(start, length);
    return start;
  }
#endif
  return ::operator new(bytes);
}

/// `bytes` is what was asked of allocate_bytes.
BOOST_NOINLINE inline void free_bytes(void* start, [[maybe_unused]] std::size_t bytes) noexcept {
#if defined(BOOST_HV_DETAIL_PAGE_HINTS)
  if (fills_a_huge_page(bytes)) {
    ::munmap(start, mapped_length(bytes));
    return;
  }
#endif
  ::operator delete(start);
}

/// Starts to load memory that will soon be needed. A function that does nothing else must be
/// BOOST_FORCEINLINE, or GCC finds that it has no effect, and drops its calls.
BOOST_FORCEINLINE void prefetch([[maybe_unused]] const void* place) {
#if defined(__GNUC__)
  __builtin_prefetch(place, 0, 2);
#endif
}

}  // namespace boost_hv::detail

#endif
