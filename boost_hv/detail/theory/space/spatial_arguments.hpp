// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_SPATIAL_ARGUMENTS_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_SPATIAL_ARGUMENTS_HPP

#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/link/decaying.hpp>
#include <boost_hv/vertices/space.hpp>

#include <type_traits>

// What the theory of space asks of its arguments. Each check that fails says why in one sentence.

namespace boost_hv::detail {

template <class Link>
inline constexpr bool is_decaying_threshold = false;
template <class Link>
inline constexpr bool is_decaying_threshold<decaying<Link>> = is_threshold_link<Link>;

template <class Link>
inline constexpr bool is_decaying_hard_or_soft =
    std::is_same_v<Link, decaying<threshold<>>> || std::is_same_v<Link, decaying<soft_threshold>>;

template <class Space>
constexpr bool is_known_space() {
  constexpr bool is_known = std::is_same_v<Space, torus> || std::is_same_v<Space, sphere> ||
                            std::is_same_v<Space, euclidean>;
  static_assert(is_known, "The space must be a torus, a sphere or euclidean.");
  return is_known;
}

template <class Link, class Space>
constexpr bool can_predict_in() {
  if constexpr (!is_known_space<Space>() || std::is_same_v<Space, euclidean>) {
    static_assert(!std::is_same_v<Space, euclidean>,
                  "Degrees are predicted on a torus or a sphere, since in euclidean space they "
                  "depend on how near a vertex is to the border.");
    return false;
  } else if constexpr (is_solved<Link>()) {
    constexpr bool reads_distance = is_spatial_link<Link> && traits_of<Link>::is_monotone;
    static_assert(reads_distance,
                  "A prediction in a space takes a decaying link, or monotone(f) with f(x, y, d).");
    return reads_distance;
  } else {
    return false;
  }
}

template <class Link, class Space>
constexpr bool can_predict_degrees_in() {
  if constexpr (can_predict_in<Link, Space>()) {
    static_assert(is_decaying_hard_or_soft<Link>,
                  "In a space, the degree distribution is predicted only for a decaying hard or "
                  "soft threshold.");
    return is_decaying_hard_or_soft<Link>;
  } else {
    return false;
  }
}

}  // namespace boost_hv::detail

#endif
