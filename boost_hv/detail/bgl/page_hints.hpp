// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_PAGE_HINTS_HPP
#define BOOST_HV_DETAIL_BGL_PAGE_HINTS_HPP

#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

// BGL's containers use the default allocator, and faulting in their memory a small page at a time
// can take longer than filling it. These hints change nothing but the speed. They act on Linux,
// unless BOOST_HV_NO_PAGE_HINTS is defined.
//
// Advice to use huge pages cannot be taken back, and stays on the heap after the graph has gone. So
// memory from the default allocator gets it only if the program defines BOOST_HV_HEAP_HINTS.

namespace boost_hv::detail {

/// An empty vector with room for `count` items, whose pages the workers have mapped together.
template <class T>
std::vector<T> mapped_room(std::size_t count, [[maybe_unused]] worker_pool& workers) {
  std::vector<T> array;
  array.reserve(count);
  [[maybe_unused]] const std::size_t bytes = count * sizeof(T);
#if defined(BOOST_HV_HEAP_HINTS)
  advise_huge_pages(array.data(), bytes);
#endif
#if defined(BOOST_HV_DETAIL_PAGE_HINTS) && defined(MADV_POPULATE_WRITE)
  const std::size_t lead = bytes_to_next_page(array.data());
  workers.run({0, 0}, bytes > lead ? (bytes - lead) / huge_page : 0,
              [&](std::uint64_t page, unsigned /*worker*/) {
                ::madvise(reinterpret_cast<char*>(array.data()) + lead + page * huge_page,
                          huge_page, MADV_POPULATE_WRITE);
              });
#endif
  return array;
}

/// Gets huge pages for a long series of small allocations. It borrows a large block, advises it,
/// and hands it back untouched; glibc then cuts the next small blocks from it.
class heap_primer {
public:
  /// About this many bytes will be allocated next.
  void expect(std::size_t bytes) {
    if ((unprimed_ += bytes) < step) return;
    unprimed_ = 0;
#if defined(BOOST_HV_HEAP_HINTS) && defined(BOOST_HV_DETAIL_PAGE_HINTS) && defined(__GLIBC__)
    void* const start = ::operator new(block, std::nothrow);
    if (start != nullptr) advise_huge_pages(start, block);
    ::operator delete(start);
#endif
  }

private:
  // glibc never takes a block of 32 MiB from the heap.
  static constexpr std::size_t block = std::size_t{31} << 20;
  static constexpr std::size_t step = std::size_t{20} << 20;
  std::size_t unprimed_ = step - (std::size_t{4} << 20);  // Small graphs never get here.
};

}  // namespace boost_hv::detail

#endif
