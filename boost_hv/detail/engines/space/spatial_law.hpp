// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_LAW_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_LAW_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace boost_hv::detail {

/// What a link in space reads of a pair.
struct pair_in_space {
  double x;
  double y;
  double distance;
};

/// A probability that never falls with a value, and never rises with the distance. The link's type
/// is erased here, an array at a time.
class spatial_law : public ref_counted {
public:
  spatial_law(bool is_proven, value_map to_fitness)
      : is_proven_(is_proven), to_fitness_(std::move(to_fitness)) {}

  /// If so, it needs no checks.
  bool is_proven() const { return is_proven_; }

  /// Unchecked.
  virtual void evaluate(const pair_in_space* pairs, std::size_t count, double* result) const = 0;

  /// For pairs that exist, and that their bounds promise to be at most `most`.
  double checked(const pair_in_space& pair, double value, double most = 1) const {
    if (!is_proven_ && !(is_probability(value) && value <= most + probability_tolerance)) {
      reject_value(pair, value,
                   is_probability(value) ? "at most " + show(most) + monotone_rule
                                         : "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  }

  double probability(const pair_in_space& pair, double most = 1) const {
    double value = 0;
    evaluate(&pair, 1, &value);
    return checked(pair, value, most);
  }

  /// Bounds for all pairs that are no fitter and no nearer than these corners, which need not
  /// exist. They are rounded up to a few bits, so that the graph does not feel a link's last ones.
  void bound(const pair_in_space* corners, std::size_t count, double* result) const {
    evaluate(corners, count, result);
    for (std::size_t i = 0; i < count; ++i) {
      constexpr int dropped_bits = 49;
      // The factor keeps round numbers, which a link may well give, off the steps.
      const double value = (std::max)((std::min)(1.0, result[i] * 1.0001), 0.0);
      const std::uint64_t steps =
          (bits_of(value + 0.0) + (std::uint64_t{1} << dropped_bits) - 1) >> dropped_bits;
      result[i] = from_bits(steps << dropped_bits);
    }
  }

  [[noreturn]] void reject_value(const pair_in_space& pair, double value,
                                 const std::string& rule) const {
    reject<std::domain_error>("link",
                              "its value at x = " + show(to_fitness_(pair.x)) + ", y = " +
                                  show(to_fitness_(pair.y)) + ", d = " + show(pair.distance),
                              value, rule);
  }

  static constexpr const char* monotone_rule =
      " for it to be monotone: it never falls with x or y, and never rises with d";

private:
  bool is_proven_;
  value_map to_fitness_;
};

template <class Kernel>
class spatial_kernel_law final : public spatial_law {
public:
  spatial_kernel_law(bool is_proven, value_map to_fitness, Kernel kernel)
      : spatial_law(is_proven, std::move(to_fitness)), kernel_(std::move(kernel)) {}

  void evaluate(const pair_in_space* pairs, std::size_t count, double* result) const override {
    for (std::size_t i = 0; i < count; ++i) {
      result[i] = static_cast<double>(kernel_(pairs[i].x, pairs[i].y, pairs[i].distance));
    }
  }

private:
  Kernel kernel_;
};

}  // namespace boost_hv::detail

#endif
