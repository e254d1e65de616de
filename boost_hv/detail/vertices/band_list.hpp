// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_BAND_LIST_HPP
#define BOOST_HV_DETAIL_VERTICES_BAND_LIST_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Vertices of adjacent rank. Ranks rise with value from band to band; inside one they are
/// unordered.
struct band {
  std::uint64_t first;
  std::uint64_t size;
  double low;
  double high;

  std::uint64_t end() const { return first + size; }
};

/// The most vertices that a band of unequal values may hold, with `above` vertices ranked over it.
///
/// With e = 1 / resolution, the pairs whose upper bound exceeds any p are then at most (1 + e)^2
/// times as many as those whose probability does. That keeps the time linear for any values and
/// link.
inline std::uint64_t band_capacity(std::uint64_t above, unsigned resolution) {
  return (std::max)(std::uint64_t{1}, above / resolution);
}

/// Finer bands waste fewer candidates, but their tables must pay for themselves and stay in the
/// cache.
inline unsigned resolution_for(std::uint64_t vertices) {
  if (vertices < 65536) return vertices < 1024 ? 4 : 8;
  return vertices < 500'000 || vertices > 0xffffffff ? 16 : 26;
}

/// The resolution at which bands stand in for the values themselves in sums.
inline constexpr unsigned fine_resolution = 2048;

/// Bands in ascending order, with the band of a rank in O(1).
class band_list {
public:
  explicit band_list(buffer<band> bands)
      : bands_(std::move(bands)), vertices_(bands_.empty() ? 0 : bands_[bands_.size() - 1].end()) {
    if (bands_.empty()) return;
    firsts_ = buffer<std::uint64_t>(bands_.size() + 1, vertices_);
    sizes_ = buffer<std::uint64_t>(bands_.size());
    packed_ranges_ = buffer<std::uint64_t>(bands_.size());
    guide_ = buffer<std::uint32_t>(slot_of(0) + 1);
    for (std::size_t index = bands_.size(); index-- > 0;) {
      firsts_[index] = bands_[index].first;
      sizes_[index] = bands_[index].size;
      packed_ranges_[index] = firsts_[index] << 32 | sizes_[index];
      const std::size_t last = slot_of(bands_[index].first);
      for (std::size_t slot = slot_of(bands_[index].end() - 1); slot <= last; ++slot) {
        guide_[slot] = static_cast<std::uint32_t>(index);
      }
    }
    for (std::uint64_t rank = 0; vertices_ <= few_vertices && rank < vertices_; ++rank) {
      by_rank_.push_back(static_cast<std::uint8_t>(index_of(rank)));
    }
  }

  std::uint64_t vertices() const { return vertices_; }
  std::size_t size() const { return bands_.size(); }
  const band& operator[](std::size_t index) const { return bands_[index]; }

  /// By band. An array for each field is indexed without a multiplication.
  const std::uint64_t* firsts() const { return firsts_.data(); }
  const std::uint64_t* sizes() const { return sizes_.data(); }
  /// Both in one word, with the first rank on top. Only for fewer than 2^32 vertices.
  const std::uint64_t* packed_ranges() const { return packed_ranges_.data(); }

  /// index_of for each rank, if there are few vertices, or else null.
  const std::uint8_t* index_by_rank() const { return by_rank_.empty() ? nullptr : by_rank_.data(); }

  std::size_t index_of(std::uint64_t rank) const {
    std::size_t index = guide_[slot_of(rank)];
    index += static_cast<std::size_t>(rank >= firsts_[index + 1]);
    while (BOOST_UNLIKELY(rank >= firsts_[index + 1])) ++index;
    return index;
  }

private:
  static constexpr std::uint64_t few_vertices = 256;
  static constexpr unsigned slot_bits = 6;  // For each octave.

  // Bands grow geometrically from the top, and so do the leading bits of a double.
  std::size_t slot_of(std::uint64_t rank) const {
    return static_cast<std::size_t>((bits_of(to_double(vertices_ - rank)) - bits_of(1.0)) >>
                                    (fraction_bits - slot_bits));
  }

  buffer<band> bands_;
  std::uint64_t vertices_;
  buffer<std::uint64_t> firsts_;  ///< And the end of the last.
  buffer<std::uint64_t> sizes_;
  buffer<std::uint64_t> packed_ranges_;
  buffer<std::uint32_t> guide_;
  buffer<std::uint8_t> by_rank_;
};

}  // namespace boost_hv::detail

#endif
