// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_ARENA_HPP
#define BOOST_HV_DETAIL_SUPPORT_ARENA_HPP

#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_hv::detail {

/// Memory for many small tables that die together. It keeps them close, on one huge page if many.
class arena {
public:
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
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= 8,
                  "An arena holds plain data.");
    return static_cast<T*>(take_bytes((count * sizeof(T) + 7) / 8 * 8));
  }

private:
  struct block {
    char* start;
    std::size_t size;
  };

  BOOST_NOINLINE void* take_bytes(std::size_t bytes) {
    if (blocks_.empty() || used_ + bytes > blocks_.back().size) {
      const std::size_t size = bytes > block_size_ ? bytes : block_size_;
      // Listed first, so that a failure leaks nothing.
      blocks_.push_back({nullptr, 0});
      blocks_.back() = {static_cast<char*>(allocate_bytes(size)), size};
      used_ = 0;
    }
    used_ += bytes;
    return blocks_.back().start + (used_ - bytes);
  }

  std::size_t block_size_;
  std::size_t used_ = 0;
  buffer<block> blocks_;
};

}  // namespace boost_hv::detail

#endif
