// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_SPACE_CLUSTERED_FAMILY_HPP
#define BOOST_HV_DETAIL_THEORY_SPACE_CLUSTERED_FAMILY_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/theory/numerics/root_between.hpp>
#include <boost_hv/detail/theory/space/distance_law.hpp>
#include <boost_hv/detail/theory/space/neighbour_sampler.hpp>
#include <boost_hv/detail/theory/space/spatial_link_chance.hpp>
#include <boost_hv/detail/theory/space/surroundings.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost_hv::detail {

// Given its score and place, a vertex's neighbours are independent. So its expected local
// clustering is the chance that it has two, times the chance that two of them are linked.

inline double weight_of(const std::vector<neighbour>& neighbours) {
  double sum = 0;
  for (const neighbour& each : neighbours) sum += each.weight;
  return sum;
}

/// The chance that a neighbour from one set is linked to one from the other.
inline double linked_share(const spatial_threshold& link, const surroundings& space,
                           const std::vector<neighbour>& left,
                           const std::vector<neighbour>& right) {
  const double at_unit_distance = link.farthest - link.weight * std::log(space.diameter());
  double share = 0;
  for (const neighbour& a : left) {
    double sum = 0;
    for (const neighbour& b : right) {
      const double threshold =
          at_unit_distance + link.weight * std::log(space.distance(a.place, b.place));
      sum += b.weight / (1 + std::exp(link.sharpness * (threshold - a.score - b.score)));
    }
    share += a.weight * (sum / weight_of(right));
  }
  return share / weight_of(left);
}

/// The mean local clustering of n vertices, from random numbers that never change.
inline double mean_clustering(const spatial_threshold& link, surroundings space, double n,
                              double edge_chance) {
  constexpr std::uint64_t vertices = 1024;
  constexpr std::size_t set_size = 24;
  std::vector<neighbour> left;
  std::vector<neighbour> right;
  double sum = 0;
  for (std::uint64_t vertex = 0; vertex < vertices && n > 2; ++vertex) {
    random_stream stream({1, 2}, vertex);
    space.move(stream);
    const double score = -std::log((static_cast<double>(vertex) + 0.5) / vertices);
    const neighbour_sampler sampler(link, space, score, 1e-5 * edge_chance);
    double draws = sampler.draw(stream, set_size, left);
    draws += sampler.draw(stream, set_size, right);
    if (left.empty() || right.empty()) continue;
    const double link_chance = (std::min)((weight_of(left) + weight_of(right)) / draws, 1.0);
    const double has_two =
        1 - std::exp((n - 2) * std::log1p(-link_chance)) * (1 + (n - 2) * link_chance);
    sum += has_two * linked_share(link, space, left, right);
  }
  return sum / vertices;
}

/// The decaying soft thresholds of one exponent and mean degree, by rising b c.
class clustered_family {
public:
  template <class Space>
  clustered_family(const Space& space, double n, double gamma, double edge_chance)
      : law_(space), space_(space), n_(n), gamma_(gamma), edge_chance_(edge_chance) {}

  const distance_law& law() const { return law_; }

  /// The member whose clustering is nearest the target. As it is one of few, the last bits of exp
  /// and log do not change it. Throws std::invalid_argument if no link meets the target.
  spatial_threshold with_clustering(const char* where, double target) const {
    require_number(where, "clustering", target);
    member low = member_at(steps / 2);
    member high = member_at(steps - 1);
    if (target < low.clustering || target > high.clustering) {
      // Hubs make triangles without any space, and a weak decay can undo some. So the least
      // clustering may lie anywhere below b c = 1.
      for (const int step : {steps * 15 / 32, steps * 7 / 16, steps * 3 / 8, 1}) {
        const member weaker = member_at(step);
        if (weaker.clustering < low.clustering) low = weaker;
      }
    }
    const auto rounded = [](double value) { return std::abs(std::round(100 * value) / 100); };
    const double least = rounded((std::min)(low.clustering, high.clustering));
    const double most = rounded((std::max)(low.clustering, high.clustering));
    if (target < least || target > most) {
      reject(where, "clustering", target,
             "in the reachable range [" + show(least) + ", " + show(most) +
                 "] of this space, n, gamma and mean degree");
    }
    while (high.step - low.step > 1) {
      const member middle = member_at((low.step + high.step) / 2);
      (middle.clustering < target ? low : high) = middle;
    }
    return std::abs(low.clustering - target) < std::abs(high.clustering - target) ? low.link
                                                                                  : high.link;
  }

private:
  static constexpr int steps = 1024;

  struct member {
    int step;
    spatial_threshold link;
    double clustering;
  };

  // The exponent is 1 + max(1 / b, c). So c holds it while b c > 1, and b holds it below that.
  member member_at(int step) const {
    const double product = static_cast<double>(step) / (steps - step);
    const double c = (gamma_ - 1) * (std::min)(product, 1.0);
    spatial_threshold link{(std::max)(product, 1.0) / (gamma_ - 1), 0, c * law_.dimension()};
    link.farthest = threshold_for(link);
    return {step, link, mean_clustering(link, space_, n_, edge_chance_)};
  }

  double threshold_for(spatial_threshold link) const {
    const auto excess = [&](double threshold) {
      link.farthest = threshold;
      return std::log((std::max)(spatial_mean_link_chance(link, law_),
                                 std::numeric_limits<double>::denorm_min()) /
                      edge_chance_);
    };
    // The farthest pair of the least scores bounds the link from below, and so the root too.
    const double low = (std::log1p(-edge_chance_) - std::log(edge_chance_)) / link.sharpness;
    if (excess(low) <= 0) return low;
    double width = 4 * gamma_;
    while (excess(low + width) > 0) width *= 2;
    return root_between(excess, low, low + width, 2e-15);
  }

  distance_law law_;
  surroundings space_;
  double n_;
  double gamma_;
  double edge_chance_;
};

}  // namespace boost_hv::detail

#endif
