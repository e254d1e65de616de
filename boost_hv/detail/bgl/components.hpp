// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_COMPONENTS_HPP
#define BOOST_HV_DETAIL_BGL_COMPONENTS_HPP

#include <boost_hv/detail/bgl/container_limits.hpp>
#include <boost_hv/detail/bgl/edge_store.hpp>
#include <boost_hv/detail/bgl/fill_graph.hpp>
#include <boost_hv/detail/bgl/properties.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>
#include <boost_hv/progress.hpp>

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The vertices of the largest component, ascending, with the direction of edges ignored. Of equal
/// components, it is the one with the lowest vertex.
inline std::vector<std::uint64_t> largest_component_in(const edge_store& store,
                                                       std::uint32_t vertices,
                                                       worker_pool& workers) {
  std::vector<std::uint8_t> ranks(vertices);
  std::vector<std::uint32_t> parents(vertices);
  // No plain pointers: BGL's CSR header may have hidden their get().
  const boost::typed_identity_property_map<std::uint32_t> index;
  const auto rank_map = boost::make_iterator_property_map(ranks.data(), index);
  const auto parent_map = boost::make_iterator_property_map(parents.data(), index);
  boost::disjoint_sets sets(rank_map, parent_map);
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex) sets.make_set(vertex);
  store.for_each_piece(workers, 0, 1, [&](std::size_t /*part*/, const edge_store::piece& piece) {
    piece.for_each_arc(false, [&](std::uint32_t u, std::uint32_t v) { sets.union_set(u, v); });
  });

  std::vector<std::uint32_t> sizes(vertices);
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex) {
    ++sizes[parents[vertex] = sets.find_set(vertex)];
  }
  std::uint32_t largest_root = vertices > 0 ? parents[0] : 0;
  for (const std::uint32_t root : parents) {
    if (sizes[root] > sizes[largest_root]) largest_root = root;
  }
  std::vector<std::uint64_t> members;
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex) {
    if (parents[vertex] == largest_root) members.push_back(vertex);
  }
  return members;
}

/// The user's function, which knows the sample's indices, for the component's.
template <class PropertyOf>
auto by_original_index(PropertyOf& property_of, const std::vector<std::uint64_t>& members) {
  return [&](std::uint64_t source, std::uint64_t target) -> decltype(auto) {
    return property_of(members[static_cast<std::size_t>(source)],
                       members[static_cast<std::size_t>(target)]);
  };
}

inline default_properties by_original_index(default_properties& none,
                                            const std::vector<std::uint64_t>& /*members*/) {
  return none;
}

template <class Component, class PropertyOf>
Component component_of(const sample_state& sample, PropertyOf property_of, unsigned threads,
                       const progress_callback& progress, std::uint64_t max_edges) {
  using container = decltype(Component::graph);
  constexpr const char* name = "largest_component";
  worker_pool workers(name, threads, progress);
  edge_store store = draw_edges_for<container>(sample, user_limit(name, max_edges), workers);
  const auto vertices = static_cast<std::uint32_t>(sample.model->num_vertices());
  std::vector<std::uint64_t> members = largest_component_in(store, vertices, workers);
  const bool both_arcs = takes_both_arcs<container>(sample);
  store.keep_component(members, vertices, both_arcs);

  require_vertices_fit(name, members.size(), most_vertices<container>(max_edges));
  const edge_limit limit = most_edges<container>(name, max_edges);
  if (store.arcs() > limit.most) limit.reject_count(show_count(store.arcs()));
  std::vector<double> fitness;
  fitness.reserve(members.size());
  for (const std::uint64_t vertex : members) {
    fitness.push_back(sample.model->fitness(vertex, false));
  }
  auto renumbered = by_original_index(property_of, members);
  // Most of BGL's containers cannot be moved, so the graph is built in its place.
  Component made{fill_graph<container>(store, members.size(), both_arcs, renumbered, workers),
                 std::move(members), std::move(fitness)};
  workers.finish();
  return made;
}

}  // namespace boost_hv::detail

#endif
