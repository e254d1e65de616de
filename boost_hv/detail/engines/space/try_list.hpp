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
    axes_ = forest.space.axes;
    for_each_axis(axes_, [&](std::size_t axis) { origin_[axis] = origin[axis]; });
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
    for (std::size_t first = 0; first < count; first += width) {
      float* to = &groups_[first * (1 + axes_)];
      const std::uint32_t* const end = ranks() + (std::min)(count, first + width);
      for (const std::uint32_t* rank = ranks() + first; rank != end; ++rank, ++to) {
        *to = forest.sites[*rank].reach;
        const double* const place = forest.place(*rank);
        for_each_axis(axes_, [&](std::size_t axis) {
          const double offset = offset_of(place, axis);
          to[(1 + axis) * width] = static_cast<float>(offset * scale_);
          longest = (std::max)(longest, std::abs(offset));
        });
      }
    }
    wraps_ = longest + span > period_ / 2;
  }

  std::size_t size() const { return size_; }
  std::size_t padded_size() const { return (size_ + width - 1) / width * width; }
  const std::uint32_t* ranks() const { return ranks_.data(); }

  /// Writes the indices of the sites that may be within a limit, which is the two reaches times the
  /// outer limit of their byte, and returns their number. Both arrays need padded_size() entries.
  std::size_t find_near(const double* place, float reach, const reach_filter& filter,
                        const std::uint8_t* bytes, std::uint16_t* near) const {
    // A torus rounds a distance across its border as it does a coordinate.
    float slack =
        least_slack + (period_ < infinity ? static_cast<float>(0x1p-90 * scale_ * scale_) : 0);
    viewpoint from{
        {}, reach * (1 + relative_margin), 0, static_cast<float>(period_ * scale_), axes_};
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      const auto offset = static_cast<float>(offset_of(place, axis) * scale_);
      from.offsets[axis] = offset;
      slack += offset * offset * relative_slack;
    }
    from.slack = slack;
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
    std::size_t axes;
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
    return wraps_ ? near_by_ratios<true>(lanes, from, ratios, near)
                  : near_by_ratios<false>(lanes, from, ratios, near);
  }

  template <bool Wraps, class Lanes>
  BOOST_FORCEINLINE std::size_t near_by_ratios(Lanes lanes, const viewpoint from,
                                               const float* ratios, std::uint16_t* near) const {
    const float* group = groups_.data();
    constexpr std::size_t word_bits = 64;
    std::size_t count = 0;
    for (std::size_t first = 0; first < size_; first += word_bits) {
      const std::size_t used = (std::min)(word_bits, size_ - first);
      std::uint64_t far = 0;
      for (std::size_t i = 0; i < used; i += width, group += (1 + from.axes) * width)
        far |= std::uint64_t{far_bits<Wraps>(lanes, group, from, ratios + first + i)} << i;
      for (std::uint64_t rest = ~far & ~std::uint64_t{0} >> (word_bits - used); rest != 0;
           rest &= rest - 1) {
        near[count++] = static_cast<std::uint16_t>(first + lowest_bit(rest));
      }
    }
    return count;
  }

  template <bool Wraps>
  BOOST_FORCEINLINE static std::uint32_t far_bits(no_lanes /*lanes*/, const float* group,
                                                  const viewpoint& from, const float* ratios) {
    static constexpr std::array<std::uint32_t, width> bits{
        1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
    std::array<float, width> squares;
    BOOST_HV_DETAIL_UNROLL(4)
    for (float& square : squares) square = -from.slack;
    for (std::size_t axis = 0; axis < from.axes; ++axis) {
      BOOST_HV_DETAIL_UNROLL(4)
      for (std::size_t lane = 0; lane < width; ++lane) {
        float apart = group[(1 + axis) * width + lane] - from.offsets[axis];
        if constexpr (Wraps) apart = (std::min)(std::abs(apart), from.period - std::abs(apart));
        squares[lane] += apart * apart;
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

  template <bool Wraps, class Lanes>
  BOOST_FORCEINLINE static std::uint32_t far_bits(Lanes lanes, const float* group,
                                                  const viewpoint& from, const float* ratios) {
    using floats = typename Lanes::floats;
    std::uint32_t far = 0;
    BOOST_HV_DETAIL_UNROLL(2)
    for (std::size_t first = 0; first < width; first += floats::count) {
      const floats reaches = lanes.spread(from.reach) * floats::load(group + first);
      far |= lanes.above(squares<Wraps>(lanes, group + first, from),
                         reaches * floats::load(ratios + first))
             << first;
    }
    return far;
  }

  // The coarse limits let a few more sites through, which changes no edge.
  template <class Lanes>
  BOOST_FORCEINLINE std::size_t near_by_compressing(Lanes lanes, const viewpoint from,
                                                    const reach_filter& filter,
                                                    const std::uint8_t* bytes,
                                                    std::uint16_t* near) const {
    using floats = typename Lanes::floats;
    static_assert(floats::count == width, "A group fills the lanes.");
    const auto coarse_outer = filter.coarse_outer;  // A copy stays in registers.
    const std::size_t size = size_;
    const float* group = groups_.data();
    std::size_t count = 0;
    for (std::size_t first = 0; first < size; first += width, group += (1 + from.axes) * width) {
      const floats reaches = lanes.spread(from.reach) * floats::load(group);
      const floats ratios = lanes.template look_up_coarsely<reach_filter::coarse_shift>(
          coarse_outer.data(), bytes + first);
      // All lanes are stored, and count <= first leaves room for them.
      count += lanes.list_unless_above(near + count, first, squares<true>(lanes, group, from),
                                       reaches * ratios);
    }
    while (count > 0 && near[count - 1] >= size) --count;
    return count;
  }

  // The squared distances, less the slack, to the sites whose reaches start here.
  template <bool Wraps, class Lanes>
  BOOST_FORCEINLINE static typename Lanes::floats squares(Lanes lanes, const float* sites,
                                                          const viewpoint& from) {
    using floats = typename Lanes::floats;
    floats square = lanes.spread(-from.slack);
    BOOST_HV_DETAIL_UNROLL(5)
    for (std::size_t axis = 0; axis < most_axes; ++axis) {
      if (axis == from.axes) break;
      floats apart = floats::load(sites += width) - lanes.spread(from.offsets[axis]);
      if constexpr (Wraps) {
        const floats direct = lanes.magnitude(apart);
        apart = lanes.least(lanes.spread(from.period) - direct, direct);
      }
      square = square + apart * apart;
    }
    return square;
  }

  point_array origin_{};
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
