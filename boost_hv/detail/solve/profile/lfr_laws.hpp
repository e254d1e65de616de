// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_LAWS_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_LAWS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/solve/profile/lfr_realisable.hpp>
#include <boost_hv/graph_profile.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

// The degrees and group sizes of the LFR benchmark.

namespace boost_hv::detail {

inline std::size_t draw_index(random_stream& stream, std::size_t size) {
  return static_cast<std::size_t>(wide_product(stream(), size).high);
}

/// Moves random numbers by 1 at a time, within [least, most], until they add up to `sum`, and sorts
/// them in descending order. The bounds must allow that sum.
inline void nudge_to_sum(whole_numbers& numbers, std::int64_t sum, std::uint32_t least,
                         std::uint32_t most, random_stream& stream) {
  const std::int64_t missing = sum - sum_of(numbers);
  std::size_t movable = numbers.size();  // Those after it are at their bound.
  for (std::int64_t left = std::abs(missing); left > 0;) {
    std::uint32_t& number = numbers[draw_index(stream, movable)];
    if (number == (missing > 0 ? most : least)) {
      std::swap(number, numbers[--movable]);
    } else {
      number = missing > 0 ? number + 1 : number - 1;
      --left;
    }
  }
  std::sort(numbers.begin(), numbers.end(), std::greater<>());
}

/// A distribution on the whole numbers from `most` down.
struct falling_law {
  std::uint32_t most;
  std::vector<double> weight_so_far;

  void add(double weight) {
    weight_so_far.push_back(weight + (weight_so_far.empty() ? 0 : weight_so_far.back()));
  }

  std::uint32_t least() const {
    return most - static_cast<std::uint32_t>(weight_so_far.size() - 1);
  }

  /// The number above which lies this share of the weight.
  std::uint32_t quantile(double share) const {
    const auto found = std::upper_bound(weight_so_far.begin(), weight_so_far.end() - 1,
                                        share * weight_so_far.back());
    return most - static_cast<std::uint32_t>(found - weight_so_far.begin());
  }
};

/// The power law goes down from the greatest degree until its mean is the wanted one, for which the
/// last degree gets only a part of its weight.
inline falling_law lfr_degree_law(const lfr_settings& settings) {
  const double mean = settings.mean_degree;
  falling_law law{static_cast<std::uint32_t>(settings.max_degree), {}};
  double surplus = 0;  // The weighted sum of degree - mean.
  for (std::uint32_t degree = law.most; degree > 0; --degree) {
    const double weight = std::pow(mean / degree, settings.degree_exponent);
    if (degree < mean && surplus <= weight * (mean - degree)) {
      law.add(surplus / (mean - degree));
      return law;
    }
    law.add(weight);
    surplus += weight * (degree - mean);
  }
  const double least_mean = mean + surplus / law.weight_so_far.back();
  if (least_mean > mean * (1 + 1e-9)) {
    reject("lfr_profile", "mean_degree", mean,
           "at least " + show(std::ceil(least_mean * 100) / 100) +
               ", which a least degree of 1 gives. Or lower max_degree, or raise degree_exponent");
  }
  return law;
}

inline falling_law lfr_size_law(const lfr_settings& settings) {
  falling_law law{static_cast<std::uint32_t>((std::min)(settings.max_group, settings.n)), {}};
  for (std::uint32_t size = law.most; size >= settings.min_group; --size) {
    law.add(std::pow(to_double(settings.min_group) / size, settings.group_exponent));
  }
  return law;
}

/// Descending, with the given sum. One degree comes from each n-th of the law, so that little needs
/// nudging however heavy the tail.
inline whole_numbers draw_lfr_degrees(const falling_law& law, std::size_t n, std::int64_t sum,
                                      random_stream& stream) {
  whole_numbers degrees(n);
  for (std::size_t v = 0; v < n; ++v) {
    degrees[v] = law.quantile((to_double(v) + stream.uniform()) / to_double(n));
  }
  nudge_to_sum(degrees, sum, law.least(), law.most, stream);
  return degrees;
}

/// Descending, with the sum n, and at least `fewest` in number if the least size allows.
inline whole_numbers draw_lfr_sizes(const falling_law& law, std::size_t n, std::size_t fewest,
                                    random_stream& stream) {
  fewest = (std::max)(fewest, (n - 1) / law.most + 1);
  whole_numbers sizes;
  for (std::uint64_t sum = 0; sizes.size() < n / law.least();) {
    const std::uint32_t size = law.quantile(stream.uniform());
    if (sizes.size() >= fewest && sum + size / 2 >= n) break;
    sizes.push_back(size);
    sum += size;
  }
  nudge_to_sum(sizes, static_cast<std::int64_t>(n), law.least(), law.most, stream);
  return sizes;
}

}  // namespace boost_hv::detail

#endif
