// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_FITNESS_LOOKUP_HPP
#define BOOST_HV_DETAIL_VERTICES_FITNESS_LOOKUP_HPP

#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/vertices/value_map.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// From the value that a link reads back to the fitness that the user knows.
struct fitness_lookup : value_map {
  /// By vertex, where the user gave the fitness: the map would give it back rounded.
  std::shared_ptr<const buffer<double>> given{};

  double of_vertex(std::uint64_t vertex, double value) const {
    return given ? (*given)[static_cast<std::size_t>(vertex)] : (*this)(value);
  }
};

}  // namespace boost_hv::detail

#endif
