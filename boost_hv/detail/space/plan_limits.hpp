// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_PLAN_LIMITS_HPP
#define BOOST_HV_DETAIL_SPACE_PLAN_LIMITS_HPP

#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/site_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// How plans trade tries, darts and memory. Any limits give exact graphs. These were tuned for
/// speed, and are part of the random stream.
struct plan_limits {
  std::uint32_t rows_per_plan;
  std::uint32_t listed_per_row;
  std::uint32_t listed;
  /// A node with more sites than this, which is smaller than the sources, is better searched by
  /// each row.
  std::uint32_t sites_to_list;
  /// A target is settled once all the rows together expect no more darts on it than this.
  double darts_to_settle;
  /// A single site with a higher bound is tried, which is far cheaper than a dart.
  double far_site_bound;

  /// From three dimensions on, a cell has so many neighbours that the nodes need all the room.
  static constexpr plan_limits in_dimension(std::size_t dimension) {
    return dimension < 3 ? plan_limits{64, 16, 1024, 256, 40, 0.005}
                         : plan_limits{128, 40, cell_plan::most_tries, 4096, 160, 0};
  }

  /// The most open targets that so many rows may have.
  std::size_t most_listed(std::uint32_t rows) const {
    return static_cast<std::size_t>(
        std::clamp<std::uint64_t>(std::uint64_t{listed_per_row} * rows, 128, listed));
  }

  static std::size_t most_far(std::uint32_t rows) {
    // The 0.1 keeps the root off whole numbers, where its rounding would matter.
    return (std::min)(cell_plan::most_far_targets,
                      static_cast<std::size_t>(24 * std::sqrt(rows + 0.1)));
  }
};

static_assert(plan_limits::in_dimension(1).rows_per_plan >= most_leaf_sites,
              "A node that hands targets down has children.");

}  // namespace boost_hv::detail

#endif
