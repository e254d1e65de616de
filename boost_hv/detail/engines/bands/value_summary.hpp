// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_VALUE_SUMMARY_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_VALUE_SUMMARY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>

namespace boost_hv::detail {

/// O(log n) weighted values that stand in for a population. Each is the median of a band, so a sum
/// of anything monotone is off by at most 1 / (2 resolution) of itself, beside the fine bands'
/// error.
class value_summary {
public:
  value_summary() = default;

  value_summary(const buffer<band>& fine, unsigned resolution) {
    reserve((std::min<std::size_t>)(fine.size(), std::size_t{8} * resolution));
    for (auto top = std::make_reverse_iterator(fine.end()),
              bottom = std::make_reverse_iterator(fine.begin());
         top != bottom;) {
      std::uint64_t size = top->size;
      auto end = top + 1;
      for (; end != bottom && size + end->size <= band_capacity(to_count(above.back()), resolution);
           ++end) {
        size += end->size;
      }
      while (top->first > (end - 1)->first + size / 2) ++top;
      add(top->high, to_double(size));
      top = end;
    }
  }

  void reserve(std::size_t nodes) {
    values.reserve(nodes);
    weights.reserve(nodes);
    above.reserve(nodes + 1);
  }

  void add(double value, double weight) {
    values.push_back(value);
    weights.push_back(weight);
    above.push_back(above.back() + weight);
  }

  /// The sum of f(x, value), or of f(value, x), over the vertices.
  double sum(const pair_law& law, double x, bool x_is_source) const {
    return add_terms(0, law, x, x_is_source, 0, values.size());
  }

  /// Adds the terms of the nodes in [first, end) to `total`. A result that is no probability is
  /// clamped: sampling reports it, if it matters.
  double add_terms(double total, const pair_law& law, double x, bool x_is_source, std::size_t first,
                   std::size_t end) const {
    constexpr std::size_t block = 128;
    std::array<double, block> fixed;
    std::array<double, block> probability;
    std::fill_n(fixed.data(), (std::min)(block, end - first), x);
    for (; first < end; first += block) {
      const std::size_t count = (std::min)(block, end - first);
      const double* const varied = values.data() + first;
      law.probabilities(x_is_source ? fixed.data() : varied, x_is_source ? varied : fixed.data(),
                        count, probability.data());
      for (std::size_t i = 0; i < count; ++i) {
        total += weights[first + i] * clamp_probability(probability[i]);
      }
    }
    return total;
  }

  buffer<double> values;  ///< Descending.
  buffer<double> weights;
  buffer<double> above = buffer<double>(1, 0);  ///< The weight before each node, and then in all.
};

}  // namespace boost_hv::detail

#endif
