// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_SQUARE_MATRIX_HPP
#define BOOST_HV_DETAIL_LINK_SQUARE_MATRIX_HPP

#include <boost_hv/detail/core/error.hpp>

#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_hv::detail {

/// A matrix costs up to 56 bytes an entry, which is 940 MB here.
inline constexpr std::size_t most_matrix_groups = 4096;

inline void require_matrix_fits(const char* where, const char* name, std::size_t rows) {
  if (rows <= most_matrix_groups) return;
  reject<std::length_error>(where, name, show_count(rows),
                            "at most " + show_count(most_matrix_groups));
}

template <class Matrix>
using entry_as_double =
    decltype(static_cast<double>(*std::begin(*std::begin(std::declval<const Matrix&>()))));

/// How messages speak of a user's matrix, which is a range of ranges.
struct matrix_name {
  const char* where;
  const char* name;

  std::string row(std::size_t r) const { return name + ('[' + show_count(r) + "]"); }
  std::string entry(std::size_t r, std::size_t s) const {
    return row(r) + "[" + show_count(s) + "]";
  }

  [[noreturn]] void reject_unsymmetric(std::size_t r, std::size_t s, double value,
                                       double mirrored) const {
    reject(where, entry(r, s), value,
           show(mirrored) + ", as " + entry(s, r) +
               " is: an undirected graph needs a symmetric matrix");
  }
};

template <class Matrix>
std::size_t rows_of(const Matrix& matrix) {
  return static_cast<std::size_t>(std::distance(std::begin(matrix), std::end(matrix)));
}

/// Calls visit(row, column, entry), row by row. Throws unless the matrix is square, and each entry
/// finite and at least 0.
template <class Matrix, class Visit>
void read_square_matrix(const Matrix& matrix, const matrix_name& named, Visit visit) {
  const std::size_t rows = rows_of(matrix);
  std::size_t r = 0;
  for (const auto& row : matrix) {
    std::size_t s = 0;
    for (const auto& entry : row) {
      const auto value = static_cast<double>(entry);
      if (!(value >= 0 && value < infinity)) {
        reject(named.where, named.entry(r, s), value, "finite and at least 0");
      }
      visit(r, s++, value);
    }
    if (s != rows) {
      reject(named.where, "the length of " + named.row(r), show_count(s),
             "the number of rows, " + show_count(rows) + ": the matrix must be square");
    }
    ++r;
  }
}

}  // namespace boost_hv::detail

#endif
