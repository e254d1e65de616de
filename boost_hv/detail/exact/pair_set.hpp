// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_PAIR_SET_HPP
#define BOOST_HV_DETAIL_EXACT_PAIR_SET_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

// Two sets of unordered pairs of different nodes, with the same interface. Boost.Unordered has no
// flat set before 1.81, and none whose memory can be prefetched.

namespace boost_hv::detail {

/// A bit for each pair.
class pair_bits {
public:
  static constexpr bool is_compact = true;

  /// Whether it is small, or no larger than a pair_table.
  static bool suits(const node_block& block) {
    return std::uint64_t{block.size()} * block.size() / 8 <=
           (std::max<std::uint64_t>)(20 * std::uint64_t{block.edges()}, 1 << 19);
  }

  explicit pair_bits(const node_block& block)
      : nodes_(block.size()), words_(static_cast<std::size_t>(nodes_ * nodes_ / 64 + 1), 0) {}

  std::uint64_t key(node_id u, node_id v) const {
    return (std::min)(u, v) * nodes_ + (std::max)(u, v);
  }

  bool contains(std::uint64_t key) const { return (words_[word(key)] >> key % 64 & 1) != 0; }
  void insert(std::uint64_t key) { flip(key); }
  void erase(std::uint64_t key) { flip(key); }
  BOOST_FORCEINLINE void expect(std::uint64_t key) const { prefetch(&words_[word(key)]); }

private:
  static std::size_t word(std::uint64_t key) { return static_cast<std::size_t>(key / 64); }
  void flip(std::uint64_t key) { words_[word(key)] ^= std::uint64_t{1} << key % 64; }

  std::uint64_t nodes_;
  buffer<std::uint64_t> words_;
};

/// A hash table with linear probing, of 20 bytes an edge.
class pair_table {
public:
  static constexpr bool is_compact = false;

  /// A move may hold twice as many pairs as it has edges for a moment.
  explicit pair_table(const node_block& block) : slots_(block.edges() / 2 * 5 + 16, 0) {}

  /// Never 0, which marks an empty slot.
  static std::uint64_t key(node_id u, node_id v) {
    const std::uint64_t pair = std::uint64_t{(std::min)(u, v)} << 32 | (std::max)(u, v);
    return scramble(pair);
  }

  bool contains(std::uint64_t key) const { return slots_[find(key)] != 0; }
  void insert(std::uint64_t key) { slots_[find(key)] = key; }

  void erase(std::uint64_t key) {
    std::size_t gap = find(key);
    BOOST_ASSERT(slots_[gap] == key);
    // A later key moves into the gap, unless its home lies between the two.
    for (std::size_t at = after(gap); slots_[at] != 0; at = after(at)) {
      if (at - home(slots_[at]) < at - gap) continue;
      slots_[gap] = slots_[at];
      gap = at;
    }
    slots_[gap] = 0;
  }

  BOOST_FORCEINLINE void expect(std::uint64_t key) const { prefetch(&slots_[home(key)]); }

private:
  std::size_t home(std::uint64_t key) const {
    return static_cast<std::size_t>(wide_product(key, slots_.size()).high);
  }

  std::size_t after(std::size_t at) const { return at + 1 == slots_.size() ? 0 : at + 1; }

  std::size_t find(std::uint64_t key) const {
    std::size_t at = home(key);
    while (slots_[at] != 0 && slots_[at] != key) at = after(at);
    return at;
  }

  buffer<std::uint64_t> slots_;
};

}  // namespace boost_hv::detail

#endif
