// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"
#include "support/realisable.hpp"

#include <boost_hv/lfr_profile.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

namespace {
namespace lfr {

hv::graph_profile drawn(unsigned seed, const hv::lfr_settings& settings) {
  boost::mt19937 gen(seed);
  return hv::lfr_profile(gen, settings);
}

std::string text_of(const hv::lfr_settings& s) {
  std::string text;
  for (const double each : {real(s.n), s.mean_degree, real(s.max_degree), s.degree_exponent,
                            real(s.min_group), real(s.max_group), s.group_exponent, s.mixing}) {
    text += std::to_string(each) + " ";
  }
  return text;
}

/// The inside degrees of each group.
std::vector<std::vector<int>> by_group(const hv::graph_profile& profile) {
  std::vector<std::vector<int>> groups(
      *std::max_element(profile.group.begin(), profile.group.end()) + 1);
  for (std::size_t v = 0; v < profile.group.size(); ++v) {
    groups[profile.group[v]].push_back(static_cast<int>(profile.inside_degree[v]));
  }
  return groups;
}

/// The first promise that the profile breaks, if any.
std::string fault_of(const hv::graph_profile& profile, const hv::lfr_settings& settings,
                     double most_astray, double mixing_tolerance) {
  if (profile.group.size() != settings.n) return "n";
  double sum = 0;
  double outside = 0;
  double astray = 0;
  for (std::size_t v = 0; v < settings.n; ++v) {
    const double in = profile.inside_degree.at(v);
    const double out = profile.outside_degree.at(v);
    if (in != std::abs(std::floor(in)) || out != std::abs(std::floor(out))) return "not whole";
    if (in + out < 1 || in + out > real(settings.max_degree)) return "a degree";
    sum += in + out;
    outside += out;
    astray += std::abs(out - settings.mixing * (in + out)) > 1 + 1e-6;
  }
  if (std::abs(sum / real(settings.n) / settings.mean_degree - 1) > 0.01 + 1e-12) return "the mean";
  if (std::abs(outside / sum - settings.mixing) > mixing_tolerance) return "the mixing";
  if (settings.mixing == 0 && outside > 0) return "an edge outside";
  if (astray > most_astray * real(settings.n) + 1e-9) return "the vertices' own mixing";
  for (const std::vector<int>& group : by_group(profile)) {
    if (group.size() < settings.min_group || group.size() > settings.max_group) return "a size";
    if (!havel_hakimi(group)) return "no graph inside";
  }
  const std::vector<int> stubs(profile.outside_degree.begin(), profile.outside_degree.end());
  if (settings.n <= 300 && !links_between_groups(stubs, profile.group)) return "no graph outside";
  return "";
}

/// Kolmogorov and Smirnov's distance from the power law on [least, most], times sqrt(count).
double distance_from_power_law(const std::vector<std::size_t>& values, std::size_t least,
                               std::size_t most, double exponent) {
  std::vector<double> seen(most + 1);
  std::vector<double> law(most + 1);
  for (const std::size_t value : values) seen.at(value) += value >= least;
  for (std::size_t k = least; k <= most; ++k) law[k] = std::pow(real(k), -exponent);
  std::partial_sum(seen.begin(), seen.end(), seen.begin());
  std::partial_sum(law.begin(), law.end(), law.begin());
  double distance = 0;
  for (std::size_t k = least; k <= most; ++k) {
    distance = std::max(distance, std::abs(seen[k] / seen.back() - law[k] / law.back()));
  }
  return distance * std::sqrt(seen.back());
}

BOOST_AUTO_TEST_CASE(the_usual_lfr_settings_are_met_closely) {
  const std::vector<hv::lfr_settings> usual{{},
                                            {1000, 20, 50, 2, 10, 50, 1},
                                            {1000, 15, 50, 3, 20, 50, 2},
                                            {5000, 20, 50, 1, 10, 50, 2},
                                            {5000, 10, 500, 2.5, 20, 1000, 1.5},
                                            {250, 5, 50, 3, 20, 100, 1.5},
                                            {128, 16, 16, 2, 32, 32},    // Girvan and Newman's.
                                            {300, 20, 50, 2, 150, 150},  // Two halves.
                                            {100},
                                            {30, 4, 8, 2, 5, 10}};
  unsigned seed = 0;
  for (hv::lfr_settings settings : usual) {
    for (const double mixing : {0.0, 0.01, 0.1, 0.25, 0.5, 0.7, 0.9, 1.0}) {
      settings.mixing = mixing;
      const double tolerance = settings.n < 100 ? 0.01 : 0.003;
      BOOST_TEST_INFO(text_of(settings));
      BOOST_CHECK_EQUAL(fault_of(drawn(++seed, settings), settings, 0.01, tolerance), "");
    }
  }
}

BOOST_AUTO_TEST_CASE(random_lfr_settings_are_met_or_refused) {
  boost::mt19937 gen(1);
  const auto between = [&](std::size_t least, std::size_t most) {
    return static_cast<std::size_t>(real(least) *
                                    std::pow(real(most + 1) / real(least), uniform(gen)));
  };
  int met = 0;
  for (unsigned round = 0; round < 600; ++round) {
    hv::lfr_settings settings;
    settings.n = between(2, 150);
    settings.max_degree = between(1, settings.n - 1);
    settings.mean_degree = real(between(2 + settings.max_degree / 2, 2 * settings.max_degree)) / 2;
    settings.degree_exponent = real(gen() % 7) / 2;
    settings.min_group = between(1, settings.n / 2);
    settings.max_group = between(settings.min_group, 2 * settings.n);
    settings.group_exponent = real(gen() % 7) / 2;
    settings.mixing = std::clamp(uniform(gen, -0.1, 1.1), 0.0, 1.0);
    try {
      const hv::graph_profile profile = drawn(round, settings);
      BOOST_TEST_INFO(text_of(settings));
      BOOST_CHECK_EQUAL(fault_of(profile, settings, 0.05, 0.02), "");
      ++met;
    } catch (const std::invalid_argument& error) {
      BOOST_CHECK(std::string(error.what()).find("lfr_profile") != std::string::npos);
    }
  }
  BOOST_CHECK_GT(met, 200);
}

BOOST_AUTO_TEST_CASE(a_hub_that_fits_no_group_has_the_rest_of_its_edges_outside) {
  const hv::lfr_settings settings{5000, 10, 200, 3, 20, 60, 1, 0.2};
  const hv::graph_profile profile = drawn(1, settings);
  BOOST_CHECK_EQUAL(fault_of(profile, settings, 0.01, 0.003), "");
  BOOST_CHECK_GT(*std::max_element(profile.outside_degree.begin(), profile.outside_degree.end()),
                 0.2 * 200 + 1);
}

// Each of the four checks of a right law has a false alarm in less than 1 of 10^4 runs.
BOOST_AUTO_TEST_CASE(lfr_degrees_and_sizes_follow_their_power_laws) {
  for (const double exponent : {1.0, 2.0}) {
    const hv::graph_profile profile = drawn(2, {400'000, 8, 30, exponent, 10, 100, exponent, 0.4});
    std::vector<std::size_t> degrees;
    for (std::size_t v = 0; v < profile.group.size(); ++v) {
      degrees.push_back(
          static_cast<std::size_t>(profile.inside_degree[v] + profile.outside_degree[v]));
    }
    std::vector<std::size_t> sizes;
    for (const std::vector<int>& group : by_group(profile)) sizes.push_back(group.size());
    // The least degree has only a part of its weight.
    const std::size_t least = *std::min_element(degrees.begin(), degrees.end()) + 1;
    BOOST_CHECK_LT(distance_from_power_law(degrees, least, 30, exponent), 2.3);
    BOOST_CHECK_GT(distance_from_power_law(degrees, least, 30, exponent + 0.05), 2.3);
    BOOST_CHECK_LT(distance_from_power_law(sizes, 10, 100, exponent), 2.3);
    BOOST_CHECK_GT(distance_from_power_law(sizes, 10, 100, exponent + 0.2), 2.3);
  }
}

BOOST_AUTO_TEST_CASE(the_test_of_outside_degrees_agrees_with_a_list_of_all_small_graphs) {
  using hv::detail::whole_numbers;
  using starts = std::vector<std::size_t>;
  for (const starts& start : {starts{0, 3, 6}, starts{0, 2, 4, 6}, starts{0, 1, 3, 6},
                              starts{0, 1, 2, 3, 6}, starts{0, 1, 2, 3, 4, 5, 6}}) {
    std::set<whole_numbers> possible{whole_numbers(6)};
    for (std::size_t v = 0; v < 6; ++v) {
      for (std::size_t u = *std::upper_bound(start.begin(), start.end(), v); u < 6; ++u) {
        for (whole_numbers degrees : std::set(possible)) {
          ++degrees[u];
          ++degrees[v];
          possible.insert(degrees);
        }
      }
    }
    int wrong = 0;
    for (std::uint32_t code = 0; code < 6 * 6 * 6 * 6 * 6 * 6; ++code) {
      whole_numbers degrees;
      for (std::uint32_t rest = code; degrees.size() < 6; rest /= 6) degrees.push_back(rest % 6);
      if (hv::detail::sum_of(degrees) % 2 != 0) continue;
      std::int64_t steps = 1000;
      wrong += hv::detail::outside_degree_test(degrees, start).passes(steps) !=
               (possible.count(degrees) > 0);
    }
    BOOST_CHECK_EQUAL(wrong, 0);
  }
}

BOOST_AUTO_TEST_CASE(an_lfr_profile_takes_128_bits_and_keeps_the_clustering) {
  hv::lfr_settings settings;
  settings.clustering = 0.3;
  boost::mt19937 gen(5);
  const hv::graph_profile first = hv::lfr_profile(gen, settings);
  BOOST_CHECK(first.clustering == 0.3 && first.copies == 1);
  BOOST_CHECK(!std::is_sorted(first.group.begin(), first.group.end()));
  boost::mt19937 skipped(5);
  skipped.discard(4);
  BOOST_CHECK(gen == skipped);
  BOOST_CHECK(hv::lfr_profile(gen).group != first.group);
  std::mt19937 standard(5);
  const hv::graph_profile again = hv::lfr_profile(standard);
  BOOST_CHECK(again.group == first.group && again.inside_degree == first.inside_degree &&
              again.outside_degree == first.outside_degree);
}

BOOST_AUTO_TEST_CASE(impossible_lfr_settings_are_refused_with_what_to_change) {
  boost::mt19937 gen(1);
  const auto refuses = [&](const hv::lfr_settings& settings, const char* value,
                           const char* advice) {
    CHECK_THROWS(std::invalid_argument, hv::lfr_profile(gen, settings), value, advice);
  };
  refuses({0}, "n is 0", "at least 2");
  refuses({50}, "max_degree is 50", "49");
  refuses({1000, 60}, "mean_degree is 60", "max_degree");
  refuses({1000, not_a_number}, "mean_degree is NaN", "max_degree");
  refuses({1000, 2}, "mean_degree is 2", "at least 2.77");  // The sum of 1/k over that of 1/k^2.
  refuses({5, 3, 3, 2, 2, 3}, "mean_degree is 3", "even");
  refuses({1001, 1, 1}, "mean_degree is 1", "even");
  refuses({1000, 20, 50, -2}, "degree_exponent is -2", "[0, 100]");
  refuses({1000, 20, 50, 2, 0}, "min_group is 0", "from 1");
  refuses({1000, 20, 50, 2, 101}, "min_group is 101", "max_group");
  refuses({1000, 20, 50, 2, 1001, 2000}, "min_group is 1001", "1000");
  refuses({1000, 20, 50, 2, 300, 320}, "max_group is 320", "at least 334");
  refuses({1000, 20, 50, 2, 600, 1000}, "min_group is 600", "two groups");
  refuses({1000, 20, 50, 2, 20, 100, inf}, "group_exponent is inf", "[0, 100]");
  refuses({1000, 20, 50, 2, 20, 100, 1, 1.5}, "mixing is 1.5", "[0, 1]");
  refuses({1000, 20, 50, 2, 20, 100, 1, 0.2, -1}, "clustering is -1", "[0, 1]");
  // A group of 11 holds 10 of 20 edges, and a vertex has only 10 partners outside a group of 10.
  refuses({1100, 20, 20, 2, 11, 11, 1, 0.1}, "mixing is 0.1", "about 0.5 or more");
  refuses({20, 12, 12, 2, 10, 10, 1, 1}, "mixing is 1", "partners");
  CHECK_THROWS(std::length_error, hv::lfr_profile(gen, {SIZE_MAX}), "n is");
  BOOST_CHECK(gen == boost::mt19937(1));
}

}  // namespace lfr
}  // namespace
