// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_ROW_TABLES_HPP
#define BOOST_HV_DETAIL_ROWS_ROW_TABLES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/bound_table.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/rows/row_plan.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// All that fixes a graph's edges. Immutable, so any number of threads may draw rows from it.
struct row_tables {
  random_key key;
  pair_space pairs;
  handle<pair_law> law;
  arena memory;
  bound_table table;
  buffer<row_plan> plans;  ///< By source band.

  // NOLINTNEXTLINE(modernize-pass-by-value): a move would be more code to compile, and no faster.
  row_tables(const random_key& row_key, const pair_space& space, const handle<pair_law>& link_law)
      : key(row_key),
        pairs(space),
        law(link_law),
        // About what the tables of an undirected graph take.
        memory(40 * pairs.sources->bands().size() * pairs.targets->bands().size() + 32768),
        table(pairs, *law, memory) {
    if (pairs.targets->size() == 0) return;
    row_planner planner(pairs.targets->bands(), memory);
    for (std::size_t row = 0; row < pairs.sources->bands().size(); ++row) {
      plans.push_back(planner.plan(&table(row, 0), pairs.first_target_band(row)));
    }
  }

  /// The number of rows that can hold an edge.
  std::uint64_t rows() const { return plans.empty() ? 0 : pairs.sources->size(); }
};

}  // namespace boost_hv::detail

#endif
