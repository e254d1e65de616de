// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_WEIGHT_LINE_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_WEIGHT_LINE_HPP

#include <boost_hv/detail/core/bits.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

// A line is a list of entries by falling key, laid end to end, each as wide as its weight. An entry
// has `tail`, the width of itself and all after it, and covers the places in (next tail, tail].

namespace boost_hv::detail {

/// The next number above `value` that has only `Bits` bits after its first.
template <unsigned Bits>
double rounded_up(double value) {
  return from_bits(((bits_of(value) >> (fraction_bits - Bits)) + 1) << (fraction_bits - Bits));
}

/// Gives weights to falling keys. They go as exp(slope key), or fall more slowly where that would
/// leave the range of a double.
class falling_weights {
public:
  /// After a weight above this, all that are large enough to matter still go as exp(slope key).
  static constexpr double least_true = 0x1p-400;

  falling_weights(double slope, double top_key) : slope_(slope), key_(top_key) {}

  double next(double key) {
    if (slope_ > 0 && key < key_) {
      depth_ += (std::min)(2 * (slope_ * (key_ / 2 - key / 2)), deepest_step);
      key_ = key;
    }
    // Keeping 14 bits makes the weight independent of the last bits of exp and log. The factor
    // keeps simple ratios, such as 1/2, away from the points where the rounding jumps.
    constexpr double off_round = 1.0000123;
    return rounded_up<14>(off_round * std::exp(-(std::min)(depth_, deepest)));
  }

private:
  static constexpr double deepest_step = 48;  // 2^32 entries beyond it weigh nothing.
  static constexpr double deepest = 346;      // The square of a weight must not underflow.

  double slope_;
  double key_;
  double depth_ = 0;
};

/// The entries [first, end) of an array, which has `padding` more behind its last line.
///
/// For the search, the line is cut into equal slots. The i-th guide says how far through the
/// entries the i-th slot begins, as a fraction of 2^32. Guides only make the search fast, and never
/// change its result.
struct weight_line {
  static constexpr std::uint32_t padding = 1;

  std::uint32_t first = 0;
  std::uint32_t end = 0;
  double width = 0;
  double slots_per_width = 0;  ///< With slot_bits binary places.
  const std::uint32_t* guides = nullptr;

  /// The number of guides for a line. Neighbouring weights differ little on a long line, so it gets
  /// fewer guides for each entry, which keeps them in the cache.
  static std::uint32_t guides_for(std::uint32_t entries) {
    return 2 + (std::min)(entries / 3, 64 + entries / 8);
  }

  weight_line() = default;

  /// Each entry comes with its weight in `tail`. `room` is for the guides, and must outlive the
  /// line.
  template <class Entry>
  weight_line(Entry* entries, std::uint32_t from, std::uint32_t to, std::uint32_t* room)
      : first(from), end(to), guides(room) {
    if (first == end) return;
    // Summed from the light end, so that each tail is precise.
    for (std::uint32_t index = end; index-- > first;) {
      entries[index].tail = width += entries[index].tail;
    }
    const std::uint32_t slots = guides_for(end - first) - 1;
    slots_per_width = to_double(std::uint64_t{slots} << slot_bits) * (1 - 1e-12) / width;
    room[0] = 0;
    const double guide_per_entry = (0x1p32 - 1) / (end - first);
    for (std::uint32_t slot = 1, entry = first; slot <= slots; ++slot) {
      const double place = width / slots * (slots - slot);
      while (entry + 1 < end && entries[entry + 1].tail > place) ++entry;
      const double share =
          (std::min)(1.0, (entries[entry].tail - place) / width_of(entries, entry));
      room[slot] = static_cast<std::uint32_t>((entry - first + share) * guide_per_entry);
    }
  }

  template <class Entry>
  double tail_from(const Entry* entries, std::uint32_t index) const {
    return index < end ? entries[index].tail : 0;
  }

  template <class Entry>
  double width_of(const Entry* entries, std::uint32_t index) const {
    return entries[index].tail - tail_from(entries, index + 1);
  }

  const std::uint32_t* guide_at(double place) const {
    return guides + (slots_before(place) >> slot_bits);
  }

  /// A guess at the entry that covers a place. It is mostly right, since the entries of one slot
  /// are about equally wide.
  BOOST_FORCEINLINE std::uint32_t guess_at(double place) const {
    const std::uint64_t slots = slots_before(place);
    const std::uint32_t* const slot = guides + (slots >> slot_bits);
    const std::uint64_t rest = slots % (std::uint64_t{1} << slot_bits);
    const std::uint64_t guide = slot[0] + ((slot[1] - slot[0]) * rest >> slot_bits);
    return first + static_cast<std::uint32_t>(guide * (end - first) >> 32);
  }

  /// The entry that covers a place.
  template <class Entry>
  BOOST_FORCEINLINE std::uint32_t entry_at(const Entry* entries, double place,
                                           std::uint32_t guess) const {
    BOOST_ASSERT(first <= guess && guess < end);
    const bool is_right =
        entries[guess].tail >= place && (entries[guess + 1].tail < place || guess + 1 == end);
    return BOOST_LIKELY(is_right) ? guess : gallop(entries, place, guess);
  }

  template <class Entry>
  std::uint32_t entry_at(const Entry* entries, double place) const {
    return entry_at(entries, place, guess_at(place));
  }

private:
  static constexpr int slot_bits = 16;

  std::uint64_t slots_before(double place) const {
    BOOST_ASSERT(place >= 0 && place <= width * (1 + 1e-12));
    return to_count((width - place) * slots_per_width);
  }

  template <class Entry>
  BOOST_NOINLINE std::uint32_t gallop(const Entry* entries, double place,
                                      std::uint32_t index) const {
    for (std::uint64_t back = 1; index > first && entries[index].tail < place; back *= 2) {
      index -= static_cast<std::uint32_t>((std::min<std::uint64_t>)(back, index - first));
    }
    const auto reaches = [&](std::uint64_t ahead) {
      return ahead < end - index && entries[index + ahead].tail >= place;
    };
    std::uint64_t ahead = 1;
    for (; reaches(ahead); ahead *= 2) index += static_cast<std::uint32_t>(ahead);
    while ((ahead /= 2) > 0) index += reaches(ahead) ? static_cast<std::uint32_t>(ahead) : 0;
    return index;
  }
};

}  // namespace boost_hv::detail

#endif
