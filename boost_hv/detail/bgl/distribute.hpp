// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_DISTRIBUTE_HPP
#define BOOST_HV_DETAIL_BGL_DISTRIBUTE_HPP

#include <boost_hv/detail/bgl/parallel_bgl.hpp>

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/collectives.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <vector>

// One rank's part of a sample.

namespace boost_hv::detail {

inline constexpr const char* distributed_name = "make_distributed_graph";

template <class Graph>
using distributed_csr_marker =
    std::enable_if_t<std::is_same_v<typename Graph::graph_tag, boost::distributed_csr_tag>>;

template <class Graph>
inline constexpr bool is_distributed_csr =
    boost::mp11::mp_valid<distributed_csr_marker, Graph>::value;

inline void require_same_sample(const boost::mpi::communicator& ranks, const sample_state& state) {
  std::uint64_t own = 0;
  on_all_ranks(ranks, [&] { own = fingerprint(state); });
  std::vector<std::uint64_t> all;
  boost::mpi::all_gather(ranks, own, all);
  const auto other =
      std::find_if(all.begin(), all.end(), [&](std::uint64_t each) { return each != all.front(); });
  if (other == all.end()) return;
  reject(distributed_name,
         "the sample on rank " + show_count(static_cast<std::uint64_t>(other - all.begin())),
         "different", "that on rank 0: use the same seed, model and options on every rank");
}

/// The edges that start in this rank's block. With `both_arcs`, it also gets the reverse of the
/// edges that end there, from the ranks that drew them.
inline std::vector<edge> own_edges(const boost::mpi::communicator& ranks, const sample_state& state,
                                   const boost::parallel::block& blocks, bool both_arcs) {
  std::vector<edge> own;
  std::vector<std::vector<edge>> outgoing;
  on_all_ranks(ranks, [&] {
    const auto rank = static_cast<std::size_t>(ranks.rank());
    std::vector<edge> batch(batch_capacity);
    for (const auto rows = state.read_rows(blocks.start(rank), blocks.start(rank + 1));
         !rows->done();) {
      const auto count = static_cast<std::ptrdiff_t>(rows->read(batch.data()));
      own.insert(own.end(), batch.begin(), batch.begin() + count);
    }
    if (!both_arcs) return;
    outgoing.resize(static_cast<std::size_t>(ranks.size()));
    for (const auto& [source, target] : own) {
      if (source == target) continue;
      const auto owner = blocks(static_cast<std::size_t>(target));
      outgoing[static_cast<std::size_t>(owner)].emplace_back(target, source);
    }
  });
  if (both_arcs) exchange_edges(ranks, outgoing, own);
  return own;
}

template <class Graph>
void require_fits_ranks(const sample_state& state, [[maybe_unused]] std::uint64_t ranks) {
  require_kind(distributed_name, state.settings.kind, is_directed_container<Graph>);
  const std::uint64_t most = largest<typename boost::graph_traits<Graph>::vertices_size_type>;
  require_vertices_fit(distributed_name, state.model->num_vertices(), most - 1);
  if constexpr (is_distributed_csr<Graph>) {
    // Its vertex descriptors keep the rank in their top bits.
    constexpr std::uint64_t most_ranks = std::uint64_t{1} << boost::processor_bits;
    if (ranks > most_ranks) {
      reject<std::length_error>(distributed_name, "the number of ranks", show_count(ranks),
                                "at most " + show_count(most_ranks) + " for CSR");
    }
    require_vertices_fit(distributed_name, state.model->num_vertices(),
                         (most >> boost::processor_bits) * ranks);
  }
}

}  // namespace boost_hv::detail

#endif
