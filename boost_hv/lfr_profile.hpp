// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_LFR_PROFILE_HPP
#define BOOST_HV_LFR_PROFILE_HPP

#include <boost_hv/detail/core/draw_key.hpp>
#include <boost_hv/detail/solve/profile/lfr_search.hpp>
#include <boost_hv/graph_profile.hpp>
#include <boost_hv/sample_profile.hpp>

namespace boost_hv {

/// The benchmark of Lancichinetti, Fortunato and Radicchi (Phys Rev E 78, 046110, 2008), as a
/// profile: degrees and group sizes from power laws, and the share `mixing` of each vertex's edges
/// outside its group. The degrees are whole numbers that some simple graph has, inside and outside.
///
/// Takes 128 bits from `gen`, and about O(n) time. Throws std::invalid_argument, saying what to
/// change, for settings that it cannot meet, and then leaves `gen` as it was.
template <class RandomGenerator>
graph_profile lfr_profile(RandomGenerator& gen, const lfr_settings& settings = {}) {
  return detail::with_rollback(
      gen, [&] { return detail::lfr_search(settings).run(detail::draw_key(gen)); });
}

}  // namespace boost_hv

#endif
