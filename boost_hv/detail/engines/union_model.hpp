// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_UNION_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_UNION_MODEL_HPP

#include <boost_hv/detail/engines/between_reader.hpp>
#include <boost_hv/detail/engines/copies_reader.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/union_reader.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// One engine for the pairs inside groups and another for those between, read as one model. The
/// vertices come in any number of copies, each with groups of its own.
class union_model final : public graph_model {
public:
  /// An engine, and the degrees that it was fitted to on its pairs, for one copy. Without an engine
  /// those pairs are never linked.
  struct part {
    handle<graph_model> engine;
    std::shared_ptr<const buffer<double>> degrees;
  };

  /// The engine `inside` has one copy, and draws no edge between groups. The engine `between` has
  /// all copies, and what it draws inside a group is dropped.
  union_model(handle<group_labels> labels, std::uint64_t copies, part inside, part between)
      : labels_(std::move(labels)),
        copies_(copies),
        inside_(std::move(inside)),
        between_(std::move(between)) {
    for (std::size_t vertex = 0; vertex < labels_->vertices(); ++vertex)
      edges_ += degree_of(vertex) / 2;
    edges_ *= to_double(copies);
  }

  std::uint64_t num_vertices() const override { return labels_->vertices() * copies_; }

  std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                        std::uint64_t last) const override {
    last = (std::min)(last, num_vertices());
    std::unique_ptr<row_reader> inside;
    if (inside_.engine) inside = std::make_unique<copies_reader>(*inside_.engine, key, first, last);
    if (!between_.engine) return inside;
    auto between = std::make_unique<between_reader>(
        *labels_, copies_ > 1, between_.engine->read_rows(key.part(purpose::targets), first, last));
    if (!inside) return between;
    return std::make_unique<union_reader>(std::move(between), std::move(inside));
  }

  std::uint64_t least_rows_per_chunk() const override {
    return inside_.engine ? inside_.engine->least_rows_per_chunk() : 1;
  }

  double fitness(std::uint64_t vertex, bool as_target) const override {
    return inside_.engine ? inside_.engine->fitness(original_of(vertex), as_target)
                          : between_.engine->fitness(vertex, as_target);
  }

  double probability(std::uint64_t source, std::uint64_t target) const override {
    const std::size_t u = original_of(source);
    const std::size_t v = original_of(target);
    if (source - u == target - v && labels_->group_of[u] == labels_->group_of[v])
      return inside_.engine ? inside_.engine->probability(u, v) : 0;
    return between_.engine ? between_.engine->probability(source, target) : 0;
  }

  double expected_edges_bound() const override { return 1.01 * edges_; }
  double expected_edges(double arcs_per_edge) const override { return arcs_per_edge * edges_; }

  std::vector<double> expected_degrees(bool /*as_target*/) const override {
    std::vector<double> degrees(static_cast<std::size_t>(num_vertices()));
    for (std::size_t vertex = 0; vertex < degrees.size(); ++vertex)
      degrees[vertex] = degree_of(original_of(vertex));
    return degrees;
  }

  std::uint64_t fingerprint() const override {
    std::uint64_t hash = copies_;
    for (const part* each : {&inside_, &between_}) {
      if (!each->engine) continue;
      hash = hash_in(hash, each->engine->fingerprint());
      for (const double degree : *each->degrees) hash = hash_in(hash, ordinal_of(degree));
    }
    return hash;
  }

private:
  std::size_t original_of(std::uint64_t vertex) const {
    return static_cast<std::size_t>(vertex < labels_->vertices() ? vertex
                                                                 : vertex % labels_->vertices());
  }

  double degree_of(std::size_t vertex) const {
    return (inside_.engine ? (*inside_.degrees)[vertex] : 0) +
           (between_.engine ? (*between_.degrees)[vertex] : 0);
  }

  handle<group_labels> labels_;
  std::uint64_t copies_;
  part inside_;
  part between_;
  double edges_ = 0;
};

}  // namespace boost_hv::detail

#endif
