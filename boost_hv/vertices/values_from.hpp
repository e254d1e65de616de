// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERTICES_VALUES_FROM_HPP
#define BOOST_HV_VERTICES_VALUES_FROM_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/score_map.hpp>
#include <boost_hv/detail/vertices/vertex_set.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>
#include <boost_hv/fitness.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>

namespace boost_hv {

/// Given values with the distribution that they come from: what values_from returns.
template <class Rho>
class classed_values : public detail::value_set {
  static_assert(detail::has_fitness_traits<Rho>,
                "values_from needs a distribution with fitness_traits before the values, so "
                "specialise them or use from_cdf or additive_fitness.");

public:
  template <class Range>
  classed_values(Rho rho, Range&& values)
      : rho_(std::move(rho)), values_(detail::copy_range(values)) {
    detail::check_fitness(rho_);
    const double least = detail::score_map<Rho>::fitness(rho_, 0);
    const double most = detail::score_map<Rho>::fitness(rho_, detail::infinity);
    for (std::size_t index = 0; index < values_.size(); ++index) {
      if (values_[index] < least || values_[index] > most || !std::isfinite(values_[index])) {
        reject_value(index, "finite and in the support of rho, from " + detail::show(least) +
                                " to " + detail::show(most));
      }
    }
  }

  std::uint64_t size() const { return values_.size(); }

private:
  friend struct detail::value_access;

  static constexpr bool has_scores = true;
  static constexpr bool draws_scores = false;
  static constexpr bool is_additive = boost::mp11::mp_valid<detail::additive_category, Rho>::value;

  detail::class_scale scale() const { return detail::scale_of(rho_); }

  detail::vertex_values take_values(const detail::value_request& request) && {
    if (request.input != link_input::scores) {
      return detail::checked_values(std::move(values_), request);
    }
    // A product that equals delta, as 2 * 5 does 10, must not pass it by the rounding of
    // logarithms.
    const double unit = request.score_unit * (is_additive ? 1 : 1 - 0x1p-49);
    detail::buffer<double> scores(values_.size());
    for (std::size_t index = 0; index < scores.size(); ++index) {
      const double score = detail::score_map<Rho>::score(rho_, values_[index]);
      if (std::isnan(score)) reject_value(index, "a value at which rho's transform is a number");
      // The top of a bounded support has an infinite score. This one passes any threshold as well.
      scores[index] = (std::min)(unit * score, (std::numeric_limits<double>::max)());
    }
    const detail::score_reading reading(request, detail::fitness_of_score(std::move(rho_)));
    return {
        std::move(scores),
        {reading.to_fitness, std::make_shared<const detail::buffer<double>>(std::move(values_))},
        std::nullopt};
  }

  [[noreturn]] void reject_value(std::size_t index, const std::string& rule) const {
    detail::reject("values_from", "values[" + detail::show_count(index) + "]", values_[index],
                   rule);
  }

  Rho rho_;
  detail::buffer<double> values_;
};

/// Stands in for the values, which links then read as if they had been drawn from rho, in its
/// class. A product within rounding of delta counts as equal to it. Copies the range. Throws
/// std::invalid_argument for a value outside rho's support.
template <class Rho, class Range = std::initializer_list<double>>
classed_values<Rho> values_from(Rho rho, Range&& values) {
  return {std::move(rho), std::forward<Range>(values)};
}

}  // namespace boost_hv

#endif
