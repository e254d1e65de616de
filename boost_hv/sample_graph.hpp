// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_GRAPH_HPP
#define BOOST_HV_SAMPLE_GRAPH_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/sample/draw_sample.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/link.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/vertices/drawn_values.hpp>
#include <boost_hv/vertices/given_values.hpp>
#include <boost_hv/vertices/two_populations.hpp>
#include <boost_hv/vertices/values_from.hpp>

#include <cstdint>
#include <initializer_list>
#include <utility>

namespace boost_hv {

/// Draws a graph of n vertices with fitness from rho, in O(n) time, or O(log^2 n) if they are not
/// stored. It takes 128 bits from the engine, which is left as it was if the call throws.
///
/// Throws std::invalid_argument for a bad parameter, std::length_error for too many vertices, and
/// std::domain_error, now or as edges are read, where the link is no probability or breaks a
/// promise.
template <class RandomGenerator, class Rho, class Link>
graph_sample sample_graph(RandomGenerator& gen, std::uint64_t n, Rho rho, Link link,
                          const options& settings = {}) {
  return detail::with_rollback(gen, [&]() -> graph_sample {
    return detail::sample_access::make(
        detail::draw_sample(gen, drawn_values<Rho>(n, std::move(rho)), link, settings));
  });
}

/// The same from a range of finite numbers, which is copied; vertex i has values[i], and a
/// threshold link uses z = x + y. In place of the range can stand values_from(...), out_in(...),
/// bipartite(...) and the other kinds of vertices.
template <class RandomGenerator, class Values = std::initializer_list<double>, class Link,
          class = detail::unless_count<Values>>
graph_sample sample_graph(RandomGenerator& gen, Values&& values, Link link,
                          const options& settings = {
                              detail::vertex_set_for<Values>::default_kind}) {
  return detail::with_rollback(gen, [&]() -> graph_sample {
    return detail::sample_access::make(detail::draw_sample(
        gen, detail::to_vertex_set(std::forward<Values>(values)), link, settings));
  });
}

}  // namespace boost_hv

#endif
