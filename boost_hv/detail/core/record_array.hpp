// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_RECORD_ARRAY_HPP
#define BOOST_HV_DETAIL_CORE_RECORD_ARRAY_HPP

#include <boost_hv/detail/core/buffer.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>

namespace boost_hv::detail {

/// An array of Head, each followed by the same number of coordinates. That keeps all that is read
/// together in one place, for any number of axes.
template <class Head>
class record_array {
public:
  explicit record_array(std::size_t coordinates, std::size_t size = 0)
      : stride_(sizeof(Head) + coordinates * sizeof(double)), size_(size) {
    bytes_.resize(bytes_for(size));
  }

  std::size_t size() const { return size_; }

  Head& operator[](std::size_t index) { return *reinterpret_cast<Head*>(start(index)); }
  const Head& operator[](std::size_t index) const {
    return *reinterpret_cast<const Head*>(start(index));
  }

  double* coordinates(std::size_t index) {
    return reinterpret_cast<double*>(start(index) + sizeof(Head));
  }
  const double* coordinates(std::size_t index) const {
    return reinterpret_cast<const double*>(start(index) + sizeof(Head));
  }

  void reserve(std::size_t size) { bytes_.reserve(bytes_for(size)); }

  /// Adds a record that is not initialised, and returns its index.
  std::size_t grow() {
    bytes_.resize(bytes_.size() + stride_);
    return size_++;
  }

  void append(const record_array& more) {
    const std::size_t used = bytes_.size();
    bytes_.resize(used + more.bytes_.size());
    std::copy(more.bytes_.begin(), more.bytes_.end(), bytes_.data() + used);
    size_ += more.size_;
  }

private:
  static_assert(sizeof(Head) % sizeof(double) == 0, "The coordinates must be aligned.");

  std::size_t bytes_for(std::size_t size) const {
    if (size > PTRDIFF_MAX / stride_) BOOST_THROW_EXCEPTION(std::bad_alloc());
    return size * stride_;
  }

  std::byte* start(std::size_t index) { return bytes_.data() + index * stride_; }
  const std::byte* start(std::size_t index) const { return bytes_.data() + index * stride_; }

  std::size_t stride_;
  std::size_t size_;
  buffer<std::byte> bytes_;
};

}  // namespace boost_hv::detail

#endif
