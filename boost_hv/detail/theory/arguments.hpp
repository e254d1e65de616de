// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_ARGUMENTS_HPP
#define BOOST_HV_DETAIL_THEORY_ARGUMENTS_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/link.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

// The checks that all of the theory makes of its arguments.

namespace boost_hv::detail {

template <class Link>
inline constexpr bool is_threshold_link = std::is_same_v<Link, soft_threshold>;
template <class Shape>
inline constexpr bool is_threshold_link<threshold<Shape>> = true;

template <class Rho>
class_scale checked_scale(const Rho& rho) {
  static_assert(has_fitness_traits<Rho>,
                "A prediction needs a distribution with fitness_traits, so specialise them or use "
                "from_cdf or additive_fitness.");
  check_fitness(rho);
  return scale_of(rho);
}

/// n as a double, which holds it exactly.
inline double checked_size(const char* where, std::uint64_t n) {
  if (n < 1 || n > std::uint64_t{1} << 53) reject(where, "n", show_count(n), "from 1 to 2^53");
  return static_cast<double>(n);
}

inline double checked_degree(const char* where, std::uint64_t k) {
  if (k >> 63 != 0) reject(where, "k", show_count(k), "at least 0 and below 2^63");
  return static_cast<double>(k);
}

/// The chance of a random pair in a scale-free graph. Throws for targets that no link has.
inline double checked_edge_chance(const char* where, double n, double gamma, double mean_degree) {
  const double others = n - 1;
  require(gamma >= 2 && gamma < infinity, where, "gamma", gamma,
          "in the reachable range [2, infinity)");
  if (!(mean_degree > 0 && mean_degree < others && mean_degree / others > 1e-290)) {
    reject(where, "mean_degree", mean_degree,
           "in the reachable range (0, " + show(others) + "), that is, below n - 1");
  }
  return mean_degree / others;
}

/// The score of a fitness x, which must be in rho's support.
template <class Rho>
double checked_score(const char* where, const Rho& rho, double x) {
  checked_scale(rho);
  const double least = score_map<Rho>::fitness(rho, 0);
  const double most = score_map<Rho>::fitness(rho, infinity);
  if (x < least || x > most || !std::isfinite(x)) {
    reject(where, "x", x,
           "finite and in the support of rho, from " + show(least) + " to " + show(most));
  }
  // The top of a bounded support has an infinite score, which must stay out of the sums.
  return std::clamp(score_map<Rho>::score(rho, x), 0.0, (std::numeric_limits<double>::max)());
}

template <class Link>
constexpr bool is_solved() {
  static_assert(!is_calibrated<Link>,
                "A prediction needs a link with its delta or S, so use scale_free_link, "
                "clustered_link or graph_sample::link in place of with_mean_degree.");
  return !is_calibrated<Link>;
}

/// Whether a link can be predicted without a space. If not, one sentence says why.
template <class Link>
constexpr bool can_predict() {
  static_assert(!is_group_link<Link>,
                "A link by_group has no prediction, so ask its sample for expected_degrees.");
  if constexpr (is_solved<Link>() && !is_group_link<Link>) {
    static_assert(is_link<Link> || !is_spatial_link<Link>,
                  "A link that reads a distance is predicted in a space, which follows n, or the "
                  "link in degree_exponent.");
    static_assert(is_link<Link> || is_spatial_link<Link>,
                  "The link must be one of boost_hv's links or a const callable that takes two "
                  "doubles and returns a probability.");
    return is_link<Link>;
  } else {
    return false;
  }
}

template <class Link>
inline constexpr bool reads_score_sum =
    traits_of<Link>::input == link_input::scores&& traits_of<Link>::depends_on_sum;

template <class Link>
constexpr bool can_predict_degrees() {
  if constexpr (can_predict<Link>()) {
    static_assert(reads_score_sum<Link>,
                  "The degree distribution is predicted only for threshold and soft_threshold "
                  "links, and others whose link_traits read scores and set depends_on_sum.");
    return reads_score_sum<Link>;
  } else {
    return false;
  }
}

template <class Rho, class Link>
kernel_of<Link> score_kernel_of(const Rho& rho, const Link& link) {
  return traits_of<Link>::kernel(link, {checked_scale(rho), {}});
}

}  // namespace boost_hv::detail

#endif
