// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Random models whose numbers span all finite doubles, against their formulas in long double. The
// false-alarm rate of each check is in tally.hpp.

#include "support/common.hpp"
#include "support/tally.hpp"

#include <boost_hv/link/by_group.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/vertices/in_groups.hpp>
#include <boost_hv/vertices/in_space.hpp>
#include <boost_hv/vertices/values_from.hpp>

#include <array>
#include <functional>

namespace {

using wide = long double;

constexpr double largest = std::numeric_limits<double>::max();
constexpr double smallest = std::numeric_limits<double>::denorm_min();
constexpr std::size_t n = 24;
constexpr unsigned models = 600;

const auto if_long_double_is_wider =
    boost::unit_test::enable_if<(std::numeric_limits<wide>::max_exponent > 4000)>();

double narrowed(wide value, double least = -largest) {
  return static_cast<double>(std::clamp<wide>(value, least, largest));
}

double any_size(boost::mt19937& gen) {
  switch (gen() % 6) {
    case 0:
      return largest * (gen() % 3 == 0 ? 1 : uniform(gen));
    case 1:
      return smallest * std::floor(std::pow(10, uniform(gen, 0, 18)));
    case 2:
      return std::exp(uniform(gen, -3, 3));
    default:
      return std::pow(10, uniform(gen, -323, 308));
  }
}

double any_affinity(boost::mt19937& gen) {
  return gen() % 2 == 0 ? any_size(gen) : uniform(gen, 0, 3);
}

/// Values around three sizes, so that many pairs are alike.
std::vector<double> any_values(boost::mt19937& gen, double least) {
  const std::array<double, 3> sizes{any_size(gen), any_size(gen), any_size(gen)};
  return values_from(n, [&](std::size_t i) {
    const wide size = gen() % 16 == 0 ? 0 : sizes[i % 3];
    return narrowed(size * uniform(gen, least < 0 && i % 2 == 0 ? -2 : 0.5, 2), least);
  });
}

/// A pair's probability, from its values and the logarithm of its affinity. What decides it may be
/// moved by `slack` times the size of its terms, as rounding does.
using oracle = std::function<wide(wide x, wide y, wide log_affinity, wide slack)>;

enum class setting { plain, in_groups, in_space };

class census {
public:
  /// Draws the vertices under the link, with or without a random affinity.
  template <setting Setting, class Values, class Link>
  void add(boost::mt19937& gen, const Values& values, const Link& link, const oracle& f) {
    const hv::options settings = every_kind()[gen() % 6];
    if constexpr (Setting == setting::plain) {
      compare(gen, hv::sample_graph(gen, values, link, settings), settings, f,
              [](std::size_t /*u*/, std::size_t /*v*/) { return wide{0}; });
    } else if constexpr (Setting == setting::in_groups) {
      const double inside = any_affinity(gen);
      const double between = any_affinity(gen);
      std::vector<std::size_t> labels(n);
      for (std::size_t& label : labels) label = gen() % 3;
      const auto grouped = gen() % 2 == 0 ? hv::by_group(link, inside, between)
                                          : hv::by_group(link, {{inside, between, between},
                                                                {between, inside, between},
                                                                {between, between, inside}});
      compare(gen, hv::sample_graph(gen, hv::in_groups(values, labels), grouped, settings),
              settings, f, [&](std::size_t u, std::size_t v) {
                return std::log(wide{labels[u] == labels[v] ? inside : between});
              });
    } else {
      const double extent = std::pow(10, gen() % 2 == 0 ? uniform(gen, -140, 140) : 0);
      const double power = gen() % 8 == 0 ? std::min(any_size(gen), 1e100) : uniform(gen, 0, 4);
      std::vector<std::array<double, 1>> points(n);
      for (auto& point : points) point = {extent * uniform(gen)};
      compare(gen,
              hv::sample_graph(gen, hv::in_space(values, points, hv::euclidean(1)),
                               hv::decaying(link, power), settings),
              settings, f, [&](std::size_t u, std::size_t v) {
                return -power * std::log(std::abs(wide{points[u][0]} - points[v][0]));
              });
    }
  }

  void check() const {
    BOOST_TEST(bins_.is_plausible());
    // The same check must catch the loss of every fiftieth uncertain edge.
    tally thinned = bins_;
    for (std::size_t bin = 1; bin < 10; ++bin) thinned[bin].observed *= 0.98;
    BOOST_TEST(!thinned.is_plausible());
  }

private:
  static constexpr int redraws = 24;

  void compare(boost::mt19937& gen, const hv::graph_sample& sample, const hv::options& settings,
               const oracle& f, const std::function<wide(std::size_t, std::size_t)>& log_affinity) {
    const bool is_undirected = settings.kind == hv::edge_kind::undirected;
    std::vector<double> counts(n * n);
    for (int graph = 0; graph < redraws; ++graph) {
      for (const auto& [u, v] : list_of(sample.redraw(gen))) {
        ++counts[static_cast<std::size_t>(is_undirected && u > v ? v * n + u : u * n + v)];
      }
    }
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = settings.kind == hv::edge_kind::directed ? 0 : u; v < n; ++v) {
        if (u == v && !settings.allow_self_loops) continue;
        const auto at = [&](wide slack) {
          return static_cast<double>(
              f(sample.fitness(u), sample.fitness(v), log_affinity(u, v), slack));
        };
        const double low = at(-1e-14L);
        const double high = at(1e-14L);
        const double p = sample.probability(u, v);
        const double count = counts[u * n + v];
        if (!(p >= low * (1 - 1e-9) - 1e-300 && p <= high * (1 + 1e-9) + 1e-300) ||
            (high < 1e-30 && count > 0) || (low == 1 && count != redraws)) {
          BOOST_ERROR("x = " << sample.fitness(u) << ", y = " << sample.fitness(v)
                             << ", ln a = " << log_affinity(u, v) << ": p is " << p << " and not "
                             << low << ", with " << count << " edges");
          return;
        }
        if (high - low < 1e-6) bins_[static_cast<std::size_t>(10 * low)].add(low, count, redraws);
      }
    }
  }

  tally bins_ = tally(11);
};

/// The link of this beta on the margin `t(x) + t(y) + ln a - t(delta)`.
oracle threshold_oracle(wide beta, wide threshold, const std::function<wide(wide)>& term,
                        wide least_size) {
  return [=](wide x, wide y, wide log_affinity, wide slack) -> wide {
    if (std::isinf(log_affinity)) return log_affinity > 0 ? 1 : 0;
    const wide size = std::abs(term(x)) + std::abs(term(y)) + std::abs(log_affinity) +
                      std::abs(threshold) + least_size;
    const wide margin = term(x) + term(y) + log_affinity - threshold + slack * size;
    if (std::isinf(beta)) return margin > 0 ? 1 : 0;
    return 1 / (1 + std::exp(-beta * margin));
  };
}

template <setting Setting, class Values>
void add_thresholds(census& pairs, boost::mt19937& gen, const Values& values, double beta,
                    double delta, const std::function<oracle(wide)>& oracle_at) {
  BOOST_TEST_CONTEXT("beta " << beta << ", delta " << delta) {
    pairs.add<Setting>(gen, values, hv::soft_threshold(beta, delta), oracle_at(beta));
    pairs.add<Setting>(gen, values, hv::threshold(delta),
                       oracle_at(std::numeric_limits<long double>::infinity()));
  }
}

template <setting Setting>
void check_additive_thresholds() {
  boost::mt19937 gen(1);
  census pairs;
  for (unsigned model = 0; model < models; ++model) {
    const std::vector<double> x = any_values(gen, model % 4 == 0 ? 0 : -largest);
    const double delta = model % 5 == 0 ? any_size(gen) : narrowed(wide{x[1]} + x[gen() % n]);
    const double beta = model % 3 == 0 ? any_size(gen) : narrowed(1 / std::abs(wide{x[1]}));
    const auto oracle_at = [&](wide b) {
      return threshold_oracle(
          b, delta, [](wide value) { return value; }, 0);
    };
    add_thresholds<Setting>(pairs, gen, x, beta, delta, oracle_at);
    if constexpr (Setting == setting::plain) {
      if (model % 4 != 0) continue;
      add_thresholds<Setting>(pairs, gen, hv::values_from(exponential(), x), beta, delta,
                              oracle_at);
    }
  }
  pairs.check();
}

/// For a class in which z is the product of exp(term(x)) and exp(term(y)).
template <setting Setting, class Rho>
void add_products(census& pairs, boost::mt19937& gen, const Rho& rho, double least,
                  const std::function<wide(wide)>& term) {
  const std::vector<double> x = any_values(gen, least);
  const double delta =
      gen() % 5 == 0 ? any_size(gen) : narrowed(std::exp(term(x[1]) + term(x[gen() % n])));
  const double beta = gen() % 3 == 0 ? any_size(gen) : std::exp(uniform(gen, -8, 2));
  BOOST_TEST_CONTEXT("rho " << rho) {
    add_thresholds<Setting>(pairs, gen, hv::values_from(rho, x), beta, delta, [&](wide b) {
      return threshold_oracle(b, std::log(wide{delta}), term, 1);
    });
  }
}

double any_shape(boost::mt19937& gen) {
  return std::pow(10, gen() % 2 == 0 ? uniform(gen, -15, 15) : uniform(gen, -1, 1));
}

template <setting Setting>
void check_multiplicative_thresholds() {
  boost::mt19937 gen(2);
  census pairs;
  for (unsigned model = 0; model < models; ++model) {
    const double x_min = model % 2 == 0 ? any_size(gen) : 1;
    add_products<Setting>(pairs, gen, hv::power_law_distribution<>(1 + any_shape(gen), x_min),
                          x_min, [=](wide x) { return std::log(x / x_min); });
  }
  pairs.check();
}

template <setting Setting, class Link>
void check_product_link(wide (*of_ratio)(wide)) {
  boost::mt19937 gen(3);
  census pairs;
  for (unsigned model = 0; model < models; ++model) {
    const std::vector<double> x = any_values(gen, 0);
    const double scale =
        model % 4 == 0 ? any_size(gen) : narrowed(wide{x[1]} * x[gen() % n] * 2, smallest);
    const oracle f = [&](wide left, wide right, wide log_affinity, wide slack) {
      if (left * right == 0) return wide{0};
      const wide log_ratio = std::log(left * right / scale) + log_affinity + 1000 * slack;
      return of_ratio(std::exp(std::min<wide>(log_ratio, 1000)));
    };
    BOOST_TEST_CONTEXT(Link::name << ", S " << scale) {
      pairs.add<Setting>(gen, x, Link(scale), f);
    }
  }
  pairs.check();
}

wide capped(wide q) { return std::min<wide>(q, 1); }
wide poisson(wide q) { return -std::expm1(-q); }
wide odds(wide q) { return q / (1 + q); }

}  // namespace

BOOST_AUTO_TEST_CASE(known_pairs) {
  const auto chance = [](const auto& values, const auto& link) {
    return seeded(1, values, link).probability(0, 1);
  };
  // As a double, 1e-320 has only four digits.
  BOOST_CHECK_CLOSE(chance(std::vector{1e308, 1e-320}, hv::chung_lu(0.01)), 1e-10, 0.01);
  BOOST_CHECK_CLOSE(chance(std::vector{1e308, 1e308}, hv::soft_threshold(1e-308, 1e308)),
                    1 / (1 + std::exp(-1)), 1e-9);
}

BOOST_AUTO_TEST_CASE(a_product_that_equals_delta_is_not_above_it) {
  const auto x = values_from(60, [](std::size_t i) { return real(i + 1); });
  for (const double alpha : {1.01, 2.0, 2.5, 3.3}) {
    for (std::uint64_t delta = 2; delta < 400; ++delta) {
      arcs above;
      for (std::uint64_t u = 0; u < 60; ++u) {
        for (std::uint64_t v = std::max(u + 1, delta / (u + 1)); v < 60; ++v)
          above.emplace_back(u, v);
      }
      BOOST_REQUIRE(
          unordered(list_of(seeded(1, hv::values_from(hv::power_law_distribution<>(alpha), x),
                                   hv::threshold(real(delta))))) == above);
    }
  }
}

BOOST_AUTO_TEST_CASE(additive_thresholds, *if_long_double_is_wider) {
  check_additive_thresholds<setting::plain>();
  check_additive_thresholds<setting::in_groups>();
  check_additive_thresholds<setting::in_space>();
}

BOOST_AUTO_TEST_CASE(multiplicative_thresholds, *if_long_double_is_wider) {
  check_multiplicative_thresholds<setting::plain>();
  check_multiplicative_thresholds<setting::in_groups>();
  check_multiplicative_thresholds<setting::in_space>();
}

BOOST_AUTO_TEST_CASE(mixed_thresholds, *if_long_double_is_wider) {
  boost::mt19937 gen(4);
  census pairs;
  // A score past the largest double counts as that.
  const auto log_1_plus_exp = [](wide t) {
    return t > 100 ? narrowed(t) : std::log1p(std::exp(t));
  };
  for (unsigned model = 0; model < models / 2; ++model) {
    const double shape = any_shape(gen);
    const double scale = any_size(gen);
    add_products<setting::plain>(pairs, gen, hv::lomax_distribution<>(shape, scale), 0,
                                 [=](wide x) { return std::log1p(x / scale); });
    add_products<setting::plain>(pairs, gen, hv::fisk_distribution<>(shape, scale), 0, [=](wide x) {
      return log_1_plus_exp(shape * std::log(x / scale));
    });
    const double location = -any_size(gen);
    add_products<setting::plain>(pairs, gen, hv::logistic_distribution<>(location, scale), -largest,
                                 [=](wide x) { return log_1_plus_exp((x - location) / scale); });
  }
  pairs.check();
}

BOOST_AUTO_TEST_CASE(product_links, *if_long_double_is_wider) {
  check_product_link<setting::plain, hv::chung_lu>(capped);
  check_product_link<setting::plain, hv::norros_reittu>(poisson);
  check_product_link<setting::plain, hv::max_entropy>(odds);
  check_product_link<setting::in_groups, hv::chung_lu>(capped);
  check_product_link<setting::in_space, hv::max_entropy>(odds);
}
