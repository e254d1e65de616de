// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// The rows that use the released interface only. `run --against` builds this file with both
// commits.

#include "../support/awkward_inputs.hpp"
#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace {

using Csr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;

workload fill_csr(unsigned threads) {
  return [threads, f = soft()] {
    return timed(
        [&] {
          return hv::make_graph<Csr>(draw(million, rho, f, hv::options{hv::edge_kind::symmetric}),
                                     threads);
        },
        [](const Csr& g) { return num_edges(g) / 2; });
  };
}

template <class Make>
workload fill_list(Make make) {
  return [=] {
    return in_child([&] { return timed(make, [](const Graph& g) { return num_edges(g); }); });
  };
}

workload unstored_rows() {
  return counting([] {
    const hv::options unstored{hv::edge_kind::undirected, false, false};
    return read_all(
        draw(100'000'000'000U, rho, hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20), unstored)
            .edges(0, million)
            .begin());
  });
}

comparison against_y(const workload& work, double limit, int rounds) {
  return {work, "Y", erdos_renyi(), limit, rounds};
}

comparison adjacency_list() {
  const auto ours = [f = soft()] { return hv::make_graph<Graph>(draw(million, rho, f)); };
  const auto theirs = [] {
    boost::mt19937 gen(1);
    return Graph(ErdosRenyi(gen, million, 20.0 / million), ErdosRenyi(), million);
  };
  return {fill_list(ours), "BGL's", fill_list(theirs), 0.6};
}

comparison small_max_entropy() {
  return {iterate(100, real_weights(1000), hv::with_mean_degree(hv::max_entropy(), 20)),
          "its own Y", erdos_renyi(1000, 20, 100), 0, 11};
}

figure stored_memory() {
  const hv::soft_threshold f = hv::scale_free_link(rho, million, 1 + 1 / 0.7, 20);
  return {peak_bytes(iterate(1, million, rho, f)) / million, "bytes", 32};
}

std::vector<row> awkward_rows() {
  std::vector<row> rows;
  for (const awkward_input& input : awkward_inputs(100)) {
    rows.emplace_back(input.name, [index = rows.size()] {
      const awkward_input large = awkward_inputs(million)[index];
      return comparison{iterate(1, large.values, hv::monotone(large.link)),
                        "Y's run",
                        erdos_renyi(),
                        10,
                        3,
                        true};
    });
  }
  return rows;
}

comparison of_size(std::size_t n, int graphs) {
  return {iterate(graphs, n, rho, hv::scale_free_link(rho, n, 1 + 1 / 0.7, 20)), "its own Y",
          erdos_renyi(n, 20, graphs)};
}

comparison of_mean_degree(double k) {
  return {iterate(1, million, rho, soft(million, k)), "its own Y", erdos_renyi(million, k)};
}

// First, while the heap is empty.
const topic memory(0, "RESIDENT MEMORY",
                   {
                       {"for each stored vertex", stored_memory},
                       {"in all, for 10^11 unstored",
                        [] {
                          return figure{peak_bytes(unstored_rows()) / 1e6, "MB", 100};
                        }},
                   });

const topic targets(
    10, "TARGETS",
    {
        {"iterate, soft threshold",
         [] { return against_y(iterate(1, million, rho, soft()), 0.8, 15); }},
        {"iterate, hard threshold",
         [] {
           return against_y(iterate(1, million, rho, solved(hv::threshold(0), million, 20)), 0.4,
                            15);
         }},
        {"iterate, Chung-Lu on given weights",
         [] { return against_y(iterate(1, real_weights(), hv::chung_lu()), 1, 15); }},
        {"with_mean_degree, soft threshold",
         [] {
           return against_y(
               iterate(1, million, rho, hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20)), 0,
               15);
         }},
        {"with_mean_degree, max_entropy, n = 1000", small_max_entropy},
        {"make_graph, symmetric CSR", [] { return against_y(fill_csr(1), 2.5, 11); }},
        {"make_graph, CSR on two threads",
         [] {
           return comparison{fill_csr(2), "one thread", fill_csr(1), 0.67, 11};
         }},
        {"make_graph, adjacency_list", adjacency_list},
        {"iterate, n = 10^7",
         [] {
           return comparison{iterate(1, 10 * million, rho, soft(10 * million)), "n = 10^6",
                             iterate(1, million, rho, soft()), 1.5};
         }},
        {"10^6 rows of 10^11 unstored", [] { return against_y(unstored_rows(), 6, 5); }},
    });

const topic awkward(60, "AWKWARD INPUTS, through monotone(f)", awkward_rows());

const topic other_sizes(80, "OTHER SIZES, soft threshold",
                        {
                            {"n = 100, 5000 in a row", [] { return of_size(100, 5000); }},
                            {"n = 20000, 50 in a row", [] { return of_size(20'000, 50); }},
                            {"mean degree 2", [] { return of_mean_degree(2); }},
                            {"mean degree 200", [] { return of_mean_degree(200); }},
                        });

}  // namespace
