// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_MODEL_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/space/pair_survey.hpp>
#include <boost_hv/detail/engines/space/spatial_reader.hpp>
#include <boost_hv/detail/engines/space/spatial_tables.hpp>
#include <boost_hv/detail/engines/space/sum_degrees.hpp>
#include <boost_hv/detail/vertices/coordinates.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Vertices with a value and a place.
template <std::size_t Axes>
class spatial_model final : public graph_model {
public:
  using forest_type = site_forest<Axes>;

  /// `given_degrees` are the user's latitudes and longitudes, if there are any.
  spatial_model(spatial_tables<Axes>&& tables, fitness_lookup to_fitness, bool are_points_given,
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
    return std::make_unique<spatial_reader<Axes>>(tables_, key, first, last, block_rows_);
  }

  std::uint64_t least_rows_per_chunk() const override { return block_rows_ / 2; }

  double fitness(std::uint64_t vertex, bool /*as_target*/) const override {
    return to_fitness_.of_vertex(vertex, site_of(vertex).value);
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    if (source == target && !tables_.rule.self_loops) return 0;
    if (!tables_.rule.is_directed() && rank_of(source) > rank_of(target)) std::swap(source, target);
    return checked_probability(
        *tables_.law, {site_of(source).value, site_of(target).value, distance(source, target)});
  }

  double expected_edges_bound() const override {
    return (std::min)(tables_.edges_bound, tables_.rule.count(tables_.forest.size()));
  }

  double expected_edges(double arcs_per_edge) const override {
    const pair_rule without_loops{tables_.rule.form, false};
    double total = arcs_per_edge *
                   pair_survey<Axes>(tables_.forest, *tables_.law, without_loops).sum(survey_error);
    for (std::uint64_t vertex = 0; tables_.rule.self_loops && vertex < num_vertices(); ++vertex) {
      total += probability(vertex, vertex);
    }
    return total;
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    const site_forest<Axes>& forest = tables_.forest;
    const law_form& form = tables_.law->form;
    if (form.decay.is_hard) return count_degrees(*this, tables_.rule);
    if (sum_walker::suits(form)) {
      buffer<double> places(Axes * forest.size());
      buffer<double> values(forest.size());
      buffer<std::uint32_t> vertices;
      for (const site<Axes>& each : forest.sites) {
        std::copy(each.place.begin(), each.place.end(), &places[Axes * each.vertex]);
        values[each.vertex] = each.value;
        vertices.push_back(static_cast<std::uint32_t>(vertices.size()));
      }
      auto degrees = sum_degrees({forest.space, Axes, places.data(), std::move(vertices), 1},
                                 values, form, tables_.rule.self_loops, 1);
      if (degrees) return std::move(*degrees);
    }
    // Nothing but its bounds tells how a user's link falls, so each row is surveyed.
    const pair_rule all_partners{pairing::ordered, tables_.rule.self_loops};
    as_target &= tables_.rule.is_directed();
    std::vector<double> degrees(forest.size());
    double work = 0;
    for (cluster_id rank = 0; rank < forest.size(); ++rank) {
      const std::vector<cluster_id> own{rank};
      pair_survey<Axes> survey(forest, *tables_.law, all_partners, as_target ? forest.roots : own,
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
    take(tables_.forest.space.period);
    take(tables_.forest.space.radius);
    const site<Axes>* previous = tables_.forest.sites.data();
    for (const site<Axes>& each : tables_.forest.sites) {
      for (const double coordinate : each.place) take(coordinate);
      take(each.value);
      take(each.vertex);
      // A user's callable can only be known by some of its results.
      take(&each == previous ? fitness(each.vertex, false)
                             : probability(previous->vertex, each.vertex));
      previous = &each;
    }
    return hash;
  }

  std::size_t dimension() const override { return tables_.forest.dimension(); }

  double coordinate(std::uint64_t vertex, std::size_t axis) const override {
    if (axis >= dimension()) {
      reject<std::out_of_range>("coordinate", "the axis", show_count(axis),
                                "below the dimension, " + show_count(dimension()));
    }
    if (!given_degrees_.empty()) return given_degrees_[2 * static_cast<std::size_t>(vertex) + axis];
    if constexpr (Axes == 3) {
      if (tables_.forest.space.is_sphere()) return degrees_at(site_of(vertex).place.data(), axis);
    }
    return site_of(vertex).place[axis];
  }

  double distance(std::uint64_t source, std::uint64_t target) const override {
    return tables_.forest.space.distance(site_of(source).place, site_of(target).place);
  }

private:
  std::uint32_t rank_of(std::uint64_t vertex) const {
    return tables_.forest.rank_of[static_cast<std::size_t>(vertex)];
  }
  const site<Axes>& site_of(std::uint64_t vertex) const {
    return tables_.forest.sites[rank_of(vertex)];
  }

  spatial_tables<Axes> tables_;
  fitness_lookup to_fitness_;
  buffer<double> given_degrees_;
  std::uint32_t block_rows_;
};

}  // namespace boost_hv::detail

#endif
