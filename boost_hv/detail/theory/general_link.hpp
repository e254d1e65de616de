// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP
#define BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/quadrature.hpp>
#include <boost_hv/fitness/fitness_traits.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <unordered_map>

namespace boost_hv::detail {

/// The mean of a fitness that is never negative. Throws std::domain_error if it is infinite, or
/// nearly.
inline double mean_fitness(const integrand& fitness) {
  adaptive_integral integral([&](double h) { return std::exp(-h) * fitness(h); });
  for (int end = 8; end < 700; end += 8) {
    integral.cover(even_edges(end - 8, end, 2));
    const double total = integral.refine(1e-10);
    const double last = fitness(end);
    if (last == (std::numeric_limits<double>::max)()) break;
    if (std::exp(-end) * last <= 1e-10 * total) return total;
  }
  reject<std::domain_error>("theory", "the mean fitness", "not convergent",
                            "finite for a product link without S");
}

/// Averages over rho of a link that is no function of the scores' sum.
template <class Rho, class Link>
class general_link {
  using traits = link_traits<Link>;

public:
  general_link(const Rho& rho, const Link& link, double n)
      : rho_(rho), kernel_(traits::kernel(link, context_for(link, n))) {}

  /// The chance that a vertex of fitness x, and score h, is linked to a random other.
  double reach(double x, double h) {
    const auto probability = [&](double other) {
      const double y = fitness(other);
      const double value = traits::input == link_input::scores ? kernel_(h, other) : kernel_(x, y);
      if (!is_probability(value)) reject_link_value(x, y, value, "a probability, in [0, 1]");
      return clamp_probability(value);
    };
    return average_over_scores(probability, 1e-9, 8).refine(1e-9);
  }

  double mean_reach() {
    return average_over_scores([&](double h) { return reach(fitness(h), h); }, 1e-7, 8)
        .refine(1e-7);
  }

private:
  link_context context_for([[maybe_unused]] const Link& link, [[maybe_unused]] double n) {
    link_context context{checked_scale(rho_), {}};
    if constexpr (traits::input == link_input::weights) {
      require(score_map<Rho>::fitness(rho_, 0) >= 0, "theory", "the least fitness",
              score_map<Rho>::fitness(rho_, 0), "at least 0 under a product link");
      if (traits::needs_sum(link)) {
        context.fitness_sum = n * mean_fitness([&](double h) { return fitness(h); });
      }
    }
    return context;
  }

  // Inner integrals keep meeting the same scores, and a quantile can be slow.
  double fitness(double h) {
    const auto [place, is_new] = known_.try_emplace(h, 0.0);
    constexpr double most = (std::numeric_limits<double>::max)();
    if (is_new) {
      place->second = std::clamp(score_map<Rho>::fitness(rho_, (std::max)(h, 1e-30)), -most, most);
    }
    return place->second;
  }

  const Rho& rho_;
  std::unordered_map<double, double> known_;
  kernel_of<Link> kernel_;
};

}  // namespace boost_hv::detail

#endif
