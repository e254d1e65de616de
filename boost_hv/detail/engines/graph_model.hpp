// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GRAPH_MODEL_HPP
#define BOOST_HV_DETAIL_ENGINES_GRAPH_MODEL_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/vertices/metric.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace boost_hv::detail {

/// A graph's number of edges is within `margin` of `expected`, but for a chance below 10^-18.
struct edge_forecast {
  double expected;
  double margin;
};

/// The values and points of a model in space, by vertex, and the form of its law.
struct placed_values {
  metric space;
  buffer<double> places;
  buffer<double> values;
  law_form form;
};

/// Vertices joined to a link: the one seam between the engines and all that reads a sample. It is
/// immutable and holds no key, so threads and redrawn samples share it. Its callers check that
/// vertices exist.
///
/// The large models and their readers are templates without a real parameter, as are the functions
/// that make them. GCC optimises every override that it sees, even of a class that a program never
/// makes, and would spend a tenth or more of its time on engines that it then drops.
class graph_model : public ref_counted {
public:
  virtual std::uint64_t num_vertices() const = 0;

  /// No edge has a source from this on.
  virtual std::uint64_t rows() const { return num_vertices(); }

  /// The edges with a source in [first, last), which may go past rows(). The model must outlive
  /// the reader.
  virtual std::unique_ptr<row_reader> read_rows(const random_key& key, std::uint64_t first,
                                                std::uint64_t last) const = 0;

  /// The model for another key. Only one that stores its edges has anything to do.
  virtual handle<graph_model> redrawn(const random_key& /*key*/) const { return this; }

  /// Readers of fewer rows than this take longer for each.
  virtual std::uint64_t least_rows_per_chunk() const { return 1; }

  virtual double fitness(std::uint64_t vertex, bool as_target) const = 0;

  /// The same for both orders, unless the graph is directed.
  virtual double probability(std::uint64_t source, std::uint64_t target) const = 0;

  /// No less than the expected number of edges, and quick to find.
  virtual double expected_edges_bound() const = 0;

  /// The sum of f over all pairs within 1%, a self-loop once and the others `arcs_per_edge` times.
  virtual double expected_edges(double arcs_per_edge) const = 0;

  virtual edge_forecast forecast_edges(double arcs_per_edge) const {
    const double expected = expected_edges(arcs_per_edge);
    return {expected, expected / 10 + 15 * std::sqrt(expected) + 200};
  }

  /// By vertex, within 1%. A self-loop counts once. Only a directed graph tells the ends apart.
  virtual std::vector<double> expected_degrees(bool as_target) const = 0;

  /// A hash of the vertices and of some of the link's values, by which processes tell whether they
  /// hold the same model.
  virtual std::uint64_t fingerprint() const = 0;

  // For the models that have places.

  virtual std::size_t dimension() const { return 0; }

  virtual double coordinate(std::uint64_t /*vertex*/, std::size_t /*axis*/) const {
    reject_without_places("coordinate");
  }

  virtual double distance(std::uint64_t /*source*/, std::uint64_t /*target*/) const {
    reject_without_places("distance");
  }

  /// A copy, from which expected degrees are summed far more quickly, if the law allows that.
  virtual std::optional<placed_values> values_to_sum() const { return std::nullopt; }

  [[noreturn]] static void reject_without_places(const char* where) {
    reject(where, "the sample", "without places", "drawn with in_space, which dimension() tells");
  }
};

}  // namespace boost_hv::detail

#endif
