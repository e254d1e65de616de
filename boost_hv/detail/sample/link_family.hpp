// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_LINK_FAMILY_HPP
#define BOOST_HV_DETAIL_SAMPLE_LINK_FAMILY_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/groups/group_law.hpp>
#include <boost_hv/link/constant.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <cmath>
#include <type_traits>

namespace boost_hv::detail {

/// A link at each setting. A setting is on the scale of a key: a threshold as a sum of two scores,
/// ln S, or -ln p.
template <class Link>
struct link_family {
  const Link& link;
  link_context context;

  Link link_at(double setting) const {
    if constexpr (std::is_same_v<Link, constant>) {
      return constant(std::exp(-setting));
    } else {
      return link_traits<Link>::link_at(link, context, own_setting(setting));
    }
  }

  handle<group_law> operator()(double setting) const {
    if constexpr (std::is_same_v<Link, constant>) {
      return group_law_of<Link>({std::exp(-setting)});
    } else {
      return group_law_of<Link>(kernel_at(link, context, own_setting(setting)));
    }
  }

private:
  static double own_setting(double setting) {
    return link_traits<Link>::input == link_input::weights ? std::exp(setting) : setting;
  }
};

}  // namespace boost_hv::detail

#endif
