// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_RANDOM_POISSON_TABLE_HPP
#define BOOST_HV_DETAIL_RANDOM_POISSON_TABLE_HPP

#include <boost_hv/detail/support/arena.hpp>
#include <boost_hv/detail/support/bits.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <new>

namespace boost_hv::detail {

/// A Poisson count from one random word, by inversion.
class poisson_table {
public:
  static constexpr double largest_mean = 66;
  /// At the largest mean, more has a chance below 2^-63.
  static constexpr std::size_t largest_count = 192;

  explicit poisson_table(double mean) : mean_(mean) {
    std::array<double, largest_count + 1> chance;
    chance[0] = std::exp(-mean);
    std::size_t last = 0;
    for (; last < largest_count && (to_double(last) < mean || chance[last] > 1e-21); ++last) {
      chance[last + 1] = chance[last] * (mean / to_double(last + 1));
    }
    // Summed from the far end, so that small tails keep their precision.
    above_[last] = 0;
    double tail = 0;
    for (std::size_t count = last; count > 0; --count) {
      tail += chance[count];
      above_[count - 1] = tail < 1 ? to_count(tail * 0x1p63) : sign_bit;
    }
    std::size_t count = 0;
    for (std::uint64_t slot = guide_.size(); slot-- > 0;) {
      while (above_[count] >= (slot + 1) << 55) ++count;
      guide_[static_cast<std::size_t>(slot)] = static_cast<std::uint8_t>(count);
    }
  }

  double mean() const { return mean_; }

  std::uint32_t count_for(std::uint64_t word) const {
    const std::uint64_t level = word >> 1;
    std::size_t count = guide_[static_cast<std::size_t>(level >> 55)];
    count += static_cast<std::size_t>((level - above_[count]) >> 63);
    while (level < above_[count]) ++count;
    return static_cast<std::uint32_t>(count);
  }

private:
  double mean_;
  std::array<std::uint8_t, 256> guide_;
  /// 2^63 times the chance of a greater count.
  std::array<std::uint64_t, largest_count + 1> above_;
};

/// Shares tables by rounding means up to 7 bits. That also hides the last bits of the link's
/// values, in which libraries and classes differ, so the graph does not feel them.
class poisson_ladder {
public:
  explicit poisson_ladder(arena& memory) : memory_(memory) {}

  /// For a mean below largest_mean.
  const poisson_table& at_least(double mean) {
    const std::uint64_t lowest = bits_of(0x1p-12) >> 46;
    const std::uint64_t rung = mean < 0x1p-12 ? lowest : (bits_of(mean) >> 46) + 1;
    const poisson_table*& table = tables_[static_cast<std::size_t>(rung - lowest)];
    if (table == nullptr) {
      table = new (memory_.take<poisson_table>(1)) poisson_table(from_bits(rung << 46));
    }
    return *table;
  }

private:
  arena& memory_;
  /// 64 for each octave up to 2^7.
  std::array<const poisson_table*, std::size_t{19} * 64> tables_{};
};

}  // namespace boost_hv::detail

#endif
