// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP
#define BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP

#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/fitness_table.hpp>
#include <boost_hv/detail/theory/mean_fitness.hpp>
#include <boost_hv/detail/theory/pair_average.hpp>
#include <boost_hv/detail/theory/score_average.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <cstdint>
#include <type_traits>

namespace boost_hv::detail {

/// Averages over rho of a link that is no function of the scores' sum. `Adapt` turns the link's
/// kernel into the callable of two coordinates that is averaged, and which may add to the work.
template <class Link, class Adapt>
class general_link {
  using traits = link_traits<Link>;
  static constexpr bool reads_scores = traits::input == link_input::scores;

public:
  static constexpr bool is_monotone = traits::is_monotone;

  template <class Rho>
  general_link(const Rho& rho, const Link& link, double n, const Adapt& adapt)
      : fitness_([this, &rho](double h) {
          work_ += quantile_work;
          return score_map<Rho>::fitness(rho, h);
        }),
        kernel_(adapt(traits::kernel(link, context_for(rho, link, n)), work_)) {}

  general_link(const general_link&) = delete;
  general_link& operator=(const general_link&) = delete;

  /// The chance that a vertex of fitness x, and score h, is linked to a random other.
  double reach(double x, double h) {
    const auto with = [&](double other) {
      return probability(reads_scores ? h : x, coordinate(other));
    };
    return scan_scores(with, is_monotone ? 1 : 2 * fine_scan, 1e-8, h).value;
  }

  double mean_reach() { return pair_average<general_link>(*this).value(); }

  double coordinate(double score) {
    ++work_;
    return reads_scores ? score : fitness_(score);
  }

  double probability(double x, double y) {
    ++work_;
    const auto value = static_cast<double>(kernel_(x, y));
    if (!is_probability(value)) {
      reject_link_value(reads_scores ? fitness_(x) : x, reads_scores ? fitness_(y) : y, value,
                        "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  }

  std::uint64_t work() const { return work_; }

private:
  static constexpr std::uint64_t quantile_work = 50;

  template <class Rho>
  link_context context_for(const Rho& rho, [[maybe_unused]] const Link& link,
                           [[maybe_unused]] double n) {
    link_context context{checked_scale(rho), {}};
    if constexpr (traits::input == link_input::weights) {
      const double least = score_map<Rho>::fitness(rho, 0);
      require(least >= 0, "theory", "the least fitness", least, "at least 0 under a product link");
    }
    if (traits::needs_sum(link)) context.fitness_sum = n * mean_fitness(fitness_);
    return context;
  }

  std::uint64_t work_ = 0;
  fitness_table fitness_;
  std::invoke_result_t<const Adapt&, kernel_of<Link>, std::uint64_t&> kernel_;
};

struct keep_kernel {
  template <class Kernel>
  Kernel operator()(Kernel kernel, std::uint64_t& /*work*/) const {
    return kernel;
  }
};

}  // namespace boost_hv::detail

#endif
