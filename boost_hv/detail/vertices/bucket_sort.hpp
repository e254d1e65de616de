// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_BUCKET_SORT_HPP
#define BOOST_HV_DETAIL_VERTICES_BUCKET_SORT_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Which groups of vertices may be a band.
struct band_rule {
  std::uint64_t vertices;
  unsigned resolution;

  std::uint64_t capacity(std::uint64_t end) const {
    return band_capacity(vertices - end, resolution);
  }

  bool must_split(const band& group) const {
    return group.low < group.high && group.size > capacity(group.end());
  }

  /// Joins the part to the last of the descending bands, if it fits there.
  void append(buffer<band>& bands, const band& part) const {
    if (bands.empty() || bands.back().size + part.size > capacity(bands.back().end())) {
      bands.push_back(part);
    } else {
      bands.back() = {part.first, part.size + bands.back().size, part.low, bands.back().high};
    }
  }
};

/// Fewer vertices than this do not pay for a thread.
inline constexpr std::size_t vertices_per_task = 1 << 15;

/// One stable counting sort of a group on its values' leading bits, into parts that the rule admits
/// or that fill one bucket. Each task takes a share of the vertices in order, so their number
/// changes nothing.
class bucket_sort {
public:
  /// The group's vertices are `members`, or else the first ones.
  BOOST_NOINLINE bucket_sort(const double* values, const std::uint32_t* members, const band& group,
                             const band_rule& rule, unsigned threads)
      : input_{values, members},
        size_(static_cast<std::size_t>(group.size)),
        threads_(threads),
        shares_(shares_for(threads, size_, vertices_per_task)) {
    const std::uint64_t most_buckets = std::clamp<std::uint64_t>(4 * group.size, 16, 1 << 14);
    const std::uint64_t low = ordinal_of(group.low);
    const std::uint64_t high = ordinal_of(group.high);
    while ((high >> input_.shift) - (low >> input_.shift) >= most_buckets) ++input_.shift;
    input_.base = low >> input_.shift;
    const std::size_t buckets = input_.bucket_of(group.high) + 1;

    buffer<std::uint32_t> counts(shares_ * buckets);
    run_tasks(threads_, shares_, [&](std::size_t share) {
      std::uint32_t* const own = counts.data() + share * buckets;
      std::fill_n(own, buckets, 0U);
      const input from = input_;
      for (std::size_t i = start(share), end = start(share + 1); i < end; ++i)
        ++own[from.bucket_of(from.values[from.member(i)])];
    });
    if (shares_ == 1) {
      part_of_ = std::move(counts);
      pool_buckets(rule, group.end());
      return;
    }
    part_of_ = buffer<std::uint32_t>(buckets, 0);
    for (std::size_t share = 0; share < shares_; ++share) {
      for (std::size_t bucket = 0; bucket < buckets; ++bucket)
        part_of_[bucket] += counts[share * buckets + bucket];
    }
    pool_buckets(rule, group.end());
    cut_parts(counts);
  }

  /// Calls place(vertex, rank, value) for each vertex. Returns the parts from the top down.
  template <class Place>
  buffer<band> scatter(const Place& place) && {
    const std::size_t parts = pieces_.size() / shares_;
    run_tasks(threads_, shares_, [&](std::size_t share) {
      band* const own = pieces_.data() + share * parts;
      const std::uint32_t* const part_of = part_of_.data();
      const input from = input_;
      const Place put = place;
      for (std::size_t i = start(share), end = start(share + 1); i < end; ++i) {
        const std::uint32_t vertex = from.member(i);
        const double value = from.values[vertex];
        band& piece = own[part_of[from.bucket_of(value)]];
        piece.low = (std::min)(piece.low, value);
        piece.high = (std::max)(piece.high, value);
        put(vertex, static_cast<std::uint32_t>(piece.first + piece.size++), value);
      }
    });
    return join_pieces(parts);
  }

private:
  // Loops copy it, which keeps it in registers.
  struct input {
    const double* values;
    const std::uint32_t* members;
    unsigned shift = 0;
    std::uint64_t base = 0;

    std::uint32_t member(std::size_t i) const {
      return members == nullptr ? static_cast<std::uint32_t>(i) : members[i];
    }
    std::size_t bucket_of(double value) const {
      return static_cast<std::size_t>((ordinal_of(value) >> shift) - base);
    }
  };

  std::size_t start(std::size_t share) const { return share_start(size_, share, shares_); }

  // Joins buckets while they fit in a band, and replaces each count by the index of its part.
  void pool_buckets(const band_rule& rule, std::uint64_t end) {
    for (std::uint32_t* next = part_of_.data() + part_of_.size(); next != part_of_.data();) {
      const auto part = static_cast<std::uint32_t>(pieces_.size());
      const std::uint64_t capacity = rule.capacity(end);
      std::uint64_t size = 0;
      // The lowest bucket is never empty.
      for (; size == 0; *next = part) size = *--next;
      for (; next != part_of_.data() && size + next[-1] <= capacity; *next = part) size += *--next;
      end -= size;
      pieces_.push_back({end, 0, infinity, -infinity});
    }
  }

  // Each share's piece of a part follows that of the share before.
  void cut_parts(const buffer<std::uint32_t>& counts) {
    const std::size_t parts = pieces_.size();
    buffer<band> all(shares_ * parts);
    run_tasks(threads_, shares_, [&](std::size_t share) {
      band* const own = std::copy_n(pieces_.data(), parts, all.data() + share * parts) - parts;
      for (std::size_t bucket = 0; bucket < part_of_.size(); ++bucket)
        own[part_of_[bucket]].size += counts[share * part_of_.size() + bucket];
    });
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (index + parts < all.size()) all[index + parts].first = all[index].end();
      all[index].size = 0;
    }
    pieces_ = std::move(all);
  }

  buffer<band> join_pieces(std::size_t parts) {
    if (shares_ == 1) return std::move(pieces_);
    buffer<band> whole;
    whole.reserve(parts);
    for (std::size_t part = 0; part < parts; ++part) {
      band all = pieces_[part];
      for (std::size_t index = part + parts; index < pieces_.size(); index += parts) {
        const band& piece = pieces_[index];
        all = {all.first, all.size + piece.size, (std::min)(all.low, piece.low),
               (std::max)(all.high, piece.high)};
      }
      whole.push_back(all);
    }
    return whole;
  }

  input input_;
  std::size_t size_;
  unsigned threads_;
  std::size_t shares_;
  buffer<std::uint32_t> part_of_;  ///< By bucket.
  buffer<band> pieces_;            ///< By share, and then by part.
};

}  // namespace boost_hv::detail

#endif
