// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_LAW_FORM_HPP
#define BOOST_HV_DETAIL_ENGINES_LAW_FORM_HPP

#include <boost_hv/detail/link/distance_kernels.hpp>
#include <boost_hv/detail/link/kernel_of.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/link/link_traits.hpp>

#include <cmath>
#include <type_traits>

namespace boost_hv::detail {

/// In what a kernel is known to be concave, for either argument x with the other held fixed.
struct concavity {
  enum { unknown, in_value, in_exponential } kind = unknown;
  double rate = 0;  ///< The exponential is exp(rate x).
};

/// How a link in space trades value for distance: a pair's f stays the same if a score, or the
/// logarithm of a weight, rises by `rate` while the logarithm of the squared distance rises by 1.
struct decay_rate {
  double rate = 0;  ///< 0 for a link that is not known to do so.
  bool of_logarithm = false;
  bool is_hard = false;  ///< Whether f is always 0 or 1.
  // For a link with a slope, q falls as max(d, least_distance)^-power exp(-d / length).
  double power = 0;
  double length = infinity;
  double least_distance = 0;

  /// True of within and waxman.
  bool reads_distance_alone() const { return rate == infinity && power == 0; }
};

/// What the engines and solvers know of a link, beside its values. For one source, the probability
/// depends on the key of the target alone, which is key_of(y) + unit ln a.
struct law_form {
  link_input input = link_input::values;
  double unit = 1;
  /// The odds f / (1 - f) fall at least as fast as exp(slope key) does.
  double slope = 0;
  /// With a slope, a small f is q / (1 + bend q) for q = exp(offset + slope (key_of(x) + key)).
  double bend = 0;
  double offset = 0;
  concavity concave{};
  decay_rate decay{};
  bool is_monotone = true;   ///< The envelope is the probability itself.
  bool is_proven = true;     ///< A probability need not be checked, which saves a cache miss.
  bool is_symmetric = true;  ///< Known to be; otherwise it may be, or not.

  double key_of(double value) const {
    if (input == link_input::weights) return std::log(value);
    return input == link_input::scores ? value : 0;
  }
};

template <class Kernel>
law_form form_of(const Kernel& /*kernel*/) {
  return {};
}

inline law_form form_of(const constant_kernel& kernel) {
  return {link_input::values, 1, 1, 0, std::log(kernel.p)};
}

inline law_form form_of(const soft_kernel& kernel) {
  return {link_input::scores,
          kernel.score_unit,
          kernel.sharpness < infinity ? kernel.sharpness : 0,
          1,
          -kernel.sharpness * kernel.threshold,
          {concavity::in_exponential, kernel.sharpness}};
}

template <class Shape>
law_form form_of(const threshold_kernel<Shape>& kernel) {
  return {link_input::scores, kernel.score_unit};
}

template <class Link>
law_form form_of(const product_kernel<Link>& kernel) {
  const double offset = 2 * std::log(kernel.inverse_root_scale);
  const concavity ours{concavity::in_value};
  if (std::is_same_v<Link, chung_lu>) return {link_input::weights, 1, 1, 0, offset, ours};
  if (std::is_same_v<Link, norros_reittu>) return {link_input::weights, 1, 1, 0.5, offset, ours};
  if (std::is_same_v<Link, max_entropy>) return {link_input::weights, 1, 1, 1, offset, ours};
  return {link_input::weights};
}

template <class Kernel>
law_form form_of(const decaying_kernel<Kernel>& kernel) {
  return form_of(kernel.base);
}

inline law_form form_of(const within_kernel& /*kernel*/) {
  law_form form;
  form.decay.rate = infinity;
  form.decay.is_hard = true;
  return form;
}

inline law_form form_of(const waxman_kernel& kernel) {
  // Without a length only coinciding points link, and no slope describes that.
  law_form form = kernel.length > 0 ? form_of(constant_kernel{kernel.p}) : law_form();
  form.decay.rate = infinity;
  form.decay.length = kernel.length;
  return form;
}

/// A link in space may overload this to tell how it decays.
template <class Link>
void note_decay(const Link& /*link*/, const link_context& /*context*/, law_form& /*form*/) {}

template <class Link>
void note_decay(const decaying<Link>& link, const link_context& context, law_form& form) {
  if (!form.is_proven) return;
  decay_rate& decay = form.decay;
  decay.power = form.slope * form.unit * link.power();
  decay.of_logarithm = link_traits<Link>::input == link_input::weights;
  decay.is_hard = std::is_same_v<Link, threshold<>>;
  if constexpr (std::is_same_v<Link, soft_threshold>)
    decay.is_hard = link.link().beta() == infinity;
  // A constant link does not trade value for distance at all.
  decay.rate = link_traits<Link>::input == link_input::values
                   ? infinity
                   : link.power() / (decay.of_logarithm ? 1 : context.sharpness(1)) / 2;
}

template <class Link>
law_form form_of(const Link& link, const link_context& context, const kernel_of<Link>& kernel) {
  using traits = link_traits<Link>;
  law_form form = form_of(kernel);

  form.is_monotone = traits::is_monotone;
  form.is_proven = traits::is_proven;
  form.is_symmetric = traits::is_proven || traits::depends_on_sum;
  note_decay(link, context, form);
  return form;
}

}  // namespace boost_hv::detail

#endif
