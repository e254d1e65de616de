// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_RANKING_HPP
#define BOOST_HV_DETAIL_RANKING_HPP

#include <boost_hv/detail/band_list.hpp>
#include <boost_hv/detail/bits.hpp>
#include <boost_hv/detail/error.hpp>
#include <boost_hv/detail/memory.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

/// Vertices grouped into bands by value, in O(n): a radix sort on the values' bits that stops
/// wherever a group is small enough to be a band, or holds one value only.
class ranking {
public:
  large_vector<std::uint32_t> vertex_at;  ///< Followed by the padding, for readers that overshoot.
  large_vector<std::uint32_t> rank_of;
  std::vector<band> bands;

  ranking(const large_vector<double>& values, unsigned resolution, std::size_t padding = 0)
      : vertex_at(values.size() + padding), rank_of(values.size()), resolution_(resolution) {
    std::fill(vertex_at.end() - static_cast<std::ptrdiff_t>(padding), vertex_at.end(), 0U);
    // Integer comparisons have a third of the latency.
    std::uint64_t low = ordinal_of(infinity);
    std::uint64_t high = ordinal_of(-infinity);
    for (const double value : values) {
      low = (std::min)(low, ordinal_of(value));
      high = (std::max)(high, ordinal_of(value));
    }
    const band all{0, values.size(), from_ordinal(low), from_ordinal(high)};
    if (all.low == all.high) {
      std::iota(vertex_at.begin(), vertex_at.end(), 0U);
      std::iota(rank_of.begin(), rank_of.end(), 0U);
    }
    std::vector<band> pending;
    if (!values.empty()) pending.push_back(all);
    while (!pending.empty()) {
      const band group = pending.back();
      pending.pop_back();
      if (group.low == group.high || fits(group, 0)) {
        append(group);
      } else {
        const std::vector<band> parts = split(values, group);
        pending.insert(pending.end(), parts.rbegin(), parts.rend());
      }
    }
    std::reverse(bands.begin(), bands.end());
  }

private:
  bool fits(const band& group, std::uint64_t more) const {
    return group.size + more <= band_capacity(rank_of.size() - group.end(), resolution_);
  }

  // Groups arrive from the top down.
  void append(const band& group) {
    if (bands.empty() || !fits(bands.back(), group.size)) return bands.push_back(group);
    bands.back() = {group.first, group.size + bands.back().size, group.low, bands.back().high};
  }

  // One counting sort. Returns the parts from the top down.
  std::vector<band> split(const large_vector<double>& values, const band& group) {
    const auto size = static_cast<std::size_t>(group.size);
    const std::uint64_t most_buckets = std::clamp<std::uint64_t>(4 * group.size, 16, 1 << 14);
    const std::uint64_t low = ordinal_of(group.low);
    const std::uint64_t high = ordinal_of(group.high);
    unsigned shift = 0;
    while ((high >> shift) - (low >> shift) >= most_buckets) ++shift;
    const auto bucket_of = [shift, base = low >> shift](double value) {
      return static_cast<std::size_t>((ordinal_of(value) >> shift) - base);
    };

    // The first group is all vertices in order, which needs no copy.
    const bool is_all = size == values.size();
    const auto from = vertex_at.begin() + static_cast<std::ptrdiff_t>(group.first);
    const large_vector<std::uint32_t> members(
        from, from + static_cast<std::ptrdiff_t>(is_all ? 0 : size));
    const auto member = [&](std::size_t i) {
      return is_all ? static_cast<std::uint32_t>(i) : members[i];
    };

    std::vector<std::uint32_t> buckets(bucket_of(group.high) + 1);
    for (std::size_t i = 0; i < size; ++i) ++buckets[bucket_of(values[member(i)])];
    std::vector<band> parts = pool_buckets(buckets, group.end());
    for (band& part : parts) part.size = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const std::uint32_t vertex = member(i);
      const double value = values[vertex];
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
  std::vector<band> pool_buckets(std::vector<std::uint32_t>& buckets, std::uint64_t end) const {
    std::vector<band> parts;
    for (auto bucket = buckets.rbegin(); bucket != buckets.rend(); ++bucket) {
      const std::uint32_t count = *bucket;
      if (count == 0) continue;
      if (parts.empty() || !fits(parts.back(), count))
        parts.push_back({end, 0, infinity, -infinity});
      end -= count;
      parts.back().first = end;
      parts.back().size += count;
      *bucket = static_cast<std::uint32_t>(parts.size() - 1);
    }
    return parts;
  }

  unsigned resolution_;
};

}  // namespace boost_hv::detail

#endif
