// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_VALUE_SUMMARY_HPP
#define BOOST_HV_DETAIL_SUMS_VALUE_SUMMARY_HPP

#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <vector>

namespace boost_hv::detail {

/// O(log n) weighted values that stand in for a population. Each is the median of a band, so a sum
/// of anything monotone is off by at most 1 / (2 resolution) of itself, beside the fine bands'
/// error.
class value_summary {
public:
  value_summary(const buffer<band>& fine, unsigned resolution) {
    std::uint64_t above = 0;
    for (auto top = std::make_reverse_iterator(fine.end()),
              bottom = std::make_reverse_iterator(fine.begin());
         top != bottom;) {
      std::uint64_t size = top->size;
      auto end = top + 1;
      for (; end != bottom && size + end->size <= band_capacity(above, resolution); ++end) {
        size += end->size;
      }
      while (top->first > (end - 1)->first + size / 2) ++top;
      values.push_back(top->high);
      weights.push_back(to_double(size));
      above += size;
      top = end;
    }
  }

  /// The sum of f(x, value), or of f(value, x), over the vertices from node `first` on. A result
  /// that is no probability is clamped: sampling reports it, if it matters.
  double sum(const pair_law& law, double x, bool x_is_source, std::size_t first = 0) const {
    constexpr std::size_t block = 128;
    std::array<double, block> fixed;
    std::array<double, block> probability;
    fixed.fill(x);
    double total = 0;
    for (; first < values.size(); first += block) {
      const std::size_t count = (std::min)(block, values.size() - first);
      const double* const varied = values.data() + first;
      law.probabilities(x_is_source ? fixed.data() : varied, x_is_source ? varied : fixed.data(),
                        count, probability.data());
      for (std::size_t i = 0; i < count; ++i) {
        total += weights[first + i] * clamp_probability(probability[i]);
      }
    }
    return total;
  }

  std::vector<double> values;  ///< Descending.
  std::vector<double> weights;
};

}  // namespace boost_hv::detail

#endif
