// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_PROFILE_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_PROFILE_HPP

#include <boost_hv/detail/engines/union_model.hpp>
#include <boost_hv/detail/sample/draw_sample.hpp>
#include <boost_hv/detail/sample/profile_engines.hpp>
#include <boost_hv/detail/solve/profile/clustering_probe.hpp>
#include <boost_hv/graph_profile.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

inline void require_profile(const graph_profile& profile, const options& settings) {
  constexpr const char* where = sampling_profile;
  require_options(settings);
  if (settings.kind == edge_kind::directed)
    reject(where, "options::kind", "directed", "undirected or symmetric for a profile");
  if (settings.allow_self_loops) reject(where, "allow_self_loops", "true", "false for a profile");
  if (!settings.store_vertices)
    reject(where, "store_vertices", "false", "true for a profile, which stores one copy only");
  const std::size_t n = profile.group.size();
  require_vertex_count(n, most_sites, " in a profile");
  for (const auto& [name, degrees] :
       {std::pair("the profile's inside_degree", &profile.inside_degree),
        std::pair("the profile's outside_degree", &profile.outside_degree)}) {
    if (degrees->size() != n)
      reject(where, std::string("the size of ") + name, show_count(degrees->size()),
             "that of its group, " + show_count(n));
    for (std::size_t vertex = 0; vertex < n; ++vertex) {
      const double degree = (*degrees)[vertex];
      if (!(degree >= 0 && degree < infinity))
        reject(where, name + ('[' + show_count(vertex) + "]"), degree, "finite and at least 0");
    }
  }
  require(profile.clustering >= 0 && profile.clustering <= 1, where, "the profile's clustering",
          profile.clustering, "from 0 to 1");
  const std::uint64_t most_copies = most_unstored_vertices / (std::max<std::uint64_t>)(n, 1);
  if (profile.copies < 1) reject(where, "the profile's copies", "0", "at least 1");
  if (profile.copies > most_copies) {
    reject<std::length_error>(where, "the profile's copies", show_count(profile.copies),
                              "at most " + show_count(most_copies) + ", for 2^40 vertices in all");
  }
  const auto top = std::max_element(profile.group.begin(), profile.group.end());
  const std::size_t most_groups = PTRDIFF_MAX / profile.copies;
  if (n > 0 && *top >= most_groups) {
    reject(
        where,
        "the profile's group[" + show_count(static_cast<std::size_t>(top - profile.group.begin())) +
            "]",
        std::to_string(*top),
        "below " + show_count(most_groups) + ", so that the groups of all copies can be numbered");
  }
}

/// A degree that is far below the tolerance counts as 0.
inline std::shared_ptr<const buffer<double>> profile_degrees(const std::vector<double>& given) {
  buffer<double> degrees(given.begin(), given.end());
  for (double& degree : degrees) degree = degree < 1e-6 ? 0 : degree;
  return std::make_shared<const buffer<double>>(std::move(degrees));
}

/// T, made to depend on a template's parameter. What is built from it is then compiled only into
/// the programs that use the template.
template <class T, class Parameter>
using deferred = std::conditional_t<true, T, Parameter>;

/// Fits a profile. Fitted is fitted_profile.
template <class Fitted>
linked_model join_profile(const graph_profile& profile, const random_key& key, unsigned threads) {
  const handle<group_labels> labels = number_groups({profile.group.begin(), profile.group.end()});
  union_model::part inside{nullptr, profile_degrees(profile.inside_degree)};
  union_model::part between{nullptr, profile_degrees(profile.outside_degree)};
  const std::uint64_t copies = profile.copies;
  const linked_members members(*labels, *inside.degrees);
  const buffer<double> plain_t = fit_inside(*labels, members, *inside.degrees, threads);
  const double edges_between =
      std::accumulate(between.degrees->begin(), between.degrees->end(), 0.0) / 2;
  const engine_maker make_between =
      between_engine(labels, fit_outside(*labels, *between.degrees, to_double(copies)),
                     edges_between, copies, threads);
  between.engine = make_between(pairing::unordered);
  engine_maker make_plain = group_engine(labels, plain_t, true, threads);
  inside.engine = make_plain(pairing::unordered);

  buffer<double> points(labels->vertices());
  random_stream stream(key.part(purpose::places), 0);
  for (double& each : points) each = stream.uniform();
  const auto on_circles = [&](double beta, const std::vector<bool>& is_chosen, double tolerance,
                              pairing form) {
    const buffer<double> t = fit_on_circles(members, *inside.degrees, plain_t, points, beta,
                                            is_chosen, tolerance, threads);
    return circle_engine(*labels, members, t, points, beta, is_chosen, form, threads);
  };

  clustering_probe probe(
      *labels, union_model(labels, copies, {}, {make_between(pairing::ordered), between.degrees}),
      key.part(purpose::estimate), threads);
  const union_model without_circles(labels, copies, inside, between);
  const beta_trial found =
      search_beta(profile.clustering, [&, make_plain = std::move(make_plain)](double beta) {
        // The clustering hardly feels a few degrees that are this far off.
        constexpr double rough_tolerance = 0.1;
        const handle<graph_model> rows =
            beta > 0 ? on_circles(beta, probe.is_chosen, rough_tolerance, pairing::ordered)
                     : make_plain(pairing::ordered);
        const union_model tried(labels, copies, {rows, inside.degrees}, between);
        return probe.estimate(*rows, [&](std::uint64_t u, std::uint64_t v) {
          const bool is_fitted =
              probe.is_chosen[labels->group_of[static_cast<std::size_t>(u % labels->vertices())]];
          return (is_fitted ? tried : without_circles).probability(u, v);
        });
      });
  if (found.beta > 0)
    inside.engine = on_circles(found.beta, std::vector<bool>(labels->groups(), true), fit_tolerance,
                               pairing::unordered);

  return {new union_model(labels, copies, inside, between),
          held_link::of(Fitted{found.beta, found.clustering}),
          labels,
          {{new union_model(labels, copies, inside, {}), pair_scope::inside_groups, found.beta == 0,
            inside.degrees},
           {new union_model(labels, copies, {}, between), pair_scope::between_groups, true,
            between.degrees}}};
}

}  // namespace boost_hv::detail

#endif
