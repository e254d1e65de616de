// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_WEIGHT_LINE_HPP
#define BOOST_HV_DETAIL_GROUPS_WEIGHT_LINE_HPP

#include <boost_hv/detail/support/bits.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

// A line is a list of cells by falling key, laid end to end, each as wide as its weight. A cell has
// `tail`, the width of itself and all after it, and covers the places in (next tail, tail]. Its
// `guide` serves the search of its line.

namespace boost_hv::detail {

/// The next number above `value` that has only `Bits` bits after its first.
template <int Bits>
double rounded_up(double value) {
  return from_bits(((bits_of(value) >> (52 - Bits)) + 1) << (52 - Bits));
}

/// Gives weights to falling keys. They go as exp(slope key), or fall more slowly where that would
/// leave the range of a double.
class falling_weights {
public:
  /// Above this, the weights after one follow the keys as far as they count.
  static constexpr double least_true = 0x1p-400;

  falling_weights(double slope, double top_key) : slope_(slope), key_(top_key) {}

  double next(double key) {
    if (slope_ > 0 && key < key_) {
      depth_ += (std::min)(2 * (slope_ * (key_ / 2 - key / 2)), deepest_step);
      key_ = key;
    }
    // Few bits hide the last ones of exp and log. The factor moves simple ratios off the steps.
    return rounded_up<14>(1.0000123 * std::exp(-(std::min)(depth_, deepest)));
  }

private:
  static constexpr double deepest_step = 48;  // 2^32 cells beyond it weigh nothing.
  static constexpr double deepest = 346;      // The square of a weight must not underflow.

  double slope_;
  double key_;
  double depth_ = 0;
};

/// The cells [first, end) of an array, which has `search_steps` more behind its last line.
struct weight_line {
  static constexpr std::uint32_t search_steps = 3;

  std::uint32_t first = 0;
  std::uint32_t end = 0;
  double width = 0;
  double cells_per_width = 0;

  weight_line() = default;

  /// Each cell comes with its weight in `tail`.
  template <class Cell>
  weight_line(Cell* cells, std::uint32_t from, std::uint32_t to) : first(from), end(to) {
    if (first == end) return;
    // Summed from the light end, so that each tail is precise.
    for (std::uint32_t index = end; index-- > first;)
      cells[index].tail = width += cells[index].tail;
    cells_per_width = (end - first) / width;
    // A slot's guide is the last cell that begins in a higher slot, or else the first cell.
    for (std::uint32_t index = first; index < end; ++index) cells[index].guide = first;
    for (std::uint32_t index = first; index < end; ++index) {
      const std::uint32_t slot = slot_of(cells[index].tail);
      if (slot > first) cells[slot - 1].guide = index;
    }
    for (std::uint32_t slot = end - 1; slot > first; --slot) {
      cells[slot - 1].guide = (std::max)(cells[slot - 1].guide, cells[slot].guide);
    }
  }

  template <class Cell>
  double tail_from(const Cell* cells, std::uint32_t index) const {
    return index < end ? cells[index].tail : 0;
  }

  template <class Cell>
  double width_of(const Cell* cells, std::uint32_t index) const {
    return cells[index].tail - tail_from(cells, index + 1);
  }

  /// The line is cut into as many equal slots as it has cells. This is the cell that has the guide
  /// for a place's slot.
  std::uint32_t slot_of(double place) const {
    BOOST_ASSERT(first < end && place >= 0 && place <= width * 1.001);
    return (std::min)(first + static_cast<std::uint32_t>(to_count(place * cells_per_width)),
                      end - 1);
  }

  /// The cell that covers a place, given its slot's guide.
  template <class Cell>
  BOOST_FORCEINLINE std::uint32_t cell_at(const Cell* cells, double place,
                                          std::uint32_t guide) const {
    std::uint32_t steps = 0;
    for (std::uint32_t ahead = 1; ahead <= search_steps; ++ahead) {
      steps += (ahead < end - guide ? 1U : 0U) & (cells[guide + ahead].tail >= place ? 1U : 0U);
    }
    return BOOST_LIKELY(steps < search_steps) ? guide + steps : gallop(cells, place, guide + steps);
  }

  template <class Cell>
  std::uint32_t cell_at(const Cell* cells, double place) const {
    return cell_at(cells, place, cells[slot_of(place)].guide);
  }

private:
  template <class Cell>
  BOOST_NOINLINE std::uint32_t gallop(const Cell* cells, double place, std::uint32_t index) const {
    const auto reaches = [&](std::uint64_t ahead) {
      return ahead < end - index && cells[index + ahead].tail >= place;
    };
    std::uint64_t ahead = 1;
    for (; reaches(ahead); ahead *= 2) index += static_cast<std::uint32_t>(ahead);
    while ((ahead /= 2) > 0) index += reaches(ahead) ? static_cast<std::uint32_t>(ahead) : 0;
    return index;
  }
};

}  // namespace boost_hv::detail

#endif
