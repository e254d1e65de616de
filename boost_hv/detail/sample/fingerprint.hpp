// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_FINGERPRINT_HPP
#define BOOST_HV_DETAIL_SAMPLE_FINGERPRINT_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/support/bits.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace boost_hv::detail {

/// A hash by which processes tell whether they hold the same sample. It covers the key, the
/// options, the values and the link's parameters. A user's callable can only be known by some of
/// its results.
inline std::uint64_t fingerprint(const sample_state& state) {
  const row_tables& model = state.model;
  const pair_space& pairs = model.pairs;
  std::uint64_t hash = model.law->parameter_hash();
  const auto take = [&hash](auto word) { hash = hash_in(hash, static_cast<std::uint64_t>(word)); };
  take(model.key.low);
  take(model.key.high);
  take(state.settings.kind);
  take(state.settings.allow_self_loops);
  take(state.settings.store_vertices);
  take(pairs.form);
  for (const pair_side* side : {&pairs.sources, &pairs.targets}) {
    const std::uint64_t size = (*side)->size();
    take(size);
    // Unstored values follow from the key; a few fitness values tell distributions apart.
    for (std::uint64_t vertex = 0; state.settings.store_vertices && vertex < size; ++vertex) {
      take(ordinal_of((*side)->value_of(vertex)));
    }
    for (std::uint64_t vertex = 0; vertex < size && vertex < 64; ++vertex) {
      take(ordinal_of(side->fitness(vertex)));
    }
  }
  for (std::size_t row = 0; row < model.plans.size(); ++row) {
    const band& sources = pairs.sources->bands()[row];
    for (std::size_t column = model.plans[row].first_band; column < pairs.targets->bands().size();
         ++column) {
      const band& targets = pairs.targets->bands()[column];
      double probability = model.table(row, column).upper;
      if (!model.law->is_monotone() && sources.low != targets.high) {
        model.law->probabilities(&sources.low, &targets.high, 1, &probability);
      }
      take(ordinal_of(probability));
    }
  }
  return hash;
}

}  // namespace boost_hv::detail

#endif
