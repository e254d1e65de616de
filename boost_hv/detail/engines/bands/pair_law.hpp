// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_PAIR_LAW_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_PAIR_LAW_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>

namespace boost_hv::detail {

/// What a link's traits say of its kernel.
struct law_facts {
  bool is_monotone;   ///< The envelope is the probability itself, and bounds it from below too.
  bool is_proven;     ///< A probability need not be checked, which saves a cache miss.
  bool is_symmetric;  ///< Known to be; otherwise it may be, or not.
};

/// The probability of a pair, given its two values. The link's type is erased here, an array at a
/// time.
class pair_law : public ref_counted {
public:
  explicit pair_law(const law_facts& facts) : facts_(facts) {}

  bool is_monotone() const { return facts_.is_monotone; }
  bool is_proven() const { return facts_.is_proven; }
  bool is_symmetric() const { return facts_.is_symmetric; }

  virtual void probabilities(const double* x, const double* y, std::size_t count,
                             double* result) const = 0;

  /// An upper bound that never falls as x or y rises.
  virtual void envelope(const double* x, const double* y, std::size_t count, double* result) const {
    probabilities(x, y, count, result);
  }

  double probability(double x, double y) const {
    double result = 0;
    probabilities(&x, &y, 1, &result);
    return result;
  }

private:
  law_facts facts_;
};

template <class Kernel>
class kernel_law : public pair_law {
public:
  kernel_law(const law_facts& facts, Kernel kernel) : pair_law(facts), kernel_(std::move(kernel)) {}

  BOOST_NOINLINE void probabilities(const double* x, const double* y, std::size_t count,
                                    double* result) const final {
    for (std::size_t i = 0; i < count; ++i) result[i] = static_cast<double>(kernel_(x[i], y[i]));
  }

private:
  Kernel kernel_;
};

template <class Kernel, class Envelope>
class enveloped_law final : public kernel_law<Kernel> {
public:
  enveloped_law(const law_facts& facts, Kernel kernel, Envelope bound)
      : kernel_law<Kernel>(facts, std::move(kernel)), bound_(std::move(bound)) {}

  void envelope(const double* x, const double* y, std::size_t count,
                double* result) const override {
    for (std::size_t i = 0; i < count; ++i) {
      const auto value = static_cast<double>(bound_(x[i], y[i]));
      result[i] = value > 1 ? 1 : value;  // A NaN stays, to be reported.
    }
  }

private:
  Envelope bound_;
};

/// What a link's promise says of a probability.
struct bounds {
  double lower;
  double upper;

  bool admit(double value) const {
    return value >= lower - probability_tolerance && value <= upper + probability_tolerance;
  }
};

/// Throws for a value that `promised` does not admit. `broken` names the promise.
[[noreturn]] inline void reject_probability(const pair_space& pairs, double x, double y,
                                            double value, const bounds& promised,
                                            const char* broken) {
  std::string rule = "a probability, in [0, 1]";
  if (is_probability(value)) {
    rule = (value < promised.lower ? "at least " + show(promised.lower)
                                   : "at most " + show(promised.upper)) +
           " " + broken;
  }
  reject_link_value(pairs.sources.to_fitness(x), pairs.targets.to_fitness(y), value, rule);
}

inline constexpr const char* monotone_promise = "for it, or its envelope, to be monotone";
inline constexpr const char* envelope_promise = "to lie below its envelope";

/// Evaluates the law, and throws unless each result is a probability under the envelope.
inline void checked_probabilities(const pair_space& pairs, const pair_law& law, const double* x,
                                  const double* y, std::size_t count, double* result) {
  const bool has_envelope = !law.is_monotone();
  constexpr std::size_t block = 256;
  std::array<double, block> envelope;
  law.probabilities(x, y, count, result);
  for (std::size_t first = 0; first < count; first += block) {
    const std::size_t size = (std::min)(block, count - first);
    if (has_envelope) law.envelope(x + first, y + first, size, envelope.data());
    for (std::size_t i = first; i < first + size; ++i) {
      const bounds promised{0, has_envelope ? envelope[i - first] : 1};
      if (!promised.admit(result[i])) {
        reject_probability(pairs, x[i], y[i], result[i], promised, envelope_promise);
      }
      result[i] = clamp_probability(result[i]);
    }
  }
}

}  // namespace boost_hv::detail

#endif
