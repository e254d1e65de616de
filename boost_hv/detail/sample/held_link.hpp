// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_HELD_LINK_HPP
#define BOOST_HV_DETAIL_SAMPLE_HELD_LINK_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <boost/core/typeinfo.hpp>

#include <cstdint>
#include <cstring>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// A link of any type. Unlike std::any it is O(1) to copy, and works across shared libraries.
class held_link {
public:
  template <class Link>
  static held_link of(Link link) {
    held_link held;
    for (const double parameter : link_traits<Link>::parameters(link)) {
      held.parameter_hash_ = hash_in(held.parameter_hash_, ordinal_of(parameter));
    }
    held.type_ = &BOOST_CORE_TYPEID(Link);
    held.link_ = std::make_shared<const Link>(std::move(link));
    return held;
  }

  /// Null if it is no Link.
  template <class Link>
  const Link* get() const {
    return has_type(BOOST_CORE_TYPEID(Link)) ? static_cast<const Link*>(link_.get()) : nullptr;
  }

  std::uint64_t parameter_hash() const { return parameter_hash_; }

private:
  held_link() = default;

  bool has_type(const boost::core::typeinfo& type) const {
#if defined(_LIBCPP_VERSION)
    // libc++ compares addresses, and hidden visibility gives each library its own. Types that are
    // local to a file can share a name, and have one of these marks in it.
    return *type_ == type || (std::strcmp(type_->name(), type.name()) == 0 &&
                              std::strstr(type.name(), "_GLOBAL__N") == nullptr &&
                              std::strstr(type.name(), "$_") == nullptr);
#else
    return *type_ == type;
#endif
  }

  std::shared_ptr<const void> link_;
  const boost::core::typeinfo* type_ = nullptr;
  std::uint64_t parameter_hash_ = 0;
};

}  // namespace boost_hv::detail

#endif
