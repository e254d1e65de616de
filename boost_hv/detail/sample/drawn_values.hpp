// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_DRAWN_VALUES_HPP
#define BOOST_HV_DETAIL_SAMPLE_DRAWN_VALUES_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/random/variates.hpp>
#include <boost_hv/detail/sample/fitness_source.hpp>
#include <boost_hv/detail/support/buffer.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/is_valid.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/detail/vertices/unstored_population.hpp>
#include <boost_hv/detail/vertices/value_map.hpp>
#include <boost_hv/fitness.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// Each vertex draws a score. A threshold link reads it as it is, and any other its fitness.
struct score_reading {
  value_map from_score;
  value_map to_fitness;

  score_reading(const side_request& request, const value_map& fitness_of_score) {
    if (request.input != link_input::scores) {
      from_score = fitness_of_score;
    } else {
      to_fitness = fitness_of_score;
      to_fitness.factor = 1 / request.score_unit;
      from_score.factor = request.score_unit;
    }
  }
};

inline side_with_sum store_scores(std::uint64_t size, const side_request& request,
                                  const score_reading& reading) {
  require_storable(size);
  buffer<double> values(static_cast<std::size_t>(size));
  random_stream stream(request.key, 0);
  for (double& value : values) value = reading.from_score(draw_exponential(stream));
  return store_side(std::move(values), request, reading.to_fitness);
}

template <class Labels>
side_with_sum imply_scores(std::uint64_t size, const side_request& request,
                           const score_reading& reading) {
  const handle<population> vertices =
      new unstored_population<Labels>(request.key, size, reading.from_score);
  for (std::size_t index = 0; index < vertices->bands().size(); ++index) {
    const band& each = vertices->bands()[index];
    if (!is_valid_fitness(each.low, request.input)) {
      reject_fitness(request, vertices->vertex_at(each.first), each.low);
    }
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

  side_with_sum make_side(const side_request& request) && {
    if constexpr (has_scores) {
      const value_map fitness_of_score = value_map::of(
          [rho = std::move(rho_)](double score) { return score_map<Rho>::fitness(rho, score); });
      const auto make = request.without_storing != nullptr ? request.without_storing : store_scores;
      return make(size_, request, {request, fitness_of_score});
    } else {
      if (request.without_storing != nullptr) {
        reject("sample_graph", "store_vertices", "false",
               "true for a distribution without fitness_traits");
      }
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
