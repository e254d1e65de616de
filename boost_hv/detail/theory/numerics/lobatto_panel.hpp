// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_LOBATTO_PANEL_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_LOBATTO_PANEL_HPP

#include <array>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// Lobatto's rule of nine nodes on [0, 1]. They are at most 0.182 apart, and include the ends.
struct lobatto_panel {
  static constexpr std::size_t size = 9;
  static constexpr std::array<double, size> nodes{
      0,   0.0501210022942699, 0.1614068602446311, 0.3184412680869109,
      0.5, 0.6815587319130891, 0.8385931397553689, 0.9498789977057301,
      1};

  static double node(double from, double to, std::size_t index) {
    return index == size - 1 ? to : from + (to - from) * nodes[index];
  }

  double from;
  double to;
  std::array<double, size> samples;
  double value = 0;
  double error = 0;

  /// The error is that of the last two Legendre terms. One is odd, since steps that lie evenly
  /// about the middle deceive every pair of symmetric rules.
  void evaluate() {
    const std::array<double, size>& f = samples;
    const double ends = f[8] + f[0];
    const double outer = f[7] + f[1];
    const double middle = f[6] + f[2];
    const double inner = f[5] + f[3];
    const double eighth = ends / 36 - 0.06780186853390578 * outer + 0.08732740318609454 * middle -
                          0.09809696322361733 * inner + 0.10158730158730159 * f[4];
    const double seventh = (f[8] - f[0]) / 36 - 0.06100527331721842 * (f[7] - f[1]) +
                           0.05913691926292551 * (f[6] - f[2]) - 0.0356207204948098 * (f[5] - f[3]);
    value = (to - from) / 2 *
            (ends / 36 + 0.1654953615608055 * outer + 0.2745387125001617 * middle +
             0.3464285109730463 * inner + 0.3715192743764172 * f[4]);
    error = (to - from) * (2 * std::abs(eighth) + 3.75 * std::abs(seventh));
  }
};

}  // namespace boost_hv::detail

#endif
