// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_THEORY_FIT_POWER_LAW_HPP
#define BOOST_HV_THEORY_FIT_POWER_LAW_HPP

#include <boost_hv/detail/support/error.hpp>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv {

/// p(k) is proportional to k^-exponent for k >= k_min.
struct power_law_fit {
  double exponent;
  std::uint64_t k_min;
  double standard_error;  ///< Of the exponent, given k_min.
  double ks_distance;     ///< Between the fit and the degrees from k_min on.
};

namespace detail {

/// The sum of (k / start)^-exponent over k >= start: Hurwitz's zeta function, scaled not to
/// underflow.
inline double scaled_zeta(double exponent, double start) {
  double sum = 0;
  for (int step = 0;; ++step) {
    const double k = start + step;
    const double term = step == 0 ? 1 : std::exp(-exponent * std::log1p(step / start));
    if (term < 1e-17) return sum;
    if (k >= 10 + 4 * exponent) {
      // The rest by the Euler-Maclaurin formula.
      const auto factor = [&](double order) {
        return (exponent + order) * (exponent + order + 1) / (k * k);
      };
      return sum + term * (k / (exponent - 1) + 0.5 +
                           exponent / (12 * k) * (1 - factor(1) / 60 * (1 - factor(3) / 42)));
    }
    sum += term;
  }
}

class power_law_fitter {
public:
  explicit power_law_fitter(std::vector<std::uint64_t> positive) {
    constexpr const char* name = "fit_power_law";
    require(positive.size() >= 50, name, "the number of positive degrees",
            static_cast<double>(positive.size()), "at least 50: too little data");
    std::sort(positive.begin(), positive.end());
    for (std::size_t i = 0; i < positive.size(); ++i) {
      if (i == 0 || positive[i] != positive[i - 1]) {
        steps_.push_back({positive[i], static_cast<double>(positive.size() - i), 0});
      }
    }
    require(steps_.size() >= 3, name, "the number of distinct positive degrees",
            static_cast<double>(steps_.size()), "at least 3: too little data");
    for (std::size_t i = steps_.size() - 1; i > 0; --i) {
      const auto gap = static_cast<double>(steps_[i].degree - steps_[i - 1].degree);
      steps_[i - 1].log_sum =
          steps_[i].log_sum + steps_[i].tail * std::log1p(gap / degree_at(i - 1));
    }
  }

  power_law_fit best() const {
    power_law_fit fit{0, 0, 0, infinity};
    // A tail of two values, or of a few vertices, fits anything. Past the first thousand or so
    // distinct degrees, neighbours give much the same fit, and candidates are spaced by 0.1%.
    for (std::size_t first = 0; first + 2 < steps_.size() && steps_[first].tail >= 10;
         first += 1 + (std::min)(first, steps_.size() - first) / 1024) {
      const double exponent = likeliest_exponent(first);
      const double distance = ks_distance(first, exponent, fit.ks_distance);
      if (distance < fit.ks_distance) {
        fit = {exponent, steps_[first].degree, standard_error(first, exponent), distance};
      }
    }
    return fit;
  }

private:
  struct step {
    std::uint64_t degree;
    double tail;     ///< How many degrees are at least this.
    double log_sum;  ///< Of those, over this.
  };

  double degree_at(std::size_t index) const { return static_cast<double>(steps_[index].degree); }

  double likeliest_exponent(std::size_t first) const {
    const double mean_log = steps_[first].log_sum / steps_[first].tail;
    const auto loss = [&](double log_excess) {
      const double exponent = 1 + std::exp(log_excess);
      return exponent * mean_log + std::log(scaled_zeta(exponent, degree_at(first)));
    };
    // The continuous estimate, 1 + 1 / mean_log, lies above the discrete one.
    const double highest = -std::log(mean_log);
    return 1 + std::exp(boost::math::tools::brent_find_minima(loss, (std::min)(highest, 0.0) - 3,
                                                              highest + 0.1, 26)
                            .first);
  }

  // The Fisher information of one degree is the second derivative of ln zeta.
  double standard_error(std::size_t first, double exponent) const {
    const double shift = (exponent - 1) * 1e-3;
    const auto log_zeta = [&](double at) { return std::log(scaled_zeta(at, degree_at(first))); };
    return shift /
           std::sqrt(steps_[first].tail * (log_zeta(exponent - shift) - 2 * log_zeta(exponent) +
                                           log_zeta(exponent + shift)));
  }

  // The largest gap between the two tails at the degrees that occur. Both fall, so the ends of an
  // interval bound the gap inside it. Stops once it reaches `enough`.
  double ks_distance(std::size_t first, double exponent, double enough) const {
    struct tails {
      std::size_t index;
      double seen;
      double fitted;
    };
    const double whole = scaled_zeta(exponent, degree_at(first));
    double largest = 0;
    const auto tails_at = [&](std::size_t index) {
      const double fitted = std::pow(degree_at(index) / degree_at(first), -exponent) *
                            scaled_zeta(exponent, degree_at(index)) / whole;
      const tails both{index, steps_[index].tail / steps_[first].tail, fitted};
      largest = (std::max)(largest, std::abs(both.seen - both.fitted));
      return both;
    };
    std::vector<std::pair<tails, tails>> queue{{tails_at(first), tails_at(steps_.size() - 1)}};
    for (std::size_t next = 0; next < queue.size() && largest < enough; ++next) {
      const auto [low, high] = queue[next];
      if (high.index - low.index < 2 ||
          (std::max)(low.seen - high.fitted, low.fitted - high.seen) <= largest) {
        continue;
      }
      const tails middle = tails_at((low.index + high.index) / 2);
      queue.emplace_back(low, middle);
      queue.emplace_back(middle, high);
    }
    return largest;
  }

  std::vector<step> steps_;
};

}  // namespace detail

/// The discrete maximum-likelihood fit of Clauset, Shalizi and Newman, with the k_min that gives
/// the least Kolmogorov-Smirnov distance. Zeros are ignored. Throws std::invalid_argument for a
/// negative degree, or for too little data: under 50 positive degrees, or under three distinct
/// ones.
template <class Degrees>
power_law_fit fit_power_law(Degrees&& degrees) {
  using degree_type = std::decay_t<decltype(*std::begin(degrees))>;
  static_assert(std::is_integral_v<degree_type>, "fit_power_law takes a range of integers.");
  std::vector<std::uint64_t> positive;
  std::size_t index = 0;
  for (const degree_type degree : degrees) {
    if (degree > 0) {
      positive.push_back(static_cast<std::uint64_t>(degree));
    } else if (degree != 0) {
      detail::reject("fit_power_law", "degrees[" + detail::show_count(index) + "]",
                     static_cast<double>(degree), "at least 0");
    }
    ++index;
  }
  return detail::power_law_fitter(std::move(positive)).best();
}

}  // namespace boost_hv

#endif
