// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_TRY_LIST_HPP
#define BOOST_HV_DETAIL_SPACE_TRY_LIST_HPP

#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/reach_filter.hpp>
#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/support/bits.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The place of the lowest bit that is set.
inline std::size_t lowest_bit(std::uint64_t word) {
#if defined(__GNUC__)
  return static_cast<std::size_t>(__builtin_ctzll(word));
#else
  constexpr int fraction_bits = 52;
  return static_cast<std::size_t>(
      (bits_of(static_cast<double>(word & (0 - word))) - bits_of(1.0)) >> fraction_bits);
#endif
}

/// Sites to try, copied for the rows that share them into a form that compilers vectorise: an array
/// for each axis, in single precision and measured from a point close by. It rules out the sites
/// that are surely too far, and never decides for an edge.
template <std::size_t Axes>
class try_list {
public:
  static constexpr std::size_t lanes = 16;

  /// The plan whose list it holds, for its owner to tell.
  const cell_plan* plan = nullptr;

  /// All sources that will use it lie within `span` of the origin, along each axis.
  void assign(const site_forest<Axes>& forest, const reach_filter& filter,
              const point<Axes>& origin, double span, const site_run* runs, std::size_t run_count,
              std::size_t count) {
    origin_ = origin;
    period_ = forest.space.period;
    scale_ = 1 / filter.typical_distance;
    size_ = count;
    groups_.resize((count + lanes - 1) / lanes);
    // Beyond this, another copy of a site on the torus can be nearer to some source.
    const double farthest = period_ / 2 - span;
    std::size_t index = 0;
    for (const site_run* run = runs; run != runs + run_count; ++run) {
      for (std::uint32_t members = run->members; members != 0; members &= members - 1, ++index) {
        groups_[index / lanes].ranks[index % lanes] =
            run->first + static_cast<std::uint32_t>(lowest_bit(members));
      }
    }
    BOOST_ASSERT(index == count);
    for (std::size_t i = 0; i < count; ++i) {
      group& to = groups_[i / lanes];
      const site<Axes>& each = forest.sites[to.ranks[i % lanes]];
      double longest = 0;
      unrolled(axes(), [&](std::size_t axis) {
        const double offset = offset_of(each.place, axis);
        to.offsets[axis][i % lanes] = static_cast<float>(offset * scale_);
        longest = (std::max)(longest, std::abs(offset));
      });
      to.reaches[i % lanes] =
          longest > farthest ? std::numeric_limits<float>::quiet_NaN() : each.reach;
    }
  }

  std::size_t size() const { return size_; }
  std::uint32_t rank_at(std::size_t index) const {
    return groups_[index / lanes].ranks[index % lanes];
  }

  /// Writes the indices of the sites that may be within a limit, which is the two reaches times
  /// their entry of `ratios`, and returns their number. That array is read in whole groups.
  std::size_t find_near(const site<Axes>& source, const float* ratios, std::uint16_t* near) const {
    std::array<float, Axes> own;
    // A torus rounds a distance across its border as it does a coordinate.
    float slack =
        least_slack + (period_ < infinity ? static_cast<float>(0x1p-90 * scale_ * scale_) : 0);
    unrolled(axes(), [&](std::size_t axis) {
      own[axis] = static_cast<float>(offset_of(source.place, axis) * scale_);
      slack += own[axis] * own[axis] * relative_slack;
    });
    const float reach = source.reach * (1 + relative_margin);
    constexpr std::size_t word_bits = 64;
    std::size_t count = 0;
    for (std::size_t first = 0; first < size_; first += word_bits) {
      const std::size_t used = (std::min)(word_bits, size_ - first);
      std::uint64_t far = 0;
      for (std::size_t lane = 0; lane < used; lane += lanes) {
        far |= std::uint64_t{far_lanes(groups_[(first + lane) / lanes], own, reach, slack,
                                       ratios + first + lane)}
               << lane;
      }
      for (std::uint64_t rest = ~far & ~std::uint64_t{0} >> (word_bits - used); rest != 0;
           rest &= rest - 1) {
        near[count++] = static_cast<std::uint16_t>(first + lowest_bit(rest));
      }
    }
    return count;
  }

private:
  using axes = std::make_index_sequence<Axes>;

  // A separation is off by at most 2^-21 of itself and of the source's offset. By
  // (a + b)^2 <= (1 + e) a^2 + (1 + 1 / e) b^2 with e = 2^-9, these cover that, and underflow.
  static constexpr float relative_margin = 0x1p-8F;
  static constexpr float relative_slack = 0x1p-32F;
  static constexpr float least_slack = 0x1p-100F;

  struct group {
    std::array<std::array<float, lanes>, Axes> offsets;
    std::array<float, lanes> reaches;
    std::array<std::uint32_t, lanes> ranks;
  };

  // On the torus, of the point's nearest copy.
  double offset_of(const point<Axes>& place, std::size_t axis) const {
    const double offset = place[axis] - origin_[axis];
    return std::abs(offset) > period_ / 2 ? offset - std::copysign(period_, offset) : offset;
  }

  BOOST_FORCEINLINE static std::uint32_t far_lanes(const group& sites,
                                                   const std::array<float, Axes> own, float reach,
                                                   float slack, const float* ratios) {
    static constexpr std::array<std::uint32_t, lanes> bits{
        1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    std::uint32_t far = 0;
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      float square = -slack;
      unrolled(axes(), [&](std::size_t axis) {
        const float apart = sites.offsets[axis][lane] - own[axis];
        square += apart * apart;
      });
      far |= bits[lane] &
             (0 - static_cast<std::uint32_t>(square > reach * sites.reaches[lane] * ratios[lane]));
    }
    return far;
  }

  point<Axes> origin_{};
  double period_ = 0;
  double scale_ = 0;
  std::size_t size_ = 0;
  std::vector<group> groups_;
};

}  // namespace boost_hv::detail

#endif
