// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_FINGERPRINT_HPP
#define BOOST_HV_DETAIL_ROWS_FINGERPRINT_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/support/bits.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace boost_hv::detail {

/// A hash of the values and the bounds. A user's callable can only be known by some of its results.
inline std::uint64_t fingerprint_of(const row_tables& tables) {
  const pair_space& pairs = tables.pairs;
  auto hash = static_cast<std::uint64_t>(pairs.form);
  const auto take = [&hash](double value) { hash = hash_in(hash, ordinal_of(value)); };
  for (const pair_side* side : {&pairs.sources, &pairs.targets}) {
    const std::uint64_t size = (*side)->size();
    take(to_double(size));
    // Unstored values follow from the key; a few fitness values tell distributions apart.
    const bool is_stored = (*side)->vertex_table() != nullptr;
    for (std::uint64_t vertex = 0; is_stored && vertex < size; ++vertex) {
      take((*side)->value_of(vertex));
    }
    for (std::uint64_t vertex = 0; vertex < size && vertex < 64; ++vertex) {
      take(side->fitness(vertex));
    }
  }
  for (std::size_t row = 0; row < tables.plans.size(); ++row) {
    const double x = pairs.sources->bands()[row].low;
    for (std::size_t column = tables.plans[row].first_band; column < pairs.targets->bands().size();
         ++column) {
      const double y = pairs.targets->bands()[column].high;
      take(tables.law->is_monotone() || x == y ? tables.table(row, column).upper
                                               : tables.law->probability(x, y));
    }
  }
  return hash;
}

}  // namespace boost_hv::detail

#endif
