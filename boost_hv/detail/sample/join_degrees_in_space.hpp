// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_IN_SPACE_HPP
#define BOOST_HV_DETAIL_SAMPLE_JOIN_DEGREES_IN_SPACE_HPP

#include <boost_hv/detail/engines/space/planted_sites.hpp>
#include <boost_hv/detail/sample/join_degrees.hpp>
#include <boost_hv/detail/solve/degrees/fit_in_space.hpp>
#include <boost_hv/link/decaying.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Which vertices share their point with another.
inline std::vector<bool> find_coinciding(const point_column& points, std::size_t count) {
  buffer<std::pair<std::uint64_t, std::uint32_t>> hashes(count);
  for (std::size_t vertex = 0; vertex < count; ++vertex) {
    std::uint64_t hash = 0;
    for (std::size_t axis = 0; axis < points.space.axes; ++axis) {
      const double coordinate = points.places[vertex * points.space.axes + axis];
      hash = hash_in(hash, ordinal_of(coordinate == points.space.period ? 0 : coordinate));
    }
    hashes[vertex] = {hash, static_cast<std::uint32_t>(vertex)};
  }
  std::sort(hashes.begin(), hashes.end());
  std::vector<bool> coincides(count);
  for (std::size_t i = 1; i < count; ++i) {
    if (hashes[i].first == hashes[i - 1].first)
      coincides[hashes[i].second] = coincides[hashes[i - 1].second] = true;
  }
  return coincides;
}

/// The distance at which coinciding points are taken to lie: so far below the others that their
/// pairs are linked first, as at distance 0, but only as far as the degrees allow.
inline double contact_distance(const sum_tree& tree, double power) {
  double least = 1;
  for (std::size_t i = 1; i < tree.size(); ++i) {
    double apart = 0;
    for (std::size_t axis = 0; axis < tree.space.axes; ++axis)
      apart = (std::max)(apart, std::abs(tree.coordinate(i, axis) - tree.coordinate(i - 1, axis)));
    if (apart > 0) least = (std::min)(least, apart);
  }
  return (std::max)(least * std::exp2(tree.log_unit) * (std::min)(1e-3, std::exp(-14 / power)),
                    1e-300);
}

/// A start for the fit in space. Throws std::invalid_argument for degrees that no graph has on
/// average.
inline buffer<double> fit_without_space(const wanted_degrees& wanted, unsigned threads) {
  // For many degrees that leave some freedom, the limit of a sparse graph is start enough.
  if (wanted.out.size() < 50'000 ||
      find_tight_cuts(wanted, degree_classes(wanted, threads)).is_boundary)
    return degree_fit(wanted, 0, threads).by_vertex().out;
  buffer<double> t = wanted.out;
  const double root = std::sqrt(std::accumulate(t.begin(), t.end(), 0.0));
  for (double& each : t) each = each > 0 ? std::log(each / root) : 0;
  return t;
}

/// Replaces the fit without a space by that at the points, and returns the law's least distance.
inline double fit_at_points(const point_column& points, const wanted_degrees& wanted,
                            buffer<double>& t, double power, unsigned threads) {
  const buffer<double>& degrees = wanted.out;
  const std::vector<bool> coincides = find_coinciding(points, t.size());
  buffer<std::uint32_t> linked;
  bool has_contact = wanted.self_loops;
  bool needs_contact = false;
  for (std::size_t vertex = 0; vertex < t.size(); ++vertex) {
    if (degrees[vertex] > 0) linked.push_back(static_cast<std::uint32_t>(vertex));
    has_contact |= coincides[vertex];
    needs_contact |= (coincides[vertex] || wanted.self_loops) && degrees[vertex] == 0;
  }
  sum_tree tree(points.space, points.places.data(), std::move(linked), threads);
  const double contact = has_contact ? contact_distance(tree, power) : 0;
  fit_in_space(tree, degrees.data(), t.data(), logistic_in_space(power, contact),
               {wanted.self_loops, fit_tolerance, threads, matching_degrees});
  isolate_in_space(degrees, t, power);
  // Where all pairs in contact are as good as certain, the plain formula serves.
  for (std::size_t vertex = 0; has_contact && vertex < t.size(); ++vertex) {
    needs_contact |=
        (coincides[vertex] || wanted.self_loops) && 2 * t[vertex] - power * std::log(contact) < 7;
  }
  return needs_contact ? contact : 0;
}

template <class Link>
linked_model join(matches_degrees_in_space /*engine*/, vertex_table table,
                  const decaying<Link>& link, const random_key& /*key*/, const options& settings) {
  if (count_access::of(link.link()) != nullptr)
    reject("decaying", "the link", "match_degrees with edge counts",
           "match_degrees() without them");
  const double power = link.power();
  if (power > most_fitted_power)
    reject("decaying", "the power", power,
           "at most " + show(most_fitted_power) + " for match_degrees");
  wanted_degrees wanted = take_degrees(table);
  check_each_degree(wanted);
  table.sources.values = fit_without_space(wanted, settings.threads);
  const double contact =
      fit_at_points(*table.points, wanted, table.sources.values, power, settings.threads);
  const handle<pair_law> law = new kernel_law<reads_distance, decaying_kernel<soft_kernel>>(
      logistic_in_space(power, contact), {{1, 0}, power, contact});
  held_link held =
      contact > 0
          ? held_link::none("one whose degrees let all vertices at one point link to each other")
          : held_link::of(decaying(soft_threshold(1, 0), power));
  return with_part(
      {model_in_space(plant_sites(table, settings.threads), table, law, settings.threads),
       std::move(held)},
      part_for(wanted, false));
}

}  // namespace boost_hv::detail

#endif
