// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_HIDDEN_VARIABLE_ITERATOR_HPP
#define BOOST_HV_HIDDEN_VARIABLE_ITERATOR_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/sample/draw_sample.hpp>
#include <boost_hv/detail/sample/edge_iterator.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/sample_graph.hpp>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <utility>

namespace boost_hv {

/// The edges of a hidden-variable graph, in the style of BGL's generators:
///
///     Graph g(Gen(gen, n, rho, f), Gen(), n);
///
/// It is a forward iterator: a copy is O(1) and replays the same edges, in ascending order of
/// source. A directed Graph gets each ordered pair independently. The constructors throw as
/// sample_graph does, and std::length_error if the graph overflows Graph's index types.
template <class RandomGenerator, class Graph>
class hidden_variable_iterator : public detail::edge_iterator_base<
                                     hidden_variable_iterator<RandomGenerator, Graph>,
                                     typename detail::container_traits<Graph>::vertices_size_type> {
public:
  /// The end.
  hidden_variable_iterator() = default;

  /// The first edge of a new graph of n vertices with fitness from rho.
  template <class Rho, class Link>
  hidden_variable_iterator(RandomGenerator& gen, std::uint64_t n, Rho rho, Link link,
                           bool allow_self_loops = false)
      : hidden_variable_iterator(
            draw(gen, drawn_values<Rho>(n, std::move(rho)), link, allow_self_loops)) {}

  /// The same from a range of fitness values, or from whatever stands in for them.
  template <class Values = std::initializer_list<double>, class Link,
            class = detail::unless_count<Values>>
  hidden_variable_iterator(RandomGenerator& gen, Values&& values, Link link,
                           bool allow_self_loops = false)
      : hidden_variable_iterator(draw(gen, detail::to_vertex_set(std::forward<Values>(values)),
                                      link, allow_self_loops)) {}

  /// The same from a profile, which needs sample_profile.hpp. A directed Graph gets both arcs of
  /// each edge.
  hidden_variable_iterator(RandomGenerator& gen, const graph_profile& profile,
                           options settings = {})
      : hidden_variable_iterator(detail::with_rollback(gen, [&]() -> hidden_variable_iterator {
          if (detail::is_directed_container<Graph> && settings.kind == edge_kind::undirected)
            settings.kind = edge_kind::symmetric;
          return hidden_variable_iterator(sample_graph(gen, profile, settings));
        })) {}

  /// The first edge of a sample that exists. Throws std::invalid_argument for a directed sample and
  /// an undirected Graph, or the reverse. A symmetric sample suits both: a directed Graph gets both
  /// arcs of each edge, and then the sources do not ascend.
  explicit hidden_variable_iterator(const graph_sample& sample)
      : hidden_variable_iterator::edge_iterator_base(slice_that_fits(sample)),
        state_(detail::sample_access::state(sample)) {}

  /// The graph that the edges belong to. Throws std::out_of_range on a default-constructed
  /// iterator.
  graph_sample sample() const {
    if (!state_) {
      detail::reject<std::out_of_range>("hidden_variable_iterator", "the iterator",
                                        "default-constructed", "one that drew a graph");
    }
    return detail::sample_access::make(state_);
  }

  /// Works at the end too, and when the graph has no edge.
  double fitness(std::uint64_t vertex) const { return sample().fitness(vertex); }
  graph_sample::fitness_map_type fitness_map() const { return sample().fitness_map(); }

private:
  static constexpr const char* name = "hidden_variable_iterator";

  // CSR's constructors count to n + 1 in the vertex type.
  static void require_vertices_fit(std::uint64_t n) {
    using vertex = typename boost::graph_traits<Graph>::vertices_size_type;
    detail::require_vertices_fit(
        name, n, (std::min)(detail::largest<vertex> - 1, detail::countable_vertices<Graph>));
  }

  static detail::edge_slice slice_that_fits(const graph_sample& sample) {
    constexpr bool is_directed = detail::is_directed_container<Graph>;
    detail::edge_slice all{detail::sample_access::state(sample), 0, sample.num_vertices(),
                           is_directed && sample.kind() == edge_kind::symmetric};
    detail::require_kind(name, sample.kind(), is_directed);
    require_vertices_fit(sample.num_vertices());
    // Nobody reads 2^64 edges.
    if constexpr (sizeof(typename boost::graph_traits<Graph>::edges_size_type) < 8) {
      detail::require_edges_fit(*all.state, all.both_arcs, detail::index_limit<Graph>(name));
    }
    return all;
  }

  template <class Vertices, class Link>
  static hidden_variable_iterator draw(RandomGenerator& gen, Vertices vertices, const Link& link,
                                       bool allow_self_loops) {
    require_vertices_fit(vertices.size());
    const options settings{
        detail::is_directed_container<Graph> ? edge_kind::directed : edge_kind::undirected,
        allow_self_loops};
    return detail::with_rollback(gen, [&]() -> hidden_variable_iterator {
      return hidden_variable_iterator(detail::sample_access::make(
          detail::draw_sample(gen, std::move(vertices), link, settings)));
    });
  }

  detail::handle<detail::sample_state> state_;
};

}  // namespace boost_hv

#endif
