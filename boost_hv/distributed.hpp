// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DISTRIBUTED_HPP
#define BOOST_HV_DISTRIBUTED_HPP

// Needs MPI, and the libraries boost_graph_parallel, boost_mpi and boost_serialization.

#include <boost/graph/use_mpi.hpp>

#include <boost_hv/detail/fill/capacity.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/support/is_valid.hpp>
#include <boost_hv/graph_sample.hpp>

#include <boost/graph/distributed/adjacency_list.hpp>
#include <boost/graph/distributed/compressed_sparse_row_graph.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>
#include <boost/graph/parallel/distribution.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/serialization/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_hv {
namespace detail {

inline constexpr const char* distributed_name = "make_distributed_graph";

template <class Graph>
using distributed_csr_marker =
    std::enable_if_t<std::is_same_v<typename Graph::graph_tag, boost::distributed_csr_tag>>;

template <class Graph>
inline constexpr bool is_distributed_csr = is_valid<distributed_csr_marker, Graph>;

/// If the action throws on any rank, all ranks throw, so that none waits for the others forever.
inline void on_all_ranks(const boost::mpi::communicator& ranks,
                         const std::function<void()>& action) {
  std::exception_ptr failure;
  try {
    action();
  } catch (...) {
    failure = std::current_exception();
  }
  const int failed =
      boost::mpi::all_reduce(ranks, failure ? ranks.rank() : -1, boost::mpi::maximum<int>());
  if (failure) std::rethrow_exception(failure);
  if (failed >= 0) {
    throw std::runtime_error(
        ("boost_hv::make_distributed_graph: rank " + show(failed) + " threw an exception").c_str());
  }
}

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
  std::vector<std::vector<std::uint64_t>> outgoing(static_cast<std::size_t>(ranks.size()));
  on_all_ranks(ranks, [&] {
    const auto rank = static_cast<std::size_t>(ranks.rank());
    std::vector<edge> batch(batch_capacity);
    for (const auto rows = state.read_rows(blocks.start(rank), blocks.start(rank + 1));
         !rows->done();) {
      const auto count = static_cast<std::ptrdiff_t>(rows->read(batch.data()));
      own.insert(own.end(), batch.begin(), batch.begin() + count);
    }
    if (!both_arcs) return;
    for (const auto& [source, target] : own) {
      std::vector<std::uint64_t>& message = outgoing[static_cast<std::size_t>(blocks(target))];
      if (source != target) message.insert(message.end(), {target, source});
    }
  });
  if (!both_arcs) return own;
  std::vector<std::vector<std::uint64_t>> incoming;
  boost::mpi::all_to_all(ranks, outgoing, incoming);
  for (const std::vector<std::uint64_t>& message : incoming) {
    for (std::size_t i = 0; i < message.size(); i += 2) {
      own.emplace_back(message[i], message[i + 1]);
    }
  }
  return own;
}

template <class Graph>
void require_fits_ranks(const graph_sample& sample, [[maybe_unused]] std::uint64_t ranks) {
  require_kind(distributed_name, sample.kind(), is_directed_container<Graph>);
  const std::uint64_t most = largest<typename boost::graph_traits<Graph>::vertices_size_type>;
  require_vertices_fit(distributed_name, sample.num_vertices(), most - 1);
  if constexpr (is_distributed_csr<Graph>) {
    // Its vertex descriptors keep the rank in their top bits.
    constexpr std::uint64_t most_ranks = std::uint64_t{1} << boost::processor_bits;
    if (ranks > most_ranks) {
      reject<std::length_error>(distributed_name, "the number of ranks", show_count(ranks),
                                "at most " + show_count(most_ranks) + " for CSR");
    }
    require_vertices_fit(distributed_name, sample.num_vertices(),
                         (most >> boost::processor_bits) * ranks);
  }
}

}  // namespace detail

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
  detail::require_fits_ranks<Graph>(sample, static_cast<std::uint64_t>(ranks.size()));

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
