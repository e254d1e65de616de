// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_PAIR_LAW_HPP
#define BOOST_HV_DETAIL_ENGINES_PAIR_LAW_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/law_form.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost_hv::detail {

/// A threshold reads the logarithm, and the other links the number itself.
struct affinity {
  double log;
  double plain;

  static affinity from_plain(double value) { return {std::log(value), value}; }
  static affinity from_log(double value) { return {value, std::exp(value)}; }

  bool is_zero() const { return log == -infinity; }
};

/// All that a link can read of a pair. A link in space turns the distance into an affinity itself,
/// since a user's may read it in any way.
struct pair_query {
  double x;
  double y;
  affinity a;
  double distance;

  pair_query() = default;
  pair_query(double source, double target, const affinity& of_groups)
      : x(source), y(target), a(of_groups), distance(1) {}
  pair_query(double source, double target, double apart)
      : x(source), y(target), a{0, 1}, distance(apart) {}
};

/// The probability of a pair, for every engine. The link's type is erased here, an array at a time.
/// No result is checked.
class pair_law : public ref_counted {
public:
  law_form form;
  value_map to_fitness;   ///< For messages.
  affinity shared{0, 1};  ///< Of the pairs that come as two arrays of values.

  virtual void probabilities(const pair_query* pairs, std::size_t count, double* result) const = 0;
  virtual void probabilities(const double* x, const double* y, std::size_t count,
                             double* result) const = 0;

  /// An upper bound that never falls as x, y or the affinity rises. For a monotone link it is the
  /// probability.
  virtual double envelope(const pair_query& pair) const = 0;

  void envelope(const double* x, const double* y, std::size_t count, double* result) const {
    if (form.is_monotone) return probabilities(x, y, count, result);
    for (std::size_t i = 0; i < count; ++i) result[i] = envelope({x[i], y[i], shared});
  }

  double probability(const pair_query& pair) const {
    double result = 0;
    probabilities(&pair, 1, &result);
    return result;
  }

  double probability(double x, double y) const { return probability({x, y, shared}); }
};

// What a kernel is given of a pair. These also choose the engine that draws a link.

struct reads_values {
  template <class Kernel>
  static double of(const Kernel& kernel, const pair_query& pair) {
    return static_cast<double>(kernel(pair.x, pair.y));
  }
};

struct reads_distance {
  template <class Kernel>
  static double of(const Kernel& kernel, const pair_query& pair) {
    return static_cast<double>(kernel(pair.x, pair.y, pair.distance));
  }
};

struct reads_groups {
  template <class Kernel>
  static double of(const Kernel& kernel, const pair_query& pair) {
    return kernel.with_affinity(pair.x, pair.y, pair.a.log);
  }

  static double of(const constant_kernel& kernel, const pair_query& pair) {
    return (std::min)(1.0, kernel.p * pair.a.plain);
  }

  template <class Shape>
  static double of(const threshold_kernel<Shape>& kernel, const pair_query& pair) {
    const double value = kernel.with_affinity(pair.x, pair.y, pair.a.log);
    if constexpr (threshold_kernel<Shape>::is_hard) return value;
    if (!is_probability(value)) {
      const double z = kernel.scale.pair_value(pair.x + pair.y + kernel.score_unit * pair.a.log);
      reject<std::domain_error>("link", "its shape at z = " + show(z), value,
                                "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  }

  template <class Link>
  BOOST_FORCEINLINE static double of(const product_kernel<Link>& kernel, const pair_query& pair) {
    const double raised = pair.x * pair.a.plain;
    return BOOST_LIKELY(std::isnormal(raised)) ? kernel(raised, pair.y)
                                               : kernel.with_affinity(pair.x, pair.y, pair.a.log);
  }
};

/// A monotone kernel is its own envelope, and has std::nullptr_t for one.
template <class Reads, class Kernel, class Envelope = std::nullptr_t>
class kernel_law final : public pair_law {
public:
  kernel_law(const law_form& link_form, Kernel kernel, Envelope bound = {})
      : kernel_(std::move(kernel)), bound_(std::move(bound)) {
    form = link_form;
  }

  void probabilities(const pair_query* pairs, std::size_t count, double* result) const override {
    for (std::size_t i = 0; i < count; ++i) result[i] = Reads::of(kernel_, pairs[i]);
  }

  void probabilities(const double* x, const double* y, std::size_t count,
                     double* result) const override {
    for (std::size_t i = 0; i < count; ++i) result[i] = Reads::of(kernel_, {x[i], y[i], shared});
  }

  double envelope(const pair_query& pair) const override {
    if constexpr (std::is_null_pointer_v<Envelope>) {
      return Reads::of(kernel_, pair);
    } else {
      const double value = Reads::of(bound_, pair);
      return value > 1 ? 1 : value;  // A NaN stays, to be reported.
    }
  }

private:
  Kernel kernel_;
  Envelope bound_;
};

}  // namespace boost_hv::detail

#endif
