// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_SOLVE_LINK_HPP
#define BOOST_HV_DETAIL_SAMPLE_SOLVE_LINK_HPP

#include <boost_hv/detail/engines/bands/pair_law.hpp>
#include <boost_hv/detail/link/concavity.hpp>
#include <boost_hv/detail/sample/make_pairs.hpp>
#include <boost_hv/detail/solve/calibration.hpp>
#include <boost_hv/detail/solve/checked_calibration.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/threshold.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/options.hpp>

#include <optional>

// From a user's link to the one that is sampled, and to its law.

namespace boost_hv::detail {

template <class Link>
inline constexpr law_facts facts_of{
    link_traits<Link>::is_monotone, link_traits<Link>::is_proven,
    link_traits<Link>::is_proven || link_traits<Link>::depends_on_sum};

template <class Link>
handle<pair_law> law_of(const Link& link, const link_context& context) {
  using traits = link_traits<Link>;
  if constexpr (traits::is_monotone) {
    return new kernel_law<kernel_of<Link>>(facts_of<Link>, traits::kernel(link, context));
  } else {
    return new enveloped_law<kernel_of<Link>, envelope_of<Link>>(
        facts_of<Link>, traits::kernel(link, context), traits::envelope(link, context));
  }
}

template <class Link>
Link solve_link(const Link& link, const pairs_with_context& made, const options& /*settings*/) {
  return link_traits<Link>::resolved(link, made.context);
}

template <class Link>
envelope_of<Link> envelope_at(const Link& link, const link_context& context, double setting) {
  return link_traits<Link>::envelope(link_traits<Link>::link_at(link, context, setting), context);
}

/// A threshold's delta can overflow where its setting does not.
template <class Shape>
threshold_kernel<hard_shape> envelope_at(const threshold<Shape>& /*link*/,
                                         const link_context& context, double setting) {
  return {setting, {}, context};
}

/// The law at a setting of link_at.
template <class Link>
handle<pair_law> law_at(const Link& link, const link_context& context, double setting) {
  using traits = link_traits<Link>;
  if constexpr (traits::is_monotone) {
    return new kernel_law<kernel_of<Link>>(facts_of<Link>, kernel_at(link, context, setting));
  } else {
    return new enveloped_law<kernel_of<Link>, envelope_of<Link>>(
        facts_of<Link>, kernel_at(link, context, setting), envelope_at(link, context, setting));
  }
}

template <class Link>
Link solve_link(const with_mean_degree<Link>& wanted, const pairs_with_context& made,
                const options& settings) {
  using traits = link_traits<Link>;
  const Link& link = wanted.link();
  const double vertices = to_double(made.pairs.num_vertices());
  if (vertices == 0) return traits::link_at(link, made.context, infinity);
  const law_family family{[&](double setting) { return law_at(link, made.context, setting); },
                          traits::least_setting, traits::input != link_input::weights,
                          concavity_of(kernel_at(link, made.context, infinity))};
  const degree_goal goal{wanted.mean_degree(),
                         (settings.kind == edge_kind::directed ? 1 : 2) / vertices,
                         made.pairs.size()};
  calibration as_if_monotone(made.pairs, family, goal, settings.threads);
  if constexpr (traits::is_monotone) {
    return traits::link_at(link, made.context, as_if_monotone.solve());
  } else {
    // Without pairs, any solver is right.
    if (goal.all_pairs == 0) return traits::link_at(link, made.context, as_if_monotone.solve());
    const std::optional<double> proposal = as_if_monotone.find();
    if (!proposal) as_if_monotone.require_falling();
    return traits::link_at(
        link, made.context,
        solve_checked<traits::depends_on_sum>(made.pairs, family, goal, proposal));
  }
}

}  // namespace boost_hv::detail

#endif
