// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_EDGE_ITERATOR_HPP
#define BOOST_HV_DETAIL_SAMPLE_EDGE_ITERATOR_HPP

#include <boost_hv/detail/sample/edge_cursor.hpp>

#include <boost/iterator/iterator_facade.hpp>

#include <cstdint>
#include <iterator>
#include <string_view>  // The lightest header that declares enable_borrowed_range.
#include <utility>

namespace boost_hv::detail {

/// A forward iterator over pairs of Vertex. CSR's constructors keep a reference to a member of *it,
/// so that cannot be a temporary.
template <class Derived, class Vertex>
class edge_iterator_base
    : public boost::iterator_facade<Derived, std::pair<Vertex, Vertex>, std::forward_iterator_tag,
                                    const std::pair<Vertex, Vertex>&> {
protected:
  edge_iterator_base() = default;
  explicit edge_iterator_base(const edge_slice& slice) : cursor_(slice) {}

private:
  friend class boost::iterator_core_access;

  const std::pair<Vertex, Vertex>& dereference() const { return *cursor_; }

  // No pair comes twice, so it marks the place.
  bool equal(const edge_iterator_base& other) const {
    if (cursor_.at_end() || other.cursor_.at_end())
      return cursor_.at_end() == other.cursor_.at_end();
    return *cursor_ == *other.cursor_;
  }

  void increment() { cursor_.advance(); }

  edge_cursor<Vertex> cursor_;
};

class sample_edge_iterator : public edge_iterator_base<sample_edge_iterator, std::uint64_t> {
public:
  sample_edge_iterator() = default;
  explicit sample_edge_iterator(const edge_slice& slice) : edge_iterator_base(slice) {}
};

class sample_edge_range {
public:
  using iterator = sample_edge_iterator;
  using const_iterator = sample_edge_iterator;
  using value_type = edge;

  explicit sample_edge_range(const edge_slice& slice) : begin_(slice) {}

  iterator begin() const { return begin_; }
  iterator end() const { return {}; }
  bool empty() const { return begin_ == end(); }

private:
  iterator begin_;
};

}  // namespace boost_hv::detail

#if defined(__cpp_lib_ranges)
template <>
inline constexpr bool std::ranges::enable_borrowed_range<boost_hv::detail::sample_edge_range> =
    true;
#endif

#endif
