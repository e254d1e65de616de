// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_GROUP_CENSUS_HPP
#define BOOST_HV_TEST_SUPPORT_GROUP_CENSUS_HPP

#include "common.hpp"
#include "tally.hpp"

#include <array>
#include <functional>

/// A link written out from the model's definition: f(x, y, affinity).
using group_formula = std::function<double(double, double, double)>;
using affinity_by_label = std::function<double(std::size_t, std::size_t)>;

inline affinity_by_label two_numbers(double inside, double between) {
  return [=](std::size_t r, std::size_t s) { return r == s ? inside : between; };
}

inline group_formula chung_lu_formula(double scale) {
  return [=](double x, double y, double a) { return std::min(1.0, a * x * y / scale); };
}

inline group_formula soft_formula(double beta, double delta) {
  return [=](double x, double y, double a) {
    return a > 0 ? 1 / (1 + std::exp(-beta * (x + y + std::log(a) - delta))) : 0;
  };
}

/// A sample's probabilities by the formula, for every ordered pair.
class pair_table {
public:
  pair_table(const hv::graph_sample& sample, const hv::options& settings, const group_formula& f,
             const affinity_by_label& affinity)
      : n_(sample.num_vertices()),
        is_directed_(settings.kind == hv::edge_kind::directed),
        chances_(n_ * n_) {
    for (std::size_t v = 0; v < n_; ++v) groups_.push_back(sample.group(v));
    const auto x = values_from(n_, [&](std::size_t v) { return sample.fitness(v); });
    const auto y = values_from(n_, [&](std::size_t v) { return sample.in_fitness(v); });
    for (std::size_t u = 0; u < n_; ++u) {
      for (std::size_t v = 0; v < n_; ++v) {
        if (u == v && !settings.allow_self_loops) continue;
        chances_[u * n_ + v] = f(x[u], y[v], affinity(groups_[u], groups_[v]));
      }
    }
  }

  double operator()(std::size_t u, std::size_t v) const { return chances_[u * n_ + v]; }

  /// Calls visit(u, v, probability, whether they share a group) for each pair that is tried.
  template <class Visit>
  void for_each_pair(Visit visit) const {
    for (std::size_t u = 0; u < n_; ++u) {
      for (std::size_t v = is_directed_ ? 0 : u; v < n_; ++v) {
        visit(u, v, (*this)(u, v), groups_[u] == groups_[v]);
      }
    }
  }

  double expected(bool inside) const {
    double sum = 0;
    for_each_pair([&](std::size_t /*u*/, std::size_t /*v*/, double p, bool is_inside) {
      if (is_inside == inside) sum += p;
    });
    return sum;
  }

private:
  std::size_t n_;
  bool is_directed_;
  std::vector<std::size_t> groups_;
  std::vector<double> chances_;
};

/// Checks what the sample says of its probabilities and their sums.
inline void check_sums(const hv::graph_sample& sample, const pair_table& table) {
  const std::size_t n = sample.num_vertices();
  const std::vector<double> out = sample.expected_degrees();
  const std::vector<double> in = sample.expected_in_degrees();
  const auto is_near = [](double found, double wanted, double share) {
    return std::abs(found - wanted) <= share * wanted + 1e-290;
  };
  std::size_t wrong_pairs = 0;
  std::size_t wrong_degrees = 0;
  double all_arcs = 0;
  for (std::size_t u = 0; u < n; ++u) {
    double row = 0;
    double column = 0;
    for (std::size_t v = 0; v < n; ++v) {
      if ((u + v) % 7 == 0 && !is_near(sample.probability(u, v), table(u, v), 1e-7)) ++wrong_pairs;
      row += table(u, v);
      column += table(v, u);
    }
    if (!is_near(out[u], row, 0.01) || !is_near(in[u], column, 0.01)) ++wrong_degrees;
    all_arcs += row;
  }
  BOOST_TEST(wrong_pairs == 0U);
  BOOST_TEST(wrong_degrees == 0U);
  const double edges = sample.kind() == hv::edge_kind::undirected
                           ? table.expected(true) + table.expected(false)
                           : all_arcs;
  BOOST_TEST(is_near(sample.expected_edges(), edges, 0.01),
             sample.expected_edges() << " edges are expected, not " << edges);
}

/// Counts each pair's edges over redraws. Pairs inside groups and between them are judged apart:
/// in total, by probability, by each end, and one by one.
class group_census {
public:
  group_census(const hv::graph_sample& sample, const pair_table& table, std::size_t draws) {
    static unsigned seed = 0;  // Each census has its own, in the order of the calls.
    boost::mt19937 gen(++seed);
    const std::size_t n = sample.num_vertices();
    std::vector<std::uint32_t> counts(n * n);
    std::vector<std::size_t> last_draw(n * n);
    for (std::size_t draw = 1; draw <= draws; ++draw) {
      for (auto [u, v] : sample.redraw(gen).edges()) {
        if (sample.kind() == hv::edge_kind::undirected && u > v) std::swap(u, v);
        const auto cell = static_cast<std::size_t>(u * n + v);
        repeats_ += std::exchange(last_draw.at(cell), draw) == draw ? 1U : 0U;
        ++counts[cell];
      }
    }
    for (tally& bins : parts_) bins.resize(65 + 2 * n);
    table.for_each_pair([&](std::size_t u, std::size_t v, double p, bool is_inside) {
      const auto level = static_cast<std::size_t>(std::min(63.0, -2 * std::log2(p)));
      for (const std::size_t bin : {std::size_t{0}, 1 + level, 65 + u, 65 + n + v}) {
        parts_[is_inside ? 0 : 1][bin].add(p, counts[u * n + v], real(draws));
      }
      pairs_.emplace_back().add(p, counts[u * n + v], real(draws));
    });
  }

  /// Three statistical checks, each at false_alarm_rate.
  void check() const {
    BOOST_TEST(repeats_ == 0U);
    BOOST_TEST(parts_[0].is_plausible(), "bin " << parts_[0].first_misfit() << " inside groups");
    BOOST_TEST(parts_[1].is_plausible(), "bin " << parts_[1].first_misfit() << " between groups");
    BOOST_TEST(pairs_.is_plausible());
  }

  /// The same check must catch the same generator with 2% more or fewer edges in either part.
  void check_power() const {
    for (const tally& part : parts_) {
      for (const double factor : {0.98, 1.02}) {
        tally biased = part;
        for (trials& bin : biased) bin.observed = std::round(bin.observed * factor);
        BOOST_TEST((part[0].expected == 0 || !biased.is_plausible()));
      }
    }
  }

private:
  std::array<tally, 2> parts_;
  tally pairs_;
  std::size_t repeats_ = 0;
};

#endif
