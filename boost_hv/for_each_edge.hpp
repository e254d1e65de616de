// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_FOR_EACH_EDGE_HPP
#define BOOST_HV_FOR_EACH_EDGE_HPP

#include <boost_hv/detail/sample/row_chunks.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/progress.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_hv {

/// Calls visit(source, target), or visit(source, target, thread), once for each of sample.edges().
///
/// Several threads call the same visitor at once, in no fixed order; `thread` is below `threads`,
/// for keeping results apart. The first exception stops all threads and is thrown here, as is
/// `cancelled`.
template <class Visitor>
void for_each_edge(const graph_sample& sample, Visitor&& visit, unsigned threads = 1,
                   const progress_callback& progress = {}) {
  constexpr bool takes_pair = std::is_invocable_v<Visitor&, std::uint64_t, std::uint64_t>;
  constexpr bool takes_thread =
      std::is_invocable_v<Visitor&, std::uint64_t, std::uint64_t, unsigned>;
  static_assert(
      takes_pair || takes_thread,
      "The visitor must take a source and a target, and may take a thread number after them.");
  const detail::sample_state& state = *detail::sample_access::state(sample);
  detail::worker_pool workers("for_each_edge", threads, progress);
  detail::row_chunks(state, workers)
      .draw(1, [&](std::uint64_t /*chunk*/, [[maybe_unused]] unsigned thread, detail::edge* edges,
                   std::size_t count) {
        for (const detail::edge* const end = edges + state.with_arcs(edges, count); edges != end;
             ++edges) {
          if constexpr (takes_thread) {
            visit(edges->first, edges->second, thread);
          } else if constexpr (takes_pair) {
            visit(edges->first, edges->second);
          }
        }
      });
  workers.finish();
}

}  // namespace boost_hv

#endif
