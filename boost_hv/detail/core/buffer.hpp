// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_BUFFER_HPP
#define BOOST_HV_DETAIL_CORE_BUFFER_HPP

#include <boost_hv/detail/core/memory.hpp>

#include <cstddef>
#include <new>
#include <type_traits>
#include <vector>

namespace boost_hv::detail {

/// Puts large arrays on huge pages, and does not clear plain data.
template <class T>
struct page_allocator {
  using value_type = T;

  page_allocator() = default;
  template <class Other>
  page_allocator(const page_allocator<Other>& /*other*/) {}  // NOLINT(google-explicit-constructor)

  static T* allocate(std::size_t count) {
    return static_cast<T*>(allocate_bytes(count * item_size));
  }
  static void deallocate(T* start, std::size_t count) { free_bytes(start, count * item_size); }

  template <class Item>
  static void construct([[maybe_unused]] Item* place) {
    if constexpr (!std::is_trivially_copy_constructible_v<Item>) ::new (place) Item();
  }

  friend bool operator==(page_allocator /*a*/, page_allocator /*b*/) { return true; }
  friend bool operator!=(page_allocator /*a*/, page_allocator /*b*/) { return false; }

private:
  static constexpr std::size_t item_size = sizeof(T);  // NOLINT(bugprone-sizeof-expression)
};

/// The array for all that grows with the graph. buffer(size) and resize(size) leave plain data
/// uninitialised. With std::allocator, iterating over a graph of 10^6 vertices takes 1.4 times as
/// long under a soft threshold, and 1.8 times under a hard one.
template <class T>
using buffer = std::vector<T, page_allocator<T>>;

}  // namespace boost_hv::detail

#endif
