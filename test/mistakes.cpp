// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each MISTAKE must fail to compile, with the words in its comment in the first error.

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>

#include <random>
#include <string>
#include <vector>

#if defined(MISTAKE_CONTAINER) || defined(MISTAKE_LABELS) || defined(MISTAKE_ADD_TO_CSR) ||      \
    defined(MISTAKE_EDGE_ARITY) || defined(MISTAKE_EDGE_TYPE) || defined(MISTAKE_NO_PROPERTY) || \
    defined(MISTAKE_ARRAY_MEMBER) || defined(MISTAKE_VECTOR_MEMBER)
#include <boost_hv/add_edges.hpp>
#include <boost_hv/make_graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/labeled_graph.hpp>

template <class Edge = boost::no_property>
using list =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Edge>;

struct place {
  double position[2];
  std::vector<double> history;
};
using places = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place>;
#elif defined(MISTAKE_NO_GROUPS) || defined(MISTAKE_GROUP_LINK) || defined(MISTAKE_AFFINITY) || \
    defined(MISTAKE_GROUP_LABELS) || defined(MISTAKE_GROUPED_SIDES) ||                          \
    defined(MISTAKE_OWN_GROUP_LINK) || defined(MISTAKE_SIDE_IN_GROUPS) ||                       \
    defined(MISTAKE_GROUPS_IN_SPACE)
#include <boost_hv/vertices/in_groups.hpp>
#elif defined(MISTAKE_DEGREES) || defined(MISTAKE_NO_GRAPH) || defined(MISTAKE_COUNTS) || \
    defined(MISTAKE_TWIN)
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_twin.hpp>
#elif defined(MISTAKE_MAP)
#include <boost_hv/vertices/values_of.hpp>
#elif defined(MISTAKE_PMF) || defined(MISTAKE_PREDICTION) || defined(MISTAKE_FIT) || \
    defined(MISTAKE_UNSOLVED) || defined(MISTAKE_PREDICT_NOWHERE) ||                 \
    defined(MISTAKE_PREDICT_BORDER) || defined(MISTAKE_PREDICT_PLAIN) ||             \
    defined(MISTAKE_PMF_IN_SPACE)
#include <boost_hv/theory.hpp>
#endif

#if defined(MISTAKE_NO_DISTANCE) || defined(MISTAKE_POINTS) || defined(MISTAKE_GROUPS_IN_SPACE)
#include <boost_hv/vertices/in_space.hpp>
#endif

#if defined(MISTAKE_CARTESIAN) || defined(MISTAKE_GEOGRAPHIC)
#include <boost_hv/geometry.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/geometry/geometries/point.hpp>

namespace bg = boost::geometry;

template <class System>
using points_in = std::vector<bg::model::point<double, 2, System>>;
#endif

namespace hv = boost_hv;

struct unfinished {};

template <>
struct boost_hv::fitness_traits<unfinished> {
  using category = hv::multiplicative_tag;
  static double transform(const unfinished& /*rho*/, double x) { return x; }
  static double inverse_transform(const unfinished& /*rho*/, double t) { return t; }
};

int main() {
  std::mt19937 gen(1);
  const std::exponential_distribution<> rho;
  const hv::threshold f(5);
  const hv::graph_sample sample = hv::sample_graph(gen, 10, rho, f);
#if defined(MISTAKE_NO_TRAITS)  // needs a distribution with fitness_traits
  hv::sample_graph(gen, 10, std::normal_distribution<>(), f);
#elif defined(MISTAKE_SWAPPED)          // The fitness distribution must have
  hv::sample_graph(gen, 10, f, rho);
#elif defined(MISTAKE_NO_COUNT)         // needs the number of vertices before it
  hv::sample_graph(gen, rho, f);
#elif defined(MISTAKE_VALUES)           // must be a range of numbers
  hv::sample_graph(gen, std::vector<std::string>(), f);
#elif defined(MISTAKE_LINK)             // The link must be
  hv::sample_graph(gen, 10, rho, 0.5);
#elif defined(MISTAKE_ARITY)            // takes two doubles
  hv::sample_graph(gen, 10, rho, hv::monotone([](double z) { return z; }));
#elif defined(MISTAKE_SHAPE)            // The shape of a threshold must be
  hv::threshold(5, [](double x, double y) { return x * y; });
#elif defined(MISTAKE_ENGINE)           // must be a random engine
  int seed = 42;
  hv::sample_graph(seed, 10, rho, f);
#elif defined(MISTAKE_CALIBRATION)      // with_mean_degree takes a threshold
  hv::with_mean_degree(hv::constant(0.1), 5);
#elif defined(MISTAKE_NO_ALPHA)         // needs a static function alpha
  hv::sample_graph(gen, 10, unfinished(), f);
#elif defined(MISTAKE_FROM_CDF)         // takes a distribution from Boost.Math
  hv::from_cdf(std::normal_distribution<>());
#elif defined(MISTAKE_TWO_CLASSES)      // both populations additive or neither
  hv::sample_graph(gen, hv::out_in(10, rho, hv::power_law_distribution<>(3)), f);
#elif defined(MISTAKE_GRAPH)            // comes after the random engine
  hv::hidden_variable_iterator<hv::graph_sample, std::mt19937> swapped;
#elif defined(MISTAKE_VISITOR)          // must take a source and a target
  hv::for_each_edge(sample, [](std::pair<int, int>) {});
#elif defined(MISTAKE_CONTAINER)        // must be a BGL container
  hv::make_graph<std::vector<int>>(sample);
#elif defined(MISTAKE_LABELS)           // add its vertices and then call add_edges
  hv::make_graph<boost::labeled_graph<list<>, std::string>>(sample);
#elif defined(MISTAKE_ADD_TO_CSR)       // fill a CSR graph with make_graph
  boost::compressed_sparse_row_graph<> graph;
  hv::add_edges(sample, graph);
#elif defined(MISTAKE_EDGE_ARITY)       // must take the indices of a source and a target
  hv::make_graph<list<int>>(sample, [](std::pair<int, int>) { return 1; });
#elif defined(MISTAKE_EDGE_TYPE)        // must return the edge bundle
  hv::make_graph<list<unfinished>>(sample, [](auto, auto) { return 1.0; });
#elif defined(MISTAKE_NO_PROPERTY)      // needs a graph with an edge bundle or an edge property
  hv::make_graph<list<>>(sample, [](auto, auto) { return 1.0; });
#elif defined(MISTAKE_ARRAY_MEMBER)     // takes the fitness, so it must name a number
  hv::make_graph<places>(sample, &place::position);
#elif defined(MISTAKE_VECTOR_MEMBER)    // takes the fitness, so it must name a number
  hv::make_graph<places>(sample, &place::history);
#elif defined(MISTAKE_POSITION)         // must take a number at
  sample.position_map<std::pair<double, double>>();
#elif defined(MISTAKE_MAP)              // takes a property map of numbers
  hv::values_of(sample, std::vector<double>(10));
#elif defined(MISTAKE_DEGREES)          // needs the wanted degrees as a range
  hv::sample_graph(gen, 10, rho, hv::match_degrees());
#elif defined(MISTAKE_NO_GRAPH)         // must be a BGL graph
  hv::degrees_of(std::vector<int>(10));
#elif defined(MISTAKE_COUNTS)           // or the edge counts as a range of ranges
  hv::match_degrees(std::vector<int>(10));
#elif defined(MISTAKE_TWIN)             // takes the groups as a property map
  hv::sample_twin(gen, sample, std::vector<int>(10));
#elif defined(MISTAKE_NO_GROUPS)        // need vertices in_groups
  hv::sample_graph(gen, 10, rho, hv::with_mixing(f, 3, 0.1));
#elif defined(MISTAKE_GROUP_LINK)       // by_group takes a threshold
  hv::by_group(hv::with_mean_degree(f, 3), 2, 1);
#elif defined(MISTAKE_AFFINITY)         // by_group takes a matrix
  hv::by_group(f, std::vector<double>(4));
#elif defined(MISTAKE_GROUP_LABELS)     // in_groups takes a range of integers
  hv::in_groups(std::vector<int>(4), std::vector<double>(4));
#elif defined(MISTAKE_GROUPED_SIDES)    // on one population or on out_in
  hv::sample_graph(gen, hv::in_groups(hv::bipartite(1, rho, 1, rho), {0, 1}),
                   hv::by_group(f, 2, 1));
#elif defined(MISTAKE_OWN_GROUP_LINK)   // by_group takes a threshold
  hv::sample_graph(gen, hv::in_groups(rho, {5, 5}),
                   hv::by_group([](double, double) { return 0.5; }, 2, 1));
#elif defined(MISTAKE_SIDE_IN_GROUPS)   // in_groups goes around them
  hv::out_in(hv::in_groups(rho, {1, 1}), std::vector<double>(2));
#elif defined(MISTAKE_GROUPS_IN_SPACE)  // do not serve vertices in_space
  hv::sample_graph(gen, hv::in_groups(hv::in_space(2, rho, hv::torus(2)), {0, 1}),
                   hv::by_group(f, 2, 1));
#elif defined(MISTAKE_NO_SPACE)         // needs vertices in_space
  hv::sample_graph(gen, 10, rho, hv::decaying(f, 2));
#elif defined(MISTAKE_NO_DISTANCE)      // need a link that reads the distance
  hv::sample_graph(gen, hv::in_space(10, rho, hv::torus(2)), f);
#elif defined(MISTAKE_DECAYING)         // with_mean_degree goes around it
  hv::decaying(hv::with_mean_degree(f, 3), 2);
#elif defined(MISTAKE_POINTS)           // give a number for
  hv::in_space(std::vector<int>(2), std::vector<double>(2), hv::torus(1));
#elif defined(MISTAKE_CARTESIAN)        // need a spherical or geographic coordinate system
  hv::in_space(points_in<bg::cs::cartesian>(), hv::sphere());
#elif defined(MISTAKE_GEOGRAPHIC)       // need a sphere as their space
  hv::in_space(points_in<bg::cs::geographic<bg::degree>>(), hv::euclidean(2));
#elif defined(MISTAKE_VALUES_FROM)      // values_from needs a distribution with fitness_traits
  hv::values_from(std::normal_distribution<>(), {1.0});
#elif defined(MISTAKE_PMF)              // only for threshold and soft_threshold
  hv::degree_pmf(rho, hv::chung_lu(), 10, 1);
#elif defined(MISTAKE_PREDICTION)       // needs a distribution with fitness_traits
  hv::scale_free_link(std::normal_distribution<>(), 10, 2.5, 3);
#elif defined(MISTAKE_UNSOLVED)         // needs a link with its delta or S
  hv::degree_pmf(rho, hv::with_mean_degree(f, 3), 10, 1);
#elif defined(MISTAKE_PREDICT_NOWHERE)  // is predicted in a space
  hv::mean_degree(rho, hv::decaying(f, 2), 10);
#elif defined(MISTAKE_PREDICT_BORDER)   // predicted on a torus or a sphere
  hv::mean_degree(rho, hv::decaying(f, 2), 10, hv::euclidean(2));
#elif defined(MISTAKE_PREDICT_PLAIN)    // takes a decaying link
  hv::mean_degree(rho, f, 10, hv::torus(2));
#elif defined(MISTAKE_PMF_IN_SPACE)     // only for a decaying hard or soft
  hv::degree_pmf(rho, hv::decaying(hv::chung_lu(), 2), 10, hv::torus(2), 1);
#elif defined(MISTAKE_FIT)              // takes a range of integers
  hv::fit_power_law(std::vector<double>());
#endif
  return sample.num_vertices() == 10 ? 0 : 1;
}
