// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_MAKE_LAW_HPP
#define BOOST_HV_DETAIL_SAMPLE_MAKE_LAW_HPP

#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/threshold.hpp>

#include <utility>

namespace boost_hv::detail {

// From a link to its law, as Reads::of gives it a pair.

template <class Reads, class Link>
boost::intrusive_ptr<pair_law> law_of(const Link& link, const link_context& context) {
  using traits = link_traits<Link>;
  kernel_of<Link> kernel = traits::kernel(link, context);
  const law_form form = form_of(link, context, kernel);
  if constexpr (traits::is_monotone) {
    return new kernel_law<Reads, kernel_of<Link>>(form, std::move(kernel));
  } else {
    return new kernel_law<Reads, kernel_of<Link>, envelope_of<Link>>(
        form, std::move(kernel), traits::envelope(link, context));
  }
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
template <class Reads, class Link>
boost::intrusive_ptr<pair_law> law_at(const Link& link, const link_context& context,
                                      double setting) {
  kernel_of<Link> kernel = kernel_at(link, context, setting);
  const law_form form = form_of(link, context, kernel);
  if constexpr (link_traits<Link>::is_monotone) {
    return new kernel_law<Reads, kernel_of<Link>>(form, std::move(kernel));
  } else {
    return new kernel_law<Reads, kernel_of<Link>, envelope_of<Link>>(
        form, std::move(kernel), envelope_at(link, context, setting));
  }
}

}  // namespace boost_hv::detail

#endif
