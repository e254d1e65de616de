// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_MODEL_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/space/pair_survey.hpp>
#include <boost_hv/detail/engines/space/spatial_reader.hpp>
#include <boost_hv/detail/engines/space/spatial_tables.hpp>
#include <boost_hv/detail/vertices/coordinates.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Vertices with a value and a place.
template <class = void>
class spatial_model final : public graph_model {
public:
  /// `given_degrees` are the user's latitudes and longitudes, if there are any.
  spatial_model(spatial_tables&& tables, fitness_lookup to_fitness, bool are_points_given,
                buffer<double>&& given_degrees)
      : tables_(std::move(tables)),
        to_fitness_(std::move(to_fitness)),
        given_degrees_(std::move(given_degrees)),
        // With fewer, most rows share their list of tries anyway.
        block_rows_(are_points_given && num_vertices() >= 500
                        ? drawn_block::rows_for(tables_.forest.size())
                        : 0) {}

  std::uint64_t num_vertices() const override { return tables_.forest.size(); }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    return std::make_unique<spatial_reader<>>(tables_, key, first, last, block_rows_);
  }

  std::uint64_t least_rows_per_chunk() const override { return block_rows_ / 2; }

  double fitness(std::uint64_t vertex, bool /*as_target*/) const override {
    return to_fitness_.of_vertex(vertex, tables_.forest.sites[rank_of(vertex)].value);
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    if (source == target && !tables_.rule.self_loops) return 0;
    if (!tables_.rule.is_directed() && rank_of(source) > rank_of(target)) std::swap(source, target);
    return checked_probability(*tables_.law,
                               tables_.forest.pair_of(rank_of(source), rank_of(target)));
  }

  double expected_edges_bound() const override {
    return (std::min)(tables_.edges_bound, tables_.rule.count(tables_.forest.size()));
  }

  double expected_edges(double arcs_per_edge) const override {
    const pair_rule without_loops{tables_.rule.form, false};
    double total =
        arcs_per_edge * pair_survey(tables_.forest, *tables_.law, without_loops).sum(survey_error);
    for (std::uint64_t vertex = 0; tables_.rule.self_loops && vertex < num_vertices(); ++vertex) {
      total += probability(vertex, vertex);
    }
    return total;
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    const site_forest& forest = tables_.forest;
    if (tables_.law->form.decay.is_hard) return degrees_of_only_graph();
    // Nothing but its bounds tells how a user's link falls, so each row is surveyed.
    const pair_rule all_partners{pairing::ordered, tables_.rule.self_loops};
    as_target &= tables_.rule.is_directed();
    std::vector<double> degrees(forest.size());
    double work = 0;
    for (cluster_id rank = 0; rank < forest.size(); ++rank) {
      const std::vector<cluster_id> own{rank};
      pair_survey survey(forest, *tables_.law, all_partners, as_target ? forest.roots : own,
                         as_target ? own : forest.roots);
      degrees[forest.sites[rank].vertex] = survey.sum(survey_error);
      work += survey.work();
      const double in_all = work / (rank + 100) * forest.size();
      if (in_all > 4e10) {
        reject<std::length_error>("expected_degrees", "the number of pairs to evaluate",
                                  "about " + show(std::round(in_all)), "at most 4e10");
      }
    }
    return degrees;
  }

  std::uint64_t fingerprint() const override {
    std::uint64_t hash = 0;
    const auto take = [&hash](double value) { hash = hash_in(hash, ordinal_of(value)); };
    const site_forest& forest = tables_.forest;
    take(forest.space.period);
    take(forest.space.radius);
    for (std::uint32_t rank = 0; rank < forest.size(); ++rank) {
      const site& each = forest.sites[rank];
      for (std::size_t axis = 0; axis < forest.space.axes; ++axis) take(forest.place(rank)[axis]);
      take(each.value);
      take(each.vertex);
      // A user's callable can only be known by some of its results.
      take(rank == 0 ? fitness(each.vertex, false)
                     : probability(forest.sites[rank - 1].vertex, each.vertex));
    }
    return hash;
  }

  std::size_t dimension() const override { return tables_.forest.space.dimension(); }

  double coordinate(std::uint64_t vertex, std::size_t axis) const override {
    if (axis >= dimension()) {
      reject<std::out_of_range>("coordinate", "the axis", show_count(axis),
                                "below the dimension, " + show_count(dimension()));
    }
    if (!given_degrees_.empty()) return given_degrees_[2 * static_cast<std::size_t>(vertex) + axis];
    const double* const place = place_of(vertex);
    return tables_.forest.space.is_sphere() ? degrees_at(place, axis) : place[axis];
  }

  double distance(std::uint64_t source, std::uint64_t target) const override {
    return tables_.forest.space.distance(place_of(source), place_of(target));
  }

  std::optional<placed_values> values_to_sum() const override {
    if (tables_.law->form.decay.is_hard) return std::nullopt;
    const site_forest& forest = tables_.forest;
    const std::size_t axes = forest.space.axes;
    placed_values copy{forest.space, buffer<double>(axes * forest.size()),
                       buffer<double>(forest.size()), tables_.law->form};
    for (std::uint32_t rank = 0; rank < forest.size(); ++rank) {
      const site& each = forest.sites[rank];
      std::copy_n(forest.place(rank), axes, &copy.places[axes * each.vertex]);
      copy.values[each.vertex] = each.value;
    }
    return copy;
  }

private:
  // Under a hard link there is just one graph, and f is symmetric.
  std::vector<double> degrees_of_only_graph() const {
    std::vector<double> degrees(tables_.forest.size());
    buffer<edge> batch(batch_capacity);
    for (const auto reader = read_rows({}, 0, no_vertex); !reader->done();) {
      for (std::size_t i = reader->read(batch.data()); i-- > 0;) {
        const auto [source, target] = batch[i];
        ++degrees[static_cast<std::size_t>(source)];
        if (tables_.rule.is_undirected() && source != target)
          ++degrees[static_cast<std::size_t>(target)];
      }
    }
    return degrees;
  }

  std::uint32_t rank_of(std::uint64_t vertex) const {
    return tables_.forest.rank_of[static_cast<std::size_t>(vertex)];
  }
  const double* place_of(std::uint64_t vertex) const {
    return tables_.forest.place(rank_of(vertex));
  }

  spatial_tables tables_;
  fitness_lookup to_fitness_;
  buffer<double> given_degrees_;
  std::uint32_t block_rows_;
};

}  // namespace boost_hv::detail

#endif
