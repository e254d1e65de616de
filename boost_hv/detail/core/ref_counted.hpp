// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_REF_COUNTED_HPP
#define BOOST_HV_DETAIL_CORE_REF_COUNTED_HPP

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>

namespace boost_hv::detail {

/// Base of what a handle shares. Unlike std::shared_ptr's, its use_count() synchronises with the
/// owners that have let go, so a sole owner may change the object.
class ref_counted : public boost::intrusive_ref_counter<ref_counted> {
public:
  ref_counted() = default;
  ref_counted(const ref_counted&) = delete;
  ref_counted& operator=(const ref_counted&) = delete;
  virtual ~ref_counted() = default;
};

template <class T>
using handle = boost::intrusive_ptr<const T>;

}  // namespace boost_hv::detail

#endif
