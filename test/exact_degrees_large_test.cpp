// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What only large graphs need: batches of edges, which are also forced on tiny graphs so that all
// can be listed, and hashed hubs. Each comparison has a false-alarm rate of at most 1e-6.

#include "support/all_graphs.hpp"

#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/vertices/in_groups.hpp>

#include <functional>
#include <set>

namespace {

using hv::detail::block_shape;
using hv::detail::node_block;

node_block block_with(block_shape shape, const degree_sequence& out, const degree_sequence& in) {
  node_block block;
  block.shape = shape;
  for (std::size_t v = 0; v < out.size(); ++v) block.add(v, static_cast<std::uint32_t>(out[v]));
  if (!in.empty()) block.sources = block.size();
  for (std::size_t v = 0; v < in.size(); ++v) block.add(v, static_cast<std::uint32_t>(in[v]));
  return block;
}

/// Counts the graphs that chains lead to from one start.
std::map<arcs, double> count_batched(const node_block& block, std::size_t batches,
                                     const hv::detail::chain_length& length, int draws) {
  const hv::progress_callback no_progress;
  hv::detail::worker_pool workers("test", 1, no_progress);
  hv::detail::block_task task({{1, 2}, 0}, workers);
  const auto start = hv::detail::draw_sparse_block(block, {0, 0}, task);
  std::map<arcs, double> counts;
  for (int draw = 0; draw < draws; ++draw) {
    auto ends = start;
    hv::detail::switch_in_batches(block, ends, batches, length, task);
    arcs graph;
    for (std::size_t end = 0; end < ends.size(); end += 2) {
      graph.emplace_back(block.vertex[ends[end]], block.vertex[ends[end + 1]]);
    }
    ++counts[block.has_two_sides() ? sorted(graph) : unordered(graph)];
  }
  return counts;
}

hv::graph_sample even_odds(std::size_t n, const hv::options& kind) {
  return seeded(1, std::vector<double>(n), hv::constant(0.5), kind);
}

}  // namespace

BOOST_AUTO_TEST_CASE(batches_make_all_graphs_equally_likely) {
  for (const degree_sequence& degrees :
       {degree_sequence{2, 2, 2, 2, 2, 2}, degree_sequence{4, 3, 2, 2, 1, 1, 1}}) {
    const all_graphs listed(even_odds(degrees.size(), undirected), degrees);
    const node_block block = block_with(block_shape::undirected, degrees, {});
    BOOST_TEST(listed.explains(count_batched(block, 2, {60, 0}, 6000)));
    BOOST_TEST(!listed.explains(count_batched(block, 2, {1, 0}, 1000)));
  }
}

BOOST_AUTO_TEST_CASE(batches_make_all_directed_graphs_equally_likely) {
  // The first are the two directions of a triangle.
  for (const degree_sequence& out : {degree_sequence{1, 1, 1}, degree_sequence{2, 1, 2, 1, 1}}) {
    const degree_sequence in(out.rbegin(), out.rend());
    BOOST_TEST(all_graphs(even_odds(out.size(), directed), out, in)
                   .explains(count_batched(block_with(block_shape::directed, out, in), 2, {60, 12},
                                           1500)));
  }
}

BOOST_AUTO_TEST_CASE(batches_make_all_graphs_between_groups_equally_likely) {
  const degree_sequence outside{2, 1, 2, 2, 1, 1, 3};
  const std::vector<std::size_t> labels{0, 0, 1, 1, 1, 2, 2};
  node_block block = block_with(block_shape::between_groups, outside, {});
  block.group_end = {2, 2, 5, 5, 5, 7, 7};
  const auto model = seeded(1, hv::in_groups(std::vector<double>(7), labels), hv::constant(0.5));
  BOOST_TEST(all_graphs(model, degree_sequence(7), outside)
                 .explains(count_batched(block, 3, {60, 12}, 1500)));
}

BOOST_AUTO_TEST_CASE(a_graph_that_needs_batches_is_simple_and_links_its_hubs_at_random) {
  constexpr std::size_t hubs = 28'000;
  degree_sequence degrees(21 * hubs, 1);
  std::fill_n(degrees.begin(), hubs, 20);
  BOOST_TEST_REQUIRE(hv::detail::batches_for(block_with(block_shape::undirected, degrees, {})) >
                     1U);
  boost::mt19937 gen(1);
  std::vector<double> told;
  const arcs list =
      list_of(hv::exact_degrees(gen, seeded(1, degrees, hv::match_degrees()), [&](double done) {
        told.push_back(done);
        return true;
      }));
  BOOST_TEST((told.size() > 100 && told[told.size() - 3] > 0.98 && told[told.size() - 5] < 0.999));
  BOOST_TEST((std::adjacent_find(list.begin(), list.end(), std::greater_equal<>()) == list.end()));
  degree_sequence seen(degrees.size());
  double between_hubs = 0;
  for (const auto& [u, v] : list) {
    ++seen[static_cast<std::size_t>(u)];
    seen[static_cast<std::size_t>(v)] += u != v ? 1 : 0;
    between_hubs += u < hubs && v < hubs ? 1 : 0;
  }
  BOOST_TEST((seen == degrees));
  // Half of the ends are at hubs. That loops and repeats are barred shifts the mean by under 30.
  const double edges = 20 * hubs;
  BOOST_TEST(std::abs(between_hubs - edges / 4) < 30 + 5 * std::sqrt(edges / 16));
}

BOOST_AUTO_TEST_CASE(the_hashed_neighbours_of_hubs_agree_with_a_set) {
  constexpr std::uint32_t n = 1500;
  hv::detail::buffer<std::uint32_t> degrees(n, 3);
  std::fill_n(degrees.begin(), 3, n - 1);
  hv::detail::partial_graph graph(degrees);
  std::set<arc> linked;
  boost::mt19937 gen(1);
  std::size_t faults = 0;
  for (int step = 0; step < 100'000; ++step) {
    // One end is a hub, and half of the time the other is too.
    const std::uint32_t u = gen() % 3;
    const std::uint32_t v = gen() % (step % 2 == 0 ? 3 : n);
    if (u == v) continue;
    const arc pair = std::minmax(u, v);
    const bool is_there = linked.erase(pair) > 0;
    faults += graph.has(u, v) != is_there ? 1U : 0U;
    if (is_there) {
      graph.remove(u, v);
    } else {
      graph.add(u, v);
      linked.insert(pair);
    }
  }
  BOOST_TEST(faults == 0U);
  std::set<arc> listed;
  for (std::uint32_t u = 0; u < n; ++u) {
    for (const std::uint32_t v : graph.neighbours(u)) listed.insert(std::minmax(u, v));
  }
  BOOST_TEST((listed == linked));
}
