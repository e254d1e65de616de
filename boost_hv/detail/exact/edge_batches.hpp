// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_EDGE_BATCHES_HPP
#define BOOST_HV_DETAIL_EXACT_EDGE_BATCHES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>

namespace boost_hv::detail {

/// How many batches suit a block. Two edges of one node cannot be switched, so there are few enough
/// that hubs seldom fill them. A handful would not repay the dealing.
inline std::size_t batches_for(const node_block& block) {
  constexpr double least_edges = 1 << 15;
  constexpr double most_batches = 1 << 12;
  double squares = 0;
  for (const double degree : block.degree) squares += degree * degree;
  const double ends = to_double(block.degree_sum);
  const double count =
      (std::min)({ends / 2 / least_edges, ends * ends / squares / 32, most_batches});
  return count < 16 ? 1 : static_cast<std::size_t>(count);
}

/// Deals a graph's edges into batches that fit in the cache, and that can be switched without a
/// look at any other edge.
///
/// Each node gets a random class. An edge goes to the batch of its higher class, with a node of
/// that class as its first end. If two edges of a batch trade their second ends, the new pairs
/// belong to that batch too, so only there can they be linked already. With two sides, the classes
/// of one side decide, and the sides take turns.
///
/// A batch is in random order, and an edge within one class points either way. All graphs that
/// switches lead to have equally many such edges, and so equally many lists. So a chain that keeps
/// all lists equally likely does the same for the graphs.
class edge_batches {
public:
  edge_batches(const node_block& block, std::size_t count, block_task& task)
      : has_two_sides_(block.has_two_sides()), count_(count), task_(task) {}

  /// Sorts the edges by new classes, and calls visit(ends, edges) for each batch.
  template <class Visit>
  void deal(buffer<node_id>& ends, const Visit& visit) {
    salt_ = task_.word();
    side_ ^= 1;
    sort(ends);
    std::size_t first = 0;
    for (const std::size_t last : next_) {
      shuffle(ends.data() + first, (last - first) / 2);
      visit(ends.data() + first, (last - first) / 2);
      first = last;
    }
  }

private:
  /// Returns the edge's batch, and turns it as that needs.
  std::size_t place(node_id* pair) {
    const auto fraction = [&](node_id u) { return scramble(u + salt_) >> 32; };
    const auto scaled = [&](std::uint64_t x) { return static_cast<std::size_t>(x * count_ >> 32); };
    if (has_two_sides_) return scaled(fraction(pair[side_]));
    // The larger of two uniform fractions is uniform once it is squared.
    const auto class_of = [&](node_id u) { return scaled(fraction(u) * fraction(u) >> 32); };
    const std::size_t first = class_of(pair[0]);
    const std::size_t second = class_of(pair[1]);
    const bool turns = first == second ? task_.below(2) == 0 : first < second;
    const auto change = static_cast<node_id>((pair[0] ^ pair[1]) & mask_if(turns));
    pair[0] ^= change;
    pair[1] ^= change;
    return (std::max)(first, second);
  }

  void sort(buffer<node_id>& ends) {
    batch_of_.resize(ends.size() / 2);
    for (std::size_t i = 0; i < batch_of_.size(); ++i) {
      batch_of_[i] = static_cast<std::uint16_t>(place(&ends[2 * i]));
    }
    task_.spend(ends.size());
    next_.assign(count_, 0);
    for (const std::size_t batch : batch_of_) next_[batch] += 2;
    std::exclusive_scan(next_.begin(), next_.end(), next_.begin(), std::size_t{0});
    sorted_.resize(ends.size());
    for (std::size_t i = 0; i < batch_of_.size(); ++i) {
      const std::size_t end = next_[batch_of_[i]];
      next_[batch_of_[i]] = end + 2;
      sorted_[end] = ends[2 * i];
      sorted_[end + 1] = ends[2 * i + 1];
      prefetch(&sorted_[(std::min)(end + 16, ends.size() - 1)]);
    }
    ends.swap(sorted_);
  }

  void shuffle(node_id* ends, std::size_t edges) {
    for (std::size_t i = 1; i < edges; ++i) {
      std::swap_ranges(ends + 2 * i, ends + 2 * i + 2, ends + 2 * std::size_t{task_.below(i + 1)});
    }
  }

  bool has_two_sides_;
  std::size_t count_;
  block_task& task_;
  std::uint64_t salt_ = 0;
  std::size_t side_ = 0;
  buffer<std::size_t> next_;        ///< By batch: where its next edge goes, and at last its end.
  buffer<std::uint16_t> batch_of_;  ///< By edge.
  buffer<node_id> sorted_;
};

}  // namespace boost_hv::detail

#endif
