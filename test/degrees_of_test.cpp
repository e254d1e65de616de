// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"
#include "support/degree_sums.hpp"
#include "support/tally.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_views.hpp>
#include <boost_hv/vertices/values_of.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>

#include <bitset>
#include <functional>
#include <numeric>

namespace {

using counts = std::vector<std::size_t>;
using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Directed = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

// Vertex 3 has a loop, and 5 is isolated.
const std::vector<std::pair<std::size_t, std::size_t>> pairs{{0, 1}, {0, 2}, {0, 3},
                                                             {2, 1}, {3, 3}, {4, 0}};
const numbers out_degrees{3, 0, 1, 1, 1, 0};
const numbers in_degrees{1, 2, 1, 2, 0, 0};
const counts both_ends{4, 2, 2, 2, 1, 0};

template <class Graph>
Graph filled() {
  return Graph(pairs.begin(), pairs.end(), 6);
}

template <class Graph>
bool has_arcs(const Graph& graph, const numbers& out, const numbers& in) {
  const hv::graph_sample sample = seeded(1, hv::degrees_of(graph), hv::constant(0));
  const auto n = static_cast<std::size_t>(sample.num_vertices());
  return sample.kind() == hv::edge_kind::directed &&
         values_from(n, [&](std::size_t v) { return sample.fitness(v); }) == out &&
         values_from(n, [&](std::size_t v) { return sample.in_fitness(v); }) == in;
}

struct all_but_two {
  bool operator()(std::size_t v) const { return v != 2; }
};

// A graph that cannot list its edges.
struct incidence_only {
  using vertex_descriptor = std::size_t;
  using edge_descriptor = Undirected::edge_descriptor;
  using directed_category = boost::undirected_tag;
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  using traversal_category = boost::incidence_graph_tag;

  Undirected held;

  friend auto vertices(const incidence_only& g) { return vertices(g.held); }
  friend auto num_vertices(const incidence_only& g) { return num_vertices(g.held); }
  friend auto out_edges(std::size_t v, const incidence_only& g) { return out_edges(v, g.held); }
  friend auto target(edge_descriptor e, const incidence_only& g) { return target(e, g.held); }
};

}  // namespace

BOOST_AUTO_TEST_CASE(an_undirected_graph_gives_its_degrees_with_a_loop_once) {
  using Listed = boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS>;
  const auto graph = filled<Undirected>();
  BOOST_TEST(hv::degrees_of(graph) == both_ends);
  BOOST_TEST(hv::degrees_of(filled<Listed>()) == both_ends);
  BOOST_TEST(hv::degrees_of(filled<boost::adjacency_matrix<boost::undirectedS>>()) == both_ends);
  BOOST_TEST(hv::degrees_of(incidence_only{graph}) == both_ends);
  BOOST_TEST(hv::degrees_of(Undirected()).empty());
  const boost::filtered_graph<Undirected, boost::keep_all, all_but_two> filtered(graph, {}, {});
  BOOST_TEST(hv::degrees_of(filtered) == (counts{3, 1, 0, 2, 1, 0}));
  BOOST_TEST(hv::values_of(filtered, boost::vertex_index) == (numbers{0, 1, 3, 4, 5}));
}

BOOST_AUTO_TEST_CASE(a_loop_becomes_half_an_edge_unless_it_is_filtered_out) {
  const auto graph = filled<Undirected>();
  const auto edges_like = [](const auto& model) {
    const numbers all = seeded(1, hv::degrees_of(model), hv::match_degrees()).expected_degrees();
    return std::accumulate(all.begin(), all.end(), 0.0) / 2;
  };
  const std::function<bool(Undirected::edge_descriptor)> is_no_loop = [&](auto edge) {
    return source(edge, graph) != target(edge, graph);
  };
  BOOST_TEST(std::abs(edges_like(graph) - 5.5) < 0.055);
  BOOST_TEST(std::abs(edges_like(boost::filtered_graph(graph, is_no_loop)) - 5) < 0.05);
}

BOOST_AUTO_TEST_CASE(a_directed_graph_gives_its_out_and_in_degrees) {
  using Listed = boost::adjacency_list<boost::listS, boost::listS, boost::directedS>;
  const auto graph = filled<Directed>();
  BOOST_TEST(has_arcs(graph, out_degrees, in_degrees));
  BOOST_TEST(has_arcs(boost::make_reverse_graph(graph), in_degrees, out_degrees));
  BOOST_TEST(has_arcs(filled<Listed>(), out_degrees, in_degrees));
  const boost::compressed_sparse_row_graph<> rows(boost::edges_are_sorted, pairs.begin(),
                                                  pairs.end(), 6);
  BOOST_TEST(has_arcs(rows, out_degrees, in_degrees));
  const numbers grid{2, 3, 2, 2, 3, 2};
  BOOST_TEST(has_arcs(boost::grid_graph<2>(boost::array<std::size_t, 2>{{3, 2}}), grid, grid));
}

BOOST_AUTO_TEST_CASE(a_sample_is_read_only_if_bgl_sees_it_rightly) {
  BOOST_TEST(
      has_arcs(seeded(1, numbers(3), hv::constant(1), symmetric), numbers(3, 2), numbers(3, 2)));
  const hv::graph_sample triangle = seeded(1, numbers(3), hv::constant(1));
  CHECK_THROWS(std::invalid_argument, hv::degrees_of(triangle), "as_undirected");
  BOOST_TEST(hv::degrees_of(hv::as_undirected(triangle)) == counts(3, 2));
}

BOOST_AUTO_TEST_CASE(the_iterator_gives_the_degrees_back_with_loops) {
  boost::mt19937 gen(1);
  const numbers wanted(both_ends.begin(), both_ends.end());
  const hv::hidden_variable_iterator<boost::mt19937, Undirected> edges(
      gen, hv::degrees_of(filled<Undirected>()), hv::match_degrees(), true);
  BOOST_TEST(have_degrees(edges.sample(), wanted, wanted, on_boundary));
  const hv::hidden_variable_iterator<boost::mt19937, Directed> first_arc(
      gen, hv::degrees_of(filled<Directed>()), hv::match_degrees(), true);
  BOOST_TEST(have_degrees(first_arc.sample(), out_degrees, in_degrees, on_boundary));
}

namespace {

constexpr std::size_t order = 256;
using adjacency = std::vector<std::bitset<order>>;

adjacency adjacency_of(const arcs& edges) {
  adjacency rows(order);
  for (const auto& [u, v] : edges) rows[u][v] = rows[v][u] = true;
  return rows;
}

// The mean local coefficient of the vertices that have one.
double clustering(const arcs& edges) {
  const adjacency rows = adjacency_of(edges);
  numbers closed(order);
  for (const auto& [u, v] : edges) {
    const double common = real((rows[u] & rows[v]).count());
    closed[u] += common;
    closed[v] += common;
  }
  double sum = 0;
  double counted = 0;
  for (std::size_t v = 0; v < order; ++v) {
    const double degree = real(rows[v].count());
    if (degree < 2) continue;
    sum += closed[v] / (degree * (degree - 1));
    ++counted;
  }
  return sum / counted;
}

// Keeps every degree, and nothing else.
arcs swapped(arcs edges, boost::mt19937& gen) {
  adjacency rows = adjacency_of(edges);
  for (std::size_t step = 0; step < 20 * edges.size(); ++step) {
    auto& [a, b] = edges[gen() % edges.size()];
    auto& [c, d] = edges[gen() % edges.size()];
    if (gen() % 2 == 0) std::swap(c, d);
    if (a == d || c == b || rows[a][d] || rows[c][b]) continue;
    rows[a][b] = rows[b][a] = rows[c][d] = rows[d][c] = false;
    rows[a][d] = rows[d][a] = rows[c][b] = rows[b][c] = true;
    std::swap(b, d);
  }
  return edges;
}

// The test of example/null_model.cpp, at the level of 1 in 20.
bool raises_alarm(double seen, const hv::graph_sample& null_model, boost::mt19937& gen) {
  for (int draw = 0; draw < 19; ++draw) {
    if (clustering(list_of(null_model.redraw(gen))) >= seen) return false;
  }
  return true;
}

}  // namespace

// It may raise fewer, as its graphs vary more than those of exactly these degrees.
BOOST_AUTO_TEST_CASE(the_null_model_keeps_its_false_alarms_within_the_nominal_rate) {
  boost::mt19937 gen(2);
  trials fitted;
  trials chung_lu;
  trials max_entropy;
  for (int graph = 0; graph < 300; ++graph) {
    const arcs edges =
        swapped(list_of(hv::sample_graph(gen, order, hv::power_law_distribution<>(2.1),
                                         hv::with_mean_degree(hv::chung_lu(), 6))),
                gen);
    const counts degrees = hv::degrees_of(Undirected(edges.begin(), edges.end(), order));
    const double seen = clustering(edges);
    const auto add = [&](trials& alarms, const auto& link) {
      alarms.add(0.05, raises_alarm(seen, hv::sample_graph(gen, degrees, link), gen));
    };
    add(fitted, hv::match_degrees());
    add(chung_lu, hv::chung_lu());
    add(max_entropy, hv::max_entropy());
  }
  BOOST_TEST_MESSAGE("alarms: " << fitted.observed << " fitted, " << chung_lu.observed
                                << " chung_lu, " << max_entropy.observed << " max_entropy");
  BOOST_TEST((fitted.observed < fitted.expected || fitted.is_plausible()));
  for (const trials& unfitted : {chung_lu, max_entropy}) {
    BOOST_TEST((unfitted.observed > unfitted.expected && !unfitted.is_plausible()));
  }
}
