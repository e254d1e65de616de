// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_COMBINATIONS_HPP
#define BOOST_HV_DETAIL_SAMPLE_COMBINATIONS_HPP

#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/fwd.hpp>

#include <type_traits>

namespace boost_hv::detail {

// Which vertices and links go together, and which engine then draws them.

/// The link that a sample holds, once with_mean_degree or with_mixing is solved.
template <class Link>
struct solved_link {
  using type = Link;
};

template <class Link>
struct solved_link<with_mean_degree<Link>> : solved_link<Link> {};

template <class Link>
struct solved_link<with_mixing<Link>> {
  using type = by_group<Link>;
};

template <class Link>
using solved_type = typename solved_link<Link>::type;

/// The columns that Vertices fill, and their one or two sets of values.
template <class Vertices>
struct columns_of {
  using values = Vertices;
  static constexpr bool has_labels = false;
  static constexpr bool has_points = false;
};

template <class Inner>
struct columns_of<grouped_values<Inner>> : columns_of<Inner> {
  static constexpr bool has_labels = true;
};

template <class Inner, class Space>
struct columns_of<spatial_vertices<Inner, Space>> : columns_of<Inner> {
  static constexpr bool has_points = true;
};

template <class Values>
inline constexpr bool is_bipartite_set = false;
template <class Left, class Right>
inline constexpr bool is_bipartite_set<bipartite_values<Left, Right>> = true;

template <class Values>
inline constexpr bool has_one_combination = true;
template <template <class, class> class Both, class Sources, class Targets>
inline constexpr bool has_one_combination<Both<Sources, Targets>> =
    value_access::is_additive<Sources>() == value_access::is_additive<Targets>();

template <class Values>
inline constexpr bool can_hold_degrees = std::is_same_v<Values, given_values>;
template <template <class, class> class Both>
inline constexpr bool can_hold_degrees<Both<given_values, given_values>> = true;

// Beside the three that read a pair, these solve for the values and then hand over to one of them.
struct matches_degrees {};
struct matches_degrees_in_space {};

template <class Link>
inline constexpr bool is_degree_link =
    std::is_same_v<Link, match_degrees> || std::is_same_v<Link, decaying<match_degrees>>;

/// In place of an engine, so that no more errors follow the assertion of a link.
struct refused {};

/// False for a link that has failed the assertion in its own class.
template <class Link>
inline constexpr bool wraps_well = true;
template <class Link>
inline constexpr bool wraps_well<by_group<Link>> = takes_affinity<Link>;
template <class Link>
inline constexpr bool wraps_well<with_mixing<Link>> = takes_affinity<Link>;
template <class Link>
inline constexpr bool wraps_well<decaying<Link>> = takes_affinity<Link>;
template <class Link>
inline constexpr bool wraps_well<with_mean_degree<Link>> = (is_solvable<Link> && wraps_well<Link>);

/// Returns the tag of the `join` that serves them, or stops at one sentence.
template <class Vertices, class Link>
constexpr auto engine_for() {
  using columns = columns_of<Vertices>;
  using values = typename columns::values;
  using traits = link_traits<solved_type<Link>>;
  if constexpr (traits::input == link_input::scores) {
    static_assert(
        value_access::has_scores<values>(),
        "A threshold link needs a distribution with fitness_traits, so specialise them or "
        "use from_cdf or additive_fitness.");
    static_assert(!value_access::has_scores<values>() || has_one_combination<values>,
                  "A threshold link needs both populations additive or neither, so convert one "
                  "with as_class.");
  }
  if constexpr (is_degree_link<Link>) {
    static_assert(can_hold_degrees<values>,
                  "match_degrees needs the wanted degrees as a range of numbers, not as a "
                  "distribution or values_from.");
    constexpr bool decays = !std::is_same_v<Link, match_degrees>;
    static_assert(decays || !columns::has_points,
                  "Degrees in_space need decaying(match_degrees(), power).");
    static_assert(!decays || columns::has_points,
                  "A link that reads a distance needs vertices in_space.");
    return std::conditional_t<decays, matches_degrees_in_space, matches_degrees>();
  } else if constexpr (!wraps_well<Link>) {
    return refused();
  } else if constexpr (columns::has_points) {
    static_assert(!is_group_link<Link>, "by_group and with_mixing do not serve vertices in_space.");
    static_assert(is_group_link<Link> || (is_spatial_link<Link> && traits::is_monotone),
                  "Vertices in_space need a link that reads the distance: decaying(link, power), "
                  "within, waxman, or monotone(f) with f(x, y, d).");
    return reads_distance();
  } else if constexpr (is_group_link<Link>) {
    static_assert(columns::has_labels || is_bipartite_set<values>,
                  "by_group and with_mixing need vertices in_groups.");
    static_assert(!is_bipartite_set<values>,
                  "by_group and with_mixing need in_groups on one population or on out_in, and not "
                  "on bipartite.");
    return reads_groups();
  } else {
    static_assert(is_link<Link> || !is_spatial_link<Link>,
                  "A link that reads a distance needs vertices in_space.");
    static_assert(is_link<Link> || is_spatial_link<Link>,
                  "The link must be one of boost_hv's links or a const callable that takes two "
                  "doubles and returns a probability.");
    return reads_values();
  }
}

}  // namespace boost_hv::detail

#endif
