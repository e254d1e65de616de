// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_POISSON_TABLE_HPP
#define BOOST_HV_DETAIL_CORE_POISSON_TABLE_HPP

#include <boost_hv/detail/core/arena.hpp>
#include <boost_hv/detail/core/bits.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <new>

namespace boost_hv::detail {

/// A Poisson count from one random word, by inversion: the least count whose chance of being passed
/// is at most the word, as a fraction. The table holds the leading 16 bits of those chances, which
/// keeps many tables in the cache. Where a word ties with one, all 63 bits are computed again.
class poisson_table {
public:
  static constexpr double largest_mean = 66;
  /// At the largest mean, more has a chance below 2^-63.
  static constexpr std::size_t largest_count = 192;

  BOOST_NOINLINE explicit poisson_table(double mean) : mean_(mean) {
    BOOST_ASSERT(mean > 0 && mean <= largest_mean);
    const tails above = exact_tails();
    for (std::size_t count = 0; count < above_.size(); ++count) {
      above_[count] = leading_bits((std::min)(above[count], sign_bit - 1));
    }
    BOOST_ASSERT(above_.back() == 0);
    std::size_t count = 0;
    for (std::size_t slot = guide_.size(); slot-- > 0;) {
      while (std::size_t{above_[count]} >> guide_shift > slot) ++count;
      guide_[slot] = static_cast<std::uint8_t>(count);
    }
  }

  double mean() const { return mean_; }

  std::uint32_t count_for(std::uint64_t word) const {
    const std::uint16_t level = leading_bits(word >> 1);
    std::size_t count = guide_[std::size_t{level} >> guide_shift];
    // The first step takes no branch, and a second is rare. No level is below the last entry.
    count += level < above_[count] ? 1U : 0U;
    for (; BOOST_UNLIKELY(level <= above_[count]); ++count) {
      if (level == above_[count]) return exact_count_for(word);
    }
    return static_cast<std::uint32_t>(count);
  }

private:
  /// By count, 2^63 times the chance of a greater one.
  using tails = std::array<std::uint64_t, largest_count + 1>;

  static constexpr unsigned kept_bits = 16;
  static constexpr unsigned guide_shift = 8;
  /// At the largest mean, this count has a chance below 2^-16 of being reached.
  static constexpr std::size_t kept_counts = 108;

  static std::uint16_t leading_bits(std::uint64_t chance) {
    return static_cast<std::uint16_t>(chance >> (63 - kept_bits));
  }

  BOOST_NOINLINE tails exact_tails() const {
    constexpr double negligible = 1e-21;
    std::array<double, largest_count + 1> chance;
    chance[0] = std::exp(-mean_);
    std::size_t last = 0;
    for (; last < largest_count && (to_double(last) < mean_ || chance[last] > negligible); ++last) {
      chance[last + 1] = chance[last] * (mean_ / to_double(last + 1));
    }
    // Summed from the far end, so that small tails keep their precision.
    tails above{};
    double tail = 0;
    for (std::size_t count = last; count > 0; --count) {
      tail += chance[count];
      above[count - 1] = tail < 1 ? to_count(tail * 0x1p63) : sign_bit;
    }
    return above;
  }

  BOOST_NOINLINE std::uint32_t exact_count_for(std::uint64_t word) const {
    const tails above = exact_tails();
    std::uint32_t count = 0;
    while (word >> 1 < above[count]) ++count;
    return count;
  }

  double mean_;
  std::array<std::uint16_t, kept_counts> above_;
  /// By the leading bits of a level, the least count that it can give.
  std::array<std::uint8_t, std::size_t{1} << (kept_bits - guide_shift)> guide_;
};

/// Shares tables by rounding means up to 7 bits. That also hides the last bits of the link's
/// values, in which libraries and classes differ, so the graph does not feel them.
class poisson_ladder {
public:
  explicit poisson_ladder(arena& memory) : memory_(memory) {}

  /// For a mean below largest_mean.
  const poisson_table& at_least(double mean) {
    BOOST_ASSERT(mean < poisson_table::largest_mean);
    const std::uint64_t lowest = bits_of(least_mean) >> rung_shift;
    const std::uint64_t rung = mean < least_mean ? lowest : (bits_of(mean) >> rung_shift) + 1;
    const poisson_table*& table = tables_[static_cast<std::size_t>(rung - lowest)];
    if (table == nullptr) {
      table = new (memory_.take<poisson_table>(1)) poisson_table(from_bits(rung << rung_shift));
    }
    return *table;
  }

private:
  static constexpr double least_mean = 0x1p-12;
  static constexpr std::size_t octaves = 12 + 7;  // Up to 2^7.
  static constexpr unsigned rung_bits = 6;        // After the leading 1.
  static constexpr unsigned rung_shift = fraction_bits - rung_bits;

  arena& memory_;
  std::array<const poisson_table*, (octaves << rung_bits)> tables_{};
};

}  // namespace boost_hv::detail

#endif
