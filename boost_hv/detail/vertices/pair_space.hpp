// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_PAIR_SPACE_HPP
#define BOOST_HV_DETAIL_VERTICES_PAIR_SPACE_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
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

enum class pairing {
  unordered,  ///< One population; the vertex of lower rank is the source.
  ordered,    ///< Sources and targets are the same vertices, maybe with two values each.
  bipartite   ///< The targets are numbered after the sources.
};

/// The pairs that may be linked.
struct pair_space {
  pair_side sources;
  pair_side targets;
  pairing form;
  bool self_loops;

  std::uint64_t target_offset() const { return form == pairing::bipartite ? sources->size() : 0; }
  std::uint64_t num_vertices() const { return target_offset() + targets->size(); }
  bool is_one_population() const { return sources.vertices == targets.vertices; }
  bool omits_self_pairs() const { return form != pairing::bipartite && !self_loops; }

  std::size_t first_target_band(std::size_t source_band) const {
    return form == pairing::unordered ? source_band : 0;
  }

  /// The number of pairs, which can pass 2^64.
  double size() const {
    const double rows = to_double(sources->size());
    const double columns = to_double(targets->size());
    if (form == pairing::unordered) return rows * (self_loops ? columns + 1 : columns - 1) / 2;
    return rows * (omits_self_pairs() ? columns - 1 : columns);
  }

  /// The rank among the targets of the vertex that has this rank among the sources.
  std::uint64_t own_target_rank(std::uint64_t source_rank) const {
    return is_one_population() ? source_rank : targets->rank_of(sources->vertex_at(source_rank));
  }
};

}  // namespace boost_hv::detail

#endif
