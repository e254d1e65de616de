// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_BOUND_TABLE_HPP
#define BOOST_HV_DETAIL_ROWS_BOUND_TABLE_HPP

#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_hv::detail {

/// Bounds on the probability in each cell, that is, for each source band (row) and target band
/// (column). They are the link's values at the cell's corners, which also test its promises.
/// Along a row neither bound ever falls.
class bound_table {
public:
  BOOST_NOINLINE bound_table(const pair_space& pairs, const pair_law& law, arena& memory)
      : columns_(pairs.targets->bands().size()),
        is_mirrored_(pairs.form == pairing::unordered ||
                     (pairs.is_one_population() && law.is_monotone() && law.is_symmetric())) {
    const band_list& sources = pairs.sources->bands();
    const band_list& targets = pairs.targets->bands();
    const std::size_t size =
        is_mirrored_ ? columns_ * (columns_ + 1) / 2 : sources.size() * columns_;
    cells_ = memory.take<bounds>(size);
    // Each column's low corner, and then its high one.
    buffer<double> room(3 * (2 * columns_));
    const corners at{room.data(), room.data() + 2 * columns_, room.data() + 4 * columns_};
    for (std::size_t row = 0; columns_ > 0 && row < sources.size(); ++row) {
      const std::size_t first = first_column(row);
      const std::size_t end = columns_ - (ends_in_lone_self_pair(pairs, row) ? 1 : 0);
      for (std::size_t column = first; column < end; ++column) {
        at.x[2 * column] = sources[row].low;
        at.y[2 * column] = targets[column].low;
        at.x[2 * column + 1] = sources[row].high;
        at.y[2 * column + 1] = targets[column].high;
      }
      law.envelope(at.x + 2 * first, at.y + 2 * first, 2 * (end - first), at.value + 2 * first);
      fill_row(pairs, row, end, at);
      if (law.is_monotone()) continue;
      // Sampling tries f only where the envelope is high, and would not see one that is far too
      // low.
      for (std::size_t i = 2 * first; i < 2 * end; i += 2) {
        if (at.value[i] < 1 && at.x[i] != at.y[i]) {
          checked_probabilities(pairs, law, at.x + i, at.y + i, 1, at.value + i);
        }
      }
    }
    if (law.is_monotone()) return;
    for (std::size_t cell = 0; cell < size; ++cell) cells_[cell].lower = 0;
  }

  /// Only from the row's first target band on.
  const bounds& operator()(std::size_t row, std::size_t column) const {
    return cells_[is_mirrored_ && column < row ? index_of(column, row) : index_of(row, column)];
  }

private:
  struct corners {
    double* x;
    double* y;
    double* value;

    double checked(const pair_space& pairs, std::size_t index, double least) const {
      const bounds promised{least, 1};
      if (!promised.admit(value[index])) {
        reject_probability(pairs, x[index], y[index], value[index], promised, monotone_promise);
      }
      return (std::max)(least, clamp_probability(value[index]));
    }
  };

  std::size_t first_column(std::size_t row) const { return is_mirrored_ ? row : 0; }

  std::size_t index_of(std::size_t row, std::size_t column) const {
    return row * columns_ + column - (is_mirrored_ ? row * (row + 1) / 2 : 0);
  }

  void fill_row(const pair_space& pairs, std::size_t row, std::size_t end, const corners& at) {
    bounds cell{0, 0};
    for (std::size_t column = first_column(row); column < columns_; ++column) {
      const bounds below = row > 0 ? cells_[index_of(row - 1, column)] : bounds{0, 0};
      cell = {(std::max)(cell.lower, below.lower), (std::max)(cell.upper, below.upper)};
      if (column < end) {
        cell.lower = at.checked(pairs, 2 * column, cell.lower);
        cell.upper = at.checked(pairs, 2 * column + 1, (std::max)(cell.upper, cell.lower));
      }
      cells_[index_of(row, column)] = cell;
    }
  }

  // No pair reaches f(top, top) then, so the link need not be a probability there.
  bool ends_in_lone_self_pair(const pair_space& pairs, std::size_t row) const {
    const band& sources = pairs.sources->bands()[row];
    return pairs.omits_self_pairs() && sources.first + 1 == pairs.sources->size() &&
           pairs.targets->bands()[columns_ - 1].size == 1 &&
           pairs.own_target_rank(sources.first) == sources.first;
  }

  std::size_t columns_;
  bool is_mirrored_;  ///< Only the cells from the diagonal on are stored.
  bounds* cells_;
};

}  // namespace boost_hv::detail

#endif
