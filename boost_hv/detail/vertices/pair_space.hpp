// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_PAIR_SPACE_HPP
#define BOOST_HV_DETAIL_VERTICES_PAIR_SPACE_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>
#include <boost_hv/detail/vertices/population.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// One end of the pairs: its vertices, and what their values mean to the user.
struct pair_side {
  handle<population> vertices;
  fitness_lookup to_fitness;

  const population* operator->() const { return vertices.get(); }
  double fitness(std::uint64_t vertex) const {
    return to_fitness.of_vertex(vertex, vertices->value_of(vertex));
  }
};

/// The pairs that may be linked.
struct pair_space : pair_rule {
  pair_side sources;
  pair_side targets;

  std::uint64_t target_offset() const { return form == pairing::bipartite ? sources->size() : 0; }
  std::uint64_t num_vertices() const { return target_offset() + targets->size(); }
  bool is_one_population() const { return sources.vertices == targets.vertices; }

  std::size_t first_target_band(std::size_t source_band) const {
    return form == pairing::unordered ? source_band : 0;
  }

  double size() const { return count(to_double(sources->size()), to_double(targets->size())); }

  /// The rank among the targets of the vertex that has this rank among the sources.
  std::uint64_t own_target_rank(std::uint64_t source_rank) const {
    return is_one_population() ? source_rank : targets->rank_of(sources->vertex_at(source_rank));
  }
};

}  // namespace boost_hv::detail

#endif
