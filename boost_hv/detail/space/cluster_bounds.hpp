// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_CLUSTER_BOUNDS_HPP
#define BOOST_HV_DETAIL_SPACE_CLUSTER_BOUNDS_HPP

#include <boost_hv/detail/space/metric.hpp>
#include <boost_hv/detail/space/reach_filter.hpp>
#include <boost_hv/detail/space/site_tree.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>

#include <boost/config.hpp>

#include <cstddef>

namespace boost_hv::detail {

/// The bound on f for all pairs of two clusters.
template <std::size_t Axes>
struct cluster_bounds {
  metric space;
  const spatial_law& law;
  const reach_filter& filter;

  BOOST_FORCEINLINE double operator()(const site_node<Axes>& sources,
                                      const site_node<Axes>& targets) const {
    const double reaches = static_cast<double>(sources.top_reach) * targets.top_reach;
    const reach_filter::step* const step =
        filter.step_at(space.squared_chord(sources.bounds, targets.bounds) / reaches);
    return BOOST_LIKELY(step != nullptr) ? step->upper : from_law(sources, targets);
  }

  BOOST_NOINLINE double from_law(const site_node<Axes> sources,
                                 const site_node<Axes> targets) const {
    const pair_in_space corner{sources.top_value, targets.top_value,
                               space.gap(sources.bounds, targets.bounds)};
    double bound = 0;
    law.bound(&corner, 1, &bound);
    return bound;
  }
};

}  // namespace boost_hv::detail

#endif
