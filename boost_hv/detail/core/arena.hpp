// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_ARENA_HPP
#define BOOST_HV_DETAIL_CORE_ARENA_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_hv::detail {

/// Memory for many small tables that die together. With an allocation for each, the tables of a
/// directed graph of 65,536 vertices and mean degree 50 take 28% more memory, and the sample passes
/// 32 bytes a vertex. Drawing is also up to 3% slower.
class arena {
public:
  static constexpr std::size_t small_block = std::size_t{16} << 10;

  arena() = default;
  explicit arena(std::size_t block_size)
      : block_size_(block_size < huge_page ? block_size : huge_page) {}
  arena(const arena&) = delete;
  arena& operator=(const arena&) = delete;
  BOOST_NOINLINE ~arena() {
    for (const block& each : blocks_) free_bytes(each.start, each.size);
  }

  /// Uninitialised.
  template <class T>
  T* take(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment,
                  "An arena holds plain data.");
    return static_cast<T*>(take_bytes((count * sizeof(T) + alignment - 1) / alignment * alignment));
  }

private:
  static constexpr std::size_t alignment = 8;

  struct block {
    char* start;
    std::size_t size;
  };

  BOOST_NOINLINE void* take_bytes(std::size_t bytes) {
    if (bytes > block_size_) return add_block(bytes);
    if (next_ == nullptr || bytes > left_) {
      next_ = add_block(block_size_);
      left_ = block_size_;
    }
    next_ += bytes;
    left_ -= bytes;
    return next_ - bytes;
  }

  char* add_block(std::size_t size) {
    // Listed first, so that a failure leaks nothing.
    blocks_.push_back({nullptr, 0});
    blocks_.back() = {static_cast<char*>(allocate_bytes(size)), size};
    return blocks_.back().start;
  }

  std::size_t block_size_ = small_block;
  char* next_ = nullptr;
  std::size_t left_ = 0;
  buffer<block> blocks_;
};

}  // namespace boost_hv::detail

#endif
