// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_UNIT_DEGREE_HPP
#define BOOST_HV_DETAIL_THEORY_UNIT_DEGREE_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/theory/degree_law.hpp>
#include <boost_hv/detail/theory/link_chance.hpp>
#include <boost_hv/detail/theory/numerics/quadrature.hpp>
#include <boost_hv/detail/theory/numerics/root_between.hpp>
#include <boost_hv/detail/theory/numerics/scanning_integral.hpp>
#include <boost_hv/detail/theory/score_average.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>

namespace boost_hv::detail {

// The threshold under which the least fit vertex has an expected degree of 1.

/// Integrals that find every feature of a shape that is 0.005 wide.
struct scanning_rules {
  static double over_scores(const integrand& shape) {
    return scan_scores(shape, fine_scan, 1e-13).value;
  }

  static double between(const integrand& function, double from, double to, double rest) {
    scanning_integral integral(function);
    integral.cover(from, to, fine_scan / 8);
    integral.refine_within(4000, 1e-13, 1e-13 * rest);
    const estimate whole{integral.sum().value + rest, integral.sum().error};
    if (!whole.is_within(accepted_error)) reject_unconverged(whole.error / whole.value);
    return integral.sum().value;
  }
};

/// The integrals that stream_version 1 is defined by. They can miss a narrow feature.
struct pinned_rules {
  static double over_scores(const integrand& shape) {
    adaptive_integral integral([&](double t) { return std::exp(-t) * shape(t); });
    integral.cover({0, 0x1p-12, 0x1p-10, 0x1p-8, 0x1p-6, 0x1p-4});
    for (int step = 0; 8 * step < last_score; ++step) {
      const double end = 8.0 * (step + 1);
      integral.cover(even_edges(step == 0 ? 0x1p-4 : end - 8, end, 32));
      double rough = 0;
      for (const panel& each : integral.panels()) rough += each.value;
      if (std::exp(-end) <= 1e-12 * rough / 100) break;
    }
    return integral.refine(1e-12);
  }

  static double between(const integrand& function, double from, double to, double rest) {
    adaptive_integral integral(function);
    integral.cover({from, to});
    return integral.refine(1e-12, rest);
  }
};

template <class Rules>
double search_unit_degree(const integrand& shape, double n) {
  const double highest = std::log(n);
  const integrand weighted = [&](double s) { return std::exp(highest - s) * shape(s); };
  // No shape exceeds 1, so the root is at most ln n. Small steps down keep the search near the
  // root.
  double degree = Rules::over_scores([&](double t) { return shape(highest + t); });
  if (degree >= 1 - 1e-11) return highest;
  for (int step = 0; highest - step / 8.0 > 0; ++step) {
    const double high = highest - step / 8.0;
    const double low = (std::max)(high - 0.125, 0.0);
    const auto excess = [&](double threshold) {
      return degree + Rules::between(weighted, threshold, high, degree) - 1;
    };
    const double at_low = excess(low);
    if (at_low >= 0) return root_between(excess, low, high);
    degree = at_low + 1;
  }
  reject("size_independent_delta", "the least fit vertex's degree", 1,
         "in the reachable range [0, " + show(degree) + "] of this shape");
}

/// The threshold above which the integral of exp(-s) shape(s) is 1 / n. Seeded graphs depend on its
/// every bit, so the pinned rules give it whenever a scan confirms them.
inline double unit_degree_threshold(const integrand& shape, double n) {
  const double scanned = search_unit_degree<scanning_rules>(shape, n);
  std::uint64_t calls = 0;
  const auto limited = [&](double s) {
    if (++calls > 60'000'000) reject_unconverged(1);
    return shape(s);
  };
  try {
    const double pinned = search_unit_degree<pinned_rules>(limited, n);
    return std::abs(pinned - scanned) <= 1e-6 ? pinned : scanned;
  } catch (const std::logic_error&) {
    return scanned;
  }
}

/// The threshold at which a random pair has this chance. Seeded graphs depend on its every bit.
inline double soft_threshold_for(double sharpness, double edge_chance) {
  const auto excess = [&](double threshold) {
    const double chance = mean_link_chance(curve_of(soft_kernel{sharpness, threshold}, 0));
    return std::log((std::max)(chance, std::numeric_limits<double>::denorm_min()) / edge_chance);
  };
  // The link at a sum of 0 is a lower bound, which puts the root above this.
  const double low = (std::log1p(-edge_chance) - std::log(edge_chance)) / sharpness;
  if (excess(low) <= 0) return low;
  double width = 4;
  while (excess(low + width) > 0) width *= 2;
  return root_between(excess, low, low + width);
}

}  // namespace boost_hv::detail

#endif
