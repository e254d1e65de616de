// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROWS_PAIR_LAW_HPP
#define BOOST_HV_DETAIL_ROWS_PAIR_LAW_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/ref_counted.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// The probability of a pair, given its two values. The link's type is erased here, an array at a
/// time.
class pair_law : public ref_counted {
public:
  /// If so, the envelope is the probability itself, and bounds it from below too.
  virtual bool is_monotone() const = 0;
  /// If so, a probability need not be checked against its bounds, which saves a cache miss.
  virtual bool is_proven() const = 0;
  virtual void probabilities(const double* x, const double* y, std::size_t count,
                             double* result) const = 0;
  /// An upper bound that never falls as x or y rises.
  virtual void envelope(const double* x, const double* y, std::size_t count,
                        double* result) const = 0;
  virtual std::uint64_t parameter_hash() const = 0;
};

template <class Kernel>
class kernel_law final : public pair_law {
public:
  explicit kernel_law(Kernel kernel) : kernel_(std::move(kernel)) {}

  bool is_monotone() const override { return Kernel::is_monotone; }
  bool is_proven() const override { return Kernel::is_proven; }

  BOOST_NOINLINE void probabilities(const double* x, const double* y, std::size_t count,
                                    double* result) const override {
    for (std::size_t i = 0; i < count; ++i) result[i] = kernel_(x[i], y[i]);
  }

  void envelope(const double* x, const double* y, std::size_t count,
                double* result) const override {
    if constexpr (Kernel::is_monotone) {
      probabilities(x, y, count, result);
    } else {
      for (std::size_t i = 0; i < count; ++i) result[i] = kernel_.envelope(x[i], y[i]);
    }
  }

  std::uint64_t parameter_hash() const override {
    std::uint64_t hash = 0;
    for (const double parameter : kernel_.parameters()) hash = hash_in(hash, ordinal_of(parameter));
    return hash;
  }

private:
  Kernel kernel_;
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
