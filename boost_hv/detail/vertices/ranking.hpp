// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_RANKING_HPP
#define BOOST_HV_DETAIL_VERTICES_RANKING_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/bucket_sort.hpp>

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

  BOOST_NOINLINE ranking(const buffer<double>& values, unsigned resolution, std::size_t padding = 0,
                         unsigned threads = 1)
      : vertex_at(values.size() + padding),
        rank_of(values.size()),
        values_(values.data()),
        rule_{values.size(), resolution},
        threads_(threads) {
    for (std::size_t rank = values.size(); rank < vertex_at.size(); ++rank) vertex_at[rank] = 0;
    if (values.empty()) return;
    add_bands(everyone());
    std::reverse(bands.begin(), bands.end());
  }

private:
  band everyone() const {
    const std::size_t size = rank_of.size();
    const std::size_t shares = shares_for(threads_, size, 4 * vertices_per_task);
    buffer<double> ends(2 * shares);
    run_tasks(threads_, shares, [&](std::size_t share) {
      // Integer comparisons have a third of the latency.
      std::uint64_t low = ordinal_of(infinity);
      std::uint64_t high = ordinal_of(-infinity);
      const double* const end = values_ + share_start(size, share + 1, shares);
      for (const double* value = values_ + share_start(size, share, shares); value != end;
           ++value) {
        low = (std::min)(low, ordinal_of(*value));
        high = (std::max)(high, ordinal_of(*value));
      }
      ends[2 * share] = from_ordinal(low);
      ends[2 * share + 1] = from_ordinal(high);
    });
    band all{0, size, infinity, -infinity};
    for (const double value : ends)
      all = {0, size, (std::min)(all.low, value), (std::max)(all.high, value)};
    return all;
  }

  // Works from the top down. Each level takes three bits or more, so the depth is at most 22.
  BOOST_NOINLINE void add_bands(const band& group) {
    for (const band& part : split(group)) {
      if (rule_.must_split(part)) {
        add_bands(part);
      } else {
        rule_.append(bands, part);
      }
    }
  }

  buffer<band> split(const band& group) {
    // The first group is all vertices in order, which needs no list.
    const bool is_all = group.size == rank_of.size();
    buffer<std::uint32_t> members(is_all ? 0 : static_cast<std::size_t>(group.size));
    std::copy_n(vertex_at.data() + group.first, members.size(), members.data());
    return bucket_sort(values_, is_all ? nullptr : members.data(), group, rule_, threads_)
        .scatter([vertices = vertex_at.data(), ranks = rank_of.data()](
                     std::uint32_t vertex, std::uint32_t rank, double /*value*/) {
          vertices[rank] = vertex;
          ranks[vertex] = rank;
        });
  }

  const double* values_;
  band_rule rule_;
  unsigned threads_;
};

}  // namespace boost_hv::detail

#endif
