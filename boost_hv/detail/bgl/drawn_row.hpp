// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_DRAWN_ROW_HPP
#define BOOST_HV_DETAIL_BGL_DRAWN_ROW_HPP

#include <boost_hv/detail/bgl/index_iterator.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Calls take(edges, count) for each batch of one row. The batch is not cleared first, which would
/// take longer than drawing most rows.
template <class Take>
void read_row(const sample_state& sample, std::uint64_t source, const Take& take) {
  buffer<edge> batch(batch_capacity);
  for (const auto row = sample.read_rows(source, source + 1); !row->done();) {
    take(batch.data(), row->read(batch.data()));
  }
}

/// The targets of one source. A search keeps many rows open, so each takes only the room it needs.
struct drawn_row : ref_counted {
  std::uint64_t source;
  std::vector<std::uint64_t> targets;

  drawn_row(const sample_state& sample, std::uint64_t vertex) : source(vertex) {
    read_row(sample, source, [this](const edge* edges, std::size_t count) {
      if (targets.empty()) targets.reserve(count);
      for (std::size_t i = 0; i < count; ++i) targets.push_back(edges[i].second);
    });
  }
};

struct target_in_row {
  handle<drawn_row> row;

  std::uint64_t operator()(std::uint64_t index) const {
    BOOST_ASSERT(index < row->targets.size());
    return row->targets[static_cast<std::size_t>(index)];
  }
};

struct edge_in_row {
  handle<drawn_row> row;

  edge operator()(std::uint64_t index) const {
    BOOST_ASSERT(index < row->targets.size());
    return {row->source, row->targets[static_cast<std::size_t>(index)]};
  }
};

template <class Element>
std::pair<index_iterator<Element>, index_iterator<Element>> row_range(const sample_state& sample,
                                                                      std::uint64_t source) {
  Element element{new drawn_row(sample, source)};
  index_iterator<Element> end(element.row->targets.size(), element);
  return {index_iterator<Element>(0, std::move(element)), std::move(end)};
}

}  // namespace boost_hv::detail

#endif
