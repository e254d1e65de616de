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

/// The cells [first, end) of an array, which has `padding` more behind its last line.
///
/// For the search, the line is cut into equal slots. The guide of the i-th cell is the cell in
/// which the i-th slot begins. Guides only make the search fast, and never change its result.
struct weight_line {
  static constexpr std::uint32_t padding = 2;

  std::uint32_t first = 0;
  std::uint32_t end = 0;
  double width = 0;
  double slots_per_width = 0;

  weight_line() = default;

  /// Each cell comes with its weight in `tail`.
  template <class Cell>
  weight_line(Cell* cells, std::uint32_t from, std::uint32_t to) : first(from), end(to) {
    if (first == end) return;
    // Summed from the light end, so that each tail is precise.
    for (std::uint32_t index = end; index-- > first;)
      cells[index].tail = width += cells[index].tail;
    // Along a long line the weights change slowly, so fewer slots do, and stay in the cache.
    const std::uint32_t slots = (std::min)(end - first - 1, 64 + (end - first) / 8);
    slots_per_width = slots * (1 - 1e-9) / width;
    for (std::uint32_t index = first; index < end; ++index) cells[index].guide = first;
    for (std::uint32_t index = first + 1; index < end; ++index) {
      cells[slot_of(cells[index].tail) + 1].guide = index;
    }
    for (std::uint32_t slot = first; slot < first + slots; ++slot) {
      cells[slot + 1].guide = (std::max)(cells[slot + 1].guide, cells[slot].guide);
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

  /// The cell that has the guide of a place's slot.
  std::uint32_t slot_of(double place) const {
    BOOST_ASSERT(first < end && place >= 0 && place <= width * (1 + 1e-12));
    return first + static_cast<std::uint32_t>(to_count((width - place) * slots_per_width));
  }

  /// A cell near the place, as if the cells of its slot were equally wide.
  template <class Cell>
  BOOST_FORCEINLINE std::uint32_t guess_at(const Cell* cells, double place) const {
    const double slots = (width - place) * slots_per_width;
    const std::uint64_t whole = to_count(slots);
    const Cell* const slot = cells + first + whole;
    const std::uint32_t passed = slot[1].guide - slot[0].guide;
    return slot[0].guide +
           static_cast<std::uint32_t>(to_count((slots - to_double(whole)) * passed + 0.5));
  }

  /// The cell that covers a place.
  template <class Cell>
  BOOST_FORCEINLINE std::uint32_t cell_at(const Cell* cells, double place,
                                          std::uint32_t guess) const {
    BOOST_ASSERT(first <= guess && guess < end);
    const auto is_later = [&](std::uint32_t index) {
      return (index + 1 < end ? 1U : 0U) & (cells[index + 1].tail >= place ? 1U : 0U);
    };
    const auto is_earlier = [&](std::uint32_t index) {
      return (index > first ? 1U : 0U) & (cells[index].tail < place ? 1U : 0U);
    };
    const std::uint32_t cell = guess + is_later(guess) - is_earlier(guess);
    return BOOST_LIKELY((is_later(cell) | is_earlier(cell)) == 0) ? cell : search(cells, place);
  }

  template <class Cell>
  std::uint32_t cell_at(const Cell* cells, double place) const {
    return cell_at(cells, place, guess_at(cells, place));
  }

private:
  // A cell that begins in an earlier slot is not behind the place, and one of a later slot is.
  template <class Cell>
  BOOST_NOINLINE std::uint32_t search(const Cell* cells, double place) const {
    const Cell* const slot = cells + slot_of(place);
    const Cell* const behind =
        std::partition_point(cells + slot[0].guide + 1, cells + slot[1].guide + 1,
                             [place](const Cell& cell) { return cell.tail >= place; });
    return static_cast<std::uint32_t>(behind - cells) - 1;
  }
};

}  // namespace boost_hv::detail

#endif
