// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_COLLECTIVES_HPP
#define BOOST_HV_DETAIL_BGL_COLLECTIVES_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>

#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <new>
#include <stdexcept>
#include <vector>

// Steps that all ranks take together. Whatever can throw is done in on_all_ranks.

namespace boost_hv::detail {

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
    BOOST_THROW_EXCEPTION(std::runtime_error("boost_hv::make_distributed_graph: rank " +
                                             show(failed) + " threw an exception"));
  }
}

/// 16 MiB. MPI counts a message's length in an int.
inline constexpr std::size_t edges_per_message = std::size_t{1} << 20;

/// Sends to one rank while it receives from another, in as many rounds as the longer list needs.
inline void send_and_receive(const boost::mpi::communicator& ranks, std::size_t to,
                             const std::vector<edge>& outgoing, std::size_t from, edge* incoming,
                             std::size_t awaited, std::size_t most_per_message) {
  static_assert(sizeof(edge) == 2 * sizeof(std::uint64_t), "An edge travels as two words.");
  const auto peer = [](std::size_t rank, std::size_t count) {
    return count > 0 ? static_cast<int>(rank) : MPI_PROC_NULL;
  };
  for (std::size_t sent = 0, received = 0; sent < outgoing.size() || received < awaited;) {
    const std::size_t out = (std::min)(outgoing.size() - sent, most_per_message);
    const std::size_t in = (std::min)(awaited - received, most_per_message);
    const int status = MPI_Sendrecv(outgoing.data() + sent, static_cast<int>(2 * out), MPI_UINT64_T,
                                    peer(to, out), 0, incoming + received, static_cast<int>(2 * in),
                                    MPI_UINT64_T, peer(from, in), 0, ranks, MPI_STATUS_IGNORE);
    if (status != MPI_SUCCESS) BOOST_THROW_EXCEPTION(boost::mpi::exception("MPI_Sendrecv", status));
    sent += out;
    received += in;
  }
}

/// Sends outgoing[r] to rank r, and appends what arrives to `own` in the order of the ranks. All
/// memory is found before the first message, so no rank drops out between the rounds.
inline void exchange_edges(const boost::mpi::communicator& world,
                           const std::vector<std::vector<edge>>& outgoing, std::vector<edge>& own,
                           std::size_t most_per_message = edges_per_message) {
  // Parallel BGL takes any message that comes on its own communicator.
  const boost::mpi::communicator ranks(world, boost::mpi::comm_duplicate);
  const std::size_t size = outgoing.size();
  std::vector<std::uint64_t> to_send;
  std::vector<std::uint64_t> to_receive;
  on_all_ranks(ranks, [&] {
    for (const std::vector<edge>& some : outgoing) to_send.push_back(some.size());
    to_receive.resize(size);
  });
  boost::mpi::all_to_all(ranks, to_send.data(), to_receive.data());

  std::vector<std::size_t> starts;
  on_all_ranks(ranks, [&] {
    starts.push_back(own.size());
    for (const std::uint64_t count : to_receive) {
      if (count >= own.max_size() - starts.back()) BOOST_THROW_EXCEPTION(std::bad_alloc());
      starts.push_back(starts.back() + static_cast<std::size_t>(count));
    }
    own.reserve(starts.back() + 1);  // The caller adds an end.
    own.resize(starts.back());
  });

  const auto rank = static_cast<std::size_t>(ranks.rank());
  for (std::size_t step = 0; step < size; ++step) {
    const std::size_t to = (rank + step) % size;
    const std::size_t from = (rank + size - step) % size;
    send_and_receive(ranks, to, outgoing[to], from, own.data() + starts[from],
                     starts[from + 1] - starts[from], most_per_message);
  }
}

}  // namespace boost_hv::detail

#endif
