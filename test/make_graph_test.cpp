// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/containers.hpp"

#include <boost_hv/make_graph.hpp>
#include <boost_hv/sample_as_graph.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/subgraph.hpp>

#include <stdexcept>
#include <tuple>

namespace {

using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::undirectedS;
using boost::vecS;

using indexed = boost::adjacency_list<vecS, vecS, undirectedS, boost::no_property,
                                      boost::property<boost::edge_index_t, std::size_t>>;
using containers = std::tuple<plain_graph, boost::adjacency_list<vecS, vecS, directedS>,
                              boost::adjacency_list<vecS, listS, bidirectionalS, bundle, bundle>,
                              boost::adjacency_list<boost::setS, listS, undirectedS>,
                              boost::adjacency_matrix<undirectedS>, boost::undirected_graph<>,
                              boost::directed_graph<>, boost::subgraph<indexed>, csr<std::uint32_t>,
                              csr<std::uint16_t, std::size_t, directedS, bundle>,
                              csr<std::size_t, std::size_t, bidirectionalS, bundle>>;
using bundled = std::tuple<boost::adjacency_list<vecS, listS, bidirectionalS, bundle, bundle>,
                           boost::adjacency_list<vecS, vecS, undirectedS, bundle, bundle>,
                           csr<std::uint16_t, std::size_t, directedS, bundle>,
                           csr<std::size_t, std::size_t, bidirectionalS, bundle>>;

template <class VertexIndex, class EdgeIndex>
using numbered = boost::adjacency_list<boost::setS, listS, undirectedS,
                                       boost::property<boost::vertex_index_t, VertexIndex>,
                                       boost::property<boost::edge_index_t, EdgeIndex>>;

hv::graph_sample some_graph(const hv::options& settings, std::uint64_t n = 600) {
  return seeded(1, n, exponential(), hv::soft_threshold(0.7, 7), settings);
}

// What another release of BGL might do to the members of a CSR graph.
template <class Base>
class with_private_arrays : public Base {
public:
  using Base::Base;

private:
  using Base::m_forward;
};

template <class Base, class Arrays>
struct with_other_arrays : Base {
  using Base::Base;
  Arrays m_forward;
};

struct renamed_rows {
  std::vector<std::uint32_t> m_row_starts, m_column;
};

struct wider_columns {
  std::vector<std::uint32_t> m_rowstart;
  std::vector<std::uint64_t> m_column;
};

struct no_bundles {
  std::vector<std::uint32_t> m_rowstart, m_column;
};

using bundled_csr = csr<std::uint32_t, std::uint32_t, directedS, bundle>;
using changed_csrs =
    std::tuple<with_private_arrays<csr<std::uint16_t>>, with_other_arrays<bundled_csr, no_bundles>,
               csr<std::uint16_t, std::size_t, bidirectionalS>,
               with_private_arrays<csr<std::size_t, std::size_t, bidirectionalS, bundle>>>;

}  // namespace

template <class Base>
inline constexpr bool hv::detail::is_csr<with_private_arrays<Base>> = true;
template <class Base, class Arrays>
inline constexpr bool hv::detail::is_csr<with_other_arrays<Base, Arrays>> = true;

static_assert(hv::detail::can_adopt_arrays<csr<std::uint32_t>>);
static_assert(hv::detail::can_adopt_arrays<bundled_csr>);
static_assert(hv::detail::can_adopt_arrays<with_other_arrays<csr<std::uint32_t>, no_bundles>>);
static_assert(!hv::detail::can_adopt_arrays<with_other_arrays<csr<std::uint32_t>, renamed_rows>>);
static_assert(!hv::detail::can_adopt_arrays<with_other_arrays<csr<std::uint32_t>, wider_columns>>);

BOOST_AUTO_TEST_CASE_TEMPLATE(the_public_constructor_gives_the_same_csr, Graph, changed_csrs) {
  static_assert(!hv::detail::can_adopt_arrays<Graph>);
  for (const hv::graph_sample& sample :
       {some_graph(directed), some_graph(with_loops(symmetric)), some_graph(symmetric, 0),
        some_graph(with_loops(directed), 1),
        seeded(1, 65'534U, exponential(), hv::constant(1e-6), directed)}) {
    const arcs expected = edges_in(hv::make_graph<csr<std::uint32_t>>(sample));
    const auto graph = hv::make_graph<Graph>(sample, 2);
    BOOST_TEST(holds(graph, sample));
    BOOST_CHECK(edges_in(graph) == expected);
    if constexpr (boost::is_bidirectional_graph<Graph>::value) {
      arcs incoming;
      for (auto [v, last] = vertices(graph); v != last; ++v) {
        for (auto [e, end] = in_edges(*v, graph); e != end; ++e) {
          incoming.emplace_back(source(*e, graph), *v);
        }
      }
      BOOST_CHECK(sorted(incoming) == sorted(expected));
    }
    if constexpr (std::is_same_v<typename Graph::edge_bundled, bundle>) {
      const auto of_ends = [](std::uint64_t u, std::uint64_t v) {
        return bundle{real(u << 16 | v)};
      };
      const auto full = hv::make_graph<Graph>(sample, of_ends);
      BOOST_CHECK(edges_in(full) == expected);
      std::size_t wrong = 0;
      for (auto [e, end] = edges(full); e != end; ++e) {
        if (full[*e].value != of_ends(source(*e, full), target(*e, full)).value) ++wrong;
        if (graph[*e].value != 0) ++wrong;
      }
      BOOST_TEST(wrong == 0U);
    }
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(fills_a_container, Graph, containers) {
  for (const std::uint64_t n : {1U, 600U}) {
    const hv::graph_sample both = some_graph(with_loops(symmetric), n);
    const auto graph = hv::make_graph<Graph>(both, 3);
    const hv::graph_sample own =
        some_graph(with_loops(boost::is_directed(graph) ? directed : undirected), n);
    BOOST_TEST(holds(graph, boost::is_directed(graph) ? both : own));
    BOOST_TEST(holds(hv::make_graph<Graph>(own), own));
    CHECK_THROWS(
        std::invalid_argument,
        hv::make_graph<Graph>(some_graph(boost::is_directed(graph) ? undirected : directed)),
        "kind");
  }
  BOOST_TEST(num_vertices(hv::make_graph<Graph>(some_graph(symmetric, 0))) == 0U);
}

BOOST_AUTO_TEST_CASE(csr_has_its_properties_and_in_edges) {
  const hv::graph_sample sample = some_graph(directed);
  auto forward = hv::make_graph<csr<std::uint32_t, std::uint32_t, directedS, bundle>>(sample);
  for (auto [e, end] = edges(forward); e != end; ++e) forward[*e].value = 1;
  BOOST_TEST(forward.m_forward.m_edge_properties.size() == num_edges(forward));
  auto both = hv::make_graph<csr<std::size_t, std::size_t, bidirectionalS, bundle>>(sample);
  arcs incoming;
  for (std::size_t v = 0; v < num_vertices(both); ++v) {
    for (auto [e, end] = in_edges(v, both); e != end; ++e) {
      incoming.emplace_back(source(*e, both), v);
    }
  }
  BOOST_CHECK(sorted(incoming) == sorted(list_of(sample)));
  BOOST_TEST(both.m_forward.m_edge_properties.size() == num_edges(both));
}

BOOST_AUTO_TEST_CASE(puts_the_fitness_in_a_property) {
  const hv::graph_sample sample = some_graph(symmetric);
  const auto listed = hv::make_graph<boost::adjacency_list<vecS, listS, undirectedS, bundle>>(
      sample, &bundle::value);
  const auto compressed = hv::make_graph<csr<std::uint32_t, std::uint32_t, directedS, bundle>>(
      sample, &bundle::value, 2);
  const auto tagged =
      hv::make_graph<boost::adjacency_list<vecS, vecS, directedS,
                                           boost::property<boost::vertex_potential_t, float>>>(
          sample, boost::vertex_potential);
  BOOST_TEST(listed[vertex(599, listed)].value == sample.fitness(599));
  using nested =
      boost::subgraph<boost::adjacency_list<vecS, vecS, undirectedS, bundle,
                                            boost::property<boost::edge_index_t, std::size_t>>>;
  BOOST_TEST(hv::make_graph<nested>(sample, &bundle::value)[std::size_t{599}].value ==
             sample.fitness(599));
  BOOST_TEST(compressed[599].value == sample.fitness(599));
  BOOST_TEST(get(boost::vertex_potential, tagged, 599) == static_cast<float>(sample.fitness(599)));
}

BOOST_AUTO_TEST_CASE(refuses_what_does_not_fit) {
  using big = std::length_error;
  const auto complete = [](std::uint64_t n, const hv::options& settings) {
    return seeded(1, n, exponential(), hv::constant(1), settings);
  };
  const auto empty = [](std::uint64_t n) {
    return seeded(1, n, exponential(), hv::constant(0), unstored(directed));
  };
  CHECK_THROWS(big, hv::make_graph<plain_graph>(complete(1'000'000, undirected)), "max_edges",
               "200000000");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint32_t>>(complete(70'000, symmetric), 1, {}, ~0ULL),
               "4294967295", "index type");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint16_t>>(complete(256, with_loops(symmetric))),
               "65535");
  CHECK_THROWS(big, hv::make_graph<csr<std::uint16_t>>(empty(65'536)), "vertices", "65536");
  using two_way = csr<std::uint16_t, std::size_t, bidirectionalS>;
  CHECK_THROWS(big, hv::make_graph<two_way>(empty(65'535)), "vertices", "65535", "65534");
  CHECK_THROWS(big, hv::make_graph<csr<std::size_t>>(empty(1'000'000'000'000)), "vertices");
  CHECK_THROWS(big, hv::make_graph<boost::adjacency_matrix<>>(empty(1'000'000)), "vertices");
  BOOST_TEST(num_vertices(hv::make_graph<csr<std::uint16_t>>(empty(65'535))) == 65'535U);
  BOOST_TEST(num_edges(hv::make_graph<csr<std::uint16_t>>(complete(256, symmetric))) == 65'280U);

  const hv::graph_sample sample = some_graph(undirected);
  const std::uint64_t count = num_edges(sample);
  BOOST_TEST(num_edges(hv::make_graph<plain_graph>(sample, 1, {}, count)) == count);
  CHECK_THROWS(big, hv::make_graph<plain_graph>(sample, 2, {}, count - 1), "max_edges");
}

BOOST_AUTO_TEST_CASE(numbers_the_index_properties) {
  const hv::graph_sample sample = seeded(3, 300U, exponential(), hv::soft_threshold(0.7, 9.5));
  const auto graph = hv::make_graph<numbered<std::size_t, int>>(sample);
  std::size_t next = 0;
  for (auto [v, end] = vertices(graph); v != end; ++v) {
    BOOST_TEST(get(boost::vertex_index, graph, *v) == next++);
  }
  next = 0;
  for (auto [e, end] = edges(graph); e != end; ++e) {
    BOOST_TEST(get(boost::edge_index, graph, *e) == static_cast<int>(next++));
  }
  BOOST_TEST(next == num_edges(sample));
  const auto count_components = [](const auto& of) {
    std::vector<std::size_t> component(num_vertices(of));
    return boost::connected_components(
        of, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, of)));
  };
  BOOST_TEST(count_components(graph) > 1U);
  BOOST_TEST(count_components(graph) == count_components(hv::make_graph<plain_graph>(sample)));

  using tiny = numbered<std::uint8_t, std::uint8_t>;
  const auto clique = [](std::uint64_t n, double p) {
    return seeded(1, n, exponential(), hv::constant(p));
  };
  BOOST_TEST(num_vertices(hv::make_graph<tiny>(clique(256, 0))) == 256U);
  CHECK_THROWS(std::length_error, hv::make_graph<tiny>(clique(257, 0)), "vertices", "256");
  CHECK_THROWS(std::length_error, hv::make_graph<tiny>(clique(24, 1)), "edges", "256");
}

BOOST_AUTO_TEST_CASE_TEMPLATE(calls_the_edge_function_once_for_each_edge, Graph, bundled) {
  const bool is_directed = boost::is_directed_graph<Graph>::value;
  for (const hv::options& settings : {is_directed ? directed : undirected, symmetric}) {
    const hv::graph_sample sample = some_graph(with_loops(settings));
    arcs calls;
    const auto numbered_call = [&](std::uint64_t u, std::uint64_t v) {
      calls.emplace_back(u, v);
      return bundle{real(calls.size() - 1)};
    };
    const auto graph = hv::make_graph<Graph>(sample, &bundle::value, numbered_call, 3);
    BOOST_CHECK(calls == list_of(is_directed ? sample : some_graph(with_loops(undirected))));
    arcs by_property;
    for (auto [e, end] = edges(graph); e != end; ++e) {
      by_property.push_back(calls.at(static_cast<std::size_t>(graph[*e].value)));
    }
    BOOST_CHECK(by_property == edges_in(graph));
    BOOST_TEST(by_property.size() == calls.size());
    BOOST_TEST(graph[*vertices(graph).first].value == sample.fitness(0));
  }
}

BOOST_AUTO_TEST_CASE(draws_the_edges_once_for_a_csr_graph_with_properties) {
  std::size_t tries = 0;
  const auto counted = [&](double /*x*/, double /*y*/) { return ++tries, 0.1; };
  const hv::graph_sample sample = seeded(1, 100U, exponential(), counted, directed);
  tries = 0;
  std::vector<double> fractions;
  hv::make_graph<csr<std::uint32_t, std::uint32_t, directedS, bundle>>(
      sample, [](auto /*u*/, auto /*v*/) { return bundle{}; }, 1,
      [&](double done) { return fractions.push_back(done), true; });
  BOOST_TEST(tries == 9900U);
  BOOST_TEST(std::is_sorted(fractions.begin(), fractions.end()));
  BOOST_TEST(fractions.back() == 1);
}
