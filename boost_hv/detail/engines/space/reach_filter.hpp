// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_REACH_FILTER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_REACH_FILTER_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/engines/space/site_tree.hpp>
#include <boost_hv/detail/vertices/metric.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <vector>

namespace boost_hv::detail {

/// Tables that bound a decaying link, and so spare it nearly all calls. Its f depends only on the
/// ratio d^2 / (r r'), where each vertex has a reach r. On a sphere, d is in radii. Under within
/// and waxman every reach is 1.
///
/// A vertex that the tables cannot serve has a reach of NaN. That fails every test, and so leaves
/// its pairs to the link.
class reach_filter {
public:
  static constexpr std::size_t levels = 256;

  // By the first byte of a pair's uniform.
  std::array<double, levels> inner{};  ///< Below this ratio, f is at least (byte + 1) / 256.
  /// Above this, in typical distances, f is at most byte / 256.
  std::array<float, levels> outer{};

  /// The largest outer limit of the bytes with one coarse_index. It fits in two vector registers.
  std::array<float, 32> coarse_outer{};

  /// Four steps an octave: the low bits of a float's exponent, and its first two digits.
  static constexpr unsigned coarse_shift = 21;
  static std::size_t coarse_index(std::size_t byte) {
    const std::size_t from_1_to_255 = byte + 1 - byte / 128;
    const auto rounded = static_cast<float>(from_1_to_255);
    std::uint32_t bits = 0;
    std::memcpy(&bits, &rounded, sizeof bits);
    return (bits >> coarse_shift) % 32;
  }

  /// Where f is about a half for a pair whose reaches are 1.
  double typical_distance = 1;

  /// A hard link needs no random bytes. For it, these are a long list of 0s and their outer limits.
  std::vector<std::uint8_t> hard_bytes;
  std::vector<float> hard_ratios;

  /// For a squared chord s, the squared distance is from s to s (1 + bend s). On a sphere
  /// the antipodes decide it: (pi^2 / 4 - 1) / 4.
  double bend;

  /// Sets the reach of each site and node.
  reach_filter(site_forest& forest, const pair_law& law, unsigned threads)
      : bend(forest.space.is_sphere() ? 0.3669 : 0), decay_(law.form.decay) {
    if (decay_.rate > 0 && forest.size() >= least_sites) {
      const probe at{law,
                     forest.typical_value.value_or(forest.sites[forest.sites.size() / 4 * 3].value),
                     forest.space.is_sphere() ? forest.space.radius : 1};
      find_limits(at);
      fill_steps(at);
      if (decay_.is_hard) {
        hard_bytes.resize(node_plan::most_tries);
        hard_ratios.resize(node_plan::most_tries, outer[0]);
      }
      // Further out, the link's own rounding would pass the margin.
      const double origin = position_of(at.value);
      if (std::abs(origin) + (decay_.of_logarithm ? 1 / decay_.rate : 0) < 1e7) origin_ = origin;
    }
    in_stretches(threads, forest.size(), vertices_per_task,
                 [&](std::size_t first, std::size_t end) {
                   for (std::size_t i = first; i < end; ++i)
                     forest.sites[i].reach = reach_of(forest.sites[i].value);
                 });
    in_stretches(threads, forest.nodes.size(), vertices_per_task,
                 [&](std::size_t first, std::size_t end) {
                   for (std::size_t i = first; i < end; ++i)
                     forest.nodes[i].top_reach = reach_of(forest.nodes[i].top_value);
                 });
  }

  /// Bounds on f over a narrow range of the ratio. The upper one is rounded as a law's bounds are.
  struct step {
    double lower;
    double upper;
  };

  /// Null if the tables do not know.
  const step* step_at(double ratio) const {
    const std::uint64_t index = (std::max)(bits_of(ratio) >> step_shift, first_step_) - first_step_;
    return index < step_count_ ? steps_.data() + index : nullptr;
  }

  /// What is known of f for two sites.
  BOOST_FORCEINLINE step bounds_for(double squared_chord, double reaches) const {
    const double ratio = squared_chord / reaches;
    const step* const nearest = step_at(ratio);
    const step* const farthest = bend == 0 ? nearest : step_at(ratio * (1 + bend * squared_chord));
    return farthest != nullptr ? step{farthest->lower, nearest->upper} : step{0, infinity};
  }

private:
  /// For fewer, the tables take longer than the graph.
  static constexpr std::uint32_t least_sites = 128;
  /// Covers the rounding of two reaches to single precision.
  static constexpr double margin = 1e-6;
  /// The range of the ratio, which leaves room for the two reaches.
  static constexpr double least_ratio = 0x1p-512;
  static constexpr double most_ratio = 0x1p512;
  /// The steps are a double's exponent and its first four digits.
  static constexpr int step_shift = 48;
  static constexpr std::size_t steps_per_octave = 16;

  /// Two vertices of one value, whose reach is 1.
  struct probe {
    const pair_law& law;
    double value;
    double unit;

    pair_query at(double ratio) const { return {value, value, unit * std::sqrt(ratio)}; }
  };

  double position_of(double value) const {
    return (decay_.of_logarithm ? std::log(value) : value) / decay_.rate;
  }

  float reach_of(double value) const {
    const double exponent = position_of(value) - origin_;
    if (exponent == 0) return 1;
    return std::abs(exponent) < 30 ? static_cast<float>(std::exp(exponent))
                                   : std::numeric_limits<float>::quiet_NaN();
  }

  // Waxman's f need not reach a half, so its length sets the scale.
  double ratio_of_length(const probe& pair) const {
    const double length = decay_.length / pair.unit;
    return std::clamp(length * length, least_ratio, most_ratio);
  }

  // Finds for each level the last ratio at which f is still level / 256. All levels are bisected
  // at once, until they are as close as the margin.
  void find_limits(const probe& pair) {
    std::array<std::uint64_t, levels + 1> last_met;
    std::array<pair_query, levels + 1> pairs;
    std::array<double, levels + 1> chances;
    last_met.fill(bits_of(least_ratio));
    std::uint64_t width = bits_of(most_ratio) - bits_of(least_ratio);
    while (width > std::uint64_t{1} << 32) {
      width /= 2;
      for (std::size_t level = 0; level <= levels; ++level)
        pairs[level] = pair.at(from_bits(last_met[level] + width));
      pair.law.probabilities(pairs.data(), pairs.size(), chances.data());
      for (std::size_t level = 0; level <= levels; ++level) {
        const bool meets_level = chances[level] > 0 && chances[level] * levels >= to_double(level);
        last_met[level] += meets_level ? width : 0;
      }
    }
    const double typical =
        decay_.length < infinity ? ratio_of_length(pair) : from_bits(last_met[levels / 2]);
    typical_distance = std::sqrt(typical);
    for (std::size_t byte = 0; byte < levels; ++byte) {
      const double within = from_bits(last_met[byte + 1]);
      const double beyond = from_bits(last_met[byte] + width);
      inner[byte] = within > least_ratio ? within * (1 - margin) : 0;
      const double scaled = (std::max)(beyond * (1 + margin) / typical, 0x1p-20);
      outer[byte] = beyond < most_ratio && scaled < 0x1p100
                        ? static_cast<float>(scaled)
                        : std::numeric_limits<float>::infinity();
      float& coarse = coarse_outer[coarse_index(byte)];
      coarse = (std::max)(coarse, outer[byte]);
    }
  }

  // From a little below the ratio at which f is about a half. The first step starts at 0.
  void fill_steps(const probe& pair) {
    const double half = decay_.length < infinity ? ratio_of_length(pair) : inner[levels / 2];
    if (half == 0) return;
    first_step_ = (bits_of(half) >> step_shift) - 4 * steps_per_octave;
    step_count_ = 80 * steps_per_octave;
    std::vector<pair_query> nearest;
    std::vector<pair_query> farthest;
    for (std::uint64_t index = first_step_; index < first_step_ + step_count_; ++index) {
      nearest.push_back(
          pair.at(index == first_step_ ? 0 : from_bits(index << step_shift) * (1 - margin)));
      farthest.push_back(pair.at(from_bits((index + 1) << step_shift) * (1 + margin)));
    }
    std::vector<double> upper(nearest.size());
    std::vector<double> lower(nearest.size());
    bound_corners(pair.law, nearest.data(), nearest.size(), upper.data());
    pair.law.probabilities(farthest.data(), farthest.size(), lower.data());
    for (std::size_t i = 0; i < upper.size(); ++i) steps_.push_back({lower[i], upper[i]});
  }

  decay_rate decay_;
  double origin_ = std::numeric_limits<double>::quiet_NaN();
  std::uint64_t first_step_ = 0;
  std::uint64_t step_count_ = 0;
  std::vector<step> steps_;
};

/// The bound on f for all pairs of two clusters.
struct cluster_bounds {
  metric space;
  const pair_law& law;
  const reach_filter& filter;

  BOOST_FORCEINLINE double operator()(const cluster& sources, const cluster& targets) const {
    const double reaches = static_cast<double>(sources.top_reach) * targets.top_reach;
    const reach_filter::step* const step =
        filter.step_at(space.squared_chord(sources.bounds, targets.bounds) / reaches);
    return BOOST_LIKELY(step != nullptr) ? step->upper : from_law(sources, targets);
  }

  BOOST_NOINLINE double from_law(const cluster sources, const cluster targets) const {
    const pair_query corner{sources.top_value, targets.top_value,
                            space.gap(sources.bounds, targets.bounds)};
    double bound = 0;
    bound_corners(law, &corner, 1, &bound);
    return bound;
  }
};

}  // namespace boost_hv::detail

#endif
