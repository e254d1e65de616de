// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_MODEL_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/engines/bands/band_reader.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/between_reader.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/group_reader.hpp>
#include <boost_hv/detail/engines/groups/group_vertices.hpp>
#include <boost_hv/detail/engines/groups/row_sums.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/engines/union_reader.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The model of vertices whose groups give each pair an affinity.
template <class = void>
class group_model final : public graph_model {
public:
  /// `between`, if there is one, comes from between_tables, and then `pairs` has no partners.
  group_model(group_pairs pairs, handle<pair_law> law,
              std::unique_ptr<const row_tables> between = nullptr)
      : pairs_(std::move(pairs)),
        vertices_(*pairs_.vertices),
        law_(std::move(law)),
        between_(std::move(between)) {}

  std::uint64_t num_vertices() const override { return vertices_.size(); }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    auto walk =
        std::make_unique<group_reader<>>(pairs_, *law_, between_ == nullptr, key, first, last);
    if (!between_) return walk;
    return std::make_unique<union_reader>(
        std::make_unique<between_reader>(
            *vertices_.labels, false,
            std::make_unique<band_reader<>>(*between_, key.part(purpose::targets), first, last)),
        std::move(walk));
  }

  double fitness(std::uint64_t vertex, bool as_target) const override {
    return (as_target ? vertices_.target_fitness : vertices_.source_fitness)
        .of_vertex(vertex, vertices_.value_of(static_cast<std::size_t>(vertex), as_target));
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    if (source == target && !pairs_.self_loops) return 0;
    if (!pairs_.is_directed() && source > target) std::swap(source, target);
    const auto u = static_cast<std::size_t>(source);
    const auto v = static_cast<std::size_t>(target);
    const buffer<std::uint32_t>& group_of = vertices_.labels->group_of;
    return law_->probability({vertices_.value_of(u, false), vertices_.value_of(v, true),
                              pairs_.affinities.of(group_of[u], group_of[v])});
  }

  double expected_edges_bound() const override { return 1.01 * expected_edges(1); }

  double expected_edges(double arcs_per_edge) const override {
    if (edges_ < 0) edges_ = between_ ? edges_of(with_partners()) : edges_of(pairs_);
    double loops = 0;
    for (std::size_t v = 0; arcs_per_edge != 1 && pairs_.self_loops && v < vertices_.size(); ++v) {
      loops += probability(v, v);
    }
    return arcs_per_edge * (edges_ - loops) + loops;
  }

  // A vertex's degree is the sum of its row in the directed graph, or in that graph's reverse.
  std::vector<double> expected_degrees(bool as_target) const override {
    const bool is_reversed = as_target && pairs_.is_directed();
    const group_affinities& forward = pairs_.affinities;
    const group_affinities reversed{[&](std::size_t r, std::size_t s) { return forward.of(s, r); },
                                    forward.has_one_between};
    const group_pairs arcs(
        is_reversed && vertices_.has_two_values() ? with_ends_swapped() : pairs_.vertices,
        is_reversed ? reversed : forward, {pairing::ordered, pairs_.self_loops});
    const row_sums sums(arcs);
    std::vector<double> degrees(vertices_.size());
    for (std::uint32_t own = 0; own < degrees.size(); ++own) {
      const std::uint32_t vertex = arcs.vertices->members[own].vertex;
      degrees[vertex] = sums.of_row(*law_, vertices_.labels->group_of[vertex], own, pair_part::all);
    }
    return degrees;
  }

  std::uint64_t fingerprint() const override {
    std::uint64_t hash = 0;
    const auto take = [&hash](double value) { hash = hash_in(hash, ordinal_of(value)); };
    const std::size_t n = vertices_.size();
    for (std::size_t vertex = 0; vertex < n; ++vertex) {
      take(vertices_.value_of(vertex, false));
      take(vertices_.value_of(vertex, true));
      if (vertex < 64) take(fitness(vertex, false));
      // A link is known by its results for a vertex with another, and with the top of its group.
      take(probability(vertex, (vertex + 1) % n));
      const weight_line& line = vertices_.lines[vertices_.labels->group_of[vertex]];
      take(probability(vertex, vertices_.members[line.first].vertex));
    }
    for (const group_pairs::source_group& each : pairs_.sources) take(each.inside.log);
    if (between_) take(pairs_.affinities.of(0, 1).log);
    for (const partner_group& each : pairs_.partners) {
      take(each.group);
      take(each.a.log);
    }
    return hash;
  }

private:
  double edges_of(const group_pairs& pairs) const {
    return row_sums(pairs).total(*law_, pair_part::all, 1);
  }

  group_pairs with_partners() const { return {pairs_.vertices, pairs_.affinities, pairs_}; }

  handle<group_vertices> with_ends_swapped() const {
    return new group_vertices(vertices_.labels, vertices_.form, {vertices_.values(true), {}, {}},
                              vertex_values{vertices_.values(false), {}, {}}, 1);
  }

  group_pairs pairs_;
  const group_vertices& vertices_;
  handle<pair_law> law_;
  std::unique_ptr<const row_tables> between_;
  mutable std::atomic<double> edges_{-1};  ///< Found when it is first asked for.
};

}  // namespace boost_hv::detail

#endif
