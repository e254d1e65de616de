// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_EXPECTED_EDGES_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_EXPECTED_EDGES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace boost_hv::detail {

/// Calls visit(source band, target band, bounds) for each cell that may hold an edge.
template <class Visit>
void for_each_cell(const row_tables& model, Visit visit) {
  const band_list& sources = model.pairs.sources->bands();
  const band_list& targets = model.pairs.targets->bands();
  for (std::size_t row = 0; row < model.plans.size(); ++row) {
    for (std::size_t column = model.plans[row].first_band; column < targets.size(); ++column) {
      visit(sources[row], targets[column], model.table(row, column));
    }
  }
}

inline double area_of(const band& sources, const band& targets) {
  return to_double(sources.size) * to_double(targets.size);
}

/// No less than the expected number of edges, from the table alone.
inline double expected_edges_bound(const row_tables& model) {
  double total = 0;
  for_each_cell(model, [&](const band& sources, const band& targets, const bounds& cell) {
    total += area_of(sources, targets) * cell.upper;
  });
  return total;
}

/// A weighted sum of the probabilities of chosen pairs of ranks. Those that are no pair count as 0.
class probability_sum {
public:
  probability_sum(const row_tables& model, double arcs_per_edge)
      : model_(model), arcs_per_edge_(arcs_per_edge) {}

  void add(std::uint64_t source, std::uint64_t target, double weight) {
    const pair_space& pairs = model_.pairs;
    if (pairs.form == pairing::unordered && target < source) return;
    if (pairs.bars_loops() && target == pairs.own_target_rank(source)) return;
    sources_[size_] = source;
    targets_[size_] = target;
    weights_[size_] =
        source == target && pairs.is_one_population() ? weight : weight * arcs_per_edge_;
    if (++size_ == block) flush();
  }

  void flush() {
    std::array<double, block> x{};
    std::array<double, block> y{};
    std::array<double, block> probability{};
    model_.pairs.sources->values_at(sources_.data(), size_, x.data());
    model_.pairs.targets->values_at(targets_.data(), size_, y.data());
    checked_probabilities(model_.pairs, *model_.law, x.data(), y.data(), size_, probability.data());
    for (std::size_t i = 0; i < size_; ++i) {
      total += weights_[i] * probability[i];
      if (weights_[i] > arcs_per_edge_) {
        variance += weights_[i] * weights_[i] * probability[i] * probability[i];
      }
    }
    size_ = 0;
  }

  bool is_exact = true;
  double total = 0;
  /// Of the total, if the pairs of weight above 1 were chosen at random. An overestimate.
  double variance = 0;

private:
  static constexpr std::size_t block = 256;
  const row_tables& model_;
  double arcs_per_edge_;
  std::size_t size_ = 0;
  std::array<std::uint64_t, block> sources_{};
  std::array<std::uint64_t, block> targets_{};
  std::array<double, block> weights_{};
};

/// Evaluates `density` random pairs for each edge that a cell's upper bound expects, or else all.
inline probability_sum sum_cells(const row_tables& model, const random_key& key,
                                 double arcs_per_edge, double density) {
  probability_sum sum(model, arcs_per_edge);
  random_stream stream(key.part(purpose::estimate), 0);
  const auto any_of = [&](const band& group) { return group.first + stream() % group.size; };
  for_each_cell(model, [&](const band& sources, const band& targets, const bounds& cell) {
    const double area = area_of(sources, targets);
    const double draws = std::ceil(area * cell.upper * density);
    if (draws < area) {
      sum.is_exact = false;
      for (std::uint64_t left = to_count(draws); left > 0; --left) {
        const std::uint64_t source = any_of(sources);
        sum.add(source, any_of(targets), area / draws);
      }
      return;
    }
    for (std::uint64_t source = sources.first; source < sources.end(); ++source) {
      for (std::uint64_t target = targets.first; target < targets.end(); ++target) {
        sum.add(source, target, 1);
      }
    }
  });
  sum.flush();
  return sum;
}

/// The sum of f over all pairs, a self-loop once and the others `arcs_per_edge` times, by
/// stratified sampling. It goes on until 1% is five standard errors, and until pairs that it has
/// not met are unlikely to add 0.5%. Where f is nearly 0 under a high envelope, it throws after
/// 2^27 draws or, with stored vertices, 16 times the graph's own work if that is more, up to 2^33.
inline double expected_edges(const row_tables& model, const random_key& key, double arcs_per_edge) {
  const double bound = expected_edges_bound(model);
  if (bound == 0) return 0;
  const bool is_stored = model.pairs.targets->vertex_table() != nullptr;
  const double most_draws = (std::max)(0x1p27, is_stored ? (std::min)(16 * bound, 0x1p33) : 0);
  for (std::uint64_t draws = 1 << 19;; draws *= 4) {
    // The floor keeps the density finite.
    const double density = to_double(draws) / (std::max)(bound, 1e-280);
    const probability_sum sum = sum_cells(model, key, arcs_per_edge, density);
    // What the pairs that were not sampled might add. A monotone law has no hidden peaks.
    const double unmet = model.law->form.is_monotone ? 0 : 15 * arcs_per_edge / density;
    const bool is_precise =
        sum.total > 0 && std::sqrt(sum.variance) <= 0.002 * sum.total && unmet <= 0.005 * sum.total;
    if (is_precise || sum.is_exact) return sum.total;
    if (to_double(draws) < most_draws) continue;
    if (model.law->form.is_monotone) return sum.total;
    reject<std::length_error>(
        "expected_edges", "the link's share of its envelope", sum.total / arcs_per_edge / bound,
        "larger for an answer within 1%: give the link a closer envelope, with bounded");
  }
}

}  // namespace boost_hv::detail

#endif
