// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_ROW_TABLES_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_ROW_TABLES_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/bands/bound_table.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_plan.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

// An undirected pair is tried in one order only, so a link that tells the orders apart would
// silently give a wrong graph.

inline bool must_check_symmetry(const pair_space& pairs, const pair_law& law) {
  return pairs.form == pairing::unordered && !law.form.is_symmetric;
}

/// Whether f(x, y) and f(y, x) differ by more than a link in single precision would round them.
inline bool is_asymmetric(double forward, double backward) {
  return !(std::abs(forward - backward) <= 1e-5 * std::abs(forward) + 1e-15);
}

/// Throws std::domain_error unless f(y, x) is `forward`, which is f(x, y).
BOOST_NOINLINE inline void require_symmetric(const pair_space& pairs, const pair_law& law, double x,
                                             double y, double forward) {
  if (!is_probability(forward)) return;  // That is reported where it matters.
  const double backward = law.probability(y, x);
  if (is_asymmetric(clamp_probability(forward), clamp_probability(backward))) {
    reject_link_value(pairs.sources.to_fitness(y), pairs.sources.to_fitness(x), backward,
                      show(forward) +
                          ", as with x and y swapped: an undirected graph needs a "
                          "symmetric link");
  }
}

/// Tries one pair of vertices from each pair of bands.
inline void require_symmetric_corners(const pair_space& pairs, const pair_law& law) {
  const band_list& bands = pairs.sources->bands();
  for (std::size_t row = 0; row < bands.size(); ++row) {
    for (std::size_t column = row; column < bands.size(); ++column) {
      const double x = bands[row].low;
      const double y = bands[column].high;
      if (x != y) require_symmetric(pairs, law, x, y, law.probability(x, y));
    }
  }
}

/// The bounds and plans from which rows are drawn. They are immutable and hold no key, so any
/// number of threads and samples may share them.
struct row_tables {
  pair_space pairs;
  handle<pair_law> law;
  arena memory;
  std::unique_ptr<arena[]> memory_of_helpers;  ///< For each task but the first.
  bound_table table;
  buffer<row_plan> plans;  ///< By source band.
  bool has_darts = false;

  row_tables(pair_space space, handle<pair_law> link_law, unsigned threads = 1)
      : pairs(std::move(space)),
        law(std::move(link_law)),
        memory(block_size_for(pairs.num_vertices())),
        table(pairs, *law, memory, threads) {
    if (pairs.targets->size() == 0) return;
    if (must_check_symmetry(pairs, *law)) require_symmetric_corners(pairs, *law);
    plans = buffer<row_plan>(pairs.sources->bands().size());
    const std::size_t shares =
        shares_for(threads, plans.size() * pairs.targets->bands().size(), cells_per_task);
    if (shares > 1) memory_of_helpers = std::make_unique<arena[]>(shares - 1);
    run_tasks(threads, shares, [&](std::size_t share) {
      plan_rows(share, shares, share == 0 ? memory : memory_of_helpers[share - 1]);
    });
    for (const row_plan& plan : plans) has_darts = has_darts || plan.segment_count > 0;
  }

  /// The number of rows that can hold an edge.
  std::uint64_t rows() const { return plans.empty() ? 0 : pairs.sources->size(); }

private:
  void plan_rows(std::size_t first_row, std::size_t stride, arena& room) {
    row_planner planner(pairs.targets->bands(), room);
    buffer<bounds> cells(pairs.targets->bands().size());
    for (std::size_t row = first_row; row < plans.size(); row += stride) {
      const std::size_t first = pairs.first_target_band(row);
      for (std::size_t column = first; column < cells.size(); ++column) {
        cells[column] = table(row, column);
      }
      plans[row] = planner.plan(row, cells.data(), first);
    }
  }

  // The last block is partly unused, and a huge page is resident as a whole. Only a large graph can
  // afford that, at up to 4 bytes a vertex.
  static std::size_t block_size_for(std::uint64_t vertices) {
    return vertices >= huge_page / 4 ? huge_page : arena::small_block;
  }
};

}  // namespace boost_hv::detail

#endif
