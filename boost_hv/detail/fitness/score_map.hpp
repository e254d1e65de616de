// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_FITNESS_SCORE_MAP_HPP
#define BOOST_HV_DETAIL_FITNESS_SCORE_MAP_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/fitness/class_scale.hpp>
#include <boost_hv/fwd.hpp>

#include <boost/mp11/utility.hpp>

#include <type_traits>
#include <utility>

// What the library reads from a distribution's fitness_traits.

namespace boost_hv::detail {

template <class Rho>
using category_of = typename fitness_traits<Rho>::category;
template <class Rho>
using transform_call =
    decltype(fitness_traits<Rho>::transform(std::declval<const Rho&>(), 0.0) +
             fitness_traits<Rho>::inverse_transform(std::declval<const Rho&>(), 0.0));
template <class Rho>
using log_transform_call =
    decltype(fitness_traits<Rho>::log_transform(std::declval<const Rho&>(), 0.0));
template <class Rho>
using alpha_call = decltype(fitness_traits<Rho>::alpha(std::declval<const Rho&>()));
template <class Rho>
using check_call = decltype(fitness_traits<Rho>::check(std::declval<const Rho&>()));

template <class Rho>
inline constexpr bool has_fitness_traits = boost::mp11::mp_valid<category_of, Rho>::value;

template <class Rho>
using additive_category = std::enable_if_t<std::is_same_v<category_of<Rho>, additive_tag>>;

template <class Tag>
inline constexpr bool is_class_tag =
    std::is_same_v<Tag, additive_tag> || std::is_same_v<Tag, multiplicative_tag> ||
    std::is_same_v<Tag, mixed_tag>;

/// The additive class has no alpha; it gets 2, for which alpha - 1 scales nothing.
template <class Rho>
double alpha_of([[maybe_unused]] const Rho& rho) {
  if constexpr (boost::mp11::mp_valid<alpha_call, Rho>::value &&
                !std::is_same_v<category_of<Rho>, additive_tag>) {
    return static_cast<double>(fitness_traits<Rho>::alpha(rho));
  } else {
    static_assert(std::is_same_v<category_of<Rho>, additive_tag>,
                  "A multiplicative or mixed fitness_traits needs a static function alpha(rho).");
    return 2;
  }
}

/// Between fitness and score. Specialised where going through the transform could overflow.
template <class Rho>
struct score_map {
  static_assert(
      is_class_tag<category_of<Rho>>,
      "The category in fitness_traits must be additive_tag, multiplicative_tag or mixed_tag.");
  static_assert(boost::mp11::mp_valid<transform_call, Rho>::value,
                "A fitness_traits needs the static functions transform(rho, x) and "
                "inverse_transform(rho, t).");
  using traits = fitness_traits<Rho>;
  using classes = class_traits<category_of<Rho>>;

  static double score(const Rho& rho, double x) {
    const auto t = static_cast<double>(traits::transform(rho, x));
    if constexpr (boost::mp11::mp_valid<log_transform_call, Rho>::value &&
                  !boost::mp11::mp_valid<additive_category, Rho>::value) {
      if (t == infinity)
        return (alpha_of(rho) - 1) * static_cast<double>(traits::log_transform(rho, x));
    }
    return classes::to_score(t, alpha_of(rho));
  }
  static double fitness(const Rho& rho, double h) {
    return static_cast<double>(
        traits::inverse_transform(rho, classes::from_score(h, alpha_of(rho))));
  }
};

// The score is the same in every class, and the new transform overflows when alpha is near 1.
template <class Tag, class Rho>
struct score_map<reclassed_fitness<Tag, Rho>> {
  static double score(const reclassed_fitness<Tag, Rho>& rho, double x) {
    return score_map<Rho>::score(rho.base, x);
  }
  static double fitness(const reclassed_fitness<Tag, Rho>& rho, double h) {
    return score_map<Rho>::fitness(rho.base, h);
  }
};

/// Throws std::invalid_argument if the parameters of rho describe no distribution.
template <class Rho>
void check_fitness(const Rho& rho) {
  if constexpr (boost::mp11::mp_valid<check_call, Rho>::value) fitness_traits<Rho>::check(rho);
  require_alpha("fitness_traits", alpha_of(rho));
}

template <class Rho>
class_scale scale_of(const Rho& rho) {
  return {category_of<Rho>(), alpha_of(rho)};
}

}  // namespace boost_hv::detail

#endif
