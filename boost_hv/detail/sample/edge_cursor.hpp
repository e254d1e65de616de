// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_EDGE_CURSOR_HPP
#define BOOST_HV_DETAIL_SAMPLE_EDGE_CURSOR_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// The edges of a sample whose sources lie in [first, last).
struct edge_slice {
  handle<sample_state> state;
  std::uint64_t first;
  std::uint64_t last;
  bool both_arcs;
};

/// A slice's latest edges, and the reader of the rest.
template <class Vertex>
class edge_batch final : public ref_counted {
public:
  using pair = std::pair<Vertex, Vertex>;

  BOOST_NOINLINE edge_batch(edge_slice slice, std::unique_ptr<row_reader> rest)
      : slice_(std::move(slice)),
        rest_(std::move(rest)),
        edges_(slice_.both_arcs ? 2 * batch_capacity : batch_capacity),
        narrowed_(is_narrow ? edges_.size() : 0) {}

  edge_batch* successor() const { return new edge_batch(slice_, rest_->clone()); }

  /// Once the link has thrown, every later call throws too, so no edges go missing in silence.
  bool done() const {
    if (failure_) std::rethrow_exception(failure_);
    return rest_->done();
  }

  const pair* data() const {
    if constexpr (is_narrow) {
      return narrowed_.data();
    } else {
      return edges_.data();
    }
  }

  /// Replaces the edges by the next ones, maybe none, and returns their number.
  std::size_t read() {
    std::size_t count = 0;
    try {
      count = rest_->read(edges_.data());
    } catch (...) {
      failure_ = std::current_exception();
      throw;
    }
    BOOST_ASSERT(count <= batch_capacity);
    if (slice_.both_arcs) count = keep_slice(add_reverse_arcs(edges_.data(), count));
    for (std::size_t i = 0; is_narrow && i < count; ++i) {
      narrowed_[i] = {static_cast<Vertex>(edges_[i].first), static_cast<Vertex>(edges_[i].second)};
    }
    return count;
  }

private:
  static constexpr bool is_narrow = !std::is_same_v<pair, edge>;

  std::size_t keep_slice(std::size_t count) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
      edges_[kept] = edges_[i];
      kept += edges_[i].first >= slice_.first && edges_[i].first < slice_.last ? 1U : 0U;
    }
    return kept;
  }

  edge_slice slice_;
  std::unique_ptr<row_reader> rest_;
  buffer<edge> edges_;
  buffer<pair> narrowed_;
  std::exception_ptr failure_;
};

/// A place in a slice. Copies share a batch that does not change under them, so a copy is O(1) and
/// goes on by itself, and a reference to an edge lasts while any copy stays in its batch.
template <class Vertex>
class edge_cursor {
public:
  using pair = std::pair<Vertex, Vertex>;

  /// The end.
  edge_cursor() = default;

  explicit edge_cursor(const edge_slice& slice) {
    // An arc's reverse is drawn in its target's row, which can be any.
    const bool scans_all = slice.both_arcs && slice.first < slice.last;
    batch_ =
        new edge_batch<Vertex>(slice, scans_all ? slice.state->read_rows(0, no_vertex)
                                                : slice.state->read_rows(slice.first, slice.last));
    place_ = refill(batch_);
  }

  bool at_end() const { return place_.current == place_.end; }

  /// The end can be read too, as the distributed CSR does, and gives (0, 0).
  const pair& operator*() const { return *place_.current; }

  void advance() {
    BOOST_ASSERT(!at_end());
    if (BOOST_UNLIKELY(place_.current + 1 == place_.end)) {
      next_batch();
    } else {
      ++place_.current;
    }
  }

private:
  using batch_pointer = boost::intrusive_ptr<edge_batch<Vertex>>;

  static constexpr pair no_edge{};

  struct place {
    const pair* current = &no_edge;
    const pair* end = &no_edge;
  };

  // Only a local's address leaves the inlined code, so a loop keeps its place in registers.
  void next_batch() {
    struct lent_batch {
      batch_pointer& owner;
      batch_pointer batch;
      ~lent_batch() { owner.swap(batch); }
    } lent{batch_, std::move(batch_)};
    place_ = refill(lent.batch);
  }

  // If it throws, `batch` stays, and with it the memory that the caller's place is in.
  BOOST_NOINLINE static place refill(batch_pointer& batch) {
    if (batch->done()) return {};
    const batch_pointer next = batch->use_count() > 1 ? batch->successor() : batch.get();
    std::size_t count = 0;
    while (count == 0 && !next->done()) count = next->read();
    batch = next;
    return count > 0 ? place{next->data(), next->data() + count} : place{};
  }

  batch_pointer batch_;
  place place_;
};

}  // namespace boost_hv::detail

#endif
