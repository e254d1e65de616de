// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_MEMBER_HPP
#define BOOST_HV_DETAIL_GROUPS_MEMBER_HPP

#include <boost_hv/detail/support/bits.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// A vertex as a cell of its group's weight_line.
struct member {
  double tail;
  double value;
  std::uint32_t vertex;
  std::uint32_t rank;  ///< Among all vertices, if they were ranked.
};

inline void sort_by_insertion(member* members, std::size_t count) {
  for (std::size_t next = 1; next < count; ++next) {
    const member moved = members[next];
    std::size_t place = next;
    for (; place > 0 && members[place - 1].value < moved.value; --place) {
      members[place] = members[place - 1];
    }
    members[place] = moved;
  }
}

/// A stable radix sort by falling value. It uses `tail` and `rank` as its scratch space. Each
/// level takes four bits or more, so the depth is at most 16.
inline void sort_members(member* members, std::size_t count) {
  constexpr std::size_t few = 32;
  constexpr std::size_t most_buckets = 4096;
  if (count <= few) return sort_by_insertion(members, count);
  std::uint64_t low = ordinal_of(members[0].value);
  std::uint64_t high = low;
  for (std::size_t i = 1; i < count; ++i) {
    low = (std::min)(low, ordinal_of(members[i].value));
    high = (std::max)(high, ordinal_of(members[i].value));
  }
  if (low == high) return;
  unsigned shift = 0;
  while ((high - low) >> shift >= (std::min)(4 * count, most_buckets)) ++shift;
  const auto bucket_of = [high, shift](std::uint64_t ordinal) {
    return static_cast<std::size_t>((high - ordinal) >> shift);
  };

  const std::size_t buckets = bucket_of(low) + 1;
  std::array<std::uint32_t, most_buckets + 1> starts;
  std::fill_n(starts.begin(), buckets + 1, 0);
  for (std::size_t i = 0; i < count; ++i) {
    members[i].tail = members[i].value;
    members[i].rank = members[i].vertex;
    ++starts[bucket_of(ordinal_of(members[i].value))];
  }
  for (std::size_t bucket = 0; bucket < buckets; ++bucket) starts[bucket + 1] += starts[bucket];
  for (std::size_t i = count; i-- > 0;) {
    member& place = members[--starts[bucket_of(ordinal_of(members[i].tail))]];
    place.value = members[i].tail;
    place.vertex = members[i].rank;
  }
  for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
    const std::size_t size = starts[bucket + 1] - starts[bucket];
    if (size > few) sort_members(members + starts[bucket], size);
  }
  sort_by_insertion(members, count);
}

}  // namespace boost_hv::detail

#endif
