// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/agree.hpp"
#include "support/clustering.hpp"
#include "support/common.hpp"
#include "support/mean_of_draws.hpp"

#include <boost_hv/theory/clustered_link.hpp>
#include <boost_hv/theory/fit_power_law.hpp>
#include <boost_hv/theory/space_predictions.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/clustering_coefficient.hpp>

#include <stdexcept>

namespace {

const exponential rho;

template <class Space>
void check_against_graphs(const Space& space, double gamma, double mean_degree, double clustering) {
  const std::uint64_t n = 2000;
  const auto link = hv::clustered_link(rho, n, space, gamma, mean_degree, clustering);
  CHECK_AGREE(hv::degree_exponent(rho, link, space), gamma);
  boost::mt19937 gen(1);
  mean_of_draws degree;
  mean_of_draws local;
  for (int graph = 0; graph < 60; ++graph) {
    const hv::graph_sample sample = hv::sample_graph(gen, hv::in_space(n, rho, space), link);
    degree.add(2 * real(list_of(sample).size()) / real(n));
    local.add(mean_local_clustering(sample));
  }
  BOOST_TEST(degree.is_near(mean_degree, 0));
  BOOST_TEST(!degree.is_near(1.1 * mean_degree, 0));
  BOOST_TEST(local.is_near(clustering, 0.004));
  BOOST_TEST(!local.is_near(clustering + 0.03, 0.004));
}

}  // namespace

BOOST_AUTO_TEST_CASE(graphs_meet_the_targets_in_every_space) {
  check_against_graphs(hv::torus(1), 3, 8, 0.6);
  check_against_graphs(hv::torus(3), 4, 6, 0.02);
  check_against_graphs(hv::sphere(6371), 3, 4, 0.3);
  check_against_graphs(hv::euclidean(2), 3.5, 12, 0.45);
  check_against_graphs(hv::euclidean(5), 3, 8, 0.2);
}

BOOST_AUTO_TEST_CASE(one_large_graph_has_the_clustering_by_bgls_count) {
  const std::uint64_t n = 100'000;
  const auto sample = seeded(1, hv::in_space(n, rho, hv::torus(1)),
                             hv::clustered_link(rho, n, hv::torus(1), 3.5, 6, 0.45));
  const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(
      sample.edges().begin(), sample.edges().end(), n);
  std::vector<double> local(n);
  const double mean = boost::all_clustering_coefficients(
      graph, boost::make_iterator_property_map(local.begin(), get(boost::vertex_index, graph)));
  BOOST_CHECK_SMALL(mean - 0.45, 0.02);
  CHECK_AGREE(mean_local_clustering(sample), mean);
}

BOOST_AUTO_TEST_CASE(graphs_and_theory_match_those_for_which_all_pairs_were_tried) {
  // On a torus of 8,000 vertices, with a mean degree of 10. The last two are means of three graphs.
  struct measured {
    std::uint64_t dimension;
    double beta, power, delta, gamma, fitted, clustering;
  };
  boost::mt19937 gen(2);
  for (const measured& row :
       {measured{1, 1.5, 1.5, 14.793, 2.5, 2.58, 0.57},
        measured{2, 1.5, 3, 15.469, 2.5, 2.62, 0.51}, measured{2, 20, 3, 14.970, 2.5, 2.58, 0.72},
        measured{2, 1, 4, 19.322, 3, 3.13, 0.38}, measured{2, 0.5, 3, 20.369, 3, 3.23, 0.013}}) {
    const hv::torus space(row.dimension);
    const hv::decaying link(hv::soft_threshold(row.beta, row.delta), row.power);
    BOOST_CHECK_CLOSE(hv::mean_degree(rho, link, 8000, space), 10, 0.1);
    BOOST_TEST(hv::degree_exponent(rho, link, space) == row.gamma);
    mean_of_draws fitted;
    mean_of_draws local;
    for (int graph = 0; graph < 20; ++graph) {
      const hv::graph_sample sample = hv::sample_graph(gen, hv::in_space(8000, rho, space), link);
      fitted.add(hv::fit_power_law(degrees_of(sample)).exponent);
      local.add(mean_local_clustering(sample));
    }
    BOOST_TEST(fitted.is_near(row.fitted, 2 * fitted.deviation() / std::sqrt(3)));
    BOOST_TEST(local.is_near(row.clustering, 2 * local.deviation() / std::sqrt(3)));
    const hv::detail::surroundings around(space);
    const double farthest = row.delta + row.power * std::log(around.diameter());
    BOOST_TEST(local.is_near(
        hv::detail::mean_clustering({row.beta, farthest, row.power}, around, 8000, 10.0 / 7999),
        0));
  }
}

// Seeded graphs depend on these numbers.
BOOST_AUTO_TEST_CASE(the_link_is_the_same_on_every_platform_and_in_every_class) {
  const hv::torus space(2);
  const auto link = hv::clustered_link(rho, 100'000, space, 2.5, 10, 0.4);
  BOOST_TEST(link.power() == 3);
  BOOST_CHECK_CLOSE(link.link().beta(), 1.2036529680365298, 1e-12);
  BOOST_TEST(link.link().delta() == 82371181 * 0x1p-22);
  const hv::power_law_distribution<> pareto(3);
  const auto same = hv::clustered_link(pareto, 100'000, space, 2.5, 10, 0.4);
  CHECK_AGREE(hv::mean_degree(pareto, same, 100'000, space), 10);
  CHECK_AGREE(hv::degree_exponent(pareto, same, space), 2.5);
  BOOST_CHECK(list_of(seeded(1, hv::in_space(20'000, rho, space), link)) ==
              list_of(seeded(1, hv::in_space(20'000, pareto, space), same)));
}

BOOST_AUTO_TEST_CASE(bad_targets_are_refused) {
  using bad = std::invalid_argument;
  const hv::torus space(2);
  CHECK_THROWS(bad, hv::clustered_link(rho, 100'000, space, 2.5, 10, 0.9), "clustering is 0.9",
               "reachable range [0.02, 0.73]");
  CHECK_THROWS(bad, hv::clustered_link(rho, 100'000, space, 2, 20, 0.1), "range [0.3, 0.86]");
  CHECK_THROWS(bad, hv::clustered_link(rho, 100, space, 2.5, 10, not_a_number), "NaN");
  CHECK_THROWS(bad, hv::clustered_link(rho, 100, space, 1.9, 10, 0.3), "gamma", "[2, 100]");
  CHECK_THROWS(bad, hv::clustered_link(rho, 100, space, 2.5, 99, 0.3), "mean_degree", "(0, 99)");
}
