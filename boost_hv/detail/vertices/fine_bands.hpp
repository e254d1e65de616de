// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_FINE_BANDS_HPP
#define BOOST_HV_DETAIL_VERTICES_FINE_BANDS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/bucket_sort.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

// The bands of a ranking, without its ranks. Moving the values in place of the vertices keeps the
// later sorts in the cache.

namespace boost_hv::detail {

BOOST_NOINLINE inline buffer<band> sort_values(const double* values, const band& group,
                                               const band_rule& rule, unsigned threads,
                                               double* sorted) {
  return bucket_sort(values, nullptr, group, rule, threads)
      .scatter([sorted, first = group.first](std::uint32_t /*vertex*/, std::uint32_t rank,
                                             double value) { sorted[rank - first] = value; });
}

/// Splits the group until the rule admits each part, and adds those from the top down.
BOOST_NOINLINE inline void add_parts(double* by_rank, const band& group, const band_rule& rule,
                                     buffer<band>& parts) {
  if (!rule.must_split(group)) return parts.push_back(group);
  buffer<double> sorted(static_cast<std::size_t>(group.size));
  const buffer<band> split = sort_values(by_rank + group.first, group, rule, 1, sorted.data());
  std::copy_n(sorted.data(), sorted.size(), by_rank + group.first);
  sorted = buffer<double>();
  for (const band& part : split) add_parts(by_rank, part, rule, parts);
}

/// `coarse` are the values' bands at any resolution.
inline buffer<band> fine_bands_of(const buffer<double>& values, const band_list& coarse,
                                  unsigned threads) {
  if (values.empty()) return {};
  const band all{0, values.size(), coarse[0].low, coarse[coarse.size() - 1].high};
  const band_rule rule{values.size(), fine_resolution};
  buffer<double> by_rank(values.size());
  buffer<band> groups = sort_values(values.data(), all, rule, threads, by_rank.data());
  constexpr std::size_t most_shares = 64;
  std::array<buffer<band>, most_shares> parts;
  const std::size_t shares =
      std::clamp<std::size_t>(values.size() / vertices_per_task, 1, most_shares);
  run_tasks(threads, shares, [&](std::size_t share) {
    const std::size_t first = share_start(values.size(), share, shares);
    const std::size_t end = share_start(values.size(), share + 1, shares);
    parts[share].reserve((std::min<std::size_t>)(end - first, fine_resolution));
    for (const band& group : groups) {
      if (group.first >= first && group.first < end)
        add_parts(by_rank.data(), group, rule, parts[share]);
    }
  });
  groups = buffer<band>();
  std::size_t part_count = 0;
  for (const buffer<band>& some : parts) part_count += some.size();
  buffer<band> bands;
  bands.reserve(part_count);
  for (std::size_t share = shares; share-- > 0;) {
    for (const band& part : parts[share]) rule.append(bands, part);
  }
  std::reverse(bands.begin(), bands.end());
  return bands;
}

}  // namespace boost_hv::detail

#endif
