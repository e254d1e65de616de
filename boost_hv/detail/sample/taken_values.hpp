// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_TAKEN_VALUES_HPP
#define BOOST_HV_DETAIL_SAMPLE_TAKEN_VALUES_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/sample/make_pairs.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <optional>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// The values that a link reads, for one end of the pairs or for both.
struct taken_values {
  vertex_values sources;
  std::optional<vertex_values> targets;
  link_context context;
};

template <class Values, class = std::enable_if_t<std::is_base_of_v<value_set, Values>>>
taken_values take_both_ends(Values values, const random_key& key, link_input input,
                            const options& settings) {
  const class_scale scale = value_access::scale(values);
  vertex_values taken =
      value_access::take(std::move(values), {key.part(purpose::sources), input, settings.threads});
  const link_context context{scale, taken.sum};
  return {std::move(taken), std::nullopt, context};
}

template <class Out, class In>
taken_values take_both_ends(two_value_sets<Out, In, pairing::ordered> both, const random_key& key,
                            link_input input, const options& settings) {
  if (settings.kind != edge_kind::directed) {
    reject("out_in", "the kind of edge", "undirected or symmetric", "directed");
  }
  link_context context{value_access::scale(both.sources), std::nullopt};
  const double unit = value_access::scale(both.targets).sharpness(1) / context.sharpness(1);
  vertex_values out =
      value_access::take(std::move(both.sources),
                         {key.part(purpose::sources), input, settings.threads, "out-fitness"});
  vertex_values in =
      value_access::take(std::move(both.targets),
                         {key.part(purpose::targets), input, settings.threads, "in-fitness", unit});
  if (out.sum && in.sum) context.fitness_sum = *out.sum / 2 + *in.sum / 2;
  return {std::move(out), std::move(in), context};
}

}  // namespace boost_hv::detail

#endif
