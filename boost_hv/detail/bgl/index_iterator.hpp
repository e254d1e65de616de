// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_INDEX_ITERATOR_HPP
#define BOOST_HV_DETAIL_BGL_INDEX_ITERATOR_HPP

#include <boost/iterator/iterator_facade.hpp>

#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// Random access to element(0), element(1) and so on. It returns them by value: a reference into
/// the iterator, as counting_iterator gives, dangles under std::reverse_iterator.
template <class Element, class Value = std::invoke_result_t<const Element&, std::uint64_t>>
class index_iterator
    : public boost::iterator_facade<index_iterator<Element, Value>, const Value,
                                    std::random_access_iterator_tag, Value, std::int64_t> {
public:
  index_iterator() = default;
  explicit index_iterator(std::uint64_t index, Element element = {})
      : index_(index), element_(std::move(element)) {}

  Value operator[](std::int64_t steps) const { return *(*this + steps); }

private:
  friend class boost::iterator_core_access;

  Value dereference() const { return element_(index_); }
  bool equal(const index_iterator& other) const { return index_ == other.index_; }
  void increment() { ++index_; }
  void decrement() { --index_; }
  void advance(std::int64_t steps) { index_ += static_cast<std::uint64_t>(steps); }
  std::int64_t distance_to(const index_iterator& other) const {
    return static_cast<std::int64_t>(other.index_ - index_);
  }

  std::uint64_t index_ = 0;
  Element element_;
};

struct same_index {
  std::uint64_t operator()(std::uint64_t index) const { return index; }
};

using vertex_iterator = index_iterator<same_index>;

}  // namespace boost_hv::detail

#endif
