// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP
#define BOOST_HV_DETAIL_SAMPLE_DRAW_SAMPLE_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/options.hpp>

#include <utility>

namespace boost_hv::detail {

inline void require_options(const options& settings) {
  const edge_kind kind = settings.kind;
  require(
      kind == edge_kind::undirected || kind == edge_kind::directed || kind == edge_kind::symmetric,
      "sample_graph", "the kind of edge", static_cast<int>(kind),
      "undirected, directed or symmetric");
  require_threads("sample_graph", settings.threads);
}

template <class Engine, class Vertices, class Link>
handle<sample_state> draw_sample(Engine& engine, Vertices vertices, const Link& link,
                                 const options& settings) {
  require_options(settings);
  require_vertex_count(vertices.size(), most_unstored_vertices, "");
  const random_key key = draw_key(engine);
  return new sample_state(
      model_maker<Vertices, Link>::make(std::move(vertices), link, key, settings), settings, key);
}

}  // namespace boost_hv::detail

#endif
