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

/// A forward iterator over pairs of Vertex. As with BGL's generators, a reference points into the
/// iterator: CSR's constructors keep a reference to a member of *it, so it cannot be a temporary.
template <class Derived, class Vertex>
class edge_iterator_base
    : public boost::iterator_facade<Derived, std::pair<Vertex, Vertex>, std::forward_iterator_tag,
                                    const std::pair<Vertex, Vertex>&> {
protected:
  edge_iterator_base() = default;
  explicit edge_iterator_base(edge_cursor cursor) : cursor_(std::move(cursor)) {
    if (!cursor_.at_end()) load();
  }

private:
  friend class boost::iterator_core_access;

  // The end can be read too, as the distributed CSR does, and gives (0, 0).
  const std::pair<Vertex, Vertex>& dereference() const { return current_; }

  // No pair comes twice, so it marks the place.
  bool equal(const edge_iterator_base& other) const {
    return cursor_.at_end() == other.cursor_.at_end() && current_ == other.current_;
  }

  void increment() {
    if (cursor_.advance()) {
      load();
    } else {
      current_ = {};
    }
  }

  void load() {
    current_ = {static_cast<Vertex>((*cursor_).first), static_cast<Vertex>((*cursor_).second)};
  }

  edge_cursor cursor_;
  std::pair<Vertex, Vertex> current_{};
};

class sample_edge_iterator : public edge_iterator_base<sample_edge_iterator, std::uint64_t> {
public:
  sample_edge_iterator() = default;
  explicit sample_edge_iterator(edge_cursor cursor) : edge_iterator_base(std::move(cursor)) {}
};

class sample_edge_range {
public:
  using iterator = sample_edge_iterator;
  using const_iterator = sample_edge_iterator;
  using value_type = edge;

  explicit sample_edge_range(edge_cursor cursor) : begin_(std::move(cursor)) {}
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
