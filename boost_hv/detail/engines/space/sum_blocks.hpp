// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SUM_BLOCKS_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SUM_BLOCKS_HPP

#include <boost_hv/detail/core/rough_math.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/engines/space/sum_tree.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

inline constexpr double log2_e = 1.4426950408889634;

/// Adds up what the 16 entries of a sum_tree's block give to one point, in loops that compilers
/// vectorise. `measure` and `weigh` come first, and then `add_points` or `add_clusters`.
class sum_blocks {
public:
  static constexpr std::size_t width = sum_tree::width;
  using lanes = sum_tree::block_of<float>;

  /// When a cluster may be taken whole.
  struct limits {
    /// Errors have either sign, so a cluster may add this times its share of the sum to the
    /// variance of the sum's relative error.
    float variance;
    float error;     ///< What one cluster may add to that error.
    float angle;     ///< Its radius over its distance.
    float log_odds;  ///< The log2 q of its heaviest point. Above this, f is not close to q.
  };

  /// These leave a sum right to about 5%, 0.3% and 0.05%.
  static constexpr limits rough{0.03F, 1, 0.9F, 0};
  static constexpr limits fine{3e-4F, 0.002F, 0.8F, -2};
  static constexpr limits finest{3e-6F, 2e-4F, 0.6F, -4};
  /// A cluster is also taken whole if the log2 of its share of the sum is surely below this.
  static constexpr float log_negligible = -13;

  /// One walk. Its sums are in units of the size.
  struct row {
    point_array place;
    double weight;
    float size;
    float log_size;
    limits most;
    lanes chances{};
    lanes slopes{};
  };

  sum_blocks(const sum_tree& tree, const law_form& form)
      : tree_(tree),
        power_(static_cast<float>(form.decay.power)),
        bend_(static_cast<float>(form.bend)),
        least_log_square_(static_cast<float>(
            (std::max<double>)(2 * (std::log2(form.decay.least_distance) - tree.log_unit),
                               log_of_zero))),
        log_length_(static_cast<float>(std::log2(form.decay.length) - tree.log_unit)) {}

  /// What the distance makes of each entry of a block.
  struct view {
    sum_tree::block_of<double> square;
    lanes log_square;  ///< Of the distance.
    lanes log_odds;    ///< Of q over the size.
    lanes steepness;   ///< -d(ln q) / d(ln distance).
  };

  BOOST_FORCEINLINE void measure(const sum_tree::level& entries, std::size_t block, const row& from,
                                 view& seen) const {
    add_axis<true>(entries, block, 0, from, seen.square);
    for (std::size_t axis = 1; axis < tree_.space.axes; ++axis)
      add_axis<false>(entries, block, axis, from, seen.square);
    if (tree_.space.is_sphere()) turn_chords_to_arcs(seen.square);
  }

  BOOST_FORCEINLINE void weigh(const sum_tree::block_of<double>& weights, const row& from,
                               view& seen) const {
    for (std::size_t i = 0; i < width; ++i) {
      const float log_square = rough_log2(upper_half(seen.square[i]));
      seen.log_square[i] = either(log_square < least_log_square_, least_log_square_, log_square);
      seen.log_odds[i] =
          static_cast<float>(from.weight + weights[i]) - power_ / 2 * seen.log_square[i];
      seen.steepness[i] = power_;
    }
    if (!std::isfinite(log_length_)) return;
    for (std::size_t i = 0; i < width; ++i) {
      const float lengths = rough_exp2(seen.log_square[i] / 2 - log_length_);
      seen.log_odds[i] -= lengths * static_cast<float>(log2_e);
      seen.steepness[i] += lengths;
    }
  }

  // For half the angle h, the arc is the chord times h / sin h, which is smooth in 1 - cos h.
  BOOST_FORCEINLINE static void turn_chords_to_arcs(sum_tree::block_of<double>& squares) {
    for (std::size_t i = 0; i < width; ++i) {
      const float drop = 1 - rough_exp2(rough_log2(upper_half(std::abs(1 - squares[i] / 4))) / 2);
      const float ratio =
          1 + drop * (0.330433F + drop * (0.160577F + drop * (-0.018401F + drop * 0.097778F)));
      squares[i] *= ratio * ratio;
    }
  }

  BOOST_FORCEINLINE void add_points(const lanes& marks, const view& seen, std::uint32_t own_lane,
                                    row& from) const {
    lanes odds;
    for (std::uint32_t i = 0; i < width; ++i)
      odds[i] = either(i == own_lane, 0, rough_exp2(seen.log_odds[i]));
    // The other two laws are written as q / (1 + q) for another q.
    if (bend_ == 0) {
      for (float& each : odds)
        each /= either(each * from.size < 0.99999F, 1 - each * from.size, 1e-5F);
    } else if (bend_ < 1) {
      for (float& each : odds) {
        const float q = either(each * from.size < 50, each * from.size, 50);
        each *= 1 + q * (0.5F + q * (0.194814F + q * (-0.008437F + q * 0.029866F)));
      }
    }

    for (std::size_t i = 0; i < width; ++i) {
      const float unlinked = 1 / (1 + odds[i] * from.size);
      from.chances[i] += odds[i] * unlinked;
      from.slopes[i] += odds[i] * unlinked * unlinked * marks[i];
    }
  }

  /// Returns a bit for each cluster that must be opened instead.
  BOOST_FORCEINLINE std::uint32_t add_clusters(const sum_tree::level& entries, std::size_t block,
                                               const view& seen, std::uint32_t own_lane,
                                               row& from) const {
    static constexpr sum_tree::block_of<std::uint32_t> bits{
        1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};

    const sum_tree::summaries& clusters = entries.clusters[block];
    const auto dimension = static_cast<float>(tree_.space.dimension());
    const float per_axis = 0.5F / dimension;
    // The processor overlaps the turns of short loops better than those of a long one.
    lanes all_odds;
    lanes angles;
    for (std::size_t i = 0; i < width; ++i) {
      all_odds[i] = rough_exp2(seen.log_odds[i]);
      angles[i] = rough_exp2(clusters.radius[i] - seen.log_square[i] / 2);
    }
    lanes raised;
    std::uint32_t open = 0;
    for (std::uint32_t i = 0; i < width; ++i) {
      const float odds = all_odds[i];
      const float angle = angles[i];
      const float steepness = seen.steepness[i];
      const float spread = angle * angle * clusters.shape[i];
      const float fall = steepness * angle;
      const float error = spread * (steepness * (steepness + 2) + 1.5F);
      const auto holds = [](bool condition) { return static_cast<std::uint32_t>(condition); };
      const std::uint32_t is_known =
          holds(fall < 2) &
          holds(seen.log_odds[i] + from.log_size + clusters.top[i] + 0.7F * fall <
                from.most.log_odds) &
          holds(error * error * odds < from.most.variance) & holds(error * odds < from.most.error);
      // The polynomial is above -log2(1 - angle) / angle, so this bounds the nearest point.
      const std::uint32_t is_slight =
          holds(seen.log_odds[i] + (1.5F + 3.3F * angle * angle) * fall < log_negligible);
      const bool is_whole =
          ((is_known | is_slight) & holds(angle < from.most.angle) & holds(i != own_lane)) != 0;
      // The Laplacian of q, for points that spread alike along all axes.
      const float curve = spread * (steepness * (steepness + 1 - dimension) + power_) * per_axis;
      raised[i] = either(is_whole, odds * (1 + either(is_known != 0, curve, 0)), 0);
      open |= bits[i] & (holds(is_whole) - 1);
    }
    const float bent_size = bend_ * from.size;
    lanes unlinked;
    for (std::size_t i = 0; i < width; ++i)
      unlinked[i] = 1 / (1 + raised[i] * (bent_size * clusters.evenness[i]));
    const lanes marks = entries.marks[block];
    for (std::size_t i = 0; i < width; ++i) {
      from.chances[i] += raised[i] * unlinked[i];
      from.slopes[i] += raised[i] * unlinked[i] * (unlinked[i] * marks[i]);
    }
    return open;
  }

private:
  template <bool IsFirst>
  BOOST_FORCEINLINE void add_axis(const sum_tree::level& entries, std::size_t block,
                                  std::size_t axis, const row& from,
                                  sum_tree::block_of<double>& squares) const {
    const double period = tree_.space.period;
    const double own = from.place[axis];
    const sum_tree::block_of<double>& centres = entries.centres[block * tree_.space.axes + axis];
    const auto apart_at = [&](std::size_t i) {
      const double direct = std::abs(centres[i] - own);
      const double around = period - direct;
      return direct < around ? direct : around;
    };
    const auto add = [&](std::size_t i, double apart) {
      squares[i] = IsFirst ? apart * apart : squares[i] + apart * apart;
    };
    if (period == infinity || entries.clusters.empty()) {
      for (std::size_t i = 0; i < width; ++i) add(i, apart_at(i));
      return;
    }
    // On the far side of a torus, part of a cluster is nearer the other way round.
    const lanes& sides = entries.clusters[block].side;
    for (std::size_t i = 0; i < width; ++i) {
      const float overhang = sides[i] / 2 + static_cast<float>(apart_at(i) - period / 2);
      add(i, apart_at(i) - either(overhang > 0, overhang * overhang / sides[i], 0));
    }
  }

  const sum_tree& tree_;
  float power_;
  float bend_;
  float least_log_square_;
  float log_length_;
};

}  // namespace boost_hv::detail

#endif
