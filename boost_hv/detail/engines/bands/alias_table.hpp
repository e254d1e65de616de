// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_ALIAS_TABLE_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_ALIAS_TABLE_HPP

#include <boost_hv/detail/core/arena.hpp>

#include <boost/assert.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Picks a band by the low 20 bits of a dart: up to 9 choose a slot, and the 11 above those choose
/// one of its two sides. The weights are integers, so it is exact.
class alias_table {
  static constexpr unsigned slot_bits = 9;
  static constexpr unsigned weight_bits = 11;
  static constexpr unsigned cut_bits = 16;
  static constexpr std::uint32_t slot_weight = std::uint32_t{1} << weight_bits;

public:
  static constexpr unsigned bits = slot_bits + weight_bits;
  /// Shifting a dart right by this lines up the bits that choose the side with a slot's cut.
  static constexpr unsigned cut_shift = bits - cut_bits;
  static constexpr std::size_t most_bands = std::size_t{1} << slot_bits;

  /// A slot holds all that a dart needs from the table, so a dart costs at most one cache miss.
  struct slot {
    /// The weight of side 1, in the top 11 bits. The low bits are 0, so the dart's low bits cannot
    /// change the comparison and need no mask.
    std::uint16_t cut;
    std::array<std::uint16_t, 2> band_index;
    /// The 256ths of a vertex's tickets that lie below the lower bound.
    std::array<std::uint8_t, 2> sure_share;

    std::size_t side_for(std::uint64_t dart) const {
      return static_cast<std::uint16_t>(dart >> cut_shift) < cut ? 1 : 0;
    }
  };

  /// What the weights of this many bands must add up to.
  static std::uint32_t total_weight_for(std::size_t count) {
    std::uint32_t total = slot_weight;
    while (total < count * slot_weight) total *= 2;
    return total;
  }

  alias_table() = default;

  /// For `count` bands from `first_band` on, by Vose's method.
  alias_table(std::size_t first_band, std::size_t count, const std::uint32_t* weights,
              const std::uint8_t* sure_shares, arena& memory) {
    BOOST_ASSERT(count >= 1 && count <= most_bands && first_band + count <= 0x10000);
    const std::size_t size = total_weight_for(count) / slot_weight;
    slots_ = memory.take<slot>(size);
    mask_ = static_cast<std::uint32_t>(size - 1);
    first_band_ = static_cast<std::uint32_t>(first_band);
    // Light slots fill the work list from the front, and heavy ones from the back.
    std::array<std::uint32_t, most_bands> left;
    std::array<std::uint16_t, most_bands> work;
    std::size_t light_end = 0;
    std::size_t heavy_begin = size;
    for (std::size_t i = 0; i < size; ++i) {
      const auto index = static_cast<std::uint16_t>(first_band + i);
      slots_[i] = i < count ? slot{0, {index, index}, {sure_shares[i], sure_shares[i]}} : slot{};
      left[i] = i < count ? weights[i] : 0;
      work[left[i] < slot_weight ? light_end++ : --heavy_begin] = static_cast<std::uint16_t>(i);
    }
    for (std::size_t next = 0; next < heavy_begin; ++next) {
      BOOST_ASSERT(heavy_begin < size);
      const std::size_t light = work[next];
      const std::size_t heavy = work[heavy_begin];
      slots_[light].cut = static_cast<std::uint16_t>(left[light] << (cut_bits - weight_bits));
      slots_[light].band_index[0] = slots_[heavy].band_index[1];
      slots_[light].sure_share[0] = slots_[heavy].sure_share[1];
      left[heavy] -= slot_weight - left[light];
      if (left[heavy] < slot_weight) ++heavy_begin;
    }
  }

  std::size_t first_band() const { return first_band_; }
  std::uint32_t total_weight() const { return (mask_ + 1) * slot_weight; }

  const slot& slot_for(std::uint64_t dart) const { return slots_[dart & mask_]; }

private:
  slot* slots_ = nullptr;
  std::uint32_t mask_ = 0;
  std::uint32_t first_band_ = 0;
};

}  // namespace boost_hv::detail

#endif
