// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SHARED_HPP
#define BOOST_HV_DETAIL_SHARED_HPP

#include <boost/config.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>

#include <atomic>
#include <cstddef>
#include <cstring>

namespace boost_hv::detail {

/// Base of what boost::intrusive_ptr shares. One counter for all types compiles far faster than
/// std::shared_ptr's control block for each.
class shared {
public:
  shared() = default;
  shared(const shared&) = delete;
  shared& operator=(const shared&) = delete;
  virtual ~shared() = default;

  /// If so, all that other owners did before they let go is visible, and it may be changed.
  bool has_one_owner() const { return owners_.load(std::memory_order_acquire) == 1; }

  friend void intrusive_ptr_add_ref(const shared* object) {
    object->owners_.fetch_add(1, std::memory_order_relaxed);
  }

  BOOST_NOINLINE friend void intrusive_ptr_release(const shared* object) {
    if (object->owners_.fetch_sub(1, std::memory_order_acq_rel) == 1) delete object;
  }

private:
  mutable std::atomic<std::size_t> owners_{0};
};

template <class T>
using handle = boost::intrusive_ptr<const T>;

}  // namespace boost_hv::detail

#endif
