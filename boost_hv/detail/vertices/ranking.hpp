// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_RANKING_HPP
#define BOOST_HV_DETAIL_VERTICES_RANKING_HPP

#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Vertices grouped into bands by value, in O(n): a radix sort on the values' bits that stops
/// wherever a group is small enough to be a band, or holds one value only.
class ranking {
public:
  buffer<std::uint32_t> vertex_at;  ///< Followed by the padding, for readers that overshoot.
  buffer<std::uint32_t> rank_of;
  buffer<band> bands;

  BOOST_NOINLINE ranking(const buffer<double>& values, unsigned resolution, std::size_t padding = 0)
      : vertex_at(values.size() + padding),
        rank_of(values.size()),
        values_(values.data()),
        resolution_(resolution) {
    for (std::size_t rank = values.size(); rank < vertex_at.size(); ++rank) vertex_at[rank] = 0;
    if (values.empty()) return;
    // Integer comparisons have a third of the latency.
    std::uint64_t low = ordinal_of(infinity);
    std::uint64_t high = ordinal_of(-infinity);
    for (const double value : values) {
      low = (std::min)(low, ordinal_of(value));
      high = (std::max)(high, ordinal_of(value));
    }
    add_bands({0, values.size(), from_ordinal(low), from_ordinal(high)});
    std::reverse(bands.begin(), bands.end());
  }

private:
  bool fits(const band& group, std::uint64_t more) const {
    return group.size + more <= band_capacity(rank_of.size() - group.end(), resolution_);
  }

  // Works from the top down. Each level takes three bits or more, so the depth is at most 22.
  BOOST_NOINLINE void add_bands(const band& group) {
    for (const band& part : split(group)) {
      if (part.low < part.high && !fits(part, 0)) {
        add_bands(part);
      } else if (!bands.empty() && fits(bands.back(), part.size)) {
        bands.back() = {part.first, part.size + bands.back().size, part.low, bands.back().high};
      } else {
        bands.push_back(part);
      }
    }
  }

  // One counting sort. Returns the parts from the top down.
  buffer<band> split(const band& group) {
    const auto size = static_cast<std::size_t>(group.size);
    const std::uint64_t most_buckets = std::clamp<std::uint64_t>(4 * group.size, 16, 1 << 14);
    const std::uint64_t low = ordinal_of(group.low);
    const std::uint64_t high = ordinal_of(group.high);
    unsigned shift = 0;
    while ((high >> shift) - (low >> shift) >= most_buckets) ++shift;
    const auto bucket_of = [shift, base = low >> shift](double value) {
      return static_cast<std::size_t>((ordinal_of(value) >> shift) - base);
    };

    // The first group is all vertices in order, which needs no list.
    const bool is_all = size == rank_of.size();
    buffer<std::uint32_t> members(is_all ? 0 : size);
    for (std::size_t i = 0; i < members.size(); ++i) {
      members[i] = vertex_at[static_cast<std::size_t>(group.first) + i];
    }
    const auto member = [&](std::size_t i) {
      return is_all ? static_cast<std::uint32_t>(i) : members[i];
    };

    buffer<std::uint32_t> buckets(bucket_of(group.high) + 1, 0);
    for (std::size_t i = 0; i < size; ++i) ++buckets[bucket_of(values_[member(i)])];
    buffer<band> parts = pool_buckets(buckets, group.end());
    for (band& part : parts) part.size = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const std::uint32_t vertex = member(i);
      const double value = values_[vertex];
      band& part = parts[buckets[bucket_of(value)]];
      const auto rank = static_cast<std::uint32_t>(part.first + part.size++);
      part.low = (std::min)(part.low, value);
      part.high = (std::max)(part.high, value);
      vertex_at[rank] = vertex;
      rank_of[vertex] = rank;
    }
    return parts;
  }

  // Joins buckets while they fit in a band, and replaces each count by the index of its part.
  buffer<band> pool_buckets(buffer<std::uint32_t>& buckets, std::uint64_t end) const {
    buffer<band> parts;
    for (std::size_t bucket = buckets.size(); bucket-- > 0;) {
      const std::uint32_t count = buckets[bucket];
      if (count == 0) continue;
      if (parts.empty() || !fits(parts.back(), count)) {
        parts.push_back({end, 0, infinity, -infinity});
      }
      end -= count;
      parts.back().first = end;
      parts.back().size += count;
      buckets[bucket] = static_cast<std::uint32_t>(parts.size() - 1);
    }
    return parts;
  }

  const double* values_;
  unsigned resolution_;
};

}  // namespace boost_hv::detail

#endif
