// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DISTRIBUTED_HPP
#define BOOST_HV_DISTRIBUTED_HPP

// Needs MPI, and the libraries boost_graph_parallel, boost_mpi and boost_serialization. From
// Boost 1.85 on, include it before Parallel BGL's own headers, which do not compile without it.

#include <boost_hv/detail/bgl/parallel_bgl.hpp>

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/bgl/collectives.hpp>
#include <boost_hv/detail/bgl/distribute.hpp>
#include <boost_hv/graph_sample.hpp>

#include <boost/serialization/vector.hpp>

#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost_hv {

/// The sample in a distributed adjacency_list or compressed_sparse_row_graph, in Parallel BGL's
/// default block distribution. All ranks call it with the same sample, and each draws only its own
/// rows.
///
/// All ranks throw std::invalid_argument if their samples differ. The other exceptions are those of
/// make_graph, without its edge limit; where only some ranks meet one, the rest throw
/// std::runtime_error.
template <class Graph>
Graph make_distributed_graph(
    const graph_sample& sample,
    const boost::graph::distributed::mpi_process_group& process_group = {}) {
  static_assert(
      std::is_convertible_v<typename boost::graph_traits<Graph>::traversal_category,
                            boost::distributed_graph_tag>,
      "The template argument of make_distributed_graph must be a graph with distributedS.");
  const boost::mpi::communicator ranks = communicator(process_group);
  const detail::sample_state& state = *detail::sample_access::state(sample);
  detail::require_same_sample(ranks, state);
  detail::require_fits_ranks<Graph>(state, static_cast<std::uint64_t>(ranks.size()));

  const auto n =
      static_cast<typename boost::graph_traits<Graph>::vertices_size_type>(sample.num_vertices());
  if (n == 0) return Graph(process_group);
  const bool both_arcs = detail::is_directed_container<Graph> && state.is_symmetric();
  std::vector<detail::edge> own =
      detail::own_edges(ranks, state, boost::parallel::block(process_group, n), both_arcs);
  detail::on_all_ranks(ranks, [&] {
    const detail::edge_limit limit = detail::index_limit<Graph>(detail::distributed_name);
    if (own.size() > limit.most) {
      limit.reject_count(detail::show_count(own.size()) + " on one rank");
    }
    own.emplace_back();  // The distributed CSR reads its end iterator.
  });
  if constexpr (detail::is_distributed_csr<Graph>) {
    return Graph(boost::edges_are_unsorted, own.begin(), own.end() - 1, n, process_group);
  } else {
    return Graph(own.begin(), own.end() - 1, n, process_group);
  }
}

}  // namespace boost_hv

#endif
