// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Run under mpirun with any number of ranks.

#include <boost_hv/distributed.hpp>

#include "support/common.hpp"

#include <boost_hv/sample_profile.hpp>
#include <boost_hv/vertices/in_groups.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/mpi/environment.hpp>
#include <boost/serialization/utility.hpp>

#include <array>
#include <stdexcept>

namespace {

using group = boost::graph::distributed::mpi_process_group;
template <class Directed>
using list = boost::adjacency_list<boost::vecS, boost::distributedS<group, boost::vecS>, Directed>;
template <class Vertex>
using csr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, boost::distributedS<group, Vertex>>;

struct mpi_session {
  boost::mpi::environment environment;
};

template <class Graph>
void check_holds(const hv::graph_sample& sample, const arcs& expected) {
  const boost::mpi::communicator world;
  const auto graph = hv::make_distributed_graph<Graph>(sample, group());
  const auto index_of = [&](auto v) {
    return graph.distribution().global(get(get(boost::vertex_owner, graph), v),
                                       get(get(boost::vertex_local, graph), v));
  };
  arcs own;
  if (num_vertices(graph) > 0) {
    for (auto [v, last] = vertices(graph); v != last; ++v) {
      for (auto [e, end] = out_edges(*v, graph); e != end; ++e) {
        own.emplace_back(index_of(*v), index_of(target(*e, graph)));
      }
    }
  }
  std::vector<arcs> by_rank;
  boost::mpi::all_gather(world, own, by_rank);
  arcs all;
  for (const arcs& some : by_rank) all.insert(all.end(), some.begin(), some.end());
  BOOST_CHECK(sorted(all) == sorted(expected));
  BOOST_TEST(boost::mpi::all_reduce(world, std::uint64_t{num_vertices(graph)}, std::plus<>()) ==
             sample.num_vertices());
}

std::size_t longest_message = 0;

}  // namespace

// MPI's profiling interface lets a program stand before any call.
int MPI_Sendrecv(const void* out, int out_count, MPI_Datatype out_type, int to, int out_tag,
                 void* in, int in_count, MPI_Datatype in_type, int from, int in_tag, MPI_Comm ranks,
                 MPI_Status* status) {
  longest_message = std::max(longest_message, static_cast<std::size_t>(out_count));
  return PMPI_Sendrecv(out, out_count, out_type, to, out_tag, in, in_count, in_type, from, in_tag,
                       ranks, status);
}

BOOST_TEST_GLOBAL_FIXTURE(mpi_session);

BOOST_AUTO_TEST_CASE(any_number_of_ranks_gives_the_same_edges) {
  for (const std::uint64_t n : {0U, 2U, 1001U}) {
    const auto draw = [n](const hv::options& settings) {
      return seeded(1, n, exponential(), hv::soft_threshold(0.7, n < 10 ? -9 : 9), settings);
    };
    // An undirected graph shows each edge from both ends.
    check_holds<list<boost::undirectedS>>(draw(undirected), list_of(draw(symmetric)));
    for (const hv::options& settings : {directed, with_loops(symmetric), unstored(symmetric)}) {
      check_holds<list<boost::directedS>>(draw(settings), list_of(draw(settings)));
      check_holds<list<boost::bidirectionalS>>(draw(settings), list_of(draw(settings)));
      check_holds<csr<std::size_t>>(draw(settings), list_of(draw(settings)));
    }
  }
}

BOOST_AUTO_TEST_CASE(so_do_samples_in_space_and_in_groups) {
  const auto spatial = [](const hv::options& settings) {
    return seeded(1, hv::in_space(1001, exponential(), hv::torus(2)),
                  hv::decaying(hv::soft_threshold(1.5, 12), 3), settings);
  };
  const auto grouped = [](const hv::options& settings) {
    return seeded(1, hv::in_groups(exponential(), {600, 0, 1, 400}),
                  hv::by_group(hv::soft_threshold(0.7, 11), 20, 1), settings);
  };
  const auto check = [](const auto& draw) {
    BOOST_TEST(list_of(draw(undirected)).size() > 1000U);
    check_holds<list<boost::undirectedS>>(draw(undirected), list_of(draw(symmetric)));
    for (const hv::options& settings : {directed, with_loops(symmetric)}) {
      check_holds<csr<std::size_t>>(draw(settings), list_of(draw(settings)));
    }
  };
  check(spatial);
  check(grouped);
}

BOOST_AUTO_TEST_CASE(so_do_the_copies_of_a_profile) {
  const hv::graph_profile profile{{0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1},
                                  {2, 2, 3, 2, 3, 2, 4, 3, 3, 2, 2},
                                  {1, 0, 2, 1, 1, 1, 1, 0, 3, 1, 1},
                                  0.3,
                                  91};
  const hv::graph_sample both_ways = seeded(1, profile, symmetric);
  BOOST_TEST(list_of(both_ways).size() > 3000U);
  check_holds<list<boost::undirectedS>>(seeded(1, profile), list_of(both_ways));
  check_holds<csr<std::size_t>>(both_ways, list_of(both_ways));
}

BOOST_AUTO_TEST_CASE(reverse_arcs_travel_in_rounds) {
  const boost::mpi::communicator world;
  const auto rank = static_cast<std::uint64_t>(world.rank());
  const auto size = static_cast<std::uint64_t>(world.size());
  // Empty ones, whole numbers of messages, and others, so that ranks need different rounds.
  const auto list_between = [](std::uint64_t from, std::uint64_t to) {
    arcs some;
    for (std::uint64_t i = 0; i < (7 * from + 3 * to + 6) % 9 * 5; ++i)
      some.emplace_back(10 * from + to, i);
    return some;
  };
  std::vector<arcs> outgoing;
  arcs expected{{1, 2}};
  for (std::uint64_t other = 0; other < size; ++other) {
    outgoing.push_back(list_between(rank, other));
    for (const arc& each : list_between(other, rank)) expected.push_back(each);
  }
  for (const std::size_t most : {1U, 10U, 1000U}) {
    arcs own{{1, 2}};
    longest_message = 0;
    hv::detail::exchange_edges(world, outgoing, own, most);
    BOOST_CHECK(own == expected);
    BOOST_TEST(longest_message > 0U);
    BOOST_TEST(longest_message <= 2 * most);
  }
}

BOOST_AUTO_TEST_CASE(each_rank_draws_only_its_own_rows) {
  const boost::mpi::communicator world;
  std::uint64_t calls = 0;
  const auto counted = [&](double /*x*/, double /*y*/) { return ++calls, 0.001; };
  hv::make_distributed_graph<csr<std::size_t>>(seeded(1, 1200U, exponential(), counted, directed));
  BOOST_CHECK_CLOSE(real(calls), 1200.0 * 1199 / world.size(), 2.0);
}

BOOST_AUTO_TEST_CASE(different_samples_are_an_error_on_every_rank) {
  const boost::mpi::communicator world;
  const unsigned odd = world.rank() == world.size() - 1 ? 1 : 0;
  const auto shape = [odd](double z) { return 1 / (z + odd); };
  auto values = heavy_tailed(3000);
  values[2999] += 1e-9 * odd;
  const auto in_space = [](double place, double power) {
    const std::vector<std::array<double, 1>> points{{0.1}, {0.5}, {place}};
    return seeded(1, hv::in_space({1, 2, 3}, points, hv::torus(1)),
                  hv::decaying(hv::threshold(4), power));
  };
  const auto in_groups = [](unsigned label, double between) {
    return seeded(1, hv::in_groups({1, 2, 3}, {0U, 1U, label}),
                  hv::by_group(hv::threshold(4), 3, between));
  };
  for (const auto& sample :
       {in_space(0.7 + 1e-9 * odd, 2), in_space(0.7, 2 + 1e-9 * odd), in_groups(odd, 1),
        in_groups(0, 1 + 1e-9 * odd), seeded(1 + odd, 100U, exponential(), hv::threshold(4)),
        seeded(1, 100U + odd, exponential(), hv::threshold(4)),
        seeded(1, 100U, exponential(1 + odd), hv::threshold(4)),
        seeded(1, 100U, exponential(), hv::threshold(4 + 1e-9 * odd)),
        seeded(1, 100U, exponential(), hv::threshold(4, shape)),
        seeded(1, values, hv::chung_lu(9000)),
        seeded(1, 100U, exponential(), hv::threshold(4), odd == 1 ? directed : undirected)}) {
    if (world.size() > 1) {
      CHECK_THROWS(std::invalid_argument,
                   hv::make_distributed_graph<list<boost::undirectedS>>(sample), "different",
                   "rank");
    }
  }
  CHECK_THROWS(
      std::invalid_argument,
      hv::make_distributed_graph<csr<std::size_t>>(seeded(1, 9U, exponential(), hv::threshold(4))),
      "kind");
}

BOOST_AUTO_TEST_CASE(a_failure_on_one_rank_stops_all) {
  const auto values = values_from(200, [](std::size_t i) { return real(i); });
  const auto link = [](double x, double y) {
    return x == 3 && y == 4 ? throw std::runtime_error("the link threw") : 0.1;
  };
  CHECK_THROWS(std::runtime_error,
               hv::make_distributed_graph<csr<std::size_t>>(seeded(1, values, link, symmetric)),
               "threw");
}
