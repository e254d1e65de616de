// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_REACH_FILTER_HPP
#define BOOST_HV_DETAIL_SPACE_REACH_FILTER_HPP

#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/error.hpp>
#include <boost_hv/detail/support/run_tasks.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost_hv::detail {

/// How a decaying link trades value for distance: a pair's f stays the same if a score, or the
/// logarithm of a weight, rises by `rate` while the logarithm of the squared distance rises by 1.
struct decay_rate {
  double rate = 0;  ///< 0 for a link that is not known to do so.
  bool of_logarithm = false;
};

/// Decides nearly all tries without the link. Under a decaying link f depends only on d^2 / (r r'),
/// where each vertex has its reach r. A try's uniform begins with a random byte, and for each byte
/// two limits on that ratio say where f is surely above the uniform, and where surely below.
///
/// A reach that is NaN fails both tests, which leaves the pair to the link.
class reach_filter {
public:
  static constexpr std::size_t levels = 256;

  std::array<double, levels> inner{};  ///< Below this, f is at least (byte + 1) / 256.
  std::array<double, levels> outer{};  ///< Above this, f is at most byte / 256.
  /// A squared distance, in radii on a sphere, is at most s (1 + bend s) for the squared chord s.
  double bend;

  /// Sets the reach of each site.
  template <std::size_t Axes>
  reach_filter(site_forest<Axes>& forest, const spatial_law& law, const decay_rate& decay,
               unsigned threads)
      : bend(forest.space.is_sphere() ? 0.3669 : 0) {
    // For fewer vertices, the limits take longer than the graph.
    if (decay.rate == 0 || forest.size() < 128) {
      for (site<Axes>& each : forest.sites) each.reach = no_reach;
      return;
    }
    // A vertex of this value has a reach of 1.
    const double middle = forest.sites[forest.size() / 4 * 3].value;
    find_limits(law, middle, forest.space.is_sphere() ? forest.space.radius : 1);
    const auto position = [&](double value) {
      return (decay.of_logarithm ? std::log(value) : value) / decay.rate;
    };
    // Further out, the link's own rounding would pass the margin.
    const double farthest = 1e7 - (decay.of_logarithm ? 1 / decay.rate : 0);
    const double origin = position(middle);
    const std::uint32_t block = 1 << 16;
    run_tasks(
        threads, (forest.size() + block - 1) / block, [&](std::uint64_t task, unsigned /*worker*/) {
          const auto first = static_cast<std::uint32_t>(task) * block;
          for (std::uint32_t rank = first; rank < (std::min)(first + block, forest.size());
               ++rank) {
            const double exponent = position(forest.sites[rank].value) - origin;
            const bool is_safe = std::abs(exponent) < 80 && std::abs(origin) < farthest;
            forest.sites[rank].reach = is_safe ? static_cast<float>(std::exp(exponent)) : no_reach;
          }
        });
  }

private:
  static constexpr float no_reach = std::numeric_limits<float>::quiet_NaN();
  /// Covers the rounding of two reaches to single precision.
  static constexpr double margin = 1e-6;

  // Bisects all levels at once. The range leaves room for the two reaches.
  void find_limits(const spatial_law& law, double middle, double unit) {
    constexpr double least = 0x1p-512;
    constexpr double most = 0x1p512;
    std::array<std::uint64_t, levels + 1> near;
    std::array<pair_in_space, levels + 1> pairs;
    std::array<double, levels + 1> chances;
    near.fill(bits_of(least));
    std::uint64_t step = bits_of(most) - bits_of(least);
    while (step > std::uint64_t{1} << 32) {
      step /= 2;
      for (std::size_t level = 0; level <= levels; ++level) {
        pairs[level] = {middle, middle, unit * std::sqrt(from_bits(near[level] + step))};
      }
      law.evaluate(pairs.data(), pairs.size(), chances.data());
      for (std::size_t level = 0; level <= levels; ++level) {
        const bool is_reached =
            level == 0 ? chances[level] > 0 : chances[level] * levels >= to_double(level);
        near[level] += is_reached ? step : 0;
      }
    }
    for (std::size_t byte = 0; byte < levels; ++byte) {
      const double reached = from_bits(near[byte + 1]);
      const double missed = from_bits(near[byte] + step);
      inner[byte] = reached > least ? reached * (1 - margin) : 0;
      outer[byte] = missed < most ? missed * (1 + margin) : infinity;
    }
  }
};

}  // namespace boost_hv::detail

#endif
