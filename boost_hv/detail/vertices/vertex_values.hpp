// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_VERTEX_VALUES_HPP
#define BOOST_HV_DETAIL_VERTICES_VERTEX_VALUES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/fitness/score_map.hpp>
#include <boost_hv/detail/vertices/stored_population.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <boost/config.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// A factor, and then a function if there is one.
struct value_map {
  std::function<double(double)> function;
  double factor = 1;

  double operator()(double value) const {
    return function ? function(factor * value) : factor * value;
  }
};

/// From the value that a link reads back to the fitness that the user knows.
struct fitness_lookup : value_map {
  /// By vertex, where the user gave the fitness: the map would give it back rounded.
  std::shared_ptr<const buffer<double>> given{};

  double of_vertex(std::uint64_t vertex, double value) const {
    return given ? (*given)[static_cast<std::size_t>(vertex)] : (*this)(value);
  }
};

// From a population's fitness to the values that a link reads.

struct value_request {
  random_key key;
  link_input input;
  unsigned threads;
  std::string name = "fitness";  ///< For messages.
  double score_unit = 1;         ///< Brings a second population's scores to the scale of the first.
};

struct vertex_values {
  buffer<double> values;  ///< By vertex.
  fitness_lookup to_fitness;
  std::optional<double> sum;
  handle<population> unstored{};  ///< Stands in for `values` if they are not stored.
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

[[noreturn]] inline void reject_fitness(const value_request& request, std::uint64_t index,
                                        double value) {
  reject("sample_graph", request.name + ('[' + show_count(index) + "]"), value,
         std::isfinite(value) ? "at least 0 under a product link" : "finite");
}

/// For a link that reads the fitness as it is.
inline vertex_values checked_values(buffer<double>&& fitness, const value_request& request) {
  double sum = 0;
  for (std::size_t index = 0; index < fitness.size(); ++index) {
    if (!is_valid_fitness(fitness[index], request.input)) {
      reject_fitness(request, index, fitness[index]);
    }
    sum += fitness[index];
  }
  return {std::move(fitness), {}, sum};
}

/// Each vertex has a score. A threshold link reads it as it is, and any other its fitness.
struct score_reading {
  value_map from_score;
  value_map to_fitness;

  score_reading(const value_request& request, std::function<double(double)> fitness_of_score) {
    if (request.input == link_input::scores) {
      from_score.factor = request.score_unit;
      to_fitness = {std::move(fitness_of_score), 1 / request.score_unit};
    } else {
      from_score.function = std::move(fitness_of_score);
    }
  }
};

/// A std::function can be copied, and a rho need not be.
template <class Rho>
std::function<double(double)> fitness_of_score(Rho rho) {
  if constexpr (std::is_copy_constructible_v<Rho>) {
    return [held = std::move(rho)](double score) { return score_map<Rho>::fitness(held, score); };
  } else {
    return [held = std::make_shared<Rho>(std::move(rho))](double score) {
      return score_map<Rho>::fitness(*held, score);
    };
  }
}

/// What a distribution without fitness_traits must be able to do.
template <class Rho>
using draw_call =
    decltype(static_cast<double>(std::declval<Rho&>()(std::declval<random_stream&>())));

inline vertex_values draw_values(std::uint64_t size, const value_request& request,
                                 const score_reading& reading) {
  require_storable(size);
  buffer<double> values(static_cast<std::size_t>(size));
  // One stream serves all vertices, and each task starts where the one before will end.
  constexpr std::size_t block = random_stream::leap_length;
  buffer<random_stream> starts;
  for (random_stream stream(request.key, 0); starts.size() * std::uint64_t{block} < size;) {
    if (!starts.empty()) stream.leap();
    starts.push_back(stream);
  }
  in_stretches(request.threads, values.size(), block, [&](std::size_t from, std::size_t to) {
    double* const first = values.data() + from;
    double* const end = values.data() + to;
    random_stream stream = starts[from / block];
    for (double* value = first; value != end; ++value) *value = draw_exponential(stream);
    if (!reading.from_score.function && reading.from_score.factor == 1) return;
    for (double* value = first; value != end; ++value) *value = reading.from_score(*value);
  });
  if (request.input != link_input::scores) return checked_values(std::move(values), request);
  return {std::move(values), {reading.to_fitness}, std::nullopt};
}

template <class Range>
using size_call = decltype(std::size(std::declval<Range&>()));

template <class Range>
using element_as_double = decltype(static_cast<double>(*std::begin(std::declval<Range&>())));

/// A user's numbers, one for each vertex.
template <class Range>
buffer<double> copy_range(Range& range) {
  static_assert(boost::mp11::mp_valid<element_as_double, Range>::value,
                "Fitness values must be a range of numbers, and a distribution needs the number "
                "of vertices before it.");
  buffer<double> copy;
  if constexpr (boost::mp11::mp_valid<size_call, Range>::value) {
    require_storable(static_cast<std::uint64_t>(std::size(range)));
    copy.reserve(static_cast<std::size_t>(std::size(range)));
  }
  if constexpr (boost::mp11::mp_valid<element_as_double, Range>::value) {
    for (auto&& value : range) copy.push_back(static_cast<double>(value));
  }
  require_storable(copy.size());
  return copy;
}

}  // namespace boost_hv::detail

#endif
