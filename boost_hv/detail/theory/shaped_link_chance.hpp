// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SHAPED_LINK_CHANCE_HPP
#define BOOST_HV_DETAIL_THEORY_SHAPED_LINK_CHANCE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/link/kernels.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/detail/theory/score_average.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The link chance of any shape, from one adaptive table of its integral.
class shaped_link_chance {
public:
  /// `shape(t)` is the probability where the sum of scores is t past the start.
  explicit shaped_link_chance(integrand shape) : shape_(std::move(shape)) {
    // A hub's chances depend on the shape far out, so the goal is far below what the mean needs.
    const score_average scan = scan_scores(shape_, fine_scan, 1e-21);
    edges_ = kinks_ = scan.cuts;
    for (int unit = 0; unit < scan.end; ++unit) {
      append_edges(edges_, unit, fine_scan);
      append_edges(kinks_, unit, 4);
    }
    std::sort(edges_.begin(), edges_.end());
    at_edges_.resize(edges_.size());
    const double last = shape_(edges_.back());
    at_edges_.back() = {last, 1 - last, 0};
    for (std::size_t i = edges_.size() - 1; i > 0; --i) {
      at_edges_[i - 1] = from_edge(edges_[i - 1], i);
    }
    at_start_ = from_edge(0, 0);
  }

  const std::vector<double>& kinks() const { return kinks_; }

  link_chance operator()(double t) const {
    if (t <= 0) return decayed(at_start_, t);
    if (t >= edges_.back()) return at_edges_.back();
    link_chance here =
        from_edge(t, static_cast<std::size_t>(std::upper_bound(edges_.begin(), edges_.end(), t) -
                                              edges_.begin()));
    const double own = shape_(t);
    here.slope = own < 0.5 ? here.chance - own : (1 - own) - here.complement;
    return here;
  }

private:
  static void append_edges(std::vector<double>& edges, int unit, int panels_per_unit) {
    cover_unit(unit, panels_per_unit, [&](double from, double to, int panels) {
      for (int i = 1; i <= panels; ++i) edges.push_back(from + (to - from) * i / panels);
    });
  }

  link_chance from_edge(double t, std::size_t index) const {
    const double width = edges_[index] - t;
    const double decay = std::exp(-width);
    link_chance sum{decay * at_edges_[index].chance, decay * at_edges_[index].complement, 0};
    for (const gauss_node& node : gauss_nodes) {
      for (const double side : {-1.0, 1.0}) {
        const double step = width / 2 * (1 + side * node.place);
        const double probability = shape_(t + step);
        const double weight = width / 2 * node.weight * std::exp(-step);
        sum.chance += weight * probability;
        sum.complement += weight * (1 - probability);
      }
    }
    return sum;
  }

  integrand shape_;
  std::vector<double> edges_;
  std::vector<double> kinks_;
  std::vector<link_chance> at_edges_;
  link_chance at_start_{};
};

/// The curve of a link that is `at_sum(s)` where the scores sum to s >= start, and 0 below.
inline link_chance_curve shaped_curve(const integrand& at_sum, double start, double least) {
  const shaped_link_chance table([at_sum, start](double t) { return at_sum(start + t); });
  link_chance_curve curve = curve_about(start, least, table);
  curve.kinks.insert(curve.kinks.end(), table.kinks().begin(), table.kinks().end());
  return curve;
}

template <class Shape>
link_chance_curve curve_of(const threshold_kernel<Shape>& kernel, double least) {
  if (kernel.is_hard || kernel.threshold == infinity) return hard_curve(kernel.threshold, least);
  const auto at_sum = [kernel, above = std::nextafter(kernel.threshold, infinity)](double s) {
    const double value = kernel((std::max)(s, above), 0.0);
    if (!is_probability(value)) {
      reject<std::domain_error>("threshold", "the shape at z = " + show(kernel.scale.pair_value(s)),
                                value, "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  };
  return shaped_curve(at_sum, (std::max)(kernel.threshold, least), least);
}

/// For the kernel of a user's link that depends on the sum of the scores.
template <class Kernel>
link_chance_curve curve_of(const Kernel& kernel, double least) {
  const auto at_sum = [kernel](double s) {
    const auto value = static_cast<double>(kernel(s / 2, s / 2));
    if (!is_probability(value)) {
      reject<std::domain_error>("link", "its value where the scores sum to " + show(s), value,
                                "a probability, in [0, 1]");
    }
    return clamp_probability(value);
  };
  return shaped_curve(at_sum, least, least);
}

}  // namespace boost_hv::detail

#endif
