// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_SAMPLE_FITNESS_SOURCE_HPP
#define BOOST_HV_SAMPLE_FITNESS_SOURCE_HPP

#include <boost_hv/detail/buffer.hpp>
#include <boost_hv/detail/error.hpp>
#include <boost_hv/detail/pair_space.hpp>
#include <boost_hv/detail/random_stream.hpp>
#include <boost_hv/detail/shared.hpp>
#include <boost_hv/detail/stored_population.hpp>
#include <boost_hv/detail/unstored_population.hpp>
#include <boost_hv/detail/variates.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

// A fitness source, given values or a distribution, makes one side of the pairs.

namespace boost_hv::detail {

struct made_side;
struct score_reading;

struct side_request;

/// imply_scores, or null to store the vertices. It is passed down so that only a program that can
/// ask for unstored vertices compiles them.
using side_maker = made_side (*)(std::uint64_t, const side_request&, const score_reading&);

struct side_request {
  random_key key;
  link_input input;
  side_maker without_storing;
  double score_unit;  ///< Brings a second population's scores to the scale of the first.
  const char* name;   ///< For messages.
};

struct made_side {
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
inline made_side store_side(buffer<double>&& values, const side_request& request,
                            const value_map& to_fitness = {}) {
  double sum = 0;
  for (std::size_t index = 0; !to_fitness.function && index < values.size(); ++index) {
    if (!is_valid_fitness(values[index], request.input))
      reject_fitness(request, index, values[index]);
    sum += values[index];
  }
  return {{new stored_population(std::move(values)), to_fitness}, sum};
}

template <class Range>
using size_call = decltype(std::size(std::declval<Range&>()));
template <class Range>
using element_as_double = decltype(static_cast<double>(*std::begin(std::declval<Range&>())));

/// A copy of a user's range.
class given_values {
public:
  static constexpr bool has_scores = true;
  static constexpr bool is_additive = true;

  template <class Range>
  static given_values from(Range& range) {
    static_assert(is_valid<element_as_double, Range>,
                  "Fitness values must be a range of numbers, and a distribution needs the number "
                  "of vertices before it.");
    given_values copy;
    if constexpr (is_valid<size_call, Range>) {
      require_storable(static_cast<std::uint64_t>(std::size(range)));
      copy.values_.reserve(static_cast<std::size_t>(std::size(range)));
    }
    if constexpr (is_valid<element_as_double, Range>) {
      for (auto&& value : range) copy.values_.push_back(static_cast<double>(value));
    }
    require_storable(copy.size());
    return copy;
  }

  std::uint64_t size() const { return values_.size(); }
  static class_scale scale() { return {}; }

  made_side make_side(const side_request& request) && {
    if (request.without_storing != nullptr)
      reject("sample_graph", "store_vertices", "false", "true for given values");
    return store_side(std::move(values_), request);
  }

private:
  buffer<double> values_;
};

/// Each vertex draws a score. A threshold link reads it as it is, and any other its fitness.
struct score_reading {
  value_map from_score;
  value_map to_fitness;

  score_reading(const side_request& request, const value_map& fitness_of_score) {
    const double unit = request.score_unit;
    if (request.input != link_input::scores) {
      from_score = fitness_of_score;
    } else {
      to_fitness = fitness_of_score;
      to_fitness.factor = 1 / unit;
      from_score.factor = unit;
    }
  }
};

inline made_side store_scores(std::uint64_t size, const side_request& request,
                              const score_reading& reading) {
  require_storable(size);
  buffer<double> values(static_cast<std::size_t>(size));
  random_stream stream(request.key, 0);
  for (double& value : values) value = reading.from_score(draw_exponential(stream));
  return store_side(std::move(values), request, reading.to_fitness);
}

inline made_side imply_scores(std::uint64_t size, const side_request& request,
                              const score_reading& reading) {
  const handle<population> vertices =
      new unstored_population(request.key, size, reading.from_score);
  for (std::size_t index = 0; index < vertices->bands().size(); ++index) {
    const band& each = vertices->bands()[index];
    if (!is_valid_fitness(each.low, request.input))
      reject_fitness(request, vertices->vertex_at(each.first), each.low);
  }
  return {{vertices, reading.to_fitness}, std::nullopt};
}

template <class Rho>
using draw_call =
    decltype(static_cast<double>(std::declval<Rho&>()(std::declval<random_stream&>())));
template <class Rho>
using additive_category = std::enable_if_t<std::is_same_v<category_of<Rho>, additive_tag>>;

template <class Rho>
inline constexpr bool is_distribution = has_fitness_traits<Rho> || is_valid<draw_call, Rho>;

/// A number of vertices and their distribution.
template <class Rho>
class drawn_values {
  static_assert(is_distribution<Rho>,
                "The fitness distribution must have fitness_traits or an operator() that takes a "
                "random engine.");

public:
  static constexpr bool has_scores = has_fitness_traits<Rho>;
  static constexpr bool is_additive = is_valid<additive_category, Rho>;

  drawn_values(std::uint64_t size, Rho rho) : size_(size), rho_(std::move(rho)) {
    if constexpr (has_scores) check_fitness(rho_);
  }

  std::uint64_t size() const { return size_; }

  class_scale scale() const {
    if constexpr (has_scores) {
      return scale_of(rho_);
    } else {
      return {};
    }
  }

  made_side make_side(const side_request& request) && {
    if constexpr (has_scores) {
      const value_map fitness_of_score{
          [rho = std::move(rho_)](double score) { return score_map<Rho>::fitness(rho, score); }};
      const auto make = request.without_storing != nullptr ? request.without_storing : store_scores;
      return make(size_, request, {request, fitness_of_score});
    } else {
      if (request.without_storing != nullptr)
        reject("sample_graph", "store_vertices", "false",
               "true for a distribution without fitness_traits");
      require_storable(size_);
      buffer<double> values(static_cast<std::size_t>(size_));
      random_stream stream(request.key, 0);
      for (double& value : values) value = static_cast<double>(rho_(stream));
      return store_side(std::move(values), request);
    }
  }

private:
  std::uint64_t size_;
  Rho rho_;
};

}  // namespace boost_hv::detail

#endif
