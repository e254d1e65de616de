// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_FIT_INSIDE_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_FIT_INSIDE_HPP

#include <boost_hv/detail/solve/degrees/fit_degrees.hpp>
#include <boost_hv/detail/solve/degrees/fit_in_space.hpp>
#include <boost_hv/detail/solve/profile/linked_members.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost_hv::detail {

// Fits a value t to each vertex of a profile, such that the chances of its pairs inside its group
// add up to its inside degree. Each group is solved by itself.

inline constexpr const char* sampling_profile = "sample_graph";

/// The fit without geometry. Throws std::invalid_argument for degrees that no graph has on average.
inline buffer<double> fit_inside(const group_labels& labels, const linked_members& members,
                                 const buffer<double>& degrees, unsigned threads) {
  buffer<double> t(degrees.size(), 0);
  members.for_each_group(threads, [&](std::size_t group, unsigned /*threads*/) {
    const wanted_degrees wanted{{pairing::unordered, false}, members.gather(group, degrees), {}};
    const std::string label = show_count(labels.label_of[group]);
    const auto top = std::max_element(wanted.out.begin(), wanted.out.end());
    if (*top > to_double(wanted.out.size() - 1)) {
      reject(sampling_profile,
             "the profile's inside_degree[" +
                 show_count(members.begin(group)[top - wanted.out.begin()]) + "]",
             *top,
             "at most " + show_count(wanted.out.size() - 1) +
                 ", the number of other vertices in group " + label +
                 " that have an inside degree");
    }
    try {
      members.scatter(group, degree_fit(wanted, fit_tolerance / 4).by_vertex().out, t);
    } catch (const std::invalid_argument& error) {
      const std::string reason = error.what();
      BOOST_THROW_EXCEPTION(std::invalid_argument(
          "boost_hv::sample_graph: among the profile's inside degrees in group " + label + "," +
          reason.substr(reason.find(' '))));
    }
  });
  isolate_in_space(degrees, t, 0);
  return t;
}

/// The fit with each group's vertices at `points` on a circle, starting from fit_inside's
/// `plain_t`. Only the chosen groups are fitted, and the others link nothing.
inline buffer<double> fit_on_circles(const linked_members& members, const buffer<double>& degrees,
                                     const buffer<double>& plain_t, const buffer<double>& points,
                                     double beta, const std::vector<bool>& is_chosen,
                                     double tolerance, unsigned threads) {
  buffer<double> t(degrees.size(), -infinity);
  const law_form form = logistic_in_space(beta, 0);
  members.for_each_group(threads, [&](std::size_t group, unsigned own_threads) {
    if (!is_chosen[group]) return;
    sum_tree tree({1, 1}, points.data(), {members.begin(group), members.end(group)}, own_threads);
    for (const std::uint32_t vertex : tree.vertex_at) t[vertex] = plain_t[vertex];
    fit_in_space(tree, degrees.data(), t.data(), form,
                 {false, tolerance, own_threads, sampling_profile});
  });
  isolate_in_space(degrees, t, beta);
  return t;
}

}  // namespace boost_hv::detail

#endif
