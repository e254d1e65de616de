// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_POSSIBLE_PAIRS_HPP
#define BOOST_HV_DETAIL_GROUPS_POSSIBLE_PAIRS_HPP

#include <boost_hv/detail/groups/group_pairs.hpp>
#include <boost_hv/detail/groups/group_vertices.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

struct edges_by_part {
  double inside = 0;
  double between = 0;

  double total() const { return inside + between; }
};

/// The pairs that some setting can link: those with an affinity, and with no weight of 0.
inline edges_by_part possible_pairs(const group_pairs& pairs) {
  const group_vertices& vertices = *pairs.vertices;
  const std::size_t groups = vertices.lines.size();
  const auto counts = [&](double value) {
    return vertices.form.input != link_input::weights || value > 0 ? 1.0 : 0.0;
  };
  const double share = pairs.is_directed ? 1 : 0.5;
  std::vector<double> sources(groups);
  std::vector<double> targets(groups);
  double all_targets = 0;
  edges_by_part result;
  for (std::size_t r = 0; r < groups; ++r) {
    double loops = 0;
    for (std::uint32_t index = vertices.lines[r].first; index < vertices.lines[r].end; ++index) {
      const double as_source = counts(vertices.source_value(vertices.members[index]));
      const double as_target = counts(vertices.members[index].value);
      sources[r] += as_source;
      targets[r] += as_target;
      loops += as_source * as_target;
    }
    all_targets += targets[r];
    if (pairs.sources[r].inside.is_zero()) continue;
    result.inside += share * (sources[r] * targets[r] - loops) + (pairs.self_loops ? loops : 0);
  }
  for (std::size_t r = 0; r < groups; ++r) {
    const cell_range others = pairs.sources[r].after;
    if (!pairs.affinities.has_one_between) {
      for (std::uint32_t index = others.first; index < others.end; ++index) {
        result.between += sources[r] * targets[pairs.partners[index].group];
      }
    } else if (!pairs.partners.empty()) {
      result.between += share * sources[r] * (all_targets - targets[r]);
    }
  }
  return result;
}

}  // namespace boost_hv::detail

#endif
