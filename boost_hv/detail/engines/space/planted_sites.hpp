// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_PLANTED_SITES_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_PLANTED_SITES_HPP

#include <boost_hv/detail/engines/space/check_promise.hpp>
#include <boost_hv/detail/engines/space/spatial_model.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>

#include <utility>

namespace boost_hv::detail {

/// Takes the values and points out of the table, and builds their trees.
inline site_forest plant_sites(vertex_table& table, unsigned threads) {
  point_column& points = *table.points;
  site_forest forest(points.space, table.sources.values, points.places,
                     site_layers::of(table.sources.values, threads), threads);
  table.sources.values = buffer<double>();
  points.places = buffer<double>();
  forest.plant(!points.are_given && !points.space.is_sphere(), threads);
  return forest;
}

/// Hands the trees, and the rest of the table, over to their model.
template <class = void>
handle<graph_model> model_in_space(site_forest&& forest, vertex_table& table, handle<pair_law> law,
                                   unsigned threads) {
  check_promise(forest, *law, table.rule);
  return new spatial_model({std::move(forest), std::move(law), table.rule, threads},
                           table.sources.to_fitness, table.points->are_given,
                           std::move(table.points->given_degrees));
}

}  // namespace boost_hv::detail

#endif
