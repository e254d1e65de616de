// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each include path and each name of release 1.0, used as its programs may. Lines are only ever
// added here. distributed_test.cpp has distributed.hpp.

#include <boost_hv/boost_hv.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/fitness/as_class.hpp>
#include <boost_hv/fitness/class_traits.hpp>
#include <boost_hv/fitness/exponential.hpp>
#include <boost_hv/fitness/fisk.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>
#include <boost_hv/fitness/from_cdf.hpp>
#include <boost_hv/fitness/from_transform.hpp>
#include <boost_hv/fitness/gompertz.hpp>
#include <boost_hv/fitness/logistic.hpp>
#include <boost_hv/fitness/lomax.hpp>
#include <boost_hv/fitness/power_law.hpp>
#include <boost_hv/fitness/weibull.hpp>
#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/link.hpp>
#include <boost_hv/link/all_pairs.hpp>
#include <boost_hv/link/bounded.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/monotone.hpp>
#include <boost_hv/link/product.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/threshold.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/progress.hpp>
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/theory.hpp>
#include <boost_hv/theory/choose_link.hpp>
#include <boost_hv/theory/fit_power_law.hpp>
#include <boost_hv/theory/predictions.hpp>
#include <boost_hv/two_populations.hpp>
#include <boost_hv/version.hpp>

#include <boost/math/distributions/exponential.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <random>
#include <type_traits>
#include <vector>

namespace hv = boost_hv;

namespace {

struct bundle {
  double value = 0;
};

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, bundle>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;

const std::exponential_distribution<> rho;
const std::vector<int> values{1, 2, 3};

double same(double x) { return x; }
double certain(double /*x*/, double /*y*/) { return 1; }

template <class... Model>
hv::graph_sample draw(const Model&... model) {
  boost::mt19937 gen(1);
  return hv::sample_graph(gen, model...);
}

}  // namespace

static_assert(BOOST_HV_VERSION >= 100000 && hv::stream_version == 1);
static_assert(hv::default_max_edges == 200'000'000);
static_assert(std::is_same_v<hv::fitness_traits<hv::fisk_distribution<>>::category, hv::mixed_tag>);
static_assert(std::is_same_v<hv::lomax_distribution<float>::param_type::distribution_type,
                             hv::lomax_distribution<float>>);

BOOST_AUTO_TEST_CASE(distributions) {
  BOOST_TEST(hv::gompertz_distribution<>(2, 3).shape() +
                 hv::gompertz_distribution<>(2, 3).param().rate() ==
             5);
  BOOST_TEST(hv::power_law_distribution(2.5, 3.0).alpha() +
                 hv::power_law_distribution<>(2, 3).x_min() ==
             5.5);
  BOOST_TEST(hv::logistic_distribution<>(2, 3).location() + hv::fisk_distribution<>(2, 3).scale() ==
             5);
  const auto delta = [](const auto& each) { return hv::size_independent_delta(each, 100); };
  BOOST_CHECK_CLOSE(delta(hv::additive_fitness(same, same)), std::log(100), 1e-9);
  BOOST_CHECK_CLOSE(delta(hv::from_cdf(boost::math::exponential())), std::log(100), 1e-9);
  BOOST_CHECK_CLOSE(delta(hv::multiplicative_fitness(same, same, 3)), 10, 1e-9);
  BOOST_CHECK_CLOSE(delta(hv::mixed_fitness(same, same, 3)), 10, 1e-9);
  BOOST_CHECK_CLOSE(
      delta(hv::as_class<hv::multiplicative_tag>(boost::random::weibull_distribution<>(2))), 100,
      1e-9);
  using traits = hv::fitness_traits<std::weibull_distribution<>>;
  const std::weibull_distribution<> square(2);
  traits::check(square);
  BOOST_TEST(traits::transform(square, 3) + traits::inverse_transform(square, 4) == 11);
  using additive = hv::class_traits<hv::additive_tag>;
  BOOST_TEST(additive::combine(1, 2) + additive::to_score(1) + additive::from_score(1) +
                 additive::pair_score(1) + additive::pair_value(1) + additive::sharpness(1) ==
             8);
}

BOOST_AUTO_TEST_CASE(links) {
  const hv::threshold shaped(9, hv::monotone(same));
  BOOST_TEST(shaped.delta() + shaped.shape()(1.0) + hv::soft_threshold(1, 2).beta() +
                 hv::constant(1).p() ==
             12);
  BOOST_TEST((!hv::chung_lu().scale() && *hv::norros_reittu(2).scale() == 2 &&
              *hv::max_entropy{3}.scale() == 3));
  const hv::bounded below(certain, hv::constant(1));
  BOOST_TEST(
      below.function()(0, 0) + below.envelope().p() + hv::all_pairs(certain).function()(0, 0) == 3);
  BOOST_TEST(num_edges(draw(values, below)) + num_edges(draw(values, hv::all_pairs(certain))) +
                 num_edges(draw(values, hv::monotone(certain))) ==
             9U);
  const hv::with_mean_degree wanted(hv::threshold(0), 2);
  BOOST_TEST(wanted.mean_degree() + wanted.link().delta() == 2);
  BOOST_TEST(draw(values, wanted).link<hv::threshold<>>().delta() < 3);
  BOOST_TEST(*draw(values, hv::chung_lu()).link<hv::chung_lu>().scale() == 6);
}

BOOST_AUTO_TEST_CASE(samples) {
  const hv::options settings{hv::edge_kind::symmetric, false, true};
  const hv::graph_sample s = draw(values, hv::constant(1), settings);
  BOOST_CHECK(s.kind() == settings.kind && !settings.allow_self_loops && settings.store_vertices);
  const hv::graph_sample::edge_range row = s.edges(0, 1);
  const hv::graph_sample::edge_iterator first = row.begin();
  const hv::graph_sample::fitness_map_type map = s.in_fitness_map();
  BOOST_TEST((!row.empty() && first->first == 0 && s.num_vertices() == 3));
  BOOST_TEST(s.fitness(0) + s.in_fitness(1) + map[2] + boost::get(s.fitness_map(), 0) == 7);
  BOOST_TEST(s.expected_edges() + s.expected_degrees()[0] + s.expected_in_degrees()[0] == 10);
  BOOST_TEST(*vertices(s).first + num_vertices(s) + source(*edges(s).first, s) +
                 get(boost::vertex_index, s, 2) ==
             5U);
  BOOST_TEST(target(*first, s) == get(get(boost::vertex_index, s), first->second));
  BOOST_CHECK(draw(hv::out_in(values, values), hv::constant(1)).kind() == hv::edge_kind::directed);
  BOOST_TEST(num_edges(draw(hv::out_in(3, rho, rho), hv::constant(1))) == 6U);
  BOOST_TEST(num_edges(draw(hv::bipartite(values, values), hv::constant(1))) +
                 num_edges(draw(hv::bipartite(2, rho, 3, rho), hv::constant(1))) ==
             15U);

  const hv::progress_callback stop = [](double /*done*/) { return false; };
  BOOST_CHECK_THROW(hv::make_graph<Graph>(s, 2, stop, 100), hv::cancelled);
  BOOST_TEST(hv::make_graph<Graph>(s, &bundle::value, 1, {}, 100)[2].value == 3);
  std::uint64_t sum = 0;
  hv::for_each_edge(
      s, [&](std::uint64_t u, std::uint64_t v, unsigned thread) { sum += u + v + thread; }, 1, {});
  BOOST_TEST(sum == 12U);

  boost::mt19937 gen(1);
  const Gen loops(gen, {1, 2, 3}, hv::constant(1), true);
  BOOST_TEST(num_edges(Graph(loops, Gen(), 3)) +
                 num_edges(Graph(Gen(gen, 3, rho, hv::constant(1), false), Gen(), 3)) ==
             9U);
  BOOST_TEST(loops.fitness(0) + loops.fitness_map()[1] + loops.sample().fitness(2) == 6);
}

BOOST_AUTO_TEST_CASE(theory) {
  const hv::soft_threshold f = hv::scale_free_link(rho, 5000, 3, 10);
  BOOST_CHECK_CLOSE(hv::mean_degree(rho, f, 5000) + hv::degree_exponent(rho, f), 13, 1e-4);
  BOOST_CHECK_CLOSE(hv::degree_pmf(rho, f, 5000, 0) + hv::degree_ccdf(rho, f, 5000, 1), 1, 1e-4);
  BOOST_CHECK_CLOSE(hv::expected_degree(rho, hv::threshold(std::log(99)), 100, 0), 1, 1e-4);
  BOOST_CHECK_CLOSE(hv::size_independent_delta(rho, 100, [](double /*z*/) { return 0.5; }),
                    std::log(50), 1e-4);
  BOOST_CHECK_CLOSE(hv::size_independent_soft_delta(rho, 100, 0.5), 2 * std::log(100), 1e-9);
  std::vector<int> degrees;
  for (int rank = 1; rank <= 5000; ++rank) degrees.push_back(50'000 / rank);
  const hv::power_law_fit fit = hv::fit_power_law(degrees);
  const auto [exponent, k_min, standard_error, ks_distance] = fit;
  BOOST_TEST(
      (std::abs(exponent - 2) < 0.1 && k_min >= 10 && standard_error > 0 && ks_distance < 0.1));
}
