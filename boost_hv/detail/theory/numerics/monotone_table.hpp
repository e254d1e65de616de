// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_MONOTONE_TABLE_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_MONOTONE_TABLE_HPP

#include <boost_hv/detail/theory/numerics/chebyshev.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A slow function that never falls, as polynomials that are made when first needed. It is right to
/// about 1e-10 of its change over a cell, or to the precision of a function that works in floats.
class monotone_table {
public:
  /// For arguments from `least` to `most`, which are whole numbers.
  monotone_table(std::function<double(double)> function, double least, double most)
      : function_(std::move(function)),
        least_(least),
        roots_(static_cast<std::size_t>((most - least) * cells_per_unit) + 1) {}

  double operator()(double argument) {
    const double scaled = (argument - least_) * cells_per_unit;
    BOOST_ASSERT(scaled >= 0 && scaled < static_cast<double>(roots_.size()));
    const int root = static_cast<int>(scaled);
    double width = 1 / cells_per_unit;
    double from = least_ + root * width;
    std::size_t& slot = roots_[static_cast<std::size_t>(root)];
    if (slot == none) slot = make_cell(from, width);
    std::size_t index = slot;
    while (cells_[index].kind == form::halved) {
      width /= 2;
      const std::size_t half = argument >= from + width ? 1 : 0;
      from += static_cast<double>(half) * width;
      if (cells_[index].halves[half] == none) {
        const std::size_t made = make_cell(from, width);
        cells_[index].halves[half] = made;
      }
      index = cells_[index].halves[half];
    }
    const cell& found = cells_[index];
    if (found.kind == form::direct) return function_(argument);
    // Kept between the ends, so that a fitness never leaves its support.
    const double value = found.low + found.rise((argument - from) / width);
    return (std::min)((std::max)(value, found.low), found.high);
  }

private:
  static constexpr double cells_per_unit = 4;
  static constexpr std::size_t none = 0;

  enum class form { polynomial, halved, direct };

  struct cell {
    form kind;
    double low;
    double high;
    chebyshev<8> rise;
    std::array<std::size_t, 2> halves;
  };

  static bool is_float(double value) {
    return std::abs(value) <= (std::numeric_limits<float>::max)() &&
           static_cast<double>(static_cast<float>(value)) == value;
  }

  std::size_t make_cell(double from, double width) {
    cell made{form::polynomial, function_(from), function_(from + width), {}, {}};
    if (made.low != made.high) {
      bool are_floats = true;
      made.rise = chebyshev<8>([&](double place) {
        const double value = function_(from + width * place);
        are_floats = are_floats && is_float(value);
        return value - made.low;
      });
      const double change = std::abs(made.high - made.low);
      const double size = (std::max)(std::abs(made.low), std::abs(made.high));
      // Halving would never get below a function's own rounding.
      const double noise = are_floats || width < 0x1p-6 ? 1e-6 : 1e-14;
      const double allowed =
          1e-9 * change + noise * (size + (std::min)(change / width, 64 * change));
      if (!(made.rise.error() <= allowed && std::isfinite(allowed))) {
        made.kind = width > 0x1p-16 && cells_.size() < 50'000 ? form::halved : form::direct;
      }
    }
    cells_.push_back(made);
    return cells_.size() - 1;
  }

  std::function<double(double)> function_;
  double least_;
  std::vector<std::size_t> roots_;
  std::vector<cell> cells_ = std::vector<cell>(1);  ///< The first stands for none.
};

}  // namespace boost_hv::detail

#endif
