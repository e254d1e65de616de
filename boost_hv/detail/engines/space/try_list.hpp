// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_TRY_LIST_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_TRY_LIST_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/lanes.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/reach_filter.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Sites to try, copied for the rows that share them into a form that compilers vectorise: an array
/// for each axis, in single precision and measured from a point close by. It rules out the sites
/// that are surely too far, and never decides for an edge.
class try_list {
public:
  /// The sites in a group.
  static constexpr std::size_t width = 16;
  static_assert(node_plan::most_tries % width == 0, "The arrays of tries hold whole groups.");

  /// The plan whose list it holds, for its owner to tell.
  const node_plan* plan = nullptr;

  /// All sources that will use it lie within `span` of the origin, along each axis.
  void assign(const site_forest& forest, const reach_filter& filter, const double* origin,
              double span, const site_run* runs, std::size_t run_count, std::size_t count) {
    origin_ = origin;
    axes_ = forest.space.axes;
    period_ = forest.space.period;
    scale_ = 1 / filter.typical_distance;
    size_ = count;
    ranks_.resize(count);
    std::size_t index = 0;
    for (const site_run* run = runs; run != runs + run_count; ++run) {
      for (std::uint32_t members = run->members; members != 0; members &= members - 1)
        ranks_[index++] = run->first + static_cast<std::uint32_t>(lowest_bit(members));
    }
    BOOST_ASSERT(index == count);
    groups_.resize(padded_size() * (1 + axes_));
    double longest = 0;
    for (std::size_t i = 0; i < count; ++i) {
      float* to = &groups_[(i - i % width) * (1 + axes_) + i % width];
      *to = forest.sites[ranks_[i]].reach;
      const double* const place = forest.place(ranks_[i]);
      for (std::size_t axis = 0; axis < axes_; ++axis) {
        const double offset = offset_of(place, axis);
        *(to += width) = static_cast<float>(offset * scale_);
        longest = (std::max)(longest, std::abs(offset));
      }
    }
    wraps_ = longest + span > period_ / 2;
  }

  std::size_t size() const { return size_; }
  std::size_t padded_size() const { return (size_ + width - 1) / width * width; }
  std::uint32_t rank_at(std::size_t index) const { return ranks_[index]; }

  /// Writes the indices of the sites that may be within a limit, which is the two reaches times the
  /// outer limit of their byte, and returns their number. Both arrays need padded_size() entries.
  std::size_t find_near(const double* place, float reach, const reach_filter& filter,
                        const std::uint8_t* bytes, std::uint16_t* near) const {
    // A torus rounds a distance across its border as it does a coordinate.
    viewpoint from{
        {},
        reach * (1 + relative_margin),
        least_slack + (period_ < infinity ? static_cast<float>(0x1p-90 * scale_ * scale_) : 0),
        static_cast<float>(period_ * scale_)};
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      from.offsets[axis] = static_cast<float>(offset_of(place, axis) * scale_);
      from.slack += from.offsets[axis] * from.offsets[axis] * relative_slack;
    }
    return with_widest_lanes([&](auto lanes) {
      if constexpr (decltype(lanes)::can_compress) {
        return this->near_by_compressing(lanes, from, filter, bytes, near);
      } else {
        return this->near_by_bits(lanes, from, filter, bytes, near);
      }
    });
  }

private:
  struct viewpoint {
    std::array<float, most_axes> offsets;
    float reach;
    float slack;
    float period;
  };

  // A separation is off by at most 2^-21 of itself and of the source's offset. By
  // (a + b)^2 <= (1 + e) a^2 + (1 + 1 / e) b^2 with e = 2^-9, these cover that, and underflow.
  static constexpr float relative_margin = 0x1p-8F;
  static constexpr float relative_slack = 0x1p-32F;
  static constexpr float least_slack = 0x1p-100F;

  // On the torus, of the point's nearest copy.
  double offset_of(const double* place, std::size_t axis) const {
    const double offset = place[axis] - origin_[axis];
    return std::abs(offset) > period_ / 2 ? offset - std::copysign(period_, offset) : offset;
  }

  const float* group_from(std::size_t first) const { return &groups_[first * (1 + axes_)]; }

  template <class Lanes>
  BOOST_FORCEINLINE std::size_t near_by_bits(Lanes lanes, const viewpoint& from,
                                             const reach_filter& filter, const std::uint8_t* bytes,
                                             std::uint16_t* near) const {
    std::array<float, node_plan::most_tries> drawn_ratios;
    for (std::size_t i = 0, end = filter.hard_ratios.empty() ? padded_size() : 0; i < end;
         i += width) {
      BOOST_HV_DETAIL_UNROLL(16)
      for (std::size_t k = 0; k < width; ++k) drawn_ratios[i + k] = filter.outer[bytes[i + k]];
    }
    const float* const ratios =
        filter.hard_ratios.empty() ? drawn_ratios.data() : filter.hard_ratios.data();
    constexpr std::size_t word_bits = 64;
    std::size_t count = 0;
    for (std::size_t first = 0; first < size_; first += word_bits) {
      const std::size_t used = (std::min)(word_bits, size_ - first);
      std::uint64_t far = 0;
      for (std::size_t i = 0; i < used; i += width)
        far |= std::uint64_t{far_bits(lanes, group_from(first + i), from, ratios + first + i)} << i;
      for (std::uint64_t rest = ~far & ~std::uint64_t{0} >> (word_bits - used); rest != 0;
           rest &= rest - 1) {
        near[count++] = static_cast<std::uint16_t>(first + lowest_bit(rest));
      }
    }
    return count;
  }

  BOOST_FORCEINLINE std::uint32_t far_bits(no_lanes /*lanes*/, const float* group,
                                           const viewpoint& from, const float* ratios) const {
    static constexpr std::array<std::uint32_t, width> bits{
        1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    std::array<float, width> squares;
    BOOST_HV_DETAIL_UNROLL(4)
    for (std::size_t lane = 0; lane < width; ++lane) squares[lane] = -from.slack;
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      const float* const offsets = group + (1 + axis) * width;
      if (wraps_) {
        BOOST_HV_DETAIL_UNROLL(4)
        for (std::size_t lane = 0; lane < width; ++lane) {
          const float direct = std::abs(offsets[lane] - from.offsets[axis]);
          const float apart = (std::min)(direct, from.period - direct);
          squares[lane] += apart * apart;
        }
      } else {
        BOOST_HV_DETAIL_UNROLL(4)
        for (std::size_t lane = 0; lane < width; ++lane) {
          const float apart = offsets[lane] - from.offsets[axis];
          squares[lane] += apart * apart;
        }
      }
    }
    std::uint32_t far = 0;
    BOOST_HV_DETAIL_UNROLL(4)
    for (std::size_t lane = 0; lane < width; ++lane) {
      far |=
          bits[lane] &
          (0 - static_cast<std::uint32_t>(squares[lane] > from.reach * group[lane] * ratios[lane]));
    }
    return far;
  }

  template <class Lanes>
  BOOST_FORCEINLINE std::uint32_t far_bits(Lanes lanes, const float* group, const viewpoint& from,
                                           const float* ratios) const {
    using floats = typename Lanes::floats;
    std::uint32_t far = 0;
    BOOST_HV_DETAIL_UNROLL(2)
    for (std::size_t first = 0; first < width; first += floats::count) {
      const floats reaches = lanes.spread(from.reach) * floats::load(group + first);
      far |=
          lanes.above(squares(lanes, group + first, from), reaches * floats::load(ratios + first))
          << first;
    }
    return far;
  }

  // The coarse limits let a few more sites through, which changes no edge.
  template <class Lanes>
  BOOST_FORCEINLINE std::size_t near_by_compressing(Lanes lanes, const viewpoint& from,
                                                    const reach_filter& filter,
                                                    const std::uint8_t* bytes,
                                                    std::uint16_t* near) const {
    using floats = typename Lanes::floats;
    static_assert(floats::count == width, "A group fills the lanes.");
    const auto coarse_outer = filter.coarse_outer;  // A copy stays in registers.
    const std::size_t size = size_;
    std::size_t count = 0;
    for (std::size_t first = 0; first < size; first += width) {
      const float* const group = group_from(first);
      const floats reaches = lanes.spread(from.reach) * floats::load(group);
      const floats ratios = lanes.template look_up_coarsely<reach_filter::coarse_shift>(
          coarse_outer.data(), bytes + first);
      // All lanes are stored, and count <= first leaves room for them.
      count += lanes.list_unless_above(near + count, first, squares(lanes, group, from),
                                       reaches * ratios);
    }
    while (count > 0 && near[count - 1] >= size) --count;
    return count;
  }

  // The squared distances, less the slack, to the sites whose reaches start here.
  template <class Lanes>
  BOOST_FORCEINLINE typename Lanes::floats squares(Lanes lanes, const float* sites,
                                                   const viewpoint& from) const {
    using floats = typename Lanes::floats;
    floats square = lanes.spread(-from.slack);
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      floats apart = floats::load(sites += width) - lanes.spread(from.offsets[axis]);
      if (Lanes::can_compress || wraps_) {
        const floats direct = lanes.magnitude(apart);
        apart = lanes.least(lanes.spread(from.period) - direct, direct);
      }
      square = square + apart * apart;
    }
    return square;
  }

  const double* origin_ = nullptr;
  std::size_t axes_ = 0;
  double period_ = 0;
  double scale_ = 0;
  bool wraps_ = false;  ///< Whether another copy of a site on the torus is nearer to some source.
  std::size_t size_ = 0;
  std::vector<std::uint32_t> ranks_;
  /// For each group, the reaches of its sites and then their offsets along each axis.
  std::vector<float> groups_;
};

}  // namespace boost_hv::detail

#endif
