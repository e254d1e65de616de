// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP
#define BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP

#include <boost_hv/detail/random/draw_key.hpp>
#include <boost_hv/detail/random/permutation.hpp>
#include <boost_hv/detail/sample/vertex_source.hpp>
#include <boost_hv/detail/sums/calibration.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/link.hpp>
#include <boost_hv/options.hpp>

#include <any>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace boost_hv::detail {

template <class Kernel>
handle<pair_law> law_of(Kernel kernel) {
  return new kernel_law<Kernel>(std::move(kernel));
}

template <class Link>
Link solve_link(const Link& link, const pairs_with_context& made, edge_kind /*kind*/) {
  return link_traits<Link>::resolved(link, made.context);
}

template <class Link>
Link solve_link(const with_mean_degree<Link>& wanted, const pairs_with_context& made,
                edge_kind kind) {
  using traits = link_traits<Link>;
  const double vertices = to_double(made.pairs.num_vertices());
  if (vertices == 0) return traits::link_at(wanted.link(), made.context, infinity);
  const auto law_at = [&](double setting) {
    return law_of(traits::kernel_at(wanted.link(), made.context, setting));
  };
  const calibration problem(made.pairs,
                            {law_at, traits::least_setting, traits::input == link_input::scores},
                            (kind == edge_kind::directed ? 1 : 2) / vertices);
  return traits::link_at(wanted.link(), made.context, problem.solve(wanted.mean_degree()));
}

inline void require_edge_kind(edge_kind kind) {
  require(
      kind == edge_kind::undirected || kind == edge_kind::directed || kind == edge_kind::symmetric,
      "sample_graph", "the kind of edge", static_cast<int>(kind),
      "undirected, directed or symmetric");
}

template <class Labels = permutation>
side_maker storage_for(const options& settings) {
  return settings.store_vertices ? nullptr : imply_scores<Labels>;
}

/// Joins a source of vertices and a link.
template <class Engine, class Source, class Link>
graph_sample draw_sample([[maybe_unused]] Engine& engine, [[maybe_unused]] Source source,
                         [[maybe_unused]] const Link& link,
                         [[maybe_unused]] const options& settings,
                         [[maybe_unused]] side_maker without_storing) {
  using vertices = vertex_source<Source>;
  using traits = link_traits<Link>;
  constexpr bool has_z = traits::input != link_input::scores || vertices::has_scores;
  static_assert(
      is_engine<Engine>,
      "The first argument must be a random engine that is not const, such as boost::mt19937.");
  static_assert(traits::is_link,
                "The link must be one of boost_hv's links or a const callable that takes two "
                "doubles and returns a probability.");
  static_assert(has_z,
                "A threshold link needs a distribution with fitness_traits, so specialise them or "
                "use from_cdf or additive_fitness.");
  static_assert(
      !has_z || traits::input != link_input::scores || vertices::has_one_combination,
      "A threshold link needs both populations additive or neither, so convert one with as_class.");
  if constexpr (is_engine<Engine> && traits::is_link) {
    require_edge_kind(settings.kind);
    require_vertex_count(vertices::size(source), most_unstored_vertices, "");
    require_vertex_count(
        vertices::size(source), traits::max_vertices,
        " for a bare callable, which takes O(n^2) time: wrap it in monotone, bounded or all_pairs");
    const random_key key = draw_key(engine);
    const pairs_with_context made =
        vertices::make_pairs(std::move(source), key, traits::input, settings, without_storing);
    const auto solved = solve_link(link, made, settings.kind);
    const handle<pair_law> law = law_of(traits_of<decltype(solved)>::kernel(solved, made.context));
    return sample_access::make(new sample_state(key, made.pairs, law, settings, solved));
  } else {
    throw std::logic_error("unreachable: a static_assert has failed");
  }
}

}  // namespace boost_hv::detail

#endif
