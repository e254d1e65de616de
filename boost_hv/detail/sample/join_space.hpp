// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_SPACE_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_SPACE_HPP

#include <boost_hv/detail/engines/space/planted_sites.hpp>
#include <boost_hv/detail/sample/combinations.hpp>
#include <boost_hv/detail/sample/make_law.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/solve/spatial_calibration.hpp>
#include <boost_hv/detail/solve/uniform_calibration.hpp>
#include <boost_hv/detail/vertices/coordinates.hpp>
#include <boost_hv/detail/vertices/make_table.hpp>
#include <boost_hv/link/with_mean_degree.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

namespace boost_hv::detail {

// Joins vertices to a link that reads their distance.

struct point_access {
  template <class Vertices>
  static Vertices in_random_order(Vertices vertices) {
    vertices.order_ = point_order::random;
    return vertices;
  }

  template <class Values, class Space>
  static vertex_table make(spatial_vertices<Values, Space> vertices, const table_request& request) {
    if (!request.settings.store_vertices)
      reject("sample_graph", "store_vertices", "false", "true for vertices in_space");
    require_vertex_count(vertices.size(), most_sites, " in space");
    const class_scale scale = value_access::scale(vertices.values_);
    vertex_table table =
        table_of(value_access::take(std::move(vertices.values_), request.column(purpose::sources)),
                 scale, request.settings);
    fill_points(table.points.emplace(std::move(vertices.points_)), table.sources.values.size(),
                request.key.part(purpose::places), request.settings.threads, vertices.order_);
    return table;
  }
};

template <class Values, class Space>
vertex_table make_table(spatial_vertices<Values, Space> vertices, const table_request& request) {
  return point_access::make(std::move(vertices), request);
}

/// Lets the law's messages name the fitness.
inline handle<pair_law> with_fitness(const boost::intrusive_ptr<pair_law>& law,
                                     const vertex_table& table) {
  law->to_fitness = table.sources.to_fitness;
  return law;
}

template <class Link>
Link solve_link(const Link& link, const site_forest& /*sites*/, const vertex_table& table,
                unsigned /*threads*/) {
  return link_traits<Link>::resolved(link, table.context);
}

template <class Link>
Link solve_link(const with_mean_degree<Link>& wanted, const site_forest& sites,
                const vertex_table& table, unsigned threads) {
  using traits = link_traits<Link>;
  if (sites.size() == 0) return traits::link_at(wanted.link(), table.context, infinity);
  const auto family = [&](double setting) {
    return with_fitness(law_at<reads_distance>(wanted.link(), table.context, setting), table);
  };
  std::optional<double> setting;
  if constexpr (is_distance_link<Link>)
    setting = setting_for_drawn_points(table, sites.size(), family, wanted.mean_degree());
  if (!setting) {
    setting = spatial_calibration(sites, table.rule, family, traits::least_setting,
                                  wanted.mean_degree(), threads)
                  .solve();
  }
  return traits::link_at(wanted.link(), table.context, *setting);
}

/// For a link that ignores the values. Equal ones make a single tree, which is faster to draw from.
inline void set_aside(vertex_values& column) {
  buffer<double>& values = column.values;
  if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to<>()) == values.end())
    return;
  column.to_fitness.given = std::make_shared<const buffer<double>>(
      std::exchange(values, buffer<double>(values.size(), 1.0)));
}

template <class Link>
linked_model join(reads_distance /*engine*/, vertex_table table, const Link& link,
                  const random_key& /*key*/, const options& settings) {
  if constexpr (is_distance_link<solved_type<Link>>) set_aside(table.sources);
  site_forest sites = plant_sites(table, settings.threads);
  const auto solved = solve_link(link, sites, table, settings.threads);
  handle<pair_law> law = with_fitness(law_of<reads_distance>(solved, table.context), table);
  return {model_in_space(std::move(sites), table, std::move(law), settings.threads),
          held_link::of(solved)};
}

}  // namespace boost_hv::detail

#endif
