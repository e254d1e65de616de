// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_PAIR_RULE_HPP
#define BOOST_HV_DETAIL_VERTICES_PAIR_RULE_HPP

#include <boost_hv/options.hpp>

#include <cstdint>

namespace boost_hv::detail {

enum class pairing {
  unordered,  ///< One population. In an engine's own order, the lower vertex is the source.
  ordered,    ///< Sources and targets are the same vertices, maybe with two values each.
  bipartite   ///< The targets are numbered after the sources.
};

/// Which pairs there are.
struct pair_rule {
  pairing form;
  bool self_loops;

  /// For one population.
  static pair_rule of(const options& settings) {
    return {settings.kind == edge_kind::directed ? pairing::ordered : pairing::unordered,
            settings.allow_self_loops};
  }

  bool is_undirected() const { return form == pairing::unordered; }
  bool is_directed() const { return form == pairing::ordered; }
  bool bars_loops() const { return form != pairing::bipartite && !self_loops; }

  bool has_pair(std::uint32_t source, std::uint32_t target) const {
    return source == target ? self_loops : is_directed() || source < target;
  }

  /// False if no rank below `targets_end` is the target of one from `first_source` on.
  bool may_pair(std::uint32_t first_source, std::uint32_t targets_end) const {
    return is_directed() || first_source < targets_end;
  }

  /// The number of pairs, which can pass 2^64.
  double count(double sources, double targets) const {
    if (is_undirected()) return sources * (self_loops ? targets + 1 : targets - 1) / 2;
    return sources * (bars_loops() ? targets - 1 : targets);
  }

  double count(double vertices) const { return count(vertices, vertices); }
};

}  // namespace boost_hv::detail

#endif
