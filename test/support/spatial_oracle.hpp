// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_SPATIAL_ORACLE_HPP
#define BOOST_HV_TEST_SUPPORT_SPATIAL_ORACLE_HPP

#include "common.hpp"
#include "tally.hpp"

#include <boost_hv/vertices/in_space.hpp>

#include <functional>

using location = std::vector<double>;
using distance_formula = std::function<double(const location&, const location&)>;
using spatial_formula = std::function<double(double, double, double)>;

inline distance_formula formula_of(const hv::euclidean& /*space*/, double period = inf) {
  return [period](const location& a, const location& b) {
    double length = 0;
    for (std::size_t axis = 0; axis < a.size(); ++axis) {
      const double direct = std::abs(a[axis] - b[axis]);
      length = std::hypot(length, direct > period / 2 ? period - direct : direct);
    }
    return length;
  };
}

inline distance_formula formula_of(const hv::torus& /*space*/) {
  return formula_of(hv::euclidean(1), 1);
}

/// By the haversine formula.
inline distance_formula formula_of(const hv::sphere& space) {
  return [radius = space.radius()](const location& a, const location& b) {
    const double degree = std::acos(-1.0) / 180;
    const auto haversine = [&](double angle) {
      return std::pow(std::sin(std::remainder(angle, 360) * degree / 2), 2);
    };
    const auto width = [&](double latitude) {
      return std::sin((90 - std::abs(latitude)) * degree);
    };
    const double sum = haversine(a[0] - b[0]) + width(a[0]) * width(b[0]) * haversine(a[1] - b[1]);
    return 2 * radius * std::asin(std::sqrt(std::min(1.0, sum)));
  };
}

struct known_pair {
  std::uint32_t u;
  std::uint32_t v;
  double distance;
  double p;
};

/// All pairs of a sample, with what the model's definition makes of its fitness values and points.
inline std::vector<known_pair> all_pairs_of(const hv::graph_sample& sample,
                                            const hv::options& settings,
                                            const distance_formula& distance,
                                            const spatial_formula& f) {
  const auto n = static_cast<std::uint32_t>(sample.num_vertices());
  std::vector<location> places;
  std::vector<double> x;
  for (std::uint32_t v = 0; v < n; ++v) {
    places.push_back(get(sample.position_map(), v));
    x.push_back(sample.fitness(v));
  }
  std::vector<known_pair> pairs;
  for (std::uint32_t u = 0; u < n; ++u) {
    for (std::uint32_t v = settings.kind == hv::edge_kind::directed ? 0 : u; v < n; ++v) {
      const double d = distance(places[u], places[v]);
      pairs.push_back({u, v, d, u != v || settings.allow_self_loops ? f(x[u], x[v], d) : 0});
    }
  }
  return pairs;
}

/// How often each ordered pair comes in redrawn graphs; an undirected edge has its smaller end
/// first.
class pair_counts {
public:
  explicit pair_counts(const hv::graph_sample& sample)
      : sample_(sample),
        n_(static_cast<std::size_t>(sample.num_vertices())),
        counts_(n_ * n_),
        latest_(n_ * n_) {}

  void add_graph(boost::mt19937& gen) {
    ++graphs;
    for (auto [u, v] : sample_.redraw(gen).edges()) {
      if (sample_.kind() == hv::edge_kind::undirected && u > v) std::swap(u, v);
      const auto cell = static_cast<std::size_t>(u * n_ + v);
      repeats += std::exchange(latest_.at(cell), graphs) == graphs ? 1U : 0U;
      ++counts_[cell];
    }
  }

  double operator()(std::size_t u, std::size_t v) const { return counts_[u * n_ + v]; }

  std::uint32_t graphs = 0;
  std::size_t repeats = 0;

private:
  hv::graph_sample sample_;
  std::size_t n_;
  std::vector<std::uint32_t> counts_;
  std::vector<std::uint32_t> latest_;
};

/// Pairs below this chance are far: most get darts, and no try.
inline constexpr double far_chance = 0.003;

/// Tallies the pairs in all; the far ones; by their indices; by their chance; and by their
/// distance.
inline tally tally_of(const std::vector<known_pair>& pairs, const pair_counts& counts,
                      double bias = 1, double far_bias = 1) {
  const auto octave = [](double value) {
    return static_cast<std::size_t>(value > 0 ? std::clamp(20 - std::ilogb(value), 0, 63) : 64);
  };
  tally bins(196);
  for (const known_pair& pair : pairs) {
    const bool is_far = pair.p < far_chance;
    const double p = std::min(1.0, pair.p * (is_far ? far_bias : bias));
    for (const std::size_t bin :
         {std::size_t{is_far ? 1U : 0U}, std::size_t{2} + pair.u % 8 * std::size_t{8} + pair.v % 8,
          66 + octave(p), 131 + octave(pair.distance)}) {
      bins[bin].add(p, counts(pair.u, pair.v), counts.graphs);
    }
  }
  return bins;
}

/// Compares many redrawn graphs with the definition. With `power`, it draws enough of them to show
/// that a bias of 2% among the near pairs alone, or the far ones alone, would be caught.
inline void check_pairs(const hv::graph_sample& sample, const std::vector<known_pair>& pairs,
                        bool power) {
  // Each check has a seed of its own, in the order of the calls.
  static unsigned seed = 0;
  boost::mt19937 gen(++seed);
  trials near;
  trials far;
  for (const known_pair& pair : pairs) (pair.p < far_chance ? far : near).add(pair.p, 0);
  // 2% of 400,000 edges is over 12 standard deviations.
  const double graphs = power ? 4e5 / std::min(near.expected, far.expected)
                              : std::min(200.0, 2e5 / (1 + near.expected));
  BOOST_TEST_REQUIRE(graphs < 1e5);
  pair_counts counts(sample);
  while (counts.graphs < graphs) counts.add_graph(gen);
  BOOST_TEST(counts.repeats == 0U);
  const tally bins = tally_of(pairs, counts);
  BOOST_TEST(bins.is_plausible(), "bin " << bins.first_misfit() << " is off");
  if (power) {
    BOOST_TEST(!tally_of(pairs, counts, 0.98, 1).is_plausible());
    BOOST_TEST(!tally_of(pairs, counts, 1, 1.02).is_plausible());
  }
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < pairs.size(); i += 1 + pairs.size() / 5000) {
    wrong += std::abs(sample.probability(pairs[i].u, pairs[i].v) - pairs[i].p) <=
                     1e-7 * pairs[i].p + 1e-300
                 ? 0U
                 : 1U;
  }
  BOOST_TEST(wrong == 0U);
  for (const known_pair& pair : pairs) {
    wrong += sample.kind() == hv::edge_kind::symmetric &&
                     counts(pair.u, pair.v) != counts(pair.v, pair.u)
                 ? 1U
                 : 0U;
  }
  BOOST_TEST(wrong == 0U);
}

inline std::vector<location> uniform_places(std::size_t n, std::size_t dimension,
                                            unsigned seed = 5) {
  boost::mt19937 gen(seed);
  std::vector<location> places(n, location(dimension));
  for (location& each : places) {
    for (double& coordinate : each) coordinate = uniform(gen);
  }
  return places;
}

using soft_link = hv::decaying<hv::soft_threshold>;

inline soft_link soft(double beta, double delta, double power) {
  return {hv::soft_threshold(beta, delta), power};
}

inline std::vector<double> scores(std::size_t n) {
  std::vector<double> values = heavy_tailed(n);
  for (double& value : values) value = 1.5 * std::log(value);
  return values;
}

#endif
