// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_GROUP_MODEL_MAKER_HPP
#define BOOST_HV_DETAIL_SAMPLE_GROUP_MODEL_MAKER_HPP

#include <boost_hv/detail/engines/groups/labelled_model.hpp>
#include <boost_hv/detail/sample/group_access.hpp>
#include <boost_hv/detail/sample/join_groups.hpp>
#include <boost_hv/detail/sample/model_maker.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/fwd.hpp>

#include <boost/mp11/utility.hpp>

#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// Whether in_groups got values, and not a distribution.
template <class Argument>
inline constexpr bool stands_for_values = std::is_base_of_v<vertex_set, std::decay_t<Argument>> ||
                                          boost::mp11::mp_valid<element_of, Argument>::value;

template <class Argument>
using grouped_set_for = std::conditional_t<stands_for_values<Argument>, vertex_set_for<Argument>,
                                           drawn_values<std::decay_t<Argument>>>;

inline void require_stored_groups(const options& settings) {
  if (!settings.store_vertices) reject("in_groups", "store_vertices", "false", "true");
}

template <class GroupLink>
const auto& link_within(const GroupLink& link) {
  if constexpr (is_calibrated<GroupLink>) {
    return link.link().link();
  } else {
    return link.link();
  }
}

template <class Link>
bool has_matrix(const by_group<Link>& link) {
  return affinity_access::table(link)->is_matrix();
}

template <class Link>
bool has_matrix(const with_mean_degree<Link>& wanted) {
  return has_matrix(wanted.link());
}

template <class Link>
bool has_matrix(const with_mixing<Link>& /*wanted*/) {
  return false;
}

template <class Values, class Link>
struct model_maker<grouped_values<Values>, Link, std::enable_if_t<is_group_link<Link>>> {
  static linked_model make(grouped_values<Values> grouped, const Link& link, const random_key& key,
                           const options& settings) {
    require_stored_groups(settings);
    return group_joiner(std::move(grouped), link_within(link), has_matrix(link), key, settings)
        .join(link);
  }
};

/// The graph that the values alone would give, with their labels.
template <class Values, class Link>
linked_model join_without_groups(grouped_values<Values> grouped, const Link& link,
                                 const random_key& key, const options& settings) {
  linked_model made = model_maker<Values, Link>::make(
      std::move(group_access::parts(grouped).values), link, key, settings);
  made.model = new labelled_model(made.model, std::move(group_access::parts(grouped).labels));
  return made;
}

/// Whether a link draws the same graph with groups as without.
template <class Link>
inline constexpr bool ignores_groups = !is_group_link<Link>;

template <class Values, class Link>
struct model_maker<grouped_values<Values>, Link, std::enable_if_t<ignores_groups<Link>>> {
  static linked_model make(grouped_values<Values> grouped, const Link& link, const random_key& key,
                           const options& settings) {
    require_stored_groups(settings);
    return join_without_groups(std::move(grouped), link, key, settings);
  }
};

}  // namespace boost_hv::detail

#endif
