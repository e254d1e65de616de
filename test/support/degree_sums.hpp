// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_DEGREE_SUMS_HPP
#define BOOST_HV_TEST_SUPPORT_DEGREE_SUMS_HPP

#include "common.hpp"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

using numbers = std::vector<double>;

/// A threshold graph in which nearly every vertex is on a level of its own.
inline numbers nested(std::size_t n) {
  return values_from(n, [n](std::size_t v) { return real(v + (2 * v < n - 1 ? 1 : 0)); });
}

inline numbers reversed(const numbers& values) { return {values.rbegin(), values.rend()}; }

/// What the manual promises of a fitted number.
struct tolerance {
  double relative;
  double absolute;

  bool allows(double found, double wanted) const {
    return std::abs(found - wanted) <= relative * wanted + absolute;
  }
};

inline constexpr tolerance in_interior{1e-6, 0};
inline constexpr tolerance on_boundary{0, 1e-4};

/// A vertex's expected degree, pair by pair.
inline double summed(const hv::graph_sample& sample, bool as_target, std::uint64_t v) {
  double sum = 0;
  for (std::uint64_t other = 0; other < sample.num_vertices(); ++other) {
    sum += as_target ? sample.probability(other, v) : sample.probability(v, other);
  }
  return sum;
}

inline numbers summed(const hv::graph_sample& sample, bool as_target) {
  return values_from(static_cast<std::size_t>(sample.num_vertices()),
                     [&](std::size_t v) { return summed(sample, as_target, v); });
}

/// Checks every stride-th vertex.
inline boost::test_tools::assertion_result have_degrees(const hv::graph_sample& sample,
                                                        const numbers& out, const numbers& in,
                                                        tolerance allowed, std::size_t stride = 1) {
  boost::test_tools::assertion_result result(sample.num_vertices() == out.size());
  for (std::size_t v = 0; result && v < out.size(); v += stride) {
    for (const bool as_target : {false, true}) {
      const double found = summed(sample, as_target, v);
      const double wanted = (as_target ? in : out)[v];
      if (allowed.allows(found, wanted)) continue;
      result = false;
      result.message() << "vertex " << v << " expects " << found << ", not " << wanted << ". ";
    }
  }
  return result;
}

/// FNV-1a over the edges in order.

#endif
