// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_BOUND_TABLE_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_BOUND_TABLE_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_hv::detail {

/// Fewer cells than this do not pay for a thread.
inline constexpr std::size_t cells_per_task = 1 << 12;

/// Bounds on the probability in each cell, that is, for each source band (row) and target band
/// (column). They are the link's values at the cell's corners, which also test its promises.
/// Along a row neither bound ever falls.
class bound_table {
public:
  BOOST_NOINLINE bound_table(const pair_space& pairs, const pair_law& law, arena& memory,
                             unsigned threads = 1)
      : columns_(pairs.targets->bands().size()),
        is_mirrored_(pairs.form == pairing::unordered ||
                     (pairs.is_one_population() && law.form.is_monotone && law.form.is_symmetric)) {
    const band_list& sources = pairs.sources->bands();
    const std::size_t size =
        is_mirrored_ ? columns_ * (columns_ + 1) / 2 : sources.size() * columns_;
    cells_ = memory.take<bounds>(size);
    const std::size_t rows = columns_ > 0 ? sources.size() : 0;
    const std::size_t shares = shares_for(threads, size, cells_per_task);
    run_tasks(threads, shares, [&](std::size_t share) {
      buffer<double> room(3 * (2 * columns_));
      for (std::size_t row = share; row < rows; row += shares)
        read_corners(pairs, law, row, room.data());
    });
    for (std::size_t row = 0; row < rows; ++row) check_row(pairs, law, row);
    if (law.form.is_monotone) return;
    for (std::size_t cell = 0; cell < size; ++cell) cells_[cell].lower = 0;
  }

  /// The column must not lie before the row's first target band.
  const bounds& operator()(std::size_t row, std::size_t column) const {
    return cells_[is_mirrored_ && column < row ? index_of(column, row) : index_of(row, column)];
  }

  /// The rest of a row as an array, or null if some of it is only held in mirror image.
  const bounds* cells_from(std::size_t row, std::size_t column) const {
    return is_mirrored_ && column < row ? nullptr : cells_ + index_of(row, column);
  }

private:
  static double checked(const pair_space& pairs, double x, double y, double value, double least) {
    const bounds promised{least, 1};
    if (!promised.admit(value)) reject_probability(pairs, x, y, value, promised, monotone_promise);
    return (std::max)(least, clamp_probability(value));
  }

  std::size_t first_column(std::size_t row) const { return is_mirrored_ ? row : 0; }

  std::size_t index_of(std::size_t row, std::size_t column) const {
    return row * columns_ + column - (is_mirrored_ ? row * (row + 1) / 2 : 0);
  }

  std::size_t end_column(const pair_space& pairs, std::size_t row) const {
    return columns_ - (ends_in_lone_self_pair(pairs, row) ? 1 : 0);
  }

  void read_corners(const pair_space& pairs, const pair_law& law, std::size_t row, double* room) {
    // Each column's low corner, and then its high one.
    double* const x = room;
    double* const y = room + 2 * columns_;
    double* const value = room + 4 * columns_;
    const band& sources = pairs.sources->bands()[row];
    const std::size_t first = first_column(row);
    const std::size_t end = end_column(pairs, row);
    for (std::size_t column = first; column < end; ++column) {
      x[2 * column] = sources.low;
      y[2 * column] = pairs.targets->bands()[column].low;
      x[2 * column + 1] = sources.high;
      y[2 * column + 1] = pairs.targets->bands()[column].high;
    }
    law.envelope(x + 2 * first, y + 2 * first, 2 * (end - first), value + 2 * first);
    for (std::size_t column = first; column < end; ++column) {
      cells_[index_of(row, column)] = {value[2 * column], value[2 * column + 1]};
    }
  }

  // Turns the corners' values into bounds that never fall.
  void check_row(const pair_space& pairs, const pair_law& law, std::size_t row) {
    const band& sources = pairs.sources->bands()[row];
    const std::size_t end = end_column(pairs, row);
    bounds cell{0, 0};
    for (std::size_t column = first_column(row); column < columns_; ++column) {
      const bounds below = row > 0 ? cells_[index_of(row - 1, column)] : bounds{0, 0};
      cell = {(std::max)(cell.lower, below.lower), (std::max)(cell.upper, below.upper)};
      if (column < end) {
        const band& targets = pairs.targets->bands()[column];
        bounds corners = cells_[index_of(row, column)];
        cell.lower = checked(pairs, sources.low, targets.low, corners.lower, cell.lower);
        cell.upper = checked(pairs, sources.high, targets.high, corners.upper,
                             (std::max)(cell.upper, cell.lower));
        // Sampling evaluates f only where the envelope is high, so it would never notice an
        // envelope that is far too low. This checks one pair of the cell.
        if (!law.form.is_monotone && corners.lower < 1 && sources.low != targets.low) {
          checked_probabilities(pairs, law, &sources.low, &targets.low, 1, &corners.lower);
        }
      }
      cells_[index_of(row, column)] = cell;
    }
  }

  // Whether the row's last cell holds only the top vertex's pair with itself, which is barred. The
  // link need not be a probability there, so it is not evaluated.
  bool ends_in_lone_self_pair(const pair_space& pairs, std::size_t row) const {
    const band& sources = pairs.sources->bands()[row];
    return pairs.bars_loops() && sources.first + 1 == pairs.sources->size() &&
           pairs.targets->bands()[columns_ - 1].size == 1 &&
           pairs.own_target_rank(sources.first) == sources.first;
  }

  std::size_t columns_;
  bool is_mirrored_;  ///< Only the cells from the diagonal on are stored.
  bounds* cells_;
};

}  // namespace boost_hv::detail

#endif
