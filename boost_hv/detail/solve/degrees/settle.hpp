// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_SETTLE_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_SETTLE_HPP

#include <boost_hv/detail/core/buffer.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_hv::detail {

/// Rounds solved values to multiples of `grid`, a power of 2 far above their rounding errors.
///
/// A seeded graph depends on which values are equal, and on their leading bits. So values that are
/// equal in theory must come out equal on every platform, and one that is 0 must not come out as
/// 1e-17 or -1e-17. Values that are nearly equal are rounded together, in case a rounding boundary
/// runs between them.
inline void settle(double* first, double* last, double grid) {
  buffer<std::pair<double, double*>> order;
  order.reserve(static_cast<std::size_t>(last - first));
  for (; first != last; ++first) order.emplace_back(*first, first);
  if (!std::is_sorted(order.begin(), order.end())) std::sort(order.begin(), order.end());
  double leader = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || order[i].first - leader > grid / 4) leader = order[i].first;
    *order[i].second = std::nearbyint(leader / grid) * grid + 0.0;  // The sum turns -0 into 0.
  }
}

}  // namespace boost_hv::detail

#endif
