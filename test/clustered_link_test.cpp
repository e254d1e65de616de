// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/agree.hpp"
#include "support/clustering.hpp"
#include "support/common.hpp"

#include <boost_hv/theory/clustered_link.hpp>
#include <boost_hv/theory/space_predictions.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <stdexcept>

namespace {

const exponential rho;

struct mean_of_draws {
  double count = 0;
  double sum = 0;
  double squares = 0;

  void add(double value) {
    ++count;
    sum += value;
    squares += value * value;
  }

  /// Six standard errors have a chance below 1e-6 for 60 graphs.
  bool is_near(double target, double allowance) const {
    const double error = std::sqrt((squares - sum * sum / count) / (count * (count - 1)));
    return std::abs(sum / count - target) < allowance + 6 * error;
  }
};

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

BOOST_AUTO_TEST_CASE(the_estimate_matches_measured_graphs) {
  // For 8,000 vertices and a mean degree of 10: the mean of three graphs for which all pairs were
  // tried, and the mean and standard deviation of 120 samples.
  struct measured {
    std::uint64_t dimension;
    double beta, power, delta, of_three, mean, deviation;
  };
  for (const measured& row : {measured{1, 1.5, 1.5, 14.793, 0.57, 0.5355, 0.027},
                              measured{2, 1.5, 3, 15.469, 0.51, 0.5127, 0.033},
                              measured{2, 20, 3, 14.970, 0.72, 0.7280, 0.023},
                              measured{2, 1, 4, 19.322, 0.38, 0.3792, 0.009},
                              measured{2, 0.5, 3, 20.369, 0.013, 0.0152, 0.006}}) {
    const hv::detail::surroundings space{hv::torus(row.dimension)};
    const double farthest = row.delta + row.power * std::log(space.diameter());
    const double estimate =
        hv::detail::mean_clustering({row.beta, farthest, row.power}, space, 8000, 10.0 / 7999);
    BOOST_CHECK_SMALL(estimate - row.of_three, 4 * row.deviation / std::sqrt(3));
    BOOST_CHECK_SMALL(estimate - row.mean, 4 * row.deviation / std::sqrt(120));
  }
}

// Seeded graphs depend on these numbers.
BOOST_AUTO_TEST_CASE(the_link_is_the_same_on_every_platform_and_in_every_class) {
  const hv::torus space(2);
  const auto link = hv::clustered_link(rho, 100'000, space, 2.5, 10, 0.4);
  BOOST_TEST(link.power() == 3);
  BOOST_CHECK_CLOSE(link.link().beta(), 1.2036529680365298, 1e-12);
  BOOST_CHECK_CLOSE(link.link().delta(), 19.638819879385242, 1e-11);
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
