// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_ROW_TABLES_HPP
#define BOOST_HV_DETAIL_ROWS_ROW_TABLES_HPP

#include <boost_hv/detail/rows/bound_table.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/rows/row_plan.hpp>
#include <boost_hv/detail/rows/symmetry.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/memory.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/detail/support/task_runner.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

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

  row_tables(pair_space space, handle<pair_law> link_law, const task_runner& tasks = {})
      : pairs(std::move(space)),
        law(std::move(link_law)),
        memory(block_size_for(pairs.num_vertices())),
        table(pairs, *law, memory, tasks) {
    if (pairs.targets->size() == 0) return;
    if (must_check_symmetry(pairs, *law)) require_symmetric_corners(pairs, *law);
    plans = buffer<row_plan>(pairs.sources->bands().size());
    const std::size_t shares =
        tasks.tasks_for(plans.size() * pairs.targets->bands().size(), cells_per_task);
    if (shares > 1) memory_of_helpers = std::make_unique<arena[]>(shares - 1);
    tasks(shares, [&](std::size_t share) {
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
