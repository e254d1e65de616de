// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_EDGE_CURSOR_HPP
#define BOOST_HV_DETAIL_SAMPLE_EDGE_CURSOR_HPP

#include <boost_hv/detail/rows/band_reader.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>

#include <boost/config.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>

namespace boost_hv::detail {

/// A place in the edges whose sources lie in a range. Copies share a batch that does not change
/// under them, so a copy is O(1) and goes on by itself.
class edge_cursor {
public:
  /// The end.
  edge_cursor() = default;

  edge_cursor(const handle<sample_state>& state, std::uint64_t first, std::uint64_t last) {
    // An arc's reverse is drawn in its target's row, which can be any.
    const bool scans_all = state->is_symmetric() && first < last;
    batch_ = new batch(state, {state->model, scans_all ? 0 : first, scans_all ? no_vertex : last},
                       first, last);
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
  struct batch : ref_counted {
    handle<sample_state> state;
    band_reader rest;
    std::uint64_t first;
    std::uint64_t last;
    buffer<edge> edges;
    std::exception_ptr failure;

    BOOST_NOINLINE batch(handle<sample_state> sample, const band_reader& rows, std::uint64_t from,
                         std::uint64_t to)
        : state(std::move(sample)),
          rest(rows),
          first(from),
          last(to),
          edges(state->is_symmetric() ? 2 * batch_capacity : batch_capacity) {}

    std::size_t read() {
      std::size_t count = 0;
      try {
        count = rest.read(edges.data());
      } catch (...) {
        failure = std::current_exception();
        throw;
      }
      if (!state->is_symmetric()) return count;
      std::size_t kept = 0;
      for (std::size_t i = 0, arcs = state->with_arcs(edges.data(), count); i < arcs; ++i) {
        edges[kept] = edges[i];
        kept += edges[i].first >= first && edges[i].first < last ? 1U : 0U;
      }
      return kept;
    }
  };

  BOOST_NOINLINE bool refill() {
    // Once the link has thrown, every later try throws too, so no edges go missing in silence.
    if (batch_->failure) std::rethrow_exception(batch_->failure);
    if (!batch_->rest.done() && batch_->use_count() > 1) {
      batch_ = new batch(batch_->state, batch_->rest, batch_->first, batch_->last);
      place_ = last_ = batch_->edges.data();
    }
    std::size_t count = 0;
    while (count == 0 && !batch_->rest.done()) count = batch_->read();
    place_ = count > 0 ? batch_->edges.data() : nullptr;
    last_ = count > 0 ? place_ + (count - 1) : nullptr;
    return count > 0;
  }

  boost::intrusive_ptr<batch> batch_;
  const edge* place_ = nullptr;
  const edge* last_ = nullptr;
};

}  // namespace boost_hv::detail

#endif
