// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/containers.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>

#include <boost/concept_check.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <iterator>
#include <stdexcept>
#include <tuple>

namespace {

template <class Graph>
using generator = hv::hidden_variable_iterator<boost::mt19937, Graph>;
using Gen = generator<plain_graph>;

constexpr std::size_t n = 400;

// Several batches long.
template <class Graph>
generator<Graph> first_edge() {
  boost::mt19937 gen(1);
  return generator<Graph>(gen, n, exponential(), hv::soft_threshold(0.7, 6), true);
}

using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::undirectedS;
using boost::vecS;

using containers =
    std::tuple<plain_graph, boost::adjacency_list<vecS, vecS, directedS>,
               boost::adjacency_list<vecS, listS, bidirectionalS, bundle, bundle>,
               boost::adjacency_list<listS, listS, undirectedS, bundle, bundle, bundle>,
               boost::adjacency_list<boost::setS, vecS, bidirectionalS>,
               boost::adjacency_list<boost::multisetS, vecS, undirectedS>,
               boost::adjacency_list<boost::hash_setS, vecS, directedS>,
               boost::adjacency_list<boost::hash_multisetS, vecS, directedS>,
               boost::adjacency_matrix<undirectedS>, boost::adjacency_matrix<directedS>,
               boost::undirected_graph<>, boost::directed_graph<>>;

}  // namespace

BOOST_CONCEPT_ASSERT((boost::ForwardIterator<Gen>));
BOOST_CONCEPT_ASSERT((boost::MultiPassInputIteratorConcept<Gen>));
BOOST_CONCEPT_ASSERT(
    (boost::ReadablePropertyMapConcept<hv::graph_sample::fitness_map_type, std::size_t>));

BOOST_AUTO_TEST_CASE_TEMPLATE(fills_a_container, Graph, containers) {
  const auto first = first_edge<Graph>();
  const Graph graph(first, generator<Graph>(), n);
  BOOST_CHECK(first.sample().kind() ==
              (boost::is_directed(graph) ? hv::edge_kind::directed : hv::edge_kind::undirected));
  BOOST_TEST(holds(graph, first.sample()));
}

BOOST_AUTO_TEST_CASE(fills_vertex_sets) {
  // These order their vertices by address, so only the degrees can be compared.
  const auto check = [](auto selector) {
    using Graph = boost::adjacency_list<vecS, decltype(selector), directedS>;
    const auto first = first_edge<Graph>();
    const Graph graph(first, generator<Graph>(), n);
    std::vector<std::size_t> degrees;
    for (auto [v, end] = vertices(graph); v != end; ++v) degrees.push_back(out_degree(*v, graph));
    BOOST_TEST(
        std::is_permutation(degrees.begin(), degrees.end(), degrees_of(first.sample()).begin()));
  };
  check(boost::setS());
  check(boost::hash_setS());
}

BOOST_AUTO_TEST_CASE(fills_csr_through_each_constructor) {
  using Graph = csr<std::uint32_t>;
  const auto first = first_edge<Graph>();
  const generator<Graph> last;
  BOOST_TEST(holds(Graph(boost::edges_are_sorted, first, last, n), first.sample()));
  BOOST_TEST(holds(Graph(boost::edges_are_unsorted, first, last, n), first.sample()));
  BOOST_TEST(holds(Graph(boost::edges_are_unsorted_multi_pass, first, last, n), first.sample()));
  BOOST_TEST(holds(csr<std::uint32_t, std::uint32_t, bidirectionalS>(
                       boost::edges_are_unsorted_multi_pass, first, last, n),
                   first.sample()));
  using Bundled = csr<std::uint32_t, std::uint32_t, directedS, bundle>;
  const std::vector<bundle> properties(list_of(first.sample()).size());
  BOOST_TEST(
      holds(Bundled(boost::edges_are_sorted, first, last, properties.begin(), n), first.sample()));
  BOOST_TEST(holds(Bundled(boost::edges_are_unsorted, first, last, properties.begin(), n),
                   first.sample()));
  BOOST_TEST(
      holds(Bundled(boost::edges_are_unsorted_multi_pass, first, last, properties.begin(), n),
            first.sample()));
}

BOOST_AUTO_TEST_CASE(copies_replay_on_their_own) {
  const Gen first = first_edge<plain_graph>();
  const arcs all(first, Gen());
  BOOST_TEST_REQUIRE(all.size() > 3000U);
  std::vector<Gen> copies;
  for (Gen place = first; place != Gen();) copies.push_back(place++);
  for (std::size_t i = 0; i + 1 < all.size(); ++i) {
    BOOST_CHECK(arc(*copies[i]) == all[i] && copies[i] != copies[i + 1] &&
                std::next(copies[i]) == copies[i + 1]);
  }
  BOOST_CHECK(std::equal(copies[1500], Gen(), all.begin() + 1500, all.end(),
                         [](const arc& a, const arc& b) { return a == b; }));
  BOOST_CHECK(arc(*std::max_element(first, Gen())) == *std::max_element(all.begin(), all.end()));
  BOOST_TEST(std::next(copies.back())->first + Gen()->second == 0U);
}

#if defined(__cpp_lib_ranges)
static_assert(std::forward_iterator<Gen>);
static_assert(std::ranges::forward_range<hv::graph_sample::edge_range> &&
              std::ranges::common_range<hv::graph_sample::edge_range>);

BOOST_AUTO_TEST_CASE(works_with_ranges) {
  const auto sample = first_edge<plain_graph>().sample();
  BOOST_CHECK(std::ranges::equal(sample.edges(), list_of(sample)));
  BOOST_CHECK(*std::ranges::max_element(sample.edges()) == std::ranges::max(list_of(sample)));
}
#endif

BOOST_AUTO_TEST_CASE(integer_literals_are_not_ambiguous) {
  boost::mt19937 gen(1);
  const std::vector<int> values{1, 2, 3};
  BOOST_TEST(Gen(gen, 100, exponential(), hv::threshold(5)).sample().num_vertices() == 100U);
  BOOST_TEST(std::distance(Gen(gen, 3, exponential(), [](double /*x*/, double /*y*/) { return 1; }),
                           Gen()) == 3);
  BOOST_TEST(std::distance(Gen(gen, values, hv::constant(1), true), Gen()) == 6);
  BOOST_TEST(std::distance(Gen(gen, hv::bipartite(values, values), hv::soft_threshold(100, 0)),
                           Gen()) == 9);
}

BOOST_AUTO_TEST_CASE(fitness_is_readable_without_an_edge) {
  boost::mt19937 gen(1);
  const Gen first(gen, {4, 7}, hv::constant(0));
  BOOST_CHECK(first == Gen());
  BOOST_TEST(first.fitness(1) == 7);
  BOOST_TEST(boost::get(first.fitness_map(), 0) == 4);
  BOOST_TEST(num_vertices(plain_graph(first, Gen(), 2)) == 2U);
  CHECK_THROWS(std::out_of_range, Gen().fitness(0), "default-constructed");
}

BOOST_AUTO_TEST_CASE(small_index_types_are_refused) {
  using Small = generator<csr<std::uint16_t>>;
  boost::mt19937 gen(1);
  CHECK_THROWS(std::length_error, Small(gen, 65'536, exponential(), hv::constant(0)), "65536");
  CHECK_THROWS(std::length_error, Small(gen, 257, exponential(), hv::constant(1)), "65792",
               "65535");
  CHECK_THROWS(std::length_error,
               generator<csr<std::uint32_t>>(gen, 100'000, exponential(), hv::constant(0.5)),
               "4294967295");
  BOOST_CHECK(gen == boost::mt19937(1));
  BOOST_TEST(std::distance(Small(gen, 256, exponential(), hv::constant(1)), Small()) == 65'280);
}
