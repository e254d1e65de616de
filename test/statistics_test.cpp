// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// What the pair-by-pair tests cannot see: independence, the law of the fitness, and graphs too
// large for brute force. Each check has the false-alarm rate in tally.hpp.

#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/theory.hpp>

#include <boost/math/distributions/normal.hpp>

#include <functional>

namespace {

using edge_source = std::function<arcs(boost::mt19937&)>;

const std::vector<double> five{2, 2, 2, 3, 4};

// All 2^10 graphs on five vertices must come as often as independent edges make them.
bool has_product_law(const edge_source& draw) {
  boost::mt19937 gen(1);
  const double graphs = 300'000;
  const auto bit = [](std::uint64_t u, std::uint64_t v) {
    return std::size_t{1} << (v * (v - 1) / 2 + u);
  };
  std::vector<double> counts(1024);
  for (int graph = 0; graph < graphs; ++graph) {
    std::size_t shape = 0;
    for (const auto& [u, v] : unordered(draw(gen))) shape |= bit(u, v);
    ++counts[shape];
  }
  tally shapes(1024);
  for (std::size_t shape = 0; shape < 1024; ++shape) {
    double chance = 1;
    for (std::size_t v = 0; v < 5; ++v) {
      for (std::size_t u = 0; u < v; ++u) {
        chance *= (shape & bit(u, v)) != 0 ? five[u] * five[v] / 28 : 1 - five[u] * five[v] / 28;
      }
    }
    shapes[shape].add(chance, counts[shape], graphs);
  }
  return shapes.is_plausible();
}

// Bins of equal chance in the bulk, and halving ones in the upper tail.
bool is_uniform(const std::vector<double>& draws) {
  tally bins(60);
  for (const double draw : draws) {
    ++bins[std::min<std::size_t>(static_cast<std::size_t>(draw * 20), 19)].observed;
    for (std::size_t cut = 1; cut < 20; ++cut) {
      bins[20 + cut].observed += draw < real(cut) / 20 ? 1 : 0;
    }
    for (int halvings = 0; halvings < 20 && 1 - draw < std::ldexp(1, -halvings); ++halvings) {
      ++bins[40 + static_cast<std::size_t>(halvings)].observed;
    }
  }
  for (std::size_t i = 0; i < 20; ++i) {
    bins[i].add(0.05, 0, real(draws.size()));
    bins[20 + i].add(real(i) / 20, 0, real(draws.size()));
    bins[40 + i].add(std::ldexp(1, -static_cast<int>(i)), 0, real(draws.size()));
  }
  return bins.is_plausible();
}

template <class Rho, class Cdf>
void check_law(const Rho& rho, Cdf cdf) {
  const std::size_t n = 600'000;
  for (const hv::options& settings : {undirected, unstored()}) {
    const hv::graph_sample sample = seeded(3, n, rho, hv::threshold(inf), settings);
    const auto levels = values_from(n, [&](std::size_t v) { return cdf(sample.fitness(v)); });
    BOOST_TEST(is_uniform(levels));
    BOOST_TEST(!is_uniform(
        values_from(n, [&](std::size_t v) { return 1 - std::pow(1 - levels[v], 1.02); })));
  }
  boost::mt19937 gen(4);
  Rho copy = rho;
  BOOST_TEST(is_uniform(values_from(100'000, [&](std::size_t /*i*/) { return cdf(copy(gen)); })));
}

std::size_t quartile_of(double score) { return static_cast<std::size_t>(-4 * std::expm1(-score)); }

}  // namespace

BOOST_AUTO_TEST_CASE(edges_are_independent) {
  BOOST_TEST(has_product_law(
      [](boost::mt19937& gen) { return list_of(hv::sample_graph(gen, five, hv::chung_lu(28))); }));
  // A generator that redraws one in five empty graphs.
  BOOST_TEST(!has_product_law([](boost::mt19937& gen) {
    const arcs first = list_of(hv::sample_graph(gen, five, hv::chung_lu(28)));
    return first.empty() && gen() % 5 == 0 ? list_of(hv::sample_graph(gen, five, hv::chung_lu(28)))
                                           : first;
  }));
}

BOOST_AUTO_TEST_CASE(the_edge_count_has_the_variance_of_independent_edges) {
  const std::vector<double> weights = heavy_tailed(150);
  trials pairs;
  for (std::size_t v = 0; v < weights.size(); ++v) {
    for (std::size_t u = 0; u < v; ++u) pairs.add(std::min(1.0, weights[u] * weights[v] / 100), 0);
  }
  boost::mt19937 gen(2);
  const int graphs = 40'000;
  double squares = 0;
  for (int graph = 0; graph < graphs; ++graph) {
    squares += std::pow(
        real(list_of(hv::sample_graph(gen, weights, hv::chung_lu(100))).size()) - pairs.expected,
        2);
  }
  // Chi-squared, nearly normal; five standard errors, or 3.5%, have a chance of 6e-7.
  BOOST_TEST(std::abs(squares / graphs / pairs.variance - 1) < 5 * std::sqrt(2.0 / graphs));
}

BOOST_AUTO_TEST_CASE(each_distribution_fits_its_cdf) {
  check_law(exponential(2), [](double x) { return 1 - std::exp(-2 * x); });
  check_law(std::exponential_distribution<>(0.5), [](double x) { return 1 - std::exp(-x / 2); });
  check_law(weibull(3, 2), [](double x) { return 1 - std::exp(-x * x * x / 8); });
  check_law(std::weibull_distribution<>(0.5, 4),
            [](double x) { return 1 - std::exp(-std::sqrt(x) / 2); });
  check_law(hv::gompertz_distribution<>(0.3, 2),
            [](double x) { return 1 - std::exp(-0.3 * (std::exp(2 * x) - 1)); });
  check_law(hv::power_law_distribution<>(2.5, 3),
            [](double x) { return 1 - std::pow(x / 3, -1.5); });
  check_law(hv::logistic_distribution<>(-1, 2),
            [](double x) { return 1 / (1 + std::exp(-(x + 1) / 2)); });
  check_law(hv::fisk_distribution<>(3, 2), [](double x) { return 1 / (1 + std::pow(x / 2, -3)); });
  check_law(hv::lomax_distribution<>(1.5, 4),
            [](double x) { return 1 - std::pow(1 + x / 4, -1.5); });
  check_law(hv::from_cdf(boost::math::normal(1, 2)),
            [](double x) { return std::erfc((1 - x) / std::sqrt(8)) / 2; });
  check_law(hv::as_class<hv::mixed_tag>(exponential(), 1.01),
            [](double x) { return 1 - std::exp(-x); });
  const auto square = [](double x) { return x * x; };
  const auto root = [](double t) { return std::sqrt(t); };
  check_law(hv::additive_fitness(square, root), [](double x) { return 1 - std::exp(-x * x); });
  check_law(hv::multiplicative_fitness(square, root, 3),
            [](double x) { return 1 - std::pow(x, -4); });
  check_law(hv::mixed_fitness(square, root, 3),
            [](double x) { return 1 - std::pow(1 + x * x, -2); });
}

BOOST_AUTO_TEST_CASE(an_index_says_nothing_of_the_fitness) {
  for (const hv::options& settings : {undirected, unstored()}) {
    // The joint law of three vertices, over many graphs.
    for (const unsigned n : {3U, 5U, 40U}) {
      boost::mt19937 gen(n);
      tally triples(64);
      for (int graph = 0; graph < 40'000; ++graph) {
        const auto sample = hv::sample_graph(gen, n, exponential(), hv::threshold(inf), settings);
        ++triples[16 * quartile_of(sample.fitness(0)) + 4 * quartile_of(sample.fitness(1)) +
                  quartile_of(sample.fitness(n - 1))]
              .observed;
      }
      for (trials& bin : triples) bin.add(1.0 / 64, 0, 40'000);
      BOOST_TEST(triples.is_plausible());
    }
    // Neighbours, in each eighth of one graph.
    const auto sample = seeded(6, 800'000U, exponential(), hv::threshold(inf), settings);
    tally pairs(128);
    for (std::size_t v = 0; v < 800'000; v += 2) {
      ++pairs[v / 100'000 * 16 + 4 * quartile_of(sample.fitness(v)) +
              quartile_of(sample.fitness(v + 1))]
            .observed;
    }
    for (trials& bin : pairs) bin.add(1.0 / 16, 0, 50'000);
    BOOST_TEST(pairs.is_plausible());
  }
}

BOOST_AUTO_TEST_CASE(the_fittest_unstored_vertex_has_the_law_of_a_maximum) {
  for (const std::uint64_t n : {std::uint64_t{1000}, std::uint64_t{1'000'000'000'000}}) {
    BOOST_TEST(is_uniform(values_from(3000, [&](std::size_t seed) {
      const hv::detail::unstored_population vertices({seed, n}, n, {});
      return std::exp(real(n) *
                      std::log1p(-std::exp(-vertices.value_of(vertices.vertex_at(n - 1)))));
    })));
  }
}

BOOST_AUTO_TEST_CASE(a_million_vertices_block_by_block) {
  // Under x y / S the expected edges between two blocks of vertices have a closed form.
  const std::size_t n = 1'000'000;
  boost::mt19937 gen(7);
  const auto block_of = [](double x) { return static_cast<std::size_t>(std::log2(x) * 4); };
  const auto weights =
      values_from(n, [&](std::size_t /*i*/) { return std::pow(uniform(gen, 1e-3, 1), -2.0 / 3); });
  std::vector<double> sums(27);
  std::vector<double> squares(27);
  for (const double x : weights) {
    sums[block_of(x)] += x;
    squares[block_of(x)] += x * x;
  }
  tally blocks(std::size_t{27} * 27);
  for (const auto& [u, v] : hv::sample_graph(gen, weights, hv::chung_lu(4e5), directed).edges()) {
    ++blocks[27 * block_of(weights[u]) + block_of(weights[v])].observed;
  }
  trials all;
  for (std::size_t cell = 0; cell < blocks.size(); ++cell) {
    const std::size_t row = cell / 27;
    // The mean is an upper bound on the variance.
    blocks[cell].expected = blocks[cell].variance =
        (sums[row] * sums[cell % 27] - (row == cell % 27 ? squares[row] : 0)) / 4e5;
    all = {all.observed + blocks[cell].observed, all.expected + blocks[cell].expected,
           all.variance + blocks[cell].variance};
  }
  BOOST_TEST(blocks.is_plausible());
  BOOST_TEST(all.is_plausible());
  all.observed *= 1.003;
  BOOST_TEST(!all.is_plausible());
}

BOOST_AUTO_TEST_CASE(a_slice_of_a_trillion_vertices_has_the_predicted_edges) {
  const std::uint64_t n = 1'000'000'000'000;
  const hv::soft_threshold f = hv::scale_free_link(exponential(), n, 3.5, 20);
  const auto sample = seeded(8, n, exponential(), f, unstored(directed));
  const std::uint64_t first = n / 3;
  const std::uint64_t rows = 100'000;
  // With a reach of about 1e-11 a row is Poisson, and the sum of f over the others is within 1e-5
  // of its mean.
  trials count;
  for (std::uint64_t v = first; v < first + rows; ++v) {
    count.expected += hv::expected_degree(exponential(), f, n, sample.fitness(v));
  }
  count.variance = count.expected;
  std::vector<double> places;
  for (const auto& [u, v] : sample.edges(first, first + rows)) places.push_back(real(v) / real(n));
  count.observed = real(places.size());
  BOOST_TEST(count.is_plausible());
  BOOST_TEST(is_uniform(places));
  count.observed *= 0.98;
  BOOST_TEST(!count.is_plausible());
}

BOOST_AUTO_TEST_CASE(equal_ranges_of_unstored_rows_hold_equal_work) {
  const std::uint64_t n = 1'000'000'000'000;
  const auto sample =
      seeded(9, n, exponential(), hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20), unstored());
  // An undirected row has 10 edges on average, with a standard deviation under 10; 3% is over nine
  // errors.
  for (const std::uint64_t first : {std::uint64_t{0}, n / 2, n - 100'000}) {
    BOOST_CHECK_CLOSE(real(list_of(sample.edges(first, first + 100'000)).size()), 1e6, 3.0);
  }
}
