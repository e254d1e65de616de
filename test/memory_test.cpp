// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Peak heap memory, by replacing the global allocation functions.

#include "support/common.hpp"

#include <cstdlib>
#include <cstring>
#include <new>

namespace {

std::size_t in_use = 0;
std::size_t peak = 0;

struct header {
  void* block;
  std::size_t size;
};

BOOST_NOINLINE void* allocate(std::size_t size, std::size_t alignment) {
  auto* const block = static_cast<char*>(std::malloc(size + alignment + sizeof(header)));
  if (block == nullptr) throw std::bad_alloc();
  char* const start = block + sizeof(header) +
                      (0 - reinterpret_cast<std::uintptr_t>(block + sizeof(header))) % alignment;
  const header record{block, size};
  std::memcpy(start - sizeof record, &record, sizeof record);
  peak = std::max(peak, in_use += size);
  return start;
}

BOOST_NOINLINE void release(void* start) {
  if (start == nullptr) return;
  header record{};
  std::memcpy(&record, static_cast<char*>(start) - sizeof record, sizeof record);
  in_use -= record.size;
  std::free(record.block);
}

template <class... Model>
double peak_bytes(std::uint64_t rows, const Model&... model) {
  const std::size_t before = peak = in_use;
  const auto range = seeded(1, model...).edges(0, rows);
  BOOST_TEST(std::distance(range.begin(), range.end()) > 0);
  return real(peak - before);
}

}  // namespace

void* operator new(std::size_t size) { return allocate(size, alignof(std::max_align_t)); }
void* operator new(std::size_t size, std::align_val_t alignment) {
  return allocate(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* start) noexcept { release(start); }
void operator delete(void* start, std::size_t /*size*/) noexcept { release(start); }
void operator delete(void* start, std::align_val_t /*alignment*/) noexcept { release(start); }
void operator delete(void* start, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  release(start);
}

BOOST_AUTO_TEST_CASE(at_most_32_bytes_a_vertex_however_many_edges) {
  const std::uint64_t n = 1'000'000;
  const double sparse = peak_bytes(n, n, weibull(3), hv::soft_threshold(0.7, 19));
  BOOST_TEST((sparse > 16e6 && sparse <= 32e6), sparse);
  BOOST_TEST(peak_bytes(100, n, weibull(3), hv::soft_threshold(0.7, 9), directed) <= 32e6);
  BOOST_TEST(peak_bytes(100, n, weibull(3), hv::threshold(-1)) <= 32e6);
  BOOST_TEST(peak_bytes(n, heavy_tailed(n), hv::with_mean_degree(hv::chung_lu(), 20)) <= 32e6);
}

BOOST_AUTO_TEST_CASE(unstored_vertices_take_little_at_any_size) {
  for (const std::uint64_t n : {std::uint64_t{1'000'000}, std::uint64_t{1'000'000'000'000}}) {
    BOOST_TEST(peak_bytes(100'000, n, weibull(3),
                          hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20),
                          unstored(directed)) < 30e6);
  }
}
