// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_DRAWN_VALUES_HPP
#define BOOST_HV_VERTICES_DRAWN_VALUES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/fitness/score_map.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/fitness.hpp>

#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost_hv {

/// A number of vertices, and the distribution from which each draws its fitness.
template <class Rho>
class drawn_values : public detail::value_set {
  static_assert(detail::has_fitness_traits<Rho> ||
                    boost::mp11::mp_valid<detail::draw_call, Rho>::value,
                "The fitness distribution must have fitness_traits or an operator() that takes a "
                "random engine.");

public:
  /// Throws std::invalid_argument if the parameters of rho describe no distribution.
  drawn_values(std::uint64_t n, Rho rho) : size_(n), rho_(std::move(rho)) {
    if constexpr (has_scores) detail::check_fitness(rho_);
  }

  std::uint64_t size() const { return size_; }

private:
  friend struct detail::value_access;

  static constexpr bool has_scores = detail::has_fitness_traits<Rho>;
  static constexpr bool draws_scores = has_scores;
  static constexpr bool is_additive = boost::mp11::mp_valid<detail::additive_category, Rho>::value;

  detail::class_scale scale() const {
    if constexpr (has_scores) {
      return detail::scale_of(rho_);
    } else {
      return {};
    }
  }

  detail::score_reading reading(const detail::value_request& request) && {
    return {request, detail::fitness_of_score(std::move(rho_))};
  }

  detail::vertex_values take_values(const detail::value_request& request) && {
    if constexpr (has_scores) {
      const std::uint64_t n = size_;
      return detail::draw_values(n, request, std::move(*this).reading(request));
    } else {
      detail::require_storable(size_);
      detail::buffer<double> values(static_cast<std::size_t>(size_));
      detail::random_stream stream(request.key, 0);
      for (double& value : values) value = static_cast<double>(rho_(stream));
      return detail::checked_values(std::move(values), request);
    }
  }

  std::uint64_t size_;
  Rho rho_;
};

}  // namespace boost_hv

#endif
