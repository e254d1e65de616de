// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_GRAPH_SAMPLE_HPP
#define BOOST_HV_GRAPH_SAMPLE_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/point_size.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/space/sum_degrees.hpp>
#include <boost_hv/detail/sample/edge_iterator.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/vertex_map.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/version.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv {
/// One drawn graph, from sample_graph. Its edges are not stored, and are the same at every pass.
/// It is immutable, cheap to copy and safe to share between threads. Its ranges, iterators and maps
/// keep it alive.
class graph_sample {
public:
  using edge_iterator = detail::sample_edge_iterator;
  using edge_range = detail::sample_edge_range;
  using fitness_map_type = detail::vertex_map<double>;
  using group_map_type = detail::vertex_map<std::size_t>;
  template <class Point = std::vector<double>>
  using position_map_type = detail::vertex_map<Point>;

  // Declared so that a move copies, and leaves no empty sample behind.
  graph_sample(const graph_sample&) = default;
  graph_sample& operator=(const graph_sample&) = default;
  ~graph_sample() = default;

  std::uint64_t num_vertices() const { return state_->model->num_vertices(); }
  edge_kind kind() const { return state_->settings.kind; }

  /// With out_in, the out-fitness. Throws std::out_of_range unless vertex < num_vertices().
  double fitness(std::uint64_t vertex) const { return read_fitness<false>(*state_, vertex); }
  /// With out_in, the in-fitness; otherwise the same as fitness.
  double in_fitness(std::uint64_t vertex) const { return read_fitness<true>(*state_, vertex); }
  /// Readable property maps over vertex indices.
  fitness_map_type fitness_map() const { return {state_, read_fitness<false>}; }
  fitness_map_type in_fitness_map() const { return {state_, read_fitness<true>}; }

  /// For a sample in_space: how many coordinates a point has. Otherwise 0.
  std::size_t dimension() const { return state_->model->dimension(); }

  /// These throw std::invalid_argument unless the sample is in_space, and std::out_of_range for no
  /// vertex or axis. On a sphere, axis 0 is the latitude and 1 the longitude, in degrees.
  double coordinate(std::uint64_t vertex, std::size_t axis) const {
    return state_->model->coordinate(state_->checked("coordinate", vertex), axis);
  }
  double distance(std::uint64_t u, std::uint64_t v) const {
    return state_->model->distance(state_->checked("distance", u), state_->checked("distance", v));
  }

  /// A readable property map to points. A Point is anything with [axis] and room for the
  /// coordinates, such as a std::array or a point of BGL's topologies. With geometry.hpp it may be
  /// one of Boost.Geometry's.
  template <class Point = std::vector<double>>
  position_map_type<Point> position_map() const {
    constexpr bool is_point = detail::point_traits<Point>::is_writable;
    static_assert(is_point,
                  "The Point of position_map must take a number at [axis], as std::array does, or "
                  "be one of Boost.Geometry's with <boost_hv/geometry.hpp>.");
    if constexpr (is_point) {
      return {state_, read_position<Point>};
    } else {
      return {state_, nullptr};
    }
  }

  bool has_groups() const { return state_->labels != nullptr; }

  /// Throws std::invalid_argument unless the sample has groups.
  std::size_t group(std::uint64_t vertex) const { return read_group(*state_, vertex); }
  group_map_type group_map() const { return {state_, read_group}; }

  /// The chance that the sample links u to v, which is 0 for a pair that it cannot have. Throws
  /// std::out_of_range for no vertex.
  double probability(std::uint64_t u, std::uint64_t v) const {
    return state_->model->probability(state_->checked("probability", u),
                                      state_->checked("probability", v));
  }

  /// A sample with the same vertices and solved link, and new edges, in O(1) time. It takes 128
  /// bits from the engine. A sample of exact_degrees runs a new chain.
  template <class RandomGenerator>
  graph_sample redraw(RandomGenerator& gen) const {
    const detail::random_key key = detail::draw_key(gen);
    detail::linked_model made = *state_;
    made.model = made.model->redrawn(key);
    return graph_sample(new detail::sample_state(std::move(made), state_->settings, key));
  }

  /// All edges as pairs, in ascending order of source unless the kind is symmetric.
  edge_range edges() const {
    return edge_range({state_, 0, num_vertices(), state_->is_symmetric()});
  }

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
    if (state_->is_symmetric() && !state_->stores_each_vertex() && n > 10'000'000 &&
        last - first < n) {
      detail::reject("edges", "the kind", "symmetric",
                     "undirected or directed for a slice of more than 10^7 unstored vertices or "
                     "copies of vertices, as a "
                     "reverse arc can come from any row");
    }
    return edge_range({state_, first, last, state_->is_symmetric()});
  }

  /// The expected length of edges() given the fitness values, within 1%. Draws no edge.
  double expected_edges() const {
    return state_->model->expected_edges(state_->is_symmetric() ? 2 : 1);
  }

  /// Each vertex's expected degree given the fitness values, within 1%; in a directed graph, its
  /// out-degree. A self-loop counts once. Throws std::invalid_argument for unstored vertices.
  std::vector<double> expected_degrees() const { return degrees(false); }
  std::vector<double> expected_in_degrees() const { return degrees(true); }

  /// The link in use, with the delta or S that was solved or summed.
  /// Throws std::invalid_argument if it is not a Link.
  template <class Link>
  Link link() const {
    if (const Link* const held = state_->link.get<Link>()) return *held;
    if (const char* const reason = state_->link.reason_for_none) {
      detail::reject("link", "the sample", "of a model that no link describes", reason);
    }
    detail::reject("link", "the type asked for", "not the sample's",
                   "that of its link, without with_mean_degree: by_group<Link> for with_mixing, "
                   "soft_threshold for match_degrees(), and by_group<soft_threshold> for edge "
                   "counts or a twin");
  }

private:
  friend struct detail::sample_access;
  explicit graph_sample(detail::handle<detail::sample_state> state) : state_(std::move(state)) {}

  template <bool AsTarget>
  static double read_fitness(const detail::sample_state& state, std::uint64_t vertex) {
    return state.model->fitness(state.checked(AsTarget ? "in_fitness" : "fitness", vertex),
                                AsTarget);
  }

  template <class Point>
  static Point read_position(const detail::sample_state& state, std::uint64_t vertex) {
    using traits = detail::point_traits<Point>;
    const std::size_t axes = state.model->dimension();
    if (axes == 0) detail::graph_model::reject_without_places("position_map");
    state.checked("position_map", vertex);
    Point place{};
    traits::prepare(place, axes);
    if (traits::size(place, axes) < axes) {
      detail::reject("position_map", "the size of a Point",
                     detail::show_count(traits::size(place, axes)),
                     "at least the dimension, " + detail::show_count(axes));
    }
    for (std::size_t axis = 0; axis < axes; ++axis)
      traits::write(place, axis, state.model->coordinate(vertex, axis));
    return place;
  }

  static std::size_t read_group(const detail::sample_state& state, std::uint64_t vertex) {
    state.checked("group", vertex);
    if (!state.labels) {
      detail::reject("group", "the sample", "without groups",
                     "drawn with in_groups, which has_groups() tells");
    }
    return state.labels->label_of_vertex(vertex);
  }

  std::vector<double> degrees(bool as_target) const {
    if (!state_->settings.store_vertices) {
      detail::reject(as_target ? "expected_in_degrees" : "expected_degrees", "store_vertices",
                     "false", "true");
    }
    // Not left to the model, so that only programs that ask for degrees compile these sums.
    if (const auto vertices = state_->model->values_to_sum()) {
      const options& settings = state_->settings;
      auto sums = detail::sum_degrees(*vertices, settings.allow_self_loops, settings.threads);
      if (sums) return std::move(*sums);
    }
    return state_->model->expected_degrees(as_target);
  }

  detail::handle<detail::sample_state> state_;
};

}  // namespace boost_hv

#endif
