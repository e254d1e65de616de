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
#include <array>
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
    return (std::min)(u * nodes_ + v, v * nodes_ + u);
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

/// A hash table of 20 bytes an edge. A bucket is one cache line, and is searched without a loop, by
/// a byte of each key. With linear probing, mispredicted branches made a switch three times as
/// slow.
class pair_table {
public:
  static constexpr bool is_compact = false;

  /// A whole huge page, on which no bucket straddles two cache lines.
  pair_table() { buckets_.reserve(huge_page / sizeof(bucket)); }
  explicit pair_table(const node_block& block) { reset(block.edges()); }

  /// Empties it. A rotation of all edges holds twice as many pairs for a moment.
  void reset(std::size_t edges) { buckets_.assign(edges / 16 * 5 + 8, bucket{}); }

  static std::uint64_t key(node_id u, node_id v) {
    return (std::min)(std::uint64_t{u} << 32 | v, std::uint64_t{v} << 32 | u) * golden_step;
  }

  BOOST_FORCEINLINE bool contains(std::uint64_t key) const {
    for (std::size_t at = home(key);; at = after(at)) {
      if (buckets_[at].find(key) != bucket::slots) return true;
      if (buckets_[at].tags < bucket::one_passer) return false;
    }
  }

  BOOST_FORCEINLINE void insert(std::uint64_t key) {
    std::size_t at = home(key);
    for (; buckets_[at].empty_slots() == 0; at = after(at)) buckets_[at].count_passer(true);
    const std::size_t slot = lowest_bit(buckets_[at].empty_slots()) / 8;
    buckets_[at].keys[slot] = key;
    buckets_[at].tags |= bucket::tag_of(key) << 8 * slot;
  }

  BOOST_FORCEINLINE void erase(std::uint64_t key) {
    BOOST_ASSERT(contains(key));
    for (std::size_t at = home(key);; at = after(at)) {
      const std::size_t slot = buckets_[at].find(key);
      if (slot != bucket::slots) {
        buckets_[at].tags ^= bucket::tag_of(key) << 8 * slot;
        return;
      }
      buckets_[at].count_passer(false);
    }
  }

  BOOST_FORCEINLINE void expect(std::uint64_t key) const { prefetch(&buckets_[home(key)]); }

private:
  struct bucket {
    static constexpr std::size_t slots = 7;
    static constexpr std::uint64_t low_bits = 0x01010101010101;
    static constexpr std::uint64_t high_bits = low_bits << 7;
    static constexpr std::uint64_t one_passer = std::uint64_t{1} << 56;

    /// A byte for each slot, which is 0 if it is empty. The top byte counts the keys that found the
    /// bucket full, and lie further on.
    std::uint64_t tags;
    std::array<std::uint64_t, slots> keys;

    static std::uint64_t tag_of(std::uint64_t key) { return (key >> 32 & 0x7f) | 0x80; }
    std::uint64_t empty_slots() const { return ~tags & high_bits; }

    /// The key's slot, or `slots`.
    std::size_t find(std::uint64_t key) const {
      const std::uint64_t differences = tags ^ tag_of(key) * low_bits;
      for (std::uint64_t hits = (differences - low_bits) & ~differences & high_bits; hits != 0;
           hits &= hits - 1) {
        if (keys[lowest_bit(hits) / 8] == key) return lowest_bit(hits) / 8;
      }
      return slots;
    }

    /// A count that has reached its limit stays there.
    void count_passer(bool is_added) {
      if (tags / one_passer < 0xff) tags += is_added ? one_passer : 0 - one_passer;
    }
  };

  std::size_t home(std::uint64_t key) const {
    return static_cast<std::size_t>(wide_product(key, buckets_.size()).high);
  }

  std::size_t after(std::size_t at) const { return at + 1 == buckets_.size() ? 0 : at + 1; }

  buffer<bucket> buckets_;
};

}  // namespace boost_hv::detail

#endif
