// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_GIVEN_DEGREES_HPP
#define BOOST_HV_DETAIL_EXACT_GIVEN_DEGREES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/progress.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

// From the degrees that a user gives to a request.

namespace boost_hv::detail {

template <class Degrees>
using unless_sweeps_or_progress =
    std::enable_if_t<!std::is_convertible_v<Degrees, std::size_t> &&
                     !std::is_convertible_v<Degrees, progress_callback>>;

/// Degrees as the user gave them. `form` is unordered for a plain range.
struct given_degrees {
  pairing form;
  buffer<double> first;
  buffer<double> second;
};

template <class Values>
buffer<double> degree_list(Values values, [[maybe_unused]] const char* name) {
  static_assert(std::is_same_v<Values, given_values>,
                "exact_degrees needs the degrees as a range of numbers, or as out_in or bipartite "
                "of two ranges.");
  if constexpr (std::is_same_v<Values, given_values>) {
    return value_access::take(std::move(values), {{}, link_input::values, 1, name}).values;
  } else {
    return {};
  }
}

template <class Values>
given_degrees degrees_in(Values values) {
  return {pairing::unordered, degree_list(std::move(values), "degree"), {}};
}

template <class Out, class In>
given_degrees degrees_in(out_in_values<Out, In> both) {
  return {pairing::ordered, degree_list(std::move(both.sources), "out-degree"),
          degree_list(std::move(both.targets), "in-degree")};
}

template <class Left, class Right>
given_degrees degrees_in(bipartite_values<Left, Right> both) {
  return {pairing::bipartite, degree_list(std::move(both.sources), "left degree"),
          degree_list(std::move(both.targets), "right degree")};
}

template <class Degrees>
given_degrees copy_degrees(Degrees&& degrees) {
  if constexpr (std::is_base_of_v<vertex_set, std::decay_t<Degrees>>) {
    return degrees_in(std::forward<Degrees>(degrees));
  } else {
    return {pairing::unordered, copy_range(degrees), {}};
  }
}

/// Checks that the degrees suit the sample, and leaves in `second` what whole_degrees wants.
inline void fit_to_shape(given_degrees& given, const exact_request& request) {
  const auto require_size = [](const char* name, std::size_t size, std::uint64_t wanted,
                               const char* what) {
    if (size == wanted) return;
    reject(exact_call, name, show_count(size), what + (", " + show_count(wanted)));
  };
  const auto rows = static_cast<std::ptrdiff_t>(request.model->rows());
  if (given.form == pairing::bipartite) {
    require_size("the number of left degrees", given.first.size(), request.model->rows(),
                 request.shape == block_shape::bipartite
                     ? "that of the sample's left vertices"
                     : "that of all vertices, as the sample is not bipartite");
    require_size("the number of right degrees", given.second.size(),
                 request.vertices() - given.first.size(), "that of the sample's right vertices");
    return;
  }
  if (given.form == pairing::ordered && !request.is_directed) {
    reject(exact_call, "the sample", "undirected or symmetric", "directed for out- and in-degrees");
  }
  require_size("the number of degrees", given.first.size(), request.vertices(),
               "that of the sample's vertices");
  if (request.shape == block_shape::undirected) return;
  if (given.form == pairing::unordered) given.second = given.first;
  if (request.shape == block_shape::directed) return;
  for (std::size_t v = 0; given.form == pairing::ordered && v < request.vertices(); ++v) {
    const bool is_left = v < request.model->rows();
    const double barred = (is_left ? given.second : given.first)[v];
    if (barred == 0) continue;
    reject(exact_call,
           (is_left ? "the in-degree of vertex " : "the out-degree of vertex ") + show_count(v),
           barred, "0, as all arcs go from left to right");
  }
  given.second.erase(given.second.begin(), given.second.begin() + rows);
}

/// Whether these are the degrees that the sample's parts were matched to, taken together.
inline bool are_matched(const given_degrees& given, const sample_state& sample) {
  for (const bool targets : {false, true}) {
    const buffer<double>& degrees = targets ? given.second : given.first;
    const auto count = targets ? degrees.size() : static_cast<std::size_t>(sample.model->rows());
    for (std::size_t v = 0; v < count; ++v) {
      double sum = 0;
      for (const matched_part& part : sample.matched) {
        const buffer<double>& side = targets && part.in ? *part.in : *part.out;
        sum += side.empty() ? 0 : side[v % side.size()];
      }
      if (sum != degrees[v]) return false;
    }
  }
  return !sample.matched.empty();
}

/// For a model whose odds are exp(t + t'): whether no pair is certain, and none is barred between
/// vertices that have a degree.
inline bool has_no_extremes(const graph_model& model, const vertex_degrees& degrees) {
  for (const bool targets : {false, true}) {
    const buffer<std::uint32_t>& side = targets ? degrees.in : degrees.out;
    for (std::size_t v = 0; v < side.size(); ++v) {
      const double t = model.fitness(v, targets);
      if (t > 18 || (t < -300 && side[v] > 0)) return false;
    }
  }
  return true;
}

inline exact_request given_request(const sample_state& sample, given_degrees given,
                                   std::size_t sweeps) {
  exact_request request = blank_request(sample, sweeps);
  fit_to_shape(given, request);
  exact_part part{sample.model, pair_scope::all, false, extremes::binding,
                  whole_degrees(request, pair_scope::all, given.first, given.second)};
  require_exact_size("the number of edges", part.degrees.sum() / 2);
  const bool is_fitted = are_matched(given, sample);
  if (is_fitted) part.meaning = extremes::zero_binds;
  if (sample.matched.size() == 1) {
    part.model = sample.matched[0].model;
    part.is_uniform =
        sample.matched[0].is_uniform && (is_fitted || has_no_extremes(*part.model, part.degrees));
    if (is_fitted && part.model->dimension() > 0) part.meaning = extremes::rounding;
  }
  request.parts.push_back(std::move(part));
  return request;
}

}  // namespace boost_hv::detail

#endif
