// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_SPACE_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_SPACE_HPP

#include <boost_hv/detail/engines/space/check_promise.hpp>
#include <boost_hv/detail/engines/space/spatial_model.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/detail/solve/spatial_calibration.hpp>
#include <boost_hv/detail/vertices/coordinates.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/soft_threshold.hpp>
#include <boost_hv/link/with_mean_degree.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

// Joins vertices in space and a link.

namespace boost_hv::detail {

/// The vertices, before they are put into trees.
struct placed_values {
  vertex_values made;
  metric space;
  bool are_points_given;
  buffer<double> coordinates;
};

/// A link with its type erased. Without a mean degree there is one law, at any setting.
struct spatial_link {
  std::function<handle<spatial_law>(double)> law_at;
  decay_rate decay;
  std::optional<double> mean_degree{};
  double least_setting = 0;
  /// Is told the solved setting, and returns the law of the link that has it.
  std::function<handle<spatial_law>(double)> settle_on{};
};

template <std::size_t Axes>
site_forest<Axes> layer_vertices(placed_values& vertices, const random_key& key, unsigned threads) {
  const buffer<double> values = std::move(vertices.made.values);
  if constexpr (Axes == 3) {
    if (vertices.space.is_sphere()) {
      const bool is_given = vertices.are_points_given;
      const buffer<double> square =
          is_given ? buffer<double>() : draw_points<2>(values.size(), key, threads);
      return {vertices.space, values,
              [&](std::size_t vertex) {
                return is_given ? unit_vector(&vertices.coordinates[2 * vertex])
                                : wrap_square(&square[2 * vertex]);
              },
              threads};
    }
  }
  const buffer<double> coordinates = vertices.are_points_given
                                         ? std::move(vertices.coordinates)
                                         : draw_points<Axes>(values.size(), key, threads);
  return {vertices.space, values,
          [&](std::size_t vertex) {
            point<Axes> place;
            std::copy_n(&coordinates[Axes * vertex], Axes, place.begin());
            return place;
          },
          threads};
}

template <std::size_t Axes>
handle<graph_model> make_spatial_model(placed_values& vertices, const spatial_link& link,
                                       const random_key& key, const options& settings) {
  site_forest<Axes> forest =
      layer_vertices<Axes>(vertices, key.part(purpose::places), settings.threads);
  // Halving the unit cube follows the curve along which its points were drawn.
  std::optional<box<Axes>> region;
  if (!vertices.are_points_given && !vertices.space.is_sphere()) region.emplace().high.fill(1);
  forest.plant(region, settings.threads);

  const pair_rule rule{settings.kind == edge_kind::directed, settings.allow_self_loops};
  handle<spatial_law> law;
  if (!link.mean_degree) {
    law = link.law_at(0);
  } else if (forest.size() == 0) {
    law = link.settle_on(infinity);
  } else {
    law = link.settle_on(
        spatial_calibration<Axes>(forest, rule, link.law_at, link.least_setting, *link.mean_degree)
            .solve());
  }
  check_promise(forest, *law, rule);
  return new spatial_model<Axes>({std::move(forest), law, link.decay, rule, settings.threads},
                                 std::move(vertices.made.to_fitness), vertices.are_points_given,
                                 std::move(vertices.coordinates));
}

template <class Space>
handle<graph_model> make_spatial_model(const Space& space, placed_values& vertices,
                                       const spatial_link& link, const random_key& key,
                                       const options& settings) {
  if constexpr (std::is_same_v<Space, sphere>) {
    return make_spatial_model<3>(vertices, link, key, settings);
  } else {
    using maker = handle<graph_model> (*)(placed_values&, const spatial_link&, const random_key&,
                                          const options&);
    constexpr maker makers[] = {make_spatial_model<1>, make_spatial_model<2>, make_spatial_model<3>,
                                make_spatial_model<4>, make_spatial_model<5>};
    return makers[space.dimension() - 1](vertices, link, key, settings);
  }
}

template <class Link>
bool is_hard(const Link& /*link*/) {
  return std::is_same_v<Link, threshold<>>;
}

inline bool is_hard(const soft_threshold& link) { return link.beta() == infinity; }

template <class Link>
decay_rate decay_of(const Link& /*link*/, const link_context& /*context*/) {
  return {};
}

template <class Link>
decay_rate decay_of(const decaying<Link>& link, const link_context& context) {
  using traits = link_traits<Link>;
  if (!traits::is_proven) return {};
  if (traits::input == link_input::scores)
    return {link.power() / context.sharpness(1) / 2, false, is_hard(link.link())};
  // A constant link does not trade value for distance at all.
  return traits::input == link_input::weights ? decay_rate{link.power() / 2, true}
                                              : decay_rate{infinity, false};
}

template <class Values, class Space, class Link>
struct model_maker<spatial_vertices<Values, Space>, Link> {
  using solved = solved_type<Link>;
  using traits = link_traits<solved>;

  static_assert(is_spatial_link<solved> && traits::is_monotone,
                "Vertices in_space need a link that reads the distance: decaying(link, power), or "
                "monotone(f) with f(x, y, d).");

  static linked_model make(spatial_vertices<Values, Space> vertices, const Link& link,
                           const random_key& key, const options& settings) {
    if (!settings.store_vertices)
      reject("sample_graph", "store_vertices", "false", "true for vertices in_space");
    require_vertex_count(vertices.size(), most_sites, " in space");
    const class_scale scale = value_access::scale(vertices.values_);
    placed_values placed{
        value_access::take(
            std::move(vertices.values_),
            {key.part(purpose::sources), checked_input<Values, Link>(), settings.threads}),
        metric_of(vertices.space_), vertices.are_points_given_, std::move(vertices.coordinates_)};
    const link_context context{scale, placed.made.sum};
    const value_map to_fitness = placed.made.to_fitness;
    const auto law_of_kernel = [&](kernel_of<solved> kernel) -> handle<spatial_law> {
      return new spatial_kernel_law<kernel_of<solved>>(traits::is_proven, to_fitness,
                                                       std::move(kernel));
    };

    std::optional<solved> chosen;
    spatial_link erased;
    if constexpr (is_calibrated<Link>) {
      erased = {
          [&](double setting) { return law_of_kernel(kernel_at(link.link(), context, setting)); },
          decay_of(link.link(), context), link.mean_degree(), traits::least_setting,
          [&](double setting) {
            return law_of_kernel(traits::kernel(
                chosen.emplace(traits::link_at(link.link(), context, setting)), context));
          }};
    } else {
      chosen.emplace(traits::resolved(link, context));
      erased = {[&](double /*setting*/) { return law_of_kernel(traits::kernel(*chosen, context)); },
                decay_of(link, context)};
    }
    const handle<graph_model> model =
        make_spatial_model(vertices.space_, placed, erased, key, settings);
    return {model, held_link::of(*chosen)};
  }
};

}  // namespace boost_hv::detail

#endif
