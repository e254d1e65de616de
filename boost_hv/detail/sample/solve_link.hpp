// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_SOLVE_LINK_HPP
#define BOOST_HV_DETAIL_SAMPLE_SOLVE_LINK_HPP

#include <boost_hv/detail/rows/pair_law.hpp>
#include <boost_hv/detail/sample/make_pairs.hpp>
#include <boost_hv/detail/sums/calibration.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/with_mean_degree.hpp>
#include <boost_hv/options.hpp>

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
Link solve_link(const with_mean_degree<Link>& wanted, const pairs_with_context& made,
                const options& settings) {
  using traits = link_traits<Link>;
  const double vertices = to_double(made.pairs.num_vertices());
  if (vertices == 0) return traits::link_at(wanted.link(), made.context, infinity);
  const auto law_at = [&](double setting) -> handle<pair_law> {
    return new kernel_law<kernel_of<Link>>(facts_of<Link>,
                                           kernel_at(wanted.link(), made.context, setting));
  };
  const calibration problem(made.pairs,
                            {law_at, traits::least_setting, traits::input != link_input::weights},
                            (settings.kind == edge_kind::directed ? 1 : 2) / vertices);
  return traits::link_at(wanted.link(), made.context, problem.solve(wanted.mean_degree()));
}

}  // namespace boost_hv::detail

#endif
