// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_LABELLED_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_LABELLED_MODEL_HPP

#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/sample/with_sums.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A model whose link knows no groups, with a label for each vertex.
class labelled_model final : public model_with_sums {
public:
  labelled_model(handle<graph_model> model, handle<group_labels> labels)
      : model_(std::move(model)), labels_(std::move(labels)) {}

  std::size_t group(std::uint64_t vertex) const override {
    return labels_->label_of_vertex(vertex);
  }
  std::uint64_t fingerprint() const override {
    return labels_->hashed_into(with_sums(*model_, &model_sums::fingerprint));
  }

  std::uint64_t num_vertices() const override { return model_->num_vertices(); }
  std::uint64_t rows() const override { return model_->rows(); }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    return model_->read_rows(key, first, last);
  }

  double fitness(std::uint64_t vertex, bool as_target) const override {
    return model_->fitness(vertex, as_target);
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    return model_->probability(source, target);
  }

  double expected_edges_bound() const override { return model_->expected_edges_bound(); }

  double expected_edges(double arcs_per_edge) const override {
    return with_sums(*model_, &model_sums::expected_edges, arcs_per_edge);
  }

  edge_forecast forecast_edges(double arcs_per_edge) const override {
    return with_sums(*model_, &model_sums::forecast_edges, arcs_per_edge);
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    return with_sums(*model_, &model_sums::expected_degrees, as_target);
  }

  std::size_t dimension() const override { return model_->dimension(); }

  double coordinate(std::uint64_t vertex, std::size_t axis) const override {
    return model_->coordinate(vertex, axis);
  }

  double distance(std::uint64_t source, std::uint64_t target) const override {
    return model_->distance(source, target);
  }

private:
  handle<graph_model> model_;
  handle<group_labels> labels_;
};

}  // namespace boost_hv::detail

#endif
