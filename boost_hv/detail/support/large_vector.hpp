// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_LARGE_VECTOR_HPP
#define BOOST_HV_DETAIL_SUPPORT_LARGE_VECTOR_HPP

#include <boost_hv/detail/support/memory.hpp>

#include <cstddef>
#include <vector>

namespace boost_hv::detail {

template <class T>
struct page_allocator {
  using value_type = T;

  page_allocator() = default;
  template <class Other>
  page_allocator(const page_allocator<Other>& /*other*/) {}  // NOLINT(google-explicit-constructor)

  static T* allocate(std::size_t count) {
    return static_cast<T*>(allocate_bytes(count * sizeof(T)));
  }
  static void deallocate(T* start, std::size_t count) { free_bytes(start, count * sizeof(T)); }

  friend bool operator==(page_allocator /*a*/, page_allocator /*b*/) { return true; }
  friend bool operator!=(page_allocator /*a*/, page_allocator /*b*/) { return false; }
};

/// A std::vector that goes on huge pages when large. Fitting a million distinct degrees would spend
/// two fifths of its time faulting in small ones.
template <class T>
using large_vector = std::vector<T, page_allocator<T>>;

}  // namespace boost_hv::detail

#endif
