// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_GRAPH_SAMPLE_HPP
#define BOOST_HV_GRAPH_SAMPLE_HPP

#include <boost_hv/detail/sample/edge_iterator.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sums/expected_degrees.hpp>
#include <boost_hv/detail/sums/expected_edges.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/version.hpp>

#include <boost/property_map/property_map.hpp>

#include <any>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv {
namespace detail {

struct sample_access;

inline double checked_fitness(const sample_state& state, std::uint64_t vertex, bool as_target) {
  const pair_space& pairs = state.model.pairs;
  if (vertex >= pairs.num_vertices()) {
    reject<std::out_of_range>(
        "fitness", "the vertex", detail::show_count(vertex),
        "below the number of vertices, " + detail::show_count(pairs.num_vertices()));
  }
  if (pairs.form == pairing::bipartite) as_target = vertex >= pairs.target_offset();
  return as_target ? pairs.targets.fitness(vertex - pairs.target_offset())
                   : pairs.sources.fitness(vertex);
}

class fitness_property_map {
public:
  using key_type = std::uint64_t;
  using value_type = double;
  using reference = double;
  using category = boost::readable_property_map_tag;

  fitness_property_map(handle<sample_state> state, bool as_target)
      : state_(std::move(state)), as_target_(as_target) {}
  double operator[](key_type vertex) const { return checked_fitness(*state_, vertex, as_target_); }

private:
  handle<sample_state> state_;
  bool as_target_;
};

inline double get(const fitness_property_map& map, std::uint64_t vertex) { return map[vertex]; }

}  // namespace detail

/// One drawn graph, from sample_graph. Its edges are not stored, and are the same at every pass.
/// It is immutable, cheap to copy and safe to share between threads. Its ranges, iterators and maps
/// keep it alive.
class graph_sample {
public:
  using edge_iterator = detail::sample_edge_iterator;
  using edge_range = detail::sample_edge_range;
  using fitness_map_type = detail::fitness_property_map;

  // Declared so that a move copies, and leaves no empty sample behind.
  graph_sample(const graph_sample&) = default;
  graph_sample& operator=(const graph_sample&) = default;
  ~graph_sample() = default;

  std::uint64_t num_vertices() const { return state_->model.pairs.num_vertices(); }
  edge_kind kind() const { return state_->settings.kind; }

  /// With out_in, the out-fitness. Throws std::out_of_range unless vertex < num_vertices().
  double fitness(std::uint64_t vertex) const {
    return detail::checked_fitness(*state_, vertex, false);
  }
  /// With out_in, the in-fitness; otherwise the same as fitness.
  double in_fitness(std::uint64_t vertex) const {
    return detail::checked_fitness(*state_, vertex, true);
  }
  /// Readable property maps over vertex indices.
  fitness_map_type fitness_map() const { return {state_, false}; }
  fitness_map_type in_fitness_map() const { return {state_, true}; }

  /// All edges as pairs, in ascending order of source unless the kind is symmetric.
  edge_range edges() const { return edge_range({state_, 0, num_vertices()}); }

  /// The edges whose source lies in [first, last). Throws std::invalid_argument for a bad range.
  /// A symmetric sample has to pass over all its rows for these, so a large unstored one refuses.
  edge_range edges(std::uint64_t first, std::uint64_t last) const {
    const std::uint64_t n = num_vertices();
    if (last > n) {
      detail::reject("edges", "last", detail::show_count(last),
                     "at most the number of vertices, " + detail::show_count(n));
    }
    if (first > last) {
      detail::reject("edges", "first", detail::show_count(first),
                     "at most last, " + detail::show_count(last));
    }
    if (state_->is_symmetric() && !state_->settings.store_vertices && n > 10'000'000 &&
        last - first < n) {
      detail::reject("edges", "the kind", "symmetric",
                     "undirected or directed for a slice of more than 10^7 unstored vertices, as a "
                     "reverse arc can come from any row");
    }
    return edge_range({state_, first, last});
  }

  /// The expected length of edges() given the fitness values, within 1%. Draws no edge.
  double expected_edges() const {
    return detail::expected_edges(state_->model, state_->is_symmetric() ? 2 : 1);
  }

  /// Each vertex's expected degree given the fitness values, within 1%; in a directed graph, its
  /// out-degree. A self-loop counts once. Throws std::invalid_argument for unstored vertices.
  std::vector<double> expected_degrees() const {
    return degrees(true, kind() != edge_kind::directed);
  }
  std::vector<double> expected_in_degrees() const {
    return degrees(kind() != edge_kind::directed, true);
  }

  /// The link in use, with the delta or S that was solved or summed.
  /// Throws std::invalid_argument if it is not a Link.
  template <class Link>
  Link link() const {
    if (const Link* const held = std::any_cast<Link>(&state_->link)) return *held;
    detail::reject("link", "the type asked for", "not the sample's",
                   "that of its link, without with_mean_degree");
  }

private:
  friend struct detail::sample_access;
  explicit graph_sample(detail::handle<detail::sample_state> state) : state_(std::move(state)) {}

  std::vector<double> degrees(bool as_source, bool as_target) const {
    if (!state_->settings.store_vertices) {
      detail::reject("expected_degrees", "store_vertices", "false", "true");
    }
    const detail::row_tables& model = state_->model;
    if (model.pairs.form != detail::pairing::bipartite) {
      return detail::degree_sums(model, as_source).all();
    }
    std::vector<double> all =
        as_source ? detail::degree_sums(model, true).all()
                  : std::vector<double>(static_cast<std::size_t>(model.pairs.target_offset()));
    if (as_target) {
      const std::vector<double> right = detail::degree_sums(model, false).all();
      all.insert(all.end(), right.begin(), right.end());
    }
    all.resize(static_cast<std::size_t>(num_vertices()));
    return all;
  }

  detail::handle<detail::sample_state> state_;
};

namespace detail {

struct sample_access {
  static graph_sample make(handle<sample_state> state) { return graph_sample(std::move(state)); }
  static const handle<sample_state>& state(const graph_sample& sample) { return sample.state_; }
};

}  // namespace detail
}  // namespace boost_hv

namespace boost {
using boost_hv::detail::get;  // For callers who write boost::get.
}  // namespace boost

#endif
