// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP
#define BOOST_HV_DETAIL_THEORY_GENERAL_LINK_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/arguments.hpp>
#include <boost_hv/detail/theory/numerics/monotone_table.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>
#include <boost_hv/detail/theory/pair_average.hpp>
#include <boost_hv/detail/theory/score_average.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <type_traits>

namespace boost_hv::detail {

/// The fitness at a score, kept finite. An integral reads millions of them, and a quantile can be
/// slow, or too noisy to integrate.
class fitness_table {
public:
  explicit fitness_table(const integrand& fitness)
      : fitness_([fitness](double score) {
          constexpr double largest = (std::numeric_limits<double>::max)();
          return std::clamp(fitness(score), -largest, largest);
        }),
        near_([f = fitness_](double key) { return f(key < 0 ? std::exp(key) : key + 1); }, -70,
              far_start),
        far_([f = fitness_](double key) { return std::asinh(f(far_start + far_unit * key)); }, 0,
             11) {}

  double operator()(double score) {
    // Most quantiles are singular at 0, and smooth in the logarithm of the score.
    if (score < 1) return near_(std::log((std::max)(score, 1e-30)));
    if (score < far_start) return near_(score - 1);
    if (!top_) top_ = fitness_(far_end);
    return (std::min)(std::sinh(far_(((std::min)(score, far_end) - far_start) / far_unit)), *top_);
  }

private:
  // Far out, where quantiles are slowest, even a power law is nearly straight under asinh.
  static constexpr double far_start = 48;
  static constexpr double far_end = 703;  ///< exp(-score) loses its precision soon after.
  static constexpr double far_unit = 64;

  integrand fitness_;
  monotone_table near_;
  monotone_table far_;
  std::optional<double> top_;
};

/// The mean of a fitness that is never negative. Throws std::domain_error if it is infinite, or
/// cannot be told from the scores at which the fitness can be computed.
inline double mean_fitness(fitness_table& fitness) {
  const auto weighted = [&](double h) { return std::exp(-h) * fitness(h); };
  const auto refuse = [] {
    reject<std::domain_error>("theory", "the mean fitness", "not convergent",
                              "finite for a product link without S");
  };
  scanning_integral integral(weighted);
  double end = 0;
  bool has_faded = false;
  const auto overflows = [&](double h) {
    const double x = fitness(h);
    return x > 1e307 ||
           std::abs(x / static_cast<double>((std::numeric_limits<float>::max)()) - 1) < 1e-9;
  };
  while (!has_faded && end < 700 && !overflows(end + 1)) {
    integral.cover(end, end + 1);
    end += 1;
    has_faded = weighted(end) < 1e-11 * integral.sum().least();
  }
  if (end == 0 || !integral.refine_within(20'000, 1e-8)) refuse();
  const double head = integral.sum().value;
  if (has_faded || head == 0) return head;
  // Under a power law the integrand decays at a constant rate. Two stretches must agree on it.
  const auto rest_by = [&](double from, double to) {
    const double rate = std::log(weighted(from) / weighted(to)) / (to - from);
    return rate > 0 ? weighted(end) / rate : infinity;
  };
  const double rest = rest_by(0.75 * end, end);
  if (!(std::abs(rest - rest_by(0.5 * end, 0.75 * end)) <= 3e-7 * (head + rest)) ||
      rest > 1e9 * head) {
    refuse();
  }
  return head + rest;
}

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
  double link_chance(double x, double h) {
    const auto with = [&](double other) {
      return probability(reads_scores ? h : x, coordinate(other));
    };
    return scan_scores(with, is_monotone ? 1 : 2 * fine_scan, 1e-8, h).value;
  }

  double mean_link_chance() { return pair_average<general_link>(*this).value(); }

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
