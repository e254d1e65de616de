// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_MEMORY_HPP
#define BOOST_HV_DETAIL_MEMORY_HPP

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <vector>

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

/// Puts arrays of a megabyte or more on whole huge pages, and leaves numbers uninitialised.
template <class T>
struct large_allocator {
  using value_type = T;

  large_allocator() = default;
  template <class U>
  explicit large_allocator(const large_allocator<U>& /*other*/) {}

  T* allocate(std::size_t count) {
    if (!is_large(count)) return std::allocator<T>().allocate(count);
    const std::size_t bytes = (count * sizeof(T) + huge_page - 1) / huge_page * huge_page;
    void* const start = ::operator new (bytes, std::align_val_t{huge_page});
    advise_huge_pages(start, bytes);
    return static_cast<T*>(start);
  }

  void deallocate(T* start, std::size_t count) {
    if (!is_large(count)) return std::allocator<T>().deallocate(start, count);
    ::operator delete (start, std::align_val_t{huge_page});
  }

  static std::size_t max_size() { return (PTRDIFF_MAX - huge_page) / sizeof(T); }

  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }

  friend bool operator==(const large_allocator& /*a*/, const large_allocator& /*b*/) {
    return true;
  }
  friend bool operator!=(const large_allocator& /*a*/, const large_allocator& /*b*/) {
    return false;
  }

private:
  static bool is_large(std::size_t count) { return count >= huge_page / 2 / sizeof(T); }
};

template <class T>
using large_vector = std::vector<T, large_allocator<T>>;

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
