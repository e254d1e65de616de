// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_FITNESS_SOURCE_HPP
#define BOOST_HV_DETAIL_SAMPLE_FITNESS_SOURCE_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>
#include <boost_hv/detail/vertices/stored_population.hpp>
#include <boost_hv/detail/vertices/value_map.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>

// A fitness source, given_values or drawn_values, makes one side of the pairs.

namespace boost_hv::detail {

struct side_with_sum;
struct score_reading;
struct side_request;

/// imply_scores, or null to store the vertices. It is passed down so that only a program that can
/// ask for unstored vertices compiles them.
using side_maker = side_with_sum (*)(std::uint64_t, const side_request&, const score_reading&);

struct side_request {
  random_key key;
  link_input input;
  side_maker without_storing;
  double score_unit;  ///< Brings a second population's scores to the scale of the first.
  const char* name;   ///< For messages.
};

struct side_with_sum {
  pair_side side;
  std::optional<double> sum;
};

BOOST_NOINLINE inline void require_vertex_count(std::uint64_t count, std::uint64_t most,
                                                const char* advice) {
  if (count > most) {
    reject<std::length_error>("sample_graph", "the number of vertices", show_count(count),
                              "from 0 to " + show_count(most) + advice);
  }
}

inline void require_storable(std::uint64_t count) {
  require_vertex_count(count, stored_population::max_size, " unless store_vertices is false");
}

inline bool is_valid_fitness(double value, link_input input) {
  return value < infinity && (input == link_input::weights ? value >= 0 : value > -infinity);
}

[[noreturn]] inline void reject_fitness(const side_request& request, std::uint64_t index,
                                        double value) {
  reject("sample_graph", request.name + ("[" + show_count(index) + "]"), value,
         std::isfinite(value) ? "at least 0 under a product link" : "finite");
}

/// Only scores that were drawn have a map to their fitness, and they need no check.
inline side_with_sum store_side(buffer<double>&& values, const side_request& request,
                                const value_map& to_fitness = {}) {
  double sum = 0;
  for (std::size_t index = 0; !to_fitness.function && index < values.size(); ++index) {
    if (!is_valid_fitness(values[index], request.input)) {
      reject_fitness(request, index, values[index]);
    }
    sum += values[index];
  }
  return {{new stored_population(std::move(values)), to_fitness}, sum};
}

}  // namespace boost_hv::detail

#endif
