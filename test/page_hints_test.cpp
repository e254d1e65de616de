// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Built three times. By default only the library's own mappings are advised, with
// BOOST_HV_HEAP_HINTS the heap is too, and with BOOST_HV_NO_PAGE_HINTS nothing may go round
// operator new.

#include <sys/mman.h>

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <fstream>
#include <new>
#include <string>

namespace {

std::atomic<int> maps{0};
std::atomic<int> advices{0};
std::atomic<int> huge_page_advices{0};
std::atomic<bool> has_huge_pages{false};
std::atomic<int> borrowed_blocks{0};

template <class... Arguments>
void* counted_mmap(Arguments... arguments) {
  ++maps;
  return mmap(arguments...);
}

[[maybe_unused]] int counted_madvise(void* start, std::size_t bytes, int advice) {
  ++advices;
  const int status = madvise(start, bytes, advice);
  if (advice == MADV_HUGEPAGE) {
    ++huge_page_advices;
    if (status == 0) has_huge_pages = true;
  }
  return status;
}

// The kernel's own account of the advice that is in force.
int advised_mappings() {
  std::ifstream mappings("/proc/self/smaps");
  int count = 0;
  for (std::string word; mappings >> word;) count += word == "hg" ? 1 : 0;
  return count;
}

}  // namespace

// The library is all headers, so these catch each of its calls.
#define mmap counted_mmap
#define madvise counted_madvise

#include "support/common.hpp"

#include <boost_hv/make_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

// Only the heap primer asks for a large block in this way.
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  if (bytes > 1 << 20) ++borrowed_blocks;
  try {
    return operator new(bytes);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

BOOST_AUTO_TEST_CASE(the_macros_choose_the_hints) {
  const int advised_before = advised_mappings();
  [[maybe_unused]] int advices_for_csr = 0;
  {
    const auto sample = seeded(42, 1'000'000U, weibull(3), hv::soft_threshold(0.7, 21), symmetric);
    const auto rows = hv::make_graph<boost::compressed_sparse_row_graph<>>(sample, 2);
    // Each of the library's own mappings is advised once.
    advices_for_csr = huge_page_advices - maps;
    const auto lists =
        hv::make_graph<boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>>(sample);
    BOOST_TEST(num_edges(lists) > 1'000'000U);
    BOOST_TEST(num_edges(rows) == 2 * num_edges(lists));
  }
#if defined(BOOST_HV_NO_PAGE_HINTS)
  BOOST_TEST(maps == 0);
  BOOST_TEST(advices == 0);
  BOOST_TEST(borrowed_blocks == 0);
  BOOST_TEST(advised_mappings() <= advised_before);
#elif defined(BOOST_HV_HEAP_HINTS)
  BOOST_TEST(maps > 0);
  BOOST_TEST(advices_for_csr == 2);
  BOOST_TEST(advices > maps);
#if defined(__GLIBC__)
  BOOST_TEST(borrowed_blocks > 0);
  if (has_huge_pages) BOOST_TEST(advised_mappings() > advised_before);
#endif
#else
  BOOST_TEST(maps > 0);
  BOOST_TEST(huge_page_advices == maps);
  BOOST_TEST(borrowed_blocks == 0);
  BOOST_TEST(advised_mappings() <= advised_before);
#endif
}
