// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_BANDED_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_BANDED_MODEL_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/bands/band_reader.hpp>
#include <boost_hv/detail/engines/bands/expected_degrees.hpp>
#include <boost_hv/detail/engines/bands/expected_edges.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A hash of the values and the bounds. A user's callable can only be known by some of its results.
inline std::uint64_t fingerprint_of(const row_tables& tables) {
  const pair_space& pairs = tables.pairs;
  auto hash = static_cast<std::uint64_t>(pairs.form);
  const auto take = [&hash](double value) { hash = hash_in(hash, ordinal_of(value)); };
  for (const pair_side* side : {&pairs.sources, &pairs.targets}) {
    const std::uint64_t size = (*side)->size();
    take(to_double(size));
    // Unstored values follow from the key; a few fitness values tell distributions apart.
    const bool is_stored = (*side)->vertex_table() != nullptr;
    for (std::uint64_t vertex = 0; is_stored && vertex < size; ++vertex) {
      take((*side)->value_of(vertex));
    }
    for (std::uint64_t vertex = 0; vertex < size && vertex < 64; ++vertex) {
      take(side->fitness(vertex));
    }
  }
  for (std::size_t row = 0; row < tables.plans.size(); ++row) {
    const double x = pairs.sources->bands()[row].low;
    for (std::size_t column = tables.plans[row].first_band; column < pairs.targets->bands().size();
         ++column) {
      const double y = pairs.targets->bands()[column].high;
      take(tables.law->form.is_monotone || x == y ? tables.table(row, column).upper
                                                  : tables.law->probability(x, y));
    }
  }
  return hash;
}

/// The model of one or two populations in which a vertex has nothing but its value.
template <class = void>
class banded_model final : public graph_model {
public:
  /// The key serves the estimates only.
  banded_model(pair_space pairs, handle<pair_law> law, bool is_directed, const random_key& key,
               unsigned threads = 1)
      : tables_(std::move(pairs), std::move(law), threads), is_directed_(is_directed), key_(key) {}

  const row_tables& tables() const { return tables_; }

  std::uint64_t num_vertices() const override { return tables_.pairs.num_vertices(); }
  std::uint64_t rows() const override { return tables_.rows(); }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    return std::make_unique<band_reader<>>(tables_, key, first, last);
  }

  double fitness(std::uint64_t vertex, bool as_target) const override {
    const pair_space& pairs = tables_.pairs;
    if (pairs.form == pairing::bipartite) as_target = vertex >= pairs.target_offset();
    return as_target ? pairs.targets.fitness(vertex - pairs.target_offset())
                     : pairs.sources.fitness(vertex);
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    const pair_space& pairs = tables_.pairs;
    if (!is_directed_ && source > target) std::swap(source, target);
    if (source >= pairs.sources->size() || target < pairs.target_offset()) return 0;
    if (source == target && pairs.bars_loops()) return 0;
    const double x = pairs.sources->value_of(source);
    const double y = pairs.targets->value_of(target - pairs.target_offset());
    double result = 0;
    checked_probabilities(pairs, *tables_.law, &x, &y, 1, &result);
    if (must_check_symmetry(pairs, *tables_.law))
      require_symmetric(pairs, *tables_.law, x, y, result);
    return result;
  }

  double expected_edges_bound() const override {
    return (std::min)(detail::expected_edges_bound(tables_), tables_.pairs.size());
  }

  double expected_edges(double arcs_per_edge) const override {
    return detail::expected_edges(tables_, key_, arcs_per_edge);
  }

  // A quick estimate, in which each pair that is tried stands for `weight` edges at most.
  edge_forecast forecast_edges(double arcs_per_edge) const override {
    const double weight = 1 + detail::expected_edges_bound(tables_) / 0x1p18;
    const double expected = sum_cells(tables_, key_, arcs_per_edge, 1 / weight).total;
    const double step = arcs_per_edge * (weight + 1);
    return {expected, 10 * std::sqrt(step * expected) + 200 * step};
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    std::vector<double> sums(static_cast<std::size_t>(tables_.pairs.num_vertices()));
    const bool has_two_sides = tables_.pairs.form == pairing::bipartite && !is_directed_;
    if (has_two_sides || !as_target) degree_sums(tables_, true).write(sums.data());
    if (has_two_sides || as_target) {
      degree_sums(tables_, false).write(sums.data() + tables_.pairs.target_offset());
    }
    return sums;
  }

  std::uint64_t fingerprint() const override { return fingerprint_of(tables_); }

private:
  row_tables tables_;
  bool is_directed_;
  random_key key_;
};

}  // namespace boost_hv::detail

#endif
