// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Built twice: with BOOST_HV_NO_PAGE_HINTS nothing may go round operator new, and without it the
// same counters must see the hints.

#include <sys/mman.h>

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace {

std::atomic<int> maps{0};
std::atomic<int> advices{0};
std::atomic<int> borrowed_blocks{0};

template <class... Arguments>
void* counted_mmap(Arguments... arguments) {
  ++maps;
  return mmap(arguments...);
}

template <class... Arguments>
int counted_madvise(Arguments... arguments) {
  ++advices;
  return madvise(arguments...);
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

BOOST_AUTO_TEST_CASE(the_macro_turns_off_every_hint) {
  const auto sample = seeded(42, 1'000'000U, weibull(3), hv::soft_threshold(0.7, 21), symmetric);
  const auto rows = hv::make_graph<boost::compressed_sparse_row_graph<>>(sample, 2);
  const auto lists =
      hv::make_graph<boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>>(sample);
  BOOST_TEST(num_edges(lists) > 1'000'000U);
  BOOST_TEST(num_edges(rows) == 2 * num_edges(lists));
#if defined(BOOST_HV_NO_PAGE_HINTS)
  BOOST_TEST(maps == 0);
  BOOST_TEST(advices == 0);
  BOOST_TEST(borrowed_blocks == 0);
#else
  BOOST_TEST(maps > 0);
  BOOST_TEST(advices > maps);
#if defined(__GLIBC__)
  BOOST_TEST(borrowed_blocks > 0);
#endif
#endif
}
