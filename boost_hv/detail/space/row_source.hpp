// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_ROW_SOURCE_HPP
#define BOOST_HV_DETAIL_SPACE_ROW_SOURCE_HPP

#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

// What the tries and the darts of a row share.

namespace boost_hv::detail {

/// Edges that wait to be read, with room to write past their end.
struct edge_queue {
  std::vector<edge> slots;
  std::size_t size = 0;

  edge* room_for(std::size_t count) {
    if (size + count > slots.size()) slots.resize(2 * (size + count));
    return slots.data() + size;
  }
};

template <std::size_t Axes>
struct row_source {
  const spatial_tables<Axes>* tables = nullptr;
  std::uint32_t rank = 0;
  // The ranks that are not this row's to decide.
  std::uint32_t omitted_first = 0;
  std::uint32_t omitted_count = 0;

  void move_to(std::uint32_t new_rank) {
    rank = new_rank;
    omitted_first = tables->rule.is_directed ? rank : 0;
    omitted_count = rank - omitted_first + (tables->rule.self_loops ? 0 : 1);
  }

  const site<Axes>& own_site() const { return tables->forest.sites[rank]; }
  bool omits(std::uint32_t target) const { return target - omitted_first < omitted_count; }

  /// Asks the link. `most` is what the bounds have promised.
  double probability(const site<Axes>& target, double most = 1) const {
    const site<Axes>& source = own_site();
    return tables->law->probability(
        {source.value, target.value, tables->forest.space.distance(source.place, target.place)},
        most);
  }
};

}  // namespace boost_hv::detail

#endif
