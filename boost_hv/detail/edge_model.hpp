// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EDGE_MODEL_HPP
#define BOOST_HV_DETAIL_EDGE_MODEL_HPP

#include <boost_hv/detail/bound_table.hpp>
#include <boost_hv/detail/pair_law.hpp>
#include <boost_hv/detail/pair_space.hpp>
#include <boost_hv/detail/poisson_table.hpp>
#include <boost_hv/detail/random_stream.hpp>
#include <boost_hv/detail/row_plan.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// All that fixes a graph's edges. Immutable, so any number of threads may draw rows from it.
struct edge_model {
  random_key key;
  pair_space pairs;
  std::unique_ptr<const pair_law> law;
  bound_table table;
  poisson_ladder ladder;
  std::vector<row_plan> plans;  ///< By source band.

  edge_model(const random_key& row_key, pair_space space, std::unique_ptr<const pair_law> link_law)
      : key(row_key), pairs(std::move(space)), law(std::move(link_law)), table(pairs, *law) {
    if (pairs.targets->size() == 0) return;
    plans.reserve(pairs.sources->bands().size());
    for (std::size_t row = 0; row < pairs.sources->bands().size(); ++row) {
      plans.emplace_back(&table(row, 0), pairs.first_target_band(row), pairs.targets->bands(), ladder);
    }
  }

  /// The number of rows that can hold an edge.
  std::uint64_t rows() const { return plans.empty() ? 0 : pairs.sources->size(); }
};

}  // namespace boost_hv::detail

#endif
