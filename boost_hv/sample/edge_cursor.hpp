// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_EDGE_CURSOR_HPP
#define BOOST_HV_SAMPLE_EDGE_CURSOR_HPP

#include <boost_hv/detail/candidates.hpp>
#include <boost_hv/detail/row_reader.hpp>
#include <boost_hv/sample/sample_state.hpp>

#include <boost/config.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iterator>
#include <memory>
#include <string_view>  // The lightest header that declares enable_borrowed_range.
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A place in the edges whose sources lie in a range. Copies share a batch that does not change
/// under them, so a copy is O(1) and goes on by itself.
class edge_cursor {
public:
  /// The end.
  edge_cursor() = default;

  edge_cursor(std::shared_ptr<const sample_state> state, std::uint64_t first, std::uint64_t last) {
    // An arc's reverse is drawn in its target's row, which can be any.
    const bool scans_all = state->is_symmetric() && first < last;
    const row_reader rows(state->model, scans_all ? 0 : first, scans_all ? no_vertex : last);
    batch_ = new batch({std::move(state), rows, first, last});
    refill();
  }

  bool at_end() const { return place_ == nullptr; }
  const edge& operator*() const { return *place_; }

  /// Returns false on reaching the end.
  bool advance() {
    if (BOOST_UNLIKELY(place_ == last_)) return refill();
    ++place_;
    return true;
  }

private:
  struct supply {
    std::shared_ptr<const sample_state> state;
    row_reader rows;
    std::uint64_t first;
    std::uint64_t last;

    std::exception_ptr failure{};

    bool done() const { return !failure && rows.done(); }

    // Once the link has thrown, every later read throws too, so no edges go missing in silence.
    std::size_t read(edge* output) {
      if (failure) std::rethrow_exception(failure);
      std::size_t count = 0;
      try {
        count = rows.read(output);
      } catch (...) {
        failure = std::current_exception();
        throw;
      }
      if (!state->is_symmetric()) return count;
      edge* const end = output + state->with_arcs(output, count);
      const auto is_outside = [this](const edge& arc) {
        return arc.first < first || arc.first >= last;
      };
      return static_cast<std::size_t>(std::remove_if(output, end, is_outside) - output);
    }
  };

  struct batch : boost::intrusive_ref_counter<batch> {
    explicit batch(supply from)
        : rest(std::move(from)), edges(rest.state->is_symmetric() ? 2 * batch_capacity : batch_capacity) {}
    supply rest;
    std::vector<edge> edges;
  };

  BOOST_NOINLINE bool refill() {
    std::size_t count = 0;
    if (!batch_->rest.done() && batch_->use_count() > 1) {
      batch_ = new batch(batch_->rest);
      place_ = last_ = batch_->edges.data();
    }
    while (count == 0 && !batch_->rest.done()) count = batch_->rest.read(batch_->edges.data());
    if (count == 0) {
      place_ = last_ = nullptr;
      return false;
    }
    place_ = batch_->edges.data();
    last_ = place_ + (count - 1);
    return true;
  }

  boost::intrusive_ptr<batch> batch_;
  const edge* place_ = nullptr;
  const edge* last_ = nullptr;
};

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
