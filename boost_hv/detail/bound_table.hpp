// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BOUND_TABLE_HPP
#define BOOST_HV_DETAIL_BOUND_TABLE_HPP

#include <boost_hv/detail/band_list.hpp>
#include <boost_hv/detail/error.hpp>
#include <boost_hv/detail/pair_law.hpp>
#include <boost_hv/detail/pair_space.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_hv::detail {

/// Bounds on the probability in each cell, that is, for each source band (row) and target band
/// (column). They are the link's values at the cell's corners, which also test its promises.
/// Along a row neither bound ever falls.
class bound_table {
public:
  bound_table(const pair_space& pairs, const pair_law& law)
      : columns_(pairs.targets->bands().size()),
        cells_(pairs.sources->bands().size() * columns_, {0, 0}) {
    const band_list& targets = pairs.targets->bands();
    corners low(targets, &band::low);
    corners high(targets, &band::high);
    for (std::size_t row = 0; row < pairs.sources->bands().size(); ++row) {
      const std::size_t first = pairs.first_target_band(row);
      const std::size_t end = columns_ - (ends_in_lone_self_pair(pairs, row) ? 1 : 0);
      low.evaluate(law, pairs.sources->bands()[row].low, first, end);
      high.evaluate(law, pairs.sources->bands()[row].high, first, end);
      for (std::size_t column = first; column < columns_; ++column) {
        const bounds left = column > first ? (*this)(row, column - 1) : bounds{0, 0};
        const bounds below = row > 0 ? (*this)(row - 1, column) : bounds{0, 0};
        bounds& cell = cells_[row * columns_ + column];
        cell = {(std::max)(left.lower, below.lower), (std::max)(left.upper, below.upper)};
        if (column == end) break;
        cell.lower = low.checked(pairs, column, cell.lower);
        cell.upper = high.checked(pairs, column, (std::max)(cell.upper, cell.lower));
        if (!law.is_monotone()) low.try_under_envelope(pairs, law, column);
      }
    }
    if (law.is_monotone()) return;
    for (bounds& cell : cells_) cell.lower = 0;
  }

  const bounds& operator()(std::size_t row, std::size_t column) const {
    return cells_[row * columns_ + column];
  }

private:
  // The envelope at the same corner of each cell in a row.
  class corners {
  public:
    corners(const band_list& targets, double band::*edge_value)
        : x_(targets.size()), y_(targets.size()), values_(targets.size()) {
      for (std::size_t column = 0; column < targets.size(); ++column)
        y_[column] = targets[column].*edge_value;
    }

    void evaluate(const pair_law& law, double x, std::size_t first, std::size_t end) {
      std::fill(x_.begin(), x_.end(), x);
      law.envelope(x_.data() + first, y_.data() + first, end - first, values_.data() + first);
    }

    double checked(const pair_space& pairs, std::size_t column, double least) const {
      const bounds promised{least, 1};
      const double value = values_[column];
      if (!promised.admit(value))
        reject_probability(pairs, x_[column], y_[column], value, promised, monotone_promise);
      return (std::max)(least, clamp_probability(value));
    }

    // Sampling tries f only where the envelope is high, and would not see one that is far too low.
    void try_under_envelope(const pair_space& pairs, const pair_law& law,
                            std::size_t column) const {
      double probability = 0;
      if (values_[column] < 1 && x_[column] != y_[column])
        checked_probabilities(pairs, law, &x_[column], &y_[column], 1, &probability);
    }

  private:
    std::vector<double> x_;
    std::vector<double> y_;
    std::vector<double> values_;
  };

  // No pair reaches f(top, top) then, so the link need not be a probability there.
  bool ends_in_lone_self_pair(const pair_space& pairs, std::size_t row) const {
    const band& sources = pairs.sources->bands()[row];
    return pairs.omits_self_pairs() && sources.first + 1 == pairs.sources->size() &&
           pairs.targets->bands()[columns_ - 1].size == 1 &&
           pairs.own_target_rank(sources.first) == sources.first;
  }

  std::size_t columns_;
  std::vector<bounds> cells_;
};

}  // namespace boost_hv::detail

#endif
