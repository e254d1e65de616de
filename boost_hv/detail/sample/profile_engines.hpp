// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_PROFILE_ENGINES_HPP
#define BOOST_HV_DETAIL_SAMPLE_PROFILE_ENGINES_HPP

#include <boost_hv/detail/engines/bands/banded_model.hpp>
#include <boost_hv/detail/engines/groups/group_model.hpp>
#include <boost_hv/detail/engines/space/spatial_model.hpp>
#include <boost_hv/detail/sample/make_law.hpp>
#include <boost_hv/detail/solve/profile/fit_outside.hpp>
#include <boost_hv/detail/vertices/repeated_population.hpp>
#include <boost_hv/detail/vertices/stored_population.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/link/soft_threshold.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

// The engines for the two parts of a profile. Each maker gives the undirected model, or the
// directed one of the same probabilities.

using engine_maker = std::function<handle<graph_model>(pairing)>;

/// The logistic link on the pairs inside groups, or on those between them.
template <class = void>
engine_maker group_engine(const handle<group_labels>& labels, buffer<double> values, bool is_inside,
                          unsigned threads) {
  const handle<pair_law> law = law_of<reads_groups>(soft_threshold(1, 0), {});
  const handle<group_vertices> vertices =
      new group_vertices(labels, law->form, {std::move(values), {}, {}}, std::nullopt, threads);
  return [=](pairing form) -> handle<graph_model> {
    const auto of = [is_inside](std::size_t r, std::size_t s) {
      return (r == s) == is_inside ? affinity{0, 1} : affinity{-infinity, 0};
    };
    return new group_model({vertices, {of, true}, {form, false}}, law);
  };
}

/// Bands are the quickest, but also draw the pairs inside groups. Where those would outnumber the
/// edges, which takes few groups and one copy, the group engine serves.
template <class = void>
engine_maker between_engine(const handle<group_labels>& labels, outside_fit fit, double edges,
                            std::uint64_t copies, unsigned threads) {
  if (copies == 1 && fit.edges_inside > 2 * edges + to_double(labels->vertices()))
    return group_engine(labels, std::move(fit.o), false, threads);
  pair_side side;
  if (copies == 1) {
    side.vertices = new stored_population(std::move(fit.o), threads);
  } else {
    side.vertices = new repeated_population(std::move(fit.o), copies, threads);
  }
  return [=](pairing form) -> handle<graph_model> {
    return new banded_model({{form, false}, side, side},
                            law_of<reads_values>(soft_threshold(1, 0), {}),
                            form == pairing::ordered, {}, threads);
  };
}

/// Makes each group a family. The vertices that link nothing make one more.
inline site_layers layers_by_group(const group_labels& labels, const linked_members& members,
                                   const buffer<double>& t, const std::vector<bool>& is_chosen) {
  // Up to here, trying all pairs of a group is quicker than bounding them.
  constexpr std::size_t most_in_one_layer = 256;
  constexpr std::uint32_t no_rank = 0xffffffff;
  site_layers layers{{}, buffer<std::uint32_t>(t.size(), no_rank), {}};
  std::uint32_t next = 0;
  const auto close_family = [&] {
    layers.family_ends.push_back(static_cast<std::uint32_t>(layers.bands.size()));
  };
  for (std::size_t group = 0; group < labels.groups(); ++group) {
    const std::size_t size = members.size(group);
    if (size == 0 || !is_chosen[group]) continue;
    if (size <= most_in_one_layer) {
      layers.bands.push_back({next, size, 0, 0});
      for (std::size_t i = 0; i < size; ++i) layers.rank_of[members.begin(group)[i]] = next++;
    } else {
      const site_layers own = site_layers::of(members.gather(group, t), 1);
      for (const band& layer : own.bands)
        layers.bands.push_back({next + layer.first, layer.size, layer.low, layer.high});
      for (std::size_t i = 0; i < size; ++i)
        layers.rank_of[members.begin(group)[i]] = next + own.rank_of[i];
      next += static_cast<std::uint32_t>(size);
    }
    close_family();
  }
  if (next == t.size()) return layers;
  layers.bands.push_back({next, t.size() - next, 0, 0});
  close_family();
  for (std::uint32_t& rank : layers.rank_of) rank = rank == no_rank ? next++ : rank;
  return layers;
}

/// Each chosen group on a circle of its own.
template <class = void>
handle<graph_model> circle_engine(const group_labels& labels, const linked_members& members,
                                  const buffer<double>& t, const buffer<double>& points,
                                  double beta, const std::vector<bool>& is_chosen, pairing form,
                                  unsigned threads) {
  site_forest forest({1, 1}, t, points, layers_by_group(labels, members, t, is_chosen), threads);
  forest.plant(true, threads);
  // The median of the vertices that link at all.
  std::vector<double> values;
  for (std::size_t rank = 0; rank < t.size(); rank += 1 + t.size() / 1024) {
    if (forest.sites[rank].value > -never_margin) values.push_back(forest.sites[rank].value);
  }
  std::sort(values.begin(), values.end());
  if (!values.empty()) forest.typical_value = values[values.size() / 2];
  return new spatial_model({std::move(forest),
                            law_of<reads_distance>(decaying(soft_threshold(1, 0), beta), {}),
                            {form, false},
                            threads},
                           {}, true, {});
}

}  // namespace boost_hv::detail

#endif
