// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_EXACT_MODEL_HPP
#define BOOST_HV_DETAIL_EXACT_EXACT_MODEL_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/exact/exact_draw.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/exact/stored_rows.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/progress.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// One graph with exact degrees, on the vertices of another model.
template <class = void>
class exact_model final : public graph_model {
public:
  exact_model(std::shared_ptr<const exact_request> request, const random_key& key,
              const progress_callback& progress)
      : request_(std::move(request)), rows_(draw(*request_, key, progress)) {}

  handle<graph_model> redrawn(const random_key& key) const override {
    return new exact_model(request_, key, {});
  }

  std::uint64_t num_vertices() const override { return original().num_vertices(); }
  std::uint64_t rows() const override { return rows_.rows(); }

  std::unique_ptr<row_reader> read_rows(const random_key& /*key*/, std::uint64_t first,
                                        std::uint64_t last) const override {
    return std::make_unique<stored_reader>(rows_, first, last);
  }

  double probability(std::uint64_t /*source*/, std::uint64_t /*target*/) const override {
    reject("probability", "the sample", "one of exact_degrees",
           "one whose pairs are independent, such as the sample that it was made from");
  }

  double expected_edges_bound() const override { return expected_edges(1); }

  double expected_edges(double arcs_per_edge) const override {
    return arcs_per_edge * to_double(rows_.targets.size());
  }

  edge_forecast forecast_edges(double arcs_per_edge) const override {
    return {expected_edges(arcs_per_edge), 0};
  }

  std::vector<double> expected_degrees(bool as_target) const override {
    std::vector<double> sums(request_->vertices());
    for (const exact_part& part : request_->parts) {
      for (const bool targets : {false, true}) {
        if (request_->is_directed && targets != as_target) continue;
        const buffer<std::uint32_t>& side = targets ? part.degrees.in : part.degrees.out;
        for (std::size_t v = 0; v < side.size(); ++v) sums[v] += side[v];
      }
    }
    return sums;
  }

  std::uint64_t fingerprint() const override {
    std::uint64_t hash = original().fingerprint();
    for (const auto* words : {&rows_.first, &rows_.targets}) {
      for (const std::uint32_t word : *words) hash = hash_in(hash, word);
    }
    return hash;
  }

  double fitness(std::uint64_t vertex, bool as_target) const override {
    return original().fitness(vertex, as_target);
  }

  std::size_t dimension() const override { return original().dimension(); }

  double coordinate(std::uint64_t vertex, std::size_t axis) const override {
    return original().coordinate(vertex, axis);
  }

  double distance(std::uint64_t source, std::uint64_t target) const override {
    return original().distance(source, target);
  }

private:
  static stored_rows draw(const exact_request& request, const random_key& key,
                          const progress_callback& progress) {
    worker_pool workers(exact_call, request.threads, progress);
    stored_rows rows = exact_draw(request, key, workers).run();
    workers.finish();
    return rows;
  }

  const graph_model& original() const { return *request_->model; }

  std::shared_ptr<const exact_request> request_;
  stored_rows rows_;
};

template <class Engine>
handle<sample_state> draw_exact(Engine& engine, const sample_state& sample, exact_request request,
                                const progress_callback& progress) {
  return with_rollback(engine, [&]() -> handle<sample_state> {
    const random_key key = draw_key(engine);
    linked_model made = sample;
    made.model =
        new exact_model(std::make_shared<const exact_request>(std::move(request)), key, progress);
    options settings = sample.settings;
    settings.allow_self_loops = false;
    settings.store_vertices = true;
    return new sample_state(std::move(made), settings, key);
  });
}

}  // namespace boost_hv::detail

#endif
