// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_LAW_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_LAW_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/link/threshold.hpp>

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

struct pair_query {
  double x;
  double y;
  affinity a;
};

/// What the engine knows of a link. For one source, the probability depends on the key of the
/// target alone, which is key_of(y) + unit ln a.
struct law_form {
  link_input input;
  double unit = 1;
  /// The odds f / (1 - f) fall at least as fast as exp(slope key) does.
  double slope = 0;
  /// With a slope, a small f is q / (1 + bend q) for a q in proportion to exp(slope key).
  double bend = 0;
  bool is_monotone = true;
  bool is_proven = true;

  double key_of(double value) const {
    if (input == link_input::weights) return std::log(value);
    return input == link_input::scores ? value : 0;
  }
};

inline law_form form_of(const constant_kernel& /*kernel*/) { return {link_input::values, 1, 1, 0}; }

inline law_form form_of(const soft_kernel& kernel) {
  return {link_input::scores, kernel.score_unit, kernel.sharpness < infinity ? kernel.sharpness : 0,
          1};
}

template <class Shape>
law_form form_of(const threshold_kernel<Shape>& kernel) {
  return {link_input::scores, kernel.score_unit};
}

template <class Link>
law_form form_of(const product_kernel<Link>& /*kernel*/) {
  if (std::is_same_v<Link, chung_lu>) return {link_input::weights, 1, 1, 0};
  if (std::is_same_v<Link, norros_reittu>) return {link_input::weights, 1, 1, 0.5};
  if (std::is_same_v<Link, max_entropy>) return {link_input::weights, 1, 1, 1};
  return {link_input::weights};
}

inline double probability_of(const constant_kernel& kernel, const pair_query& pair) {
  return (std::min)(1.0, kernel.p * pair.a.plain);
}

inline double probability_of(const soft_kernel& kernel, const pair_query& pair) {
  return kernel.with_affinity(pair.x, pair.y, pair.a.log);
}

template <class Shape>
double probability_of(const threshold_kernel<Shape>& kernel, const pair_query& pair) {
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
BOOST_FORCEINLINE double probability_of(const product_kernel<Link>& kernel,
                                        const pair_query& pair) {
  const double raised = pair.x * pair.a.plain;
  return BOOST_LIKELY(std::isnormal(raised)) ? kernel(raised, pair.y)
                                             : kernel.with_affinity(pair.x, pair.y, pair.a.log);
}

/// For a kernel that is not monotone: 1 where it may be above 0.
template <class Kernel>
double support_of(const Kernel& /*kernel*/, const pair_query& /*pair*/) {
  return 1;
}

template <class Shape>
double support_of(const threshold_kernel<Shape>& kernel, const pair_query& pair) {
  return threshold_kernel<hard_shape>{kernel.threshold, {}, kernel.scale, kernel.score_unit}
      .with_affinity(pair.x, pair.y, pair.a.log);
}

/// The probability of a pair, given its values and its affinity. The link's type is erased here.
class group_law : public ref_counted {
public:
  explicit group_law(const law_form& form) : form_(form) {}

  const law_form& form() const { return form_; }

  virtual void probabilities(const pair_query* pairs, std::size_t count, double* result) const = 0;

  /// An upper bound that never falls as the key rises. For a monotone link it is the probability.
  virtual double envelope(const pair_query& pair) const = 0;

  double probability(const pair_query& pair) const {
    double result = 0;
    probabilities(&pair, 1, &result);
    return result;
  }

private:
  law_form form_;
};

template <class Kernel>
class group_kernel_law final : public group_law {
public:
  group_kernel_law(const law_form& form, Kernel kernel)
      : group_law(form), kernel_(std::move(kernel)) {}

  void probabilities(const pair_query* pairs, std::size_t count, double* result) const override {
    for (std::size_t i = 0; i < count; ++i) result[i] = probability_of(kernel_, pairs[i]);
  }

  double envelope(const pair_query& pair) const override {
    return form().is_monotone ? probability_of(kernel_, pair) : support_of(kernel_, pair);
  }

private:
  Kernel kernel_;
};

template <class Link>
handle<group_law> group_law_of(kernel_of<Link> kernel) {
  law_form form = form_of(kernel);
  form.is_monotone = link_traits<Link>::is_monotone;
  form.is_proven = link_traits<Link>::is_proven;
  return new group_kernel_law<kernel_of<Link>>(form, std::move(kernel));
}

}  // namespace boost_hv::detail

#endif
