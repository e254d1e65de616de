// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_SEARCH_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_SEARCH_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/solve/profile/lfr_laws.hpp>
#include <boost_hv/detail/solve/profile/lfr_layout.hpp>
#include <boost_hv/detail/solve/profile/lfr_realisable.hpp>
#include <boost_hv/graph_profile.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Refuses the settings that are wrong whatever is drawn.
inline const lfr_settings& checked(const lfr_settings& settings) {
  const char* const where = "lfr_profile";
  const std::size_t n = settings.n;
  if (n < 2) reject(where, "n", show_count(n), "at least 2");
  if (std::uint64_t{n} >> 31 != 0)
    reject<std::length_error>(where, "n", show_count(n), "from 2 to 2147483647");
  const auto require_count = [&](const char* name, std::size_t count, std::size_t most,
                                 const char* bound) {
    if (count < 1 || count > most) {
      reject(where, name, show_count(count),
             std::string("from 1 to ") + bound + ", which is " + show_count(most));
    }
  };
  const auto require_within = [&](const char* name, double value, double least, double most) {
    if (!(value >= least && value <= most))
      reject(where, name, value, "in [" + show(least) + ", " + show(most) + "]");
  };
  require_count("max_degree", settings.max_degree, n - 1, "n - 1");
  if (!(settings.mean_degree >= 1 && settings.mean_degree <= to_double(settings.max_degree))) {
    reject(where, "mean_degree", settings.mean_degree,
           "from 1 to max_degree, which is " + show_count(settings.max_degree));
  }
  require_count("min_group", settings.min_group, settings.max_group, "max_group");
  require_count("min_group", settings.min_group, n, "n");
  require_within("degree_exponent", settings.degree_exponent, 0, 100);
  require_within("group_exponent", settings.group_exponent, 0, 100);
  require_within("mixing", settings.mixing, 0, 1);
  require_within("clustering", settings.clustering, 0, 1);
  const std::size_t most_groups = n / settings.min_group;
  if (const std::size_t least = (n - 1) / most_groups + 1; settings.max_group < least) {
    reject(where, "max_group", show_count(settings.max_group),
           "at least " + show_count(least) + " for the sizes to add up to n. Or lower min_group");
  }
  if (most_groups == 1 && settings.mixing > mixing_tolerance) {
    reject(where, "min_group", show_count(settings.min_group),
           "at most half of n, as mixing needs two groups");
  }
  return settings;
}

/// Draws layouts until one meets the settings well. Where few groups or large hubs make that a
/// matter of luck, it takes the best of a bounded number.
class lfr_search {
public:
  explicit lfr_search(const lfr_settings& settings)
      : settings_(checked(settings)),
        wanted_sum_(settings.mean_degree * to_double(settings.n)),
        degree_law_(lfr_degree_law(settings)),
        size_law_(lfr_size_law(settings)) {}

  graph_profile run(const random_key& key) {
    random_stream stream(key, 0);
    const std::int64_t sum = even_sum();
    const std::size_t cheap_tries = (std::min<std::size_t>)(400, 400'000 / settings_.n);
    std::optional<lfr_layout> best;
    double least_cost = infinity;
    for (std::size_t tried = 1;; ++tried) {
      // A mixing near 0 may leave too few edges outside to pair them, and then 0 itself will do.
      const double mixing =
          settings_.mixing <= mixing_tolerance && tried % 2 == 0 ? 0 : settings_.mixing;
      const whole_numbers degrees = draw_lfr_degrees(degree_law_, settings_.n, sum, stream);
      const whole_numbers sizes =
          draw_lfr_sizes(size_law_, settings_.n, mixing > 0 ? 2 : 1, stream);
      lfr_layout layout(degrees, sizes, mixing, degree_law_.most, stream);
      const double cost = cost_of(layout) + (mixing == settings_.mixing ? 0 : 1);
      if (cost < least_cost && has_outside_graph(layout)) {
        best = std::move(layout);
        least_cost = cost;
      }
      if (best && (least_cost <= 0.002 || tried >= cheap_tries)) return shuffled(*best, stream);
      // With many groups, one try is much like another.
      if (!best && tried >= (std::max<std::size_t>)(cheap_tries, sizes.size() < 100 ? 10 : 2)) {
        refuse(degrees, sizes);
      }
    }
  }

private:
  static constexpr double most_astray = 0.05;  // The share of vertices that may miss their mixing.

  bool meets_mean(double sum) const { return std::abs(sum - wanted_sum_) <= 0.01 * wanted_sum_; }

  std::int64_t even_sum() const {
    const std::uint64_t most = std::uint64_t{settings_.n} * settings_.max_degree;
    const std::uint64_t sum = 2 * (std::min)(to_count(wanted_sum_ / 2 + 0.5), most / 2);
    if (sum < settings_.n || !meets_mean(to_double(sum))) {
      reject("lfr_profile", "mean_degree", settings_.mean_degree,
             "such that n times it is an even number, within 1% and with no vertex left over");
    }
    return static_cast<std::int64_t>(sum);
  }

  // How far a layout is from the settings. Infinity is too far.
  double cost_of(const lfr_layout& layout) {
    double sum = 0;
    double outside = 0;
    double astray = 0;
    double most_of_a_group = 0;
    for (std::size_t g = 0; g < layout.groups(); ++g) {
      const double before = outside;
      for (std::size_t v = layout.start[g]; v < layout.start[g + 1]; ++v) {
        const double degree = layout.degree[v];
        if (degree == 0) return infinity;
        sum += degree;
        outside += degree - layout.inside[v];
        astray += std::abs(degree * (1 - settings_.mixing) - layout.inside[v]) > 1 + 1e-6;
      }
      most_of_a_group = (std::max)(most_of_a_group, outside - before);
    }
    astray /= to_double(settings_.n);
    const double miss = std::abs(outside / sum - settings_.mixing);
    if (!meets_mean(sum) || astray > most_astray || miss > mixing_tolerance) return infinity;
    // Near half, the other groups could hardly link to each other.
    const bool has_dominant_group = layout.groups() > 2 && most_of_a_group > 0.45 * outside;
    return astray + miss + std::abs(sum / wanted_sum_ - 1) + (has_dominant_group ? 0.01 : 0);
  }

  bool has_outside_graph(const lfr_layout& layout) {
    whole_numbers outside = layout.degree;
    for (std::size_t v = 0; v < outside.size(); ++v) outside[v] -= layout.inside[v];
    const bool passes = outside_degree_test(std::move(outside), layout.start).passes(steps_left_);
    lacked_partners_ = lacked_partners_ || !passes;
    return passes;
  }

  // In random order, so that a vertex's number tells nothing of its group or degree.
  graph_profile shuffled(const lfr_layout& layout, random_stream& stream) const {
    const std::size_t n = settings_.n;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> order(n);  // Each vertex with its group.
    for (std::uint32_t v = 0, g = 0; v < n; ++v) {
      if (v == layout.start[g + 1]) ++g;
      order[v] = {v, g};
      std::swap(order[v], order[draw_index(stream, v + std::size_t{1})]);
    }
    graph_profile profile{std::vector<std::size_t>(n), std::vector<double>(n),
                          std::vector<double>(n), settings_.clustering};
    for (std::size_t i = 0; i < n; ++i) {
      const auto [v, g] = order[i];
      profile.group[i] = g;
      profile.inside_degree[i] = layout.inside[v];
      profile.outside_degree[i] = layout.degree[v] - layout.inside[v];
    }
    return profile;
  }

  // The least mixing, in hundredths, at which the inside degrees fit the groups' sizes with a
  // margin.
  double least_mixing(const whole_numbers& degrees, const whole_numbers& sizes) const {
    const auto fits = [&](double mixing) {
      double overflow = 0;
      double astray = 0;
      const std::uint32_t* degree = degrees.data();
      for (const std::uint32_t size : sizes) {
        for (std::uint32_t member = 0; member < size; ++member) {
          const double excess = *degree++ * (1 - mixing) - (size - 1);
          overflow += (std::max)(0.0, excess);
          astray += excess > 0;
        }
      }
      return overflow <= mixing_tolerance * wanted_sum_ &&
             astray <= 0.8 * most_astray * to_double(settings_.n);
    };
    int fails = -1;
    int passes = 100;
    while (passes - fails > 1) {
      const int middle = (passes + fails) / 2;
      (fits(middle / 100.0) ? passes : fails) = middle;
    }
    return passes / 100.0;
  }

  [[noreturn]] void refuse(const whole_numbers& degrees, const whole_numbers& sizes) const {
    std::string rule = "one that a simple graph with these degrees and groups can have. ";
    if (const double least = least_mixing(degrees, sizes); least > settings_.mixing) {
      rule = "about " + show(least) +
             " or more for the inside edges to fit in these groups. Or raise min_group or "
             "max_group, or lower mean_degree or max_degree";
    } else if (lacked_partners_) {
      rule +=
          "Edges between groups lack partners: lower mixing, max_group or max_degree, or raise n";
    } else {
      rule += "Lower max_degree, or raise min_group or n";
    }
    reject("lfr_profile", "mixing", settings_.mixing, rule);
  }

  lfr_settings settings_;
  double wanted_sum_;
  falling_law degree_law_;
  falling_law size_law_;
  std::int64_t steps_left_ = 300'000'000;
  bool lacked_partners_ = false;
};

}  // namespace boost_hv::detail

#endif
