// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_POWER_LAW_POWER_LAW_FITTER_HPP
#define BOOST_HV_DETAIL_THEORY_POWER_LAW_POWER_LAW_FITTER_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/power_law/degree_counts.hpp>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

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

struct fitted_tail {
  double exponent;
  std::uint64_t k_min;
  double size;
  double ks_distance;

  /// The Fisher information of one degree is the second derivative of ln zeta.
  double standard_error() const {
    const double shift = (exponent - 1) * 1e-3;
    const auto log_zeta = [&](double at) {
      return std::log(scaled_zeta(at, static_cast<double>(k_min)));
    };
    return shift / std::sqrt(size * (log_zeta(exponent - shift) - 2 * log_zeta(exponent) +
                                     log_zeta(exponent + shift)));
  }
};

/// Fits the tail from a given k_min, or else from each that is a candidate.
class power_law_fitter {
public:
  power_law_fitter(const degree_counts& counts, std::optional<std::uint64_t> k_min)
      : is_fixed_(k_min.has_value()) {
    const std::uint64_t least = k_min.value_or(1);
    auto tail = static_cast<double>(count_from(counts, least));
    // A given k_min starts the tail even if no vertex has that degree.
    if (is_fixed_) steps_.push_back({least, tail, 0});
    for (const auto& [degree, count] : counts) {
      if (degree < least) continue;
      if (!is_fixed_ || degree > least) steps_.push_back({degree, tail, 0});
      tail -= static_cast<double>(count);
      ++distinct_;
    }
    for (std::size_t i = steps_.size(); i-- > 1;) {
      const auto gap = static_cast<double>(steps_[i].degree - steps_[i - 1].degree);
      steps_[i - 1].log_sum =
          steps_[i].log_sum + steps_[i].tail * std::log1p(gap / degree_at(i - 1));
    }
  }

  bool has_enough_data() const {
    return is_fixed_ ? size() >= 10 && distinct_ >= 2 : size() >= 50 && distinct_ >= 3;
  }

  /// The fit of least distance. Throws std::invalid_argument for too little data.
  fitted_tail best(const char* where) const {
    if (!has_enough_data()) {
      reject(where,
             is_fixed_ ? "the number of degrees from k_min on" : "the number of positive degrees",
             show(size()) + ", of which " + show_count(distinct_) +
                 (distinct_ == 1 ? " is" : " are") + " distinct",
             is_fixed_ ? "at least 10, and 2 distinct: too little data"
                       : "at least 50, and 3 distinct: too little data");
    }
    fitted_tail fit{0, 0, 0, infinity};
    for (std::size_t first = 0; is_candidate(first); first = candidate_after(first)) {
      const double exponent = likeliest_exponent(first);
      const double distance = ks_distance(first, exponent, fit.ks_distance);
      if (distance < fit.ks_distance) {
        fit = {exponent, steps_[first].degree, steps_[first].tail, distance};
      }
    }
    return fit;
  }

  /// Whether the best fit's distance is below this one. It needs enough data.
  bool fits_within(double distance) const {
    for (std::size_t first = 0; is_candidate(first); first = candidate_after(first)) {
      if (ks_distance(first, likeliest_exponent(first), distance) < distance) return true;
    }
    return false;
  }

private:
  struct step {
    std::uint64_t degree;
    double tail;     ///< How many degrees are at least this.
    double log_sum;  ///< Of those, over this.
  };

  double size() const { return steps_.empty() ? 0 : steps_.front().tail; }

  // A tail of two values, or of a few vertices, fits anything.
  bool is_candidate(std::size_t first) const {
    return is_fixed_ ? first == 0 : first + 2 < steps_.size() && steps_[first].tail >= 10;
  }

  // Past the first thousand or so distinct degrees, neighbours give much the same fit, and
  // candidates are spaced by 0.1%.
  std::size_t candidate_after(std::size_t first) const {
    return first + 1 + (std::min)(first, steps_.size() - first) / 1024;
  }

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

  bool is_fixed_;
  std::size_t distinct_ = 0;
  std::vector<step> steps_;
};

inline void check_k_min(const char* where, std::optional<std::uint64_t> k_min) {
  if (k_min == std::uint64_t{0}) reject(where, "k_min", 0, "at least 1");
}

}  // namespace boost_hv::detail

#endif
