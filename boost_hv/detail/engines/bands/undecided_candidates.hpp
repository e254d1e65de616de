// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_UNDECIDED_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_UNDECIDED_CANDIDATES_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/landing.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/bands/segment.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Some of a batch's undecided candidates, for which the link is evaluated together.
class undecided_block {
public:
  static constexpr std::size_t capacity = 128;

  undecided_block(const row_tables& model, candidate_lists& batch, std::size_t first)
      : model_(model),
        batch_(batch),
        slots_(&batch.undecided[first]),
        count_((std::min)(capacity, batch.undecided_count - first)) {}

  void decide(const random_key& key) {
    const population& targets = *model_.pairs.targets.vertices;
    for (std::size_t i = 0; i < count_; ++i) ranks_[i] = batch_.ranks[slots_[i]];
    // The tickets are computed while the prefetched values load.
    targets.prefetch_values(ranks_.data(), count_);
    for (std::size_t i = 0; i < count_; ++i) {
      const candidate_lists::origin& from = origin_of(i);
      x_[i] = from.source_value;
      if (from.darts == nullptr) continue;
      const std::size_t index = targets.bands().index_of(ranks_[i]);
      tickets_[i] =
          from.darts->ticket_of(batch_.words[slots_[i]], index, targets.bands().sizes()[index]);
    }
    targets.values_at(ranks_.data(), count_, y_.data());
    evaluate();
    for (std::size_t i = 0; i < count_; ++i) {
      const std::size_t slot = slots_[i];
      const std::uint64_t word = batch_.words[slot];
      const auto further_uniform = [&] {
        return open_uniform(hash_in(hash_in(key.low, batch_.sources[batch_.run_of[slot]]), word));
      };
      batch_.is_kept[slot] = origin_of(i).darts != nullptr
                                 ? tickets_[i].is_hit(f_[i], further_uniform)
                                 : uniform_of(word) < f_[i];
    }
  }

private:
  /// Symmetry is checked for one pair in this many, which finds a fault with few extra calls.
  static constexpr std::size_t symmetry_step = 16;

  const candidate_lists::origin& origin_of(std::size_t i) const {
    return batch_.origins[batch_.run_of[slots_[i]]];
  }

  void evaluate() {
    const pair_space& pairs = model_.pairs;
    const pair_law& law = *model_.law;
    if (law.form.is_monotone) {
      law.probabilities(x_.data(), y_.data(), count_, f_.data());
    } else {
      checked_probabilities(pairs, law, x_.data(), y_.data(), count_, f_.data());
    }
    for (std::size_t i = 0; must_check_symmetry(pairs, law) && i < count_; i += symmetry_step) {
      require_symmetric(pairs, law, x_[i], y_[i], f_[i]);
    }
    for (std::size_t i = 0; !law.form.is_proven && i < count_; ++i) {
      const bounds& promised =
          model_.table(origin_of(i).plan->source_band, pairs.targets->bands().index_of(ranks_[i]));
      if (!promised.admit(f_[i])) {
        reject_probability(pairs, x_[i], y_[i], f_[i], promised, monotone_promise);
      }
    }
  }

  const row_tables& model_;
  candidate_lists& batch_;
  const std::uint16_t* slots_;
  std::size_t count_;
  std::array<std::uint64_t, capacity> ranks_;
  std::array<ticket, capacity> tickets_;  ///< Of the darts.
  std::array<double, capacity> x_;
  std::array<double, capacity> y_;
  std::array<double, capacity> f_;
};

/// Clears is_kept for the undecided candidates that are no edges. Throws if the link breaks a
/// promise.
BOOST_NOINLINE inline void decide_candidates(const row_tables& model, const random_key& key,
                                             candidate_lists& batch) {
  BOOST_ASSERT(batch.undecided_count <= batch.size);
  for (std::size_t first = 0; first < batch.undecided_count; first += undecided_block::capacity) {
    undecided_block(model, batch, first).decide(key);
  }
}

}  // namespace boost_hv::detail

#endif
