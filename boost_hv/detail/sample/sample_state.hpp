// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_SAMPLE_STATE_HPP
#define BOOST_HV_DETAIL_SAMPLE_SAMPLE_STATE_HPP

#include <boost_hv/detail/rows/band_reader.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/options.hpp>

#include <boost/config.hpp>

#include <any>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

inline std::size_t count_loops(const edge* edges, std::size_t count) {
  std::size_t loops = 0;
  for (std::size_t i = 0; i < count; ++i) loops += edges[i].first == edges[i].second ? 1U : 0U;
  return loops;
}

/// What the copies of a graph_sample, and their iterators, share.
struct sample_state : ref_counted {
  row_tables model;
  options settings;
  std::any link;
  mutable std::atomic<std::uint64_t> counted_edges{no_vertex};

  BOOST_NOINLINE sample_state(const random_key& key, const pair_space& pairs,
                              const handle<pair_law>& law, const options& chosen,
                              std::any resolved_link)
      : model(key.part(purpose::rows), pairs, law),
        settings(chosen),
        link(std::move(resolved_link)) {}

  bool is_symmetric() const { return settings.kind == edge_kind::symmetric; }

  /// If the sample is symmetric, follows each edge but a self-loop by its reverse, for which the
  /// array must have room. Returns the new count.
  std::size_t with_arcs(edge* edges, std::size_t count) const {
    if (!is_symmetric()) return count;

    const std::size_t arcs = 2 * count - count_loops(edges, count);
    for (edge* out = edges + arcs; count > 0;) {
      const edge each = edges[--count];
      if (each.first != each.second) *--out = {each.second, each.first};
      *--out = each;
    }
    return arcs;
  }
};

/// The length of the sample's edge range. The first call passes over them all.
inline std::uint64_t count_edges(const sample_state& state) {
  std::uint64_t count = state.counted_edges.load();
  if (count != no_vertex) return count;
  count = 0;
  buffer<edge> batch(2 * batch_capacity);
  for (band_reader rows(state.model, 0, no_vertex); !rows.done();) {
    count += state.with_arcs(batch.data(), rows.read(batch.data()));
  }
  state.counted_edges.store(count);
  return count;
}

}  // namespace boost_hv::detail

#endif
