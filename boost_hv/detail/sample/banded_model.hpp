// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_BANDED_MODEL_HPP
#define BOOST_HV_DETAIL_SAMPLE_BANDED_MODEL_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/band_reader.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/sample/graph_model.hpp>
#include <boost_hv/detail/sums/expected_edges.hpp>
#include <boost_hv/detail/support/task_runner.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// The model of one or two populations in which a vertex has nothing but its value.
class banded_model final : public graph_model {
public:
  /// The key serves the estimates only.
  banded_model(pair_space pairs, handle<pair_law> law, bool is_directed, const random_key& key,
               const task_runner& tasks = {})
      : tables_(std::move(pairs), std::move(law), tasks), is_directed_(is_directed), key_(key) {}

  const row_tables& tables() const { return tables_; }

  std::uint64_t num_vertices() const override { return tables_.pairs.num_vertices(); }
  std::uint64_t rows() const override { return tables_.rows(); }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    return std::make_unique<band_reader>(tables_, key, first, last);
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
    if (source == target && pairs.omits_self_pairs()) return 0;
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

  const model_sums* own_sums() const override { return nullptr; }

private:
  friend class banded_sums;

  row_tables tables_;
  bool is_directed_;
  random_key key_;
};

}  // namespace boost_hv::detail

#endif
