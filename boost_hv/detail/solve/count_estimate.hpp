// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_COUNT_ESTIMATE_HPP
#define BOOST_HV_DETAIL_SOLVE_COUNT_ESTIMATE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// An expected number of edges, from a sample of the pairs.
struct count_estimate {
  double value = 0;
  double variance = 0;  ///< An overestimate.
  double step = 0;      ///< The most that one more sampled pair could have added.
  double work = 0;      ///< In evaluations of the link.

  /// Five standard errors, and room for pairs that the sample missed altogether. 0 if it is exact.
  double margin() const { return 5 * std::sqrt(variance) + 15 * step; }
};

/// Sums a law over weighted pairs. A result that is no probability is clamped: the solver tries
/// settings at which a link need not be one, and sampling reports it if it matters.
class pair_tally {
public:
  explicit pair_tally(const pair_law& law) : law_(law) {}

  /// `is_drawn` says that the pair was chosen at random, and stands for others.
  void add(double x, double y, double weight, bool is_drawn) {
    x_[size_] = x;
    y_[size_] = y;
    weights_[size_] = weight;
    is_drawn_[size_] = is_drawn;
    if (++size_ == block) flush();
  }

  count_estimate& result() {
    flush();
    return result_;
  }

private:
  static constexpr std::size_t block = 256;

  void flush() {
    std::array<double, block> probability;
    law_.probabilities(x_.data(), y_.data(), size_, probability.data());
    for (std::size_t i = 0; i < size_; ++i) {
      const double term = weights_[i] * clamp_probability(probability[i]);
      result_.value += term;
      result_.variance += is_drawn_[i] ? term * term : 0;
    }
    result_.work += static_cast<double>(size_);
    size_ = 0;
  }

  const pair_law& law_;
  count_estimate result_;
  std::size_t size_ = 0;
  std::array<double, block> x_{};
  std::array<double, block> y_{};
  std::array<double, block> weights_{};
  std::array<bool, block> is_drawn_{};
};

}  // namespace boost_hv::detail

#endif
