// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What BGL's algorithms get: views, weights and components.

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/largest_component.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_views.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <cstdint>

namespace {

template <class Edge = boost::no_property>
using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                               boost::no_property, std::uint32_t, std::uint32_t>;

hv::graph_sample of_kind(hv::edge_kind kind) {
  return draw(million, rho, soft(), hv::options{kind});
}

template <class Work>
comparison against_plain_csr(Work work) {
  const hv::graph_sample sample = of_kind(hv::edge_kind::symmetric);
  return {counting([=] { return work(sample); }), "plain CSR",
          counting([=] { return num_edges(hv::make_graph<Csr<>>(sample)); })};
}

comparison weighted() {
  return against_plain_csr([](const hv::graph_sample& sample) {
    return num_edges(hv::make_graph<Csr<float>>(sample, [](auto u, auto v) { return u ^ v; }));
  });
}

comparison connected() {
  return against_plain_csr([](const hv::graph_sample& sample) {
    return num_edges(hv::largest_component<Csr<>>(sample).graph);
  });
}

comparison scattered_rows() {
  const hv::directed_view view = hv::as_directed(of_kind(hv::edge_kind::directed));
  const auto read = [=] {
    std::uint64_t count = 0;
    for (std::uint64_t i = 0; i < million; ++i) {
      for (auto [e, end] = out_edges(i * 7919 % million, view); e != end; ++e, ++count) {
        sink = e->second;
      }
    }
    return count;
  };
  return {counting(read), "Y", erdos_renyi()};
}

const topic containers(25, "FOR ALGORITHMS",
                       {{"symmetric CSR with weights", weighted},
                        {"largest component as symmetric CSR", connected},
                        {"out_edges of a view, in scattered order", scattered_rows}});

}  // namespace
