// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_CHECK_PROMISE_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_CHECK_PROMISE_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Throws std::domain_error unless f at `less` is at most f at `more`. These need not be pairs of
/// the graph, so what is no probability passes.
inline void require_rise(const pair_law& law, const pair_query& less, const pair_query& more) {
  double low = 0;
  double high = 0;
  law.probabilities(&less, 1, &low);
  law.probabilities(&more, 1, &high);
  if (is_probability(high) && low > high + probability_tolerance) {
    reject_value(law, less, low, "at most " + show(high) + monotone_in_space);
  }
}

/// Tries a user's link on pairs at all scales. Sampling sees a broken promise only where the bounds
/// are high, and a link that breaks it can well make them 0.
inline void check_promise(const site_forest& forest, const pair_law& law, const pair_rule& rule) {
  if (law.form.is_proven || forest.size() < 2) return;
  random_stream stream({1, 1}, 0);
  const auto any_of = [&](std::uint64_t first, std::uint64_t count) {
    return static_cast<std::uint32_t>(first + stream() % count);
  };
  pair_query previous{};
  for (std::uint32_t trial = 0; trial < (std::min)(forest.size(), 512U) * 8; ++trial) {
    // Ranks that are close are often close in space.
    const band& layer = forest.layers()[any_of(0, forest.layers().size())];
    const std::uint32_t source = any_of(layer.first, layer.size);
    const std::uint32_t step = any_of(1, 1 + ((forest.size() - 2) >> any_of(0, 24)));
    const pair_query pair = forest.pair_of(source, (source + step) % forest.size());
    const double forward = checked_probability(law, pair);
    if (!rule.is_directed()) {
      const pair_query swapped{pair.y, pair.x, pair.distance};
      const double backward = checked_probability(law, swapped);
      if (is_asymmetric(forward, backward)) {
        reject_value(law, swapped, backward,
                     show(forward) +
                         ", as with x and y swapped: an undirected graph needs a symmetric link");
      }
    }
    require_rise(law, pair, {pair.x, pair.y, 0});
    if (trial > 0) {
      require_rise(law, pair, {(std::max)(pair.x, previous.x), pair.y, pair.distance});
      require_rise(law, pair, {pair.x, (std::max)(pair.y, previous.y), pair.distance});
      require_rise(law, pair, {pair.x, pair.y, (std::min)(pair.distance, previous.distance)});
    }
    previous = pair;
  }
}

}  // namespace boost_hv::detail

#endif
