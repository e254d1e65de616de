// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_PLANTED_SITES_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_PLANTED_SITES_HPP

#include <boost_hv/detail/engines/space/check_promise.hpp>
#include <boost_hv/detail/engines/space/pair_survey.hpp>
#include <boost_hv/detail/engines/space/site_index.hpp>
#include <boost_hv/detail/engines/space/spatial_model.hpp>
#include <boost_hv/detail/vertices/vertex_table.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

template <std::size_t Axes>
class planted_sites final : public site_index {
public:
  static std::unique_ptr<site_index> make(vertex_table& table, unsigned threads) {
    return std::make_unique<planted_sites>(table, threads);
  }

  planted_sites(vertex_table& table, unsigned threads)
      : site_index(table.rule, static_cast<std::uint32_t>(table.sources.values.size())),
        forest_(table.points->space, table.sources.values, table.points->places,
                site_layers::of(table.sources.values, threads), threads),
        to_fitness_(table.sources.to_fitness),
        given_degrees_(std::move(table.points->given_degrees)),
        are_points_given_(table.points->are_given),
        threads_(threads) {
    table.sources.values = buffer<double>();
    table.points->places = buffer<double>();
    // Halving the unit cube follows the curve along which its points were drawn.
    std::optional<box<Axes>> region;
    if (!are_points_given_ && !forest_.space.is_sphere()) region.emplace().high.fill(1);
    forest_.plant(region, threads);
  }

  double sum(const pair_law& law, double error, double floor) const override {
    return pair_survey<Axes>(forest_, law, rule).sum(error, floor, threads_);
  }

  void look(const pair_law& law, double density, const visitor& take) const override {
    pair_survey<Axes>(forest_, law, rule).look(density, take, threads_);
  }

  handle<graph_model> release(handle<pair_law> law) override {
    check_promise(forest_, *law, rule);
    return new spatial_model<Axes>({std::move(forest_), std::move(law), rule, threads_},
                                   std::move(to_fitness_), are_points_given_,
                                   std::move(given_degrees_));
  }

private:
  site_forest<Axes> forest_;
  fitness_lookup to_fitness_;
  buffer<double> given_degrees_;
  bool are_points_given_;
  unsigned threads_;
};

/// Inlined where the user names the space, so that for a constant such as torus(2) the compiler
/// drops the other dimensions before it optimises them.
template <class Space>
BOOST_FORCEINLINE site_planter planter_for(const Space& space) {
  if constexpr (std::is_same_v<Space, sphere>) {
    return planted_sites<3>::make;
  } else {
    const std::size_t axes = space.dimension();
    if (axes == 1) return planted_sites<1>::make;
    if (axes == 2) return planted_sites<2>::make;
    if (axes == 3) return planted_sites<3>::make;
    return axes == 4 ? planted_sites<4>::make : planted_sites<5>::make;
  }
}

}  // namespace boost_hv::detail

#endif
