// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_UNDECIDED_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ROWS_UNDECIDED_CANDIDATES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/rows/segment.hpp>
#include <boost_hv/detail/rows/symmetry.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace boost_hv::detail {

/// The darts and tries of a batch that fell between their cell's bounds, so that f must decide.
class undecided_candidates {
public:
  /// Where the candidates of a run came from.
  struct origin {
    const segment* darts;  ///< Null for tries.
    std::size_t source_band;
    double source_value;
  };

  std::size_t size = 0;
  std::array<std::uint16_t, batch_capacity> slots;
  std::array<std::uint64_t, batch_capacity> words;  ///< By slot: the dart, or the try's uniform.
  std::array<origin, ranked_edges::most_runs> origins;

  /// Clears is_kept for those that are no edges. Throws if the link breaks a promise.
  void decide(const row_tables& model, const random_key& key, ranked_edges& batch) {
    BOOST_ASSERT(size <= batch.size);
    std::memset(batch.is_kept.data(), 1, batch.size);
    // The link need not be a probability for a pair that the row omits.
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
      slots[kept] = slots[i];
      kept += batch.omits(batch.run_of[slots[i]], batch.ranks[slots[i]]) ? 0U : 1U;
    }
    for (std::size_t first = 0; first < kept; first += block) {
      decide_block(model, key, batch, first, (std::min)(block, kept - first));
    }
  }

private:
  static constexpr std::size_t block = 128;
  /// One pair in this many is enough to see a fault, and spares the link most of the calls.
  static constexpr std::size_t symmetry_step = 16;

  void decide_block(const row_tables& model, const random_key& key, ranked_edges& batch,
                    std::size_t first, std::size_t count) const {
    if (count == 0) return;
    const pair_space& pairs = model.pairs;
    const pair_law& law = *model.law;
    const band_list& targets = pairs.targets->bands();
    std::array<std::uint64_t, block> ranks;
    std::array<double, block> x;
    std::array<double, block> y;
    std::array<double, block> f;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t slot = slots[first + i];
      ranks[i] = batch.ranks[slot];
      x[i] = origins[batch.run_of[slot]].source_value;
    }
    pairs.targets->values_at(ranks.data(), count, y.data());
    if (law.is_monotone()) {
      law.probabilities(x.data(), y.data(), count, f.data());
    } else {
      checked_probabilities(pairs, law, x.data(), y.data(), count, f.data());
    }
    for (std::size_t i = 0; must_check_symmetry(pairs, law) && i < count; i += symmetry_step) {
      require_symmetric(pairs, law, x[i], y[i], f[i]);
    }
    for (std::size_t i = 0; !law.is_proven() && i < count; ++i) {
      const origin& from = origins[batch.run_of[slots[first + i]]];
      const bounds& promised = model.table(from.source_band, targets.index_of(ranks[i]));
      if (!promised.admit(f[i])) {
        reject_probability(pairs, x[i], y[i], f[i], promised, monotone_promise);
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t slot = slots[first + i];
      const std::uint64_t word = words[slot];
      const std::size_t run = batch.run_of[slot];
      if (const segment* const darts = origins[run].darts) {
        const std::size_t index = targets.index_of(ranks[i]);
        batch.is_kept[slot] = darts->is_hit(word, index, targets[index].size, f[i], [&] {
          return open_uniform(hash_in(hash_in(key.low, batch.sources[run]), word));
        });
      } else {
        batch.is_kept[slot] = uniform_of(word) < f[i];
      }
    }
  }
};

}  // namespace boost_hv::detail

#endif
