// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_EXACTNESS_HPP
#define BOOST_HV_TEST_SUPPORT_EXACTNESS_HPP

#include "common.hpp"
#include "tally.hpp"

#include <functional>

using sampler = std::function<hv::graph_sample(boost::mt19937&)>;

/// A link written out from the model's definition: f(term(x), term(y)). The term saves time.
struct formula {
  std::function<double(double, double)> f;
  std::function<double(double)> term = [](double x) { return x; };
};

/// Tries every pair of many graphs against the formula, given each graph's fitness values.
class pair_census {
public:
  /// `left` is the number of left vertices in a bipartite graph.
  pair_census(formula link, const hv::options& settings, std::size_t left = 0)
      : link_(std::move(link)), settings_(settings), left_(left) {}

  void add(const hv::graph_sample& sample) {
    const std::size_t n = sample.num_vertices();
    const std::vector<char> linked = matrix_of(sample);
    const auto x = values_from(n, [&](std::size_t v) { return link_.term(sample.fitness(v)); });
    const auto y = values_from(n, [&](std::size_t v) { return link_.term(sample.in_fitness(v)); });
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = settings_.kind == hv::edge_kind::directed ? 0 : u; v < n; ++v) {
        const bool is_pair =
            left_ > 0 ? u < left_ && v >= left_ : u != v || settings_.allow_self_loops;
        count(u, v, is_pair ? link_.f(x[u], y[v]) : 0, linked[u * n + v] != 0);
      }
    }
  }

  /// Enough to see a loss of 2% of the edges, all but surely.
  bool has_power() const {
    return 0.02 * bins_[0].expected > 12 * std::sqrt(bins_[0].variance) + 50;
  }

  void check() const {
    BOOST_TEST(repeats_ == 0U);
    BOOST_TEST(unmatched_arcs_ == 0U);
    const std::size_t misfit = bins_.first_misfit();
    if (misfit < bins_.size()) {
      BOOST_ERROR("bin " << misfit << " has " << bins_[misfit].observed << " edges, not "
                         << bins_[misfit].expected);
    }
    // The same check must catch the same generator with every fiftieth edge lost.
    tally thinned = bins_;
    for (trials& bin : thinned) bin.observed -= std::floor(bin.observed / 50);
    BOOST_TEST(!thinned.is_plausible());
  }

  bool is_plausible() const { return bins_.is_plausible(); }

private:
  std::vector<char> matrix_of(const hv::graph_sample& sample) {
    const std::size_t n = sample.num_vertices();
    std::vector<char> linked(n * n);
    for (auto [u, v] : sample.edges()) {
      if (settings_.kind == hv::edge_kind::undirected && u > v) std::swap(u, v);
      repeats_ += std::exchange(linked.at(u * n + v), char{1}) != 0 ? 1U : 0U;
    }
    for (std::size_t cell = 0; settings_.kind == hv::edge_kind::symmetric && cell < n * n; ++cell) {
      unmatched_arcs_ += linked[cell] != linked[cell % n * n + cell / n] ? 1U : 0U;
    }
    return linked;
  }

  // A pair counts in the total; by its indices, which for n <= 16 is the pair itself; by how close
  // they are; and by its probability, in quarter octaves.
  void count(std::size_t u, std::size_t v, double p, bool is_edge) {
    const std::size_t closeness = u == v ? 0 : v == u + 1 ? 1 : u == v + 1 ? 2 : 3;
    const std::size_t level =
        p >= 1 ? 0
               : std::min<std::size_t>(
                     (hv::detail::bits_of(1.0) - hv::detail::bits_of(std::abs(p))) >> 50, 126) +
                     1;
    for (const std::size_t bin :
         {std::size_t{0}, 1 + u % 16 * 16 + v % 16, 257 + closeness, 261 + level}) {
      bins_[bin].add(p, is_edge ? 1 : 0);
    }
  }

  formula link_;
  hv::options settings_;
  std::size_t left_;
  tally bins_ = tally(389);
  std::size_t repeats_ = 0;
  std::size_t unmatched_arcs_ = 0;
};

inline pair_census take_census(const sampler& draw, const formula& link,
                               const hv::options& settings, std::size_t left = 0) {
  // Each census has a seed of its own, in the order of the calls.
  static unsigned seed = 0;
  boost::mt19937 gen(++seed);
  pair_census census(link, settings, left);
  while (!census.has_power()) census.add(draw(gen));
  return census;
}

template <class... Model>
void check_exact(const formula& link, const hv::options& settings, const Model&... model) {
  BOOST_TEST_CONTEXT("kind " << static_cast<int>(settings.kind) << ", loops "
                             << settings.allow_self_loops << ", stored "
                             << settings.store_vertices) {
    take_census([&](boost::mt19937& gen) { return hv::sample_graph(gen, model..., settings); },
                link, settings)
        .check();
  }
}

inline formula soft_sum(double beta, double delta) {
  return {[=](double t, double u) { return 1 / (1 + std::exp(-beta * (t + u - delta))); }};
}

#endif
