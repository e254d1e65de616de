// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_LINK_AFFINITY_TABLE_HPP
#define BOOST_HV_DETAIL_LINK_AFFINITY_TABLE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/square_matrix.hpp>
#include <boost_hv/fwd.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The affinity of each pair of labels, in any of the forms that by_group has.
class affinity_table {
public:
  affinity_table(double inside, double between) : entries_{inside}, between_(between) {
    require_affinity("inside", inside);
    require_affinity("between", between);
  }

  /// An inside affinity for each of the labels, which ascend.
  affinity_table(std::vector<std::size_t> labels, std::vector<double> inside, double between)
      : form_(form::inside_by_label),
        labels_(std::move(labels)),
        entries_(std::move(inside)),
        between_(between) {}

  /// A matrix with a row and a column for each of the labels, which ascend. Others link nothing.
  /// It holds logarithms, as a fit that forces pairs can pass the range of a double.
  affinity_table(std::vector<std::size_t> labels, std::vector<double> logarithms)
      : form_(form::matrix_by_label),
        rows_(labels.size()),
        labels_(std::move(labels)),
        entries_(std::move(logarithms)) {}

  template <class Matrix>
  static affinity_table of_matrix(const Matrix& matrix) {
    static_assert(boost::mp11::mp_valid<entry_as_double, Matrix>::value,
                  "by_group takes a matrix, which is a range of ranges of numbers, or the two "
                  "numbers inside and between.");
    affinity_table table(form::matrix);
    if constexpr (boost::mp11::mp_valid<entry_as_double, Matrix>::value) {
      table.rows_ = rows_of(matrix);
      require_matrix_fits(named.where, "the number of rows", table.rows_);
      read_square_matrix(matrix, named, [&](std::size_t /*r*/, std::size_t /*s*/, double entry) {
        table.entries_.push_back(entry);
      });
    }
    return table;
  }

  bool is_matrix() const { return form_ == form::matrix || form_ == form::matrix_by_label; }
  bool holds_logarithms() const { return form_ == form::matrix_by_label; }

  /// For a table that holds them.
  double logarithm(std::size_t r, std::size_t s) const {
    const auto row = std::equal_range(labels_.begin(), labels_.end(), r);
    const auto column = std::equal_range(labels_.begin(), labels_.end(), s);
    if (row.first == row.second || column.first == column.second) return -infinity;
    return entries_[static_cast<std::size_t>(row.first - labels_.begin()) * rows_ +
                    static_cast<std::size_t>(column.first - labels_.begin())];
  }

  /// Throws std::invalid_argument for a label that the table does not cover.
  double operator()(std::size_t r, std::size_t s) const {
    if (holds_logarithms()) return std::exp(logarithm(r, s));
    if (is_matrix()) {
      if ((std::max)(r, s) >= rows_) {
        reject("by_group", "a label", show_count((std::max)(r, s)),
               "below the number of rows of the affinity matrix, " + show_count(rows_));
      }
      return entries_[r * rows_ + s];
    }
    if (r != s) return between_;
    if (form_ == form::two_numbers) return entries_[0];
    const auto place = std::lower_bound(labels_.begin(), labels_.end(), r);
    if (place == labels_.end() || *place != r) {
      reject("by_group", "a label", show_count(r), "that of a group which with_mixing solved for");
    }
    return entries_[static_cast<std::size_t>(place - labels_.begin())];
  }

  /// Allows for the rounding of a matrix that was computed.
  void require_symmetric() const {
    for (std::size_t row = 0; row < rows_; ++row) {
      for (std::size_t column = 0; column < row; ++column) {
        const std::size_t r = labels_.empty() ? row : labels_[row];
        const std::size_t s = labels_.empty() ? column : labels_[column];
        const double mirrored = (*this)(s, r);
        const bool is_equal = holds_logarithms()
                                  ? logarithm(r, s) == logarithm(s, r)
                                  : std::abs((*this)(r, s) - mirrored) <= 1e-12 * mirrored;
        if (!is_equal) named.reject_unsymmetric(r, s, (*this)(r, s), mirrored);
      }
    }
  }

private:
  enum class form { two_numbers, inside_by_label, matrix, matrix_by_label };

  static constexpr matrix_name named{"by_group", "affinity"};

  explicit affinity_table(form chosen) : form_(chosen) {}

  static void require_affinity(const char* name, double value) {
    require(value >= 0 && value < infinity, named.where, name, value, "finite and at least 0");
  }

  form form_ = form::two_numbers;
  std::size_t rows_ = 0;
  std::vector<std::size_t> labels_;
  std::vector<double> entries_;
  double between_ = 0;
};

using shared_affinities = std::shared_ptr<const affinity_table>;

/// Reaches the table of a by_group link.
struct affinity_access {
  template <class Link>
  static const shared_affinities& table(const by_group<Link>& link) {
    return link.table_;
  }

  template <class Link>
  static by_group<Link> with_table(Link link, shared_affinities affinities) {
    return {std::move(affinities), std::move(link)};
  }
};

}  // namespace boost_hv::detail

#endif
