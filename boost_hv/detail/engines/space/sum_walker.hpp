// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SUM_WALKER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SUM_WALKER_HPP

#include <boost_hv/detail/core/instruction_set.hpp>
#include <boost_hv/detail/core/rough_math.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/engines/space/sum_blocks.hpp>
#include <boost_hv/detail/engines/space/sum_tree.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_hv::detail {

/// Sums f over the partners of one point of a sum_tree, within about 0.3%, in O(log n + degree)
/// time. The law must have a slope: a pair's q is then the product of two weights and a factor for
/// the distance. A far cluster is taken whole, at its centre, with a correction of second order for
/// its extent.
class sum_walker {
public:
  struct sums {
    double chances = 0;
    /// Of df / d(ln q), times the partner's mark. Only for the law q / (1 + q).
    double slopes = 0;
  };

  /// The sums of steeper laws would be lost in the rounding.
  static constexpr double most_power = 100;

  static bool suits(const law_form& form) {
    return form.is_proven && form.slope > 0 && form.decay.power <= most_power;
  }

  /// The weight in the tree of a vertex that has this value.
  static double weight_of(double value, const law_form& form, const sum_tree& tree) {
    return (form.slope * form.key_of(value) + form.offset / 2) * log2_e -
           form.decay.power / 2 * tree.log_unit;
  }

  sum_walker(const sum_tree& tree, const law_form& form, bool self_loops)
      : tree_(tree), self_loops_(self_loops), blocks_(tree, form) {}

  /// `size` is about what the sum will be, and says which errors are small. A sum that is 2^50
  /// times larger or smaller than that is only known to be so.
  sums operator()(std::size_t index, double size,
                  const sum_blocks::limits& most = sum_blocks::fine) {
#if defined(BOOST_HV_DETAIL_AVX2)
    // AVX-512 is no faster here, and its fused multiply-add would give other results.
    if (is_wide_) return walk_in_avx2(index, size, most);
#endif
    return walk(index, size, most);
  }

private:
  static constexpr std::size_t width = sum_tree::width;

  static constexpr std::size_t batch = 16;
  static constexpr std::size_t no_entry = ~std::size_t{0};

#if defined(BOOST_HV_DETAIL_AVX2)
  BOOST_HV_DETAIL_AVX2 sums walk_in_avx2(std::size_t index, double size,
                                         const sum_blocks::limits& most) {
    return walk(index, size, most);
  }
#endif

  BOOST_FORCEINLINE sums walk(std::size_t index, double size, const sum_blocks::limits& most) {
    const float log_size = rough_log2(upper_half(size));
    sum_blocks::row from{
        {}, tree_.weight(index) - log_size, static_cast<float>(size), log_size, most};
    for (std::size_t axis = 0; axis < tree_.space.axes; ++axis)
      from.place[axis] = tree_.coordinate(index, axis);
    sums total;
    const auto add_up = [&] {
      total.chances += size * std::accumulate(from.chances.begin(), from.chances.end(), 0.0F);
      total.slopes += size * std::accumulate(from.slopes.begin(), from.slopes.end(), 0.0F);
      from.chances = from.slopes = {};
    };
    open_.assign(1, 0);
    for (std::size_t height = tree_.levels.size(); height-- > 0; std::swap(open_, opened_)) {
      const sum_tree::level& entries = tree_.levels[height];
      const std::size_t own = height > 0 || !self_loops_ ? index >> (4 * height) : no_entry;
      opened_.clear();

      // Each step is taken for a batch of blocks, so that the processor can overlap them.
      for (std::size_t first = 0; first < open_.size(); first += batch) {
        const std::uint32_t* const blocks = &open_[first];
        const std::size_t count = (std::min)(batch, open_.size() - first);
        const auto own_lane = [&](std::size_t i) {
          return static_cast<std::uint32_t>(blocks[i] == own / width ? own % width : width);
        };
        std::array<sum_blocks::view, batch> seen;
        for (std::size_t i = 0; i < count; ++i) blocks_.measure(entries, blocks[i], from, seen[i]);
        for (std::size_t i = 0; i < count; ++i)
          blocks_.weigh(entries.weights[blocks[i]], from, seen[i]);
        if (height == 0) {
          for (std::size_t i = 0; i < count; ++i)
            blocks_.add_points(entries.marks[blocks[i]], seen[i], own_lane(i), from);
        } else {
          std::array<std::uint32_t, batch> open;
          for (std::size_t i = 0; i < count; ++i)
            open[i] = blocks_.add_clusters(entries, blocks[i], seen[i], own_lane(i), from);
          for (std::size_t i = 0; i < count; ++i) {
            const std::size_t used = (std::min)(width, entries.size - blocks[i] * width);
            for (std::uint32_t rest = open[i] & ((1U << used) - 1); rest != 0; rest &= rest - 1) {
              opened_.push_back(static_cast<std::uint32_t>(blocks[i] * width + lowest_bit(rest)));
            }
          }
        }
        // A float would lose small terms beside a long sum.
        if (first % 1024 == 1024 - batch) add_up();
      }
    }
    add_up();
    return total;
  }

  const sum_tree& tree_;
  bool self_loops_;
  bool is_wide_ = widest_instruction_set() != instruction_set::plain;
  sum_blocks blocks_;
  buffer<std::uint32_t> open_;  ///< Blocks of the current level.
  buffer<std::uint32_t> opened_;
};

}  // namespace boost_hv::detail

#endif
