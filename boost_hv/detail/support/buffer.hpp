// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_BUFFER_HPP
#define BOOST_HV_DETAIL_SUPPORT_BUFFER_HPP

#include <boost_hv/detail/support/memory.hpp>

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>

namespace boost_hv::detail {

BOOST_NOINLINE inline void* reallocate(void* data, std::size_t size, std::size_t old_capacity,
                                       std::size_t new_capacity, std::size_t item_bytes) {
  if (new_capacity > SIZE_MAX / item_bytes) BOOST_THROW_EXCEPTION(std::bad_alloc());
  void* const larger = allocate_bytes(new_capacity * item_bytes);
  if (size > 0) std::memcpy(larger, data, size * item_bytes);
  free_bytes(data, old_capacity * item_bytes);
  return larger;
}

/// A growable array of plain data, which is left uninitialised and goes on huge pages when large.
/// With std::vector in its place, iterating over a graph of 10^6 vertices takes 1.4 times as long
/// under a soft threshold, and 1.8 times under a hard one. Small arrays gain nothing.
template <class T>
class buffer {
  static_assert(std::is_trivially_copy_constructible_v<T> && std::is_trivially_destructible_v<T>,
                "A buffer holds plain data.");
  static constexpr std::size_t item_size = sizeof(T);  // NOLINT(bugprone-sizeof-expression)

public:
  buffer() = default;
  explicit buffer(std::size_t size)
      : data_(static_cast<T*>(reallocate(nullptr, 0, 0, size, item_size))),
        size_(size),
        capacity_(size) {}
  buffer(std::size_t size, const T& value) : buffer(size) {
    for (T& each : *this) each = value;
  }
  buffer(const buffer& other) : buffer(other.size_) { copy_from(other); }
  buffer(buffer&& other) noexcept { take(other); }
  buffer& operator=(buffer other) noexcept {
    free_bytes(data_, capacity_ * item_size);
    take(other);
    return *this;
  }
  ~buffer() { free_bytes(data_, capacity_ * item_size); }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  const T* data() const { return data_; }
  T* begin() { return data_; }
  const T* begin() const { return data_; }
  T* end() { return data_ + size_; }
  const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }
  T& back() { return data_[size_ - 1]; }

  void clear() { size_ = 0; }

  void push_back(const T value) {
    if (size_ == capacity_) reserve(2 * size_ + 32);
    data_[size_++] = value;
  }

  void reserve(std::size_t capacity) {
    if (capacity <= capacity_) return;
    data_ = static_cast<T*>(reallocate(data_, size_, capacity_, capacity, item_size));
    capacity_ = capacity;
  }

private:
  void copy_from(const buffer& other) {
    if (size_ > 0) {
      std::memcpy(static_cast<void*>(data_), static_cast<const void*>(other.data_),
                  size_ * item_size);
    }
  }

  void take(buffer& other) {
    data_ = other.data_;
    size_ = other.size_;
    capacity_ = other.capacity_;
    other.data_ = nullptr;
    other.size_ = other.capacity_ = 0;
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace boost_hv::detail

#endif
